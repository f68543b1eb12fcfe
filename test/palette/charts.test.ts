import * as d3 from 'd3-scale-chromatic';
import { expect, test } from 'vitest';
import { findConfusions } from '../../src/effects/index.js';
import { color, fromCoords, parseColor } from '../../src/index.js';
import {
  categorical,
  cividis,
  cosineScale,
  inferno,
  magma,
  okabeIto,
  plasma,
  scale,
  viridis,
} from '../../src/palette/index.js';
import { deltaE } from '../../src/spaces/index.js';

test.each([
  {},
  { minContrast: 3 },
  { minContrast: 3, background: color('#111') },
  { minContrast: 3, include: [color('#f43f5e')] },
])('eight chart colors are 15 apart for every vision: %j', (options) => {
  const colors = categorical(8, options);
  expect(
    findConfusions(
      colors.map((each) => each.toHex()),
      { threshold: 15 },
    ),
  ).toEqual([]);
  expect(Math.min(...colors.map((each) => each.contrast(options.background ?? 'white')))).toBeGreaterThanOrEqual(
    options.minContrast ?? 1.5,
  );
  expect(colors.slice(0, options.include?.length ?? 0)).toEqual(options.include ?? []);
  expect(categorical(8, options)).toEqual(colors);
});

test('chart colors hold on a light and a dark background', () => {
  const options = { darkBackground: '#111', minContrast: 3 } as const;
  const ratios = categorical(8, options).flatMap((each) => [each.contrast('white'), each.contrast('#111')]);
  expect(Math.min(...ratios)).toBeGreaterThanOrEqual(3);
  expect(() => categorical(2, { ...options, minContrast: 4.5 })).toThrow('4.5 on both backgrounds');
  expect(() => categorical(2, { ...options, include: ['navy'] })).toThrow('on one of the backgrounds');
});

test('a request that cannot be met says so', () => {
  expect(() => categorical(20, { minContrast: 7 })).toThrow(
    /20 colors cannot be kept 10 apart here: the best found is \d/,
  );
  expect(() => categorical(2, { background: 'gray', minContrast: 10 })).toThrow('no chart color has a contrast of 10');
  expect(() => categorical(2, { minContrast: 3, include: ['yellow'] })).toThrow('#ffff00 has less contrast');
  expect(() => categorical(1, { include: ['red', 'blue'] })).toThrow('more than the count');
  expect([
    categorical(1).length,
    categorical(20, { threshold: 5 }).length,
    categorical(1, { include: ['red'] }).length,
  ]).toEqual([1, 20, 1]);
});

test.each([
  [viridis, d3.interpolateViridis],
  [magma, d3.interpolateMagma],
  [inferno, d3.interpolateInferno],
  [plasma, d3.interpolatePlasma],
])('a colormap is within ΔE 1 of the published one %#', (stops, published) => {
  const map = scale(stops);
  for (let index = 0; index < 256; index++)
    expect(deltaE(map.at(index / 255), parseColor(published((index + 0.5) / 256)))).toBeLessThan(1);
});

test("cividis is too, at rows of Matplotlib's table: d3 only approximates it", () => {
  const rows = [
    [2, 0.0, 0.141013, 0.317579],
    [23, 0.003602, 0.195911, 0.441564],
    [62, 0.255731, 0.302409, 0.422814],
    [101, 0.397991, 0.409011, 0.439848],
    [128, 0.488697, 0.485318, 0.471008],
    [172, 0.656114, 0.61678, 0.452702],
    [213, 0.823729, 0.751101, 0.377043],
    [252, 0.994847, 0.892954, 0.203445],
  ];
  for (const [index, ...channels] of rows)
    expect(deltaE(scale(cividis).at(index / 255), fromCoords('srgb', channels))).toBeLessThan(1);
  expect(findConfusions(okabeIto)).toEqual([]);
});

const grays = (options = {}) => scale(['black', 'white'], { space: 'rgb', ...options });

test('missing data takes its own color, or throws', () => {
  expect([null, undefined, NaN].map((value) => grays({ missing: 'pink' }).reverse().at(value).toName())).toEqual(
    Array(3).fill('pink'),
  );
  expect(() => grays().at(null)).toThrow('value must be a finite number, got null');
  expect(
    cosineScale({ offset: [0, 0, 0], amplitude: [1, 1, 1], frequency: [1, 1, 1], phase: [0, 0, 0] }, { missing: 'tan' })
      .at(NaN)
      .toName(),
  ).toBe('tan');
});

test('padding cuts the ends off', () => {
  expect([0.2, [0.2, 0]].map((padding) => grays({ padding }).sample(2).join())).toEqual([
    '#333333,#cccccc',
    '#333333,#ffffff',
  ]);
  expect(() => grays({ padding: 0.5 })).toThrow('leave a part');
});

test('a midpoint moves the halfway color', () => {
  expect(
    [0, 0.25, 1].map((value) =>
      grays({ midpoints: [0.25] })
        .at(value)
        .toHex(),
    ),
  ).toEqual(['#000000', '#808080', '#ffffff']);
  expect(() => grays({ midpoints: [0.2, 0.3] })).toThrow('one for each pair');
});

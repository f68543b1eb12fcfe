import ColorJs from 'colorjs.io';
import { converter, differenceCie94, differenceHyab } from 'culori';
import { jab } from 'd3-cam02';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Color, color, type ColorSpace, fromCoords, mix, parseColor } from '../../src/index.js';
import * as spaces from '../../src/spaces/index.js';
import {
  adapt,
  defineSpace,
  deltaE,
  distance,
  fromKelvin,
  fromWavelength,
  toKelvin,
  toNotation,
} from '../../src/spaces/index.js';
import { scale } from '../../src/palette/index.js';
import { convertPixels } from '../../src/pixels/index.js';
import { anyColor, bytes, expectNear, opaqueBytes } from '../support/colors.js';
import { Hct } from '../support/material.js';

const all = Object.entries(spaces).filter(([, value]) => typeof value === 'object') as [string, ColorSpace][];
const corners = [
  '#000',
  '#fff',
  '#808080',
  '#f00',
  '#0f0',
  '#00f',
  '#ff0',
  '#0ff',
  '#f0f',
  '#010000',
  '#fffffe',
  '#000080',
].map((text) => parseColor(text));
const samples = [...corners, ...fc.sample(opaqueBytes, 300)];
const vivid = samples.filter((sample) => sample.getChroma() > 0.02);

describe.each(all)('%s', (_, space) => {
  test('brings every color back, through coords and through JSON', () => {
    for (const sample of samples) {
      const back = fromCoords(space, sample.coords(space));
      expectNear(back.coords('rgb'), sample.coords('rgb'), 1e-4);
      expect(parseColor(back.toJSON()).toHex()).toBe(sample.toHex());
    }
  });

  test('never gives NaN, even far outside sRGB', () => {
    fc.assert(
      fc.property(anyColor, anyColor, (first, second) => {
        expect(first.coords(space).every(Number.isFinite)).toBe(true);
        expect(mix(first, second, 0.3, { space }).toJSON()).not.toMatch(/NaN|Infinity/);
      }),
    );
  });

  test('works in get, set, mix, scales and pixels', () => {
    const teal = color('#2a8f9d');
    const path = [space, space.channels[1].key] as const;
    expect(teal.set(path, '*0.9').get(path)).toBeCloseTo(teal.get(path) * 0.9, 6);
    expect([0, 1].map((ratio) => mix(teal, 'gold', ratio, { space }).toHex())).toEqual(['#2a8f9d', '#ffd700']);
    expect(
      scale([teal, 'gold'], { space })
        .at(0.3)
        .equals(mix(teal, 'gold', 0.3, { space })),
    ).toBe(true);
    const convert = () => convertPixels(Uint8Array.of(0x2a, 0x8f, 0x9d, 255), 'srgb', space);
    if (space === spaces.cmyk) expect(convert).toThrow('three channels');
    else expectNear(convert(), [...teal.coords(space), 1], 1e-4);
  });
});

const fromColorJs = (name: string) => (sample: Color) => new ColorJs(sample.toHex()).to(name).coords as number[];
const fromCulori = (mode: 'hsi' | 'yiq', scales: Record<string, number>) => (sample: Color) =>
  Object.entries(scales).map(([key, size]) => (converter(mode)(sample.toHex()) as never)[key] * size);

test.each([
  ['hsv', fromColorJs('hsv'), 1e-6],
  ['labD65', fromColorJs('lab-d65'), 1e-6],
  ['luv', fromColorJs('luv'), 1e-6],
  ['lchuv', fromColorJs('lchuv'), 1e-6],
  ['hsluv', fromColorJs('hsluv'), 1e-6],
  ['hct', fromColorJs('hct'), 1e-6],
  ['hct', (sample: Color) => ((hct) => [hct.hue, hct.chroma, hct.tone])(Hct.fromInt(sample.toInt('argb'))), 0.2],
  ['okhsl', fromColorJs('okhsl'), 0.02],
  ['okhsv', fromColorJs('okhsv'), 0.005],
  ['hsi', fromCulori('hsi', { h: 1, s: 100, i: 100 }), 1e-6],
  ['yiq', fromCulori('yiq', { y: 1, i: 1, q: 1 }), 1e-3],
  ['cam02Jab', (sample: Color) => ((theirs) => [theirs.J, theirs.a, theirs.b])(jab(sample.toHex())), 0.1],
] as const)('%s matches an independent library (%#)', (name, oracle, tolerance) => {
  // At pure blue's hue the gamut's edge jumps, and libraries land on either side.
  for (const sample of vivid.filter((candidate) => Math.abs(candidate.getHue() - 264.1) > 0.2))
    expectNear(sample.coords(spaces[name]), oracle(sample), tolerance);
});

test.each([
  ['cmyk', '#336699', [2 / 3, 1 / 3, 0, 0.4]],
  ['hcy', '#ff0000', [0, 100, 29.9]],
  ['hcy', '#ff8080', [0, 100, 65.088]],
  ['ryb', '#ffff00', [0, 1, 0]],
  ['ryb', '#00ff00', [0, 1, 1]],
  ['ryb', '#ffffff', [0, 0, 0]],
  // JPEG's bytes for red are 76, 85 and 255.
  ['ycbcr', '#ff0000', [0.299, -0.1687, 0.5]],
  ['xyy', '#ff0000', [0.64, 0.33, 0.2126]],
  ['lms', '#ffffff', [1, 1, 1]],
  ['uvw', '#ffffff', [0, 0, 99.04]],
  // From red's 1960 chromaticity (0.4507, 0.3486) and white's (0.1978, 0.3122).
  ['uvw', '#ff0000', [171.805, 24.715, 52.261]],
  ['cam02Jmh', '#000000', [0, 0, 0]],
] as const)('%s of %s', (name, text, expected) => {
  expectNear(color(text).coords(spaces[name]), expected, name === 'uvw' ? 0.02 : 1e-3);
});

test('in HCT a gray takes the other color’s hue', () => {
  expect(mix('white', 'red', 0.5, { space: spaces.hct }).get([spaces.hct, 'h'])).toBeCloseTo(
    color('red').get([spaces.hct, 'h']),
    6,
  );
  expect(mix('white', 'black', 0.5, { space: spaces.hct }).toHex()).toBe('#777777');
});

test('a space of your own', () => {
  const negative = (coords: readonly number[]) => coords.map((coord) => 1 - coord);
  const definition = {
    name: 'cmy',
    channels: [{ key: 'c', min: 0, max: 1 }, { key: 'm' }, { key: 'y' }],
    base: 'srgb',
    toBase: negative,
    fromBase: negative,
  } as const;
  const cmy = defineSpace(definition);
  expect(color('red').coords(cmy)).toEqual([0, 1, 1]);
  expect(color('red').set([cmy, 'y'], 0).toJSON()).toBe('color(srgb 1 0 1)');
  expect(() => fromCoords(cmy, [2, 0, 0])).toThrow('cmy.c must be a number from 0 to 1');
  expect(() => defineSpace({ ...definition, name: 'lab' })).toThrow('name must');
  expect(() => color('red').coords(defineSpace({ ...definition, fromBase: () => [NaN, 0, 0] }))).toThrow(
    "cmy's fromBase",
  );
});

test('hsv() and cmyk() print, and parse back', () => {
  const formats = ['hsv', 'cmyk', 'device-cmyk'] as const;
  expect(formats.map((format) => toNotation('#ff000080', format))).toEqual([
    'hsv(0 100% 100% / 0.5)',
    'cmyk(0% 100% 100% 0% / 0.5)',
    'device-cmyk(0 1 1 0 / 0.5)',
  ]);
  fc.assert(
    fc.property(
      bytes,
      fc.constantFrom(...formats),
      (sample, format) => parseColor(toNotation(sample, format)).toHex8() === sample.toHex8(),
    ),
    { numRuns: 3000 },
  );
});

// Sharma, Wu and Dalal 2005, table 1.
// prettier-ignore
test.each([
  [50, 2.6772, -79.7751, 50, 0, -82.7485, 2.0425], [50, 3.1571, -77.2803, 50, 0, -82.7485, 2.8615], [50, 2.8361, -74.02, 50, 0, -82.7485, 3.4412],
  [50, -1.3802, -84.2814, 50, 0, -82.7485, 1], [50, -1.1848, -84.8006, 50, 0, -82.7485, 1], [50, -0.9009, -85.5211, 50, 0, -82.7485, 1],
  [50, 0, 0, 50, -1, 2, 2.3669], [50, -1, 2, 50, 0, 0, 2.3669], [50, 2.49, -0.001, 50, -2.49, 0.0009, 7.1792], [50, 2.49, -0.001, 50, -2.49, 0.001, 7.1792],
  [50, 2.49, -0.001, 50, -2.49, 0.0011, 7.2195], [50, 2.49, -0.001, 50, -2.49, 0.0012, 7.2195], [50, -0.001, 2.49, 50, 0.0009, -2.49, 4.8045],
  [50, -0.001, 2.49, 50, 0.001, -2.49, 4.8045], [50, -0.001, 2.49, 50, 0.0011, -2.49, 4.7461], [50, 2.5, 0, 50, 0, -2.5, 4.3065],
  [50, 2.5, 0, 73, 25, -18, 27.1492], [50, 2.5, 0, 61, -5, 29, 22.8977], [50, 2.5, 0, 56, -27, -3, 31.903], [50, 2.5, 0, 58, 24, 15, 19.4535],
  [50, 2.5, 0, 50, 3.1736, 0.5854, 1], [50, 2.5, 0, 50, 3.2972, 0, 1], [50, 2.5, 0, 50, 1.8634, 0.5757, 1], [50, 2.5, 0, 50, 3.2592, 0.335, 1],
  [60.2574, -34.0099, 36.2677, 60.4626, -34.1751, 39.4387, 1.2644], [63.0109, -31.0961, -5.8663, 62.8187, -29.7946, -4.0864, 1.263],
  [61.2901, 3.7196, -5.3901, 61.4292, 2.248, -4.962, 1.8731], [35.0831, -44.1164, 3.7933, 35.0232, -40.0716, 1.5901, 1.8645],
  [22.7233, 20.0904, -46.694, 23.0331, 14.973, -42.5619, 2.0373], [36.4612, 47.858, 18.3852, 36.2715, 50.5065, 21.2231, 1.4146],
  [90.8027, -2.0831, 1.441, 91.1528, -1.6435, 0.0447, 1.4441], [90.9257, -0.5406, -0.9208, 88.6381, -0.8985, -0.7239, 1.5381],
  [6.7747, -0.2908, -2.4247, 5.8714, -0.0985, -2.2286, 0.6377], [2.0776, 0.0795, -1.135, 0.9033, -0.0636, -0.5514, 0.9082],
])('CIEDE2000 on published pair %#', (...row) => {
  expect(deltaE(fromCoords('lab', row.slice(0, 3)), fromCoords('lab', row.slice(3, 6)))).toBeCloseTo(row[6], 4);
});

test('the other differences match color.js and culori', () => {
  // culori's formulas read D65 Lab, so it is handed our coordinates under that name.
  const asLab = (sample: Color) => (([l, a, b]) => ({ mode: 'lab65', l, a, b }) as const)(sample.coords('lab'));
  fc.assert(
    fc.property(opaqueBytes, opaqueBytes, (first, second) => {
      const theirs = (method: string, options = {}) =>
        new ColorJs(first.toHex()).deltaE(second.toHex(), { method, ...options } as never);
      const ours = (['76', 'ok', 'cmc', '94', 'hyab'] as const).map((method) => deltaE(first, second, { method }));
      expectNear(
        ours,
        [
          theirs('76'),
          theirs('OK'),
          theirs('CMC'),
          differenceCie94()(asLab(first), asLab(second)),
          differenceHyab()(asLab(first), asLab(second)),
        ],
        1e-5,
      );
      expect(deltaE(first, second, { weights: { lightness: 2, hue: 0.5 } })).toBeCloseTo(
        theirs('2000', { kL: 2, kH: 0.5 }),
        5,
      );
    }),
  );
  expect(() => deltaE('red', 'blue', { method: '99' as '76' })).toThrow('method must be');
});

test('distance', () => {
  expect(distance('black', 'white')).toBe(1);
  expect(distance('#000', '#030400', { space: 'rgb' })).toBe(5);
  expect(distance('red', 'teal', { space: 'oklch' })).toBeCloseTo(distance('red', 'teal'), 9);
});

test('adaptation takes one white to another, and matches CSS for D50', () => {
  // The whites of ASTM E308.
  expectNear(adapt('white', 'D65', 'A').coords('xyz'), [1.0985, 1, 0.35585], 2e-4);
  expectNear(adapt('white', 'D65', 'F11').coords('xyz'), [1.00962, 1, 0.6435], 1e-3);
  expectNear(adapt('teal', 'D65', 'D50').coords('xyz'), color('teal').coords('xyz-d50'), 1e-12);
  expect(adapt(adapt('#3366cc80', 'C', 'F2'), 'F2', 'C').toHex8()).toBe('#3366cc80');
});

test('temperature and wavelength', () => {
  // Illuminant A is a black body at 2856 K, and D65 correlates with 6504 K.
  expectNear(fromKelvin(2856).coords(spaces.xyy).slice(0, 2), [0.44757, 0.40745], 5e-4);
  expect(Math.abs(toKelvin('white')! - 6504)).toBeLessThan(15);
  expect([1000, 2700, 9000, 40000].map((kelvin) => toKelvin(fromKelvin(kelvin)))).toEqual([1000, 2700, 9000, 40000]);
  expect([toKelvin('black'), toKelvin('lime')]).toEqual([undefined, undefined]);
  // The primaries of ITU-R BT.2020 are these wavelengths.
  const chromaticities = [630, 532, 467].flatMap((nanometers) =>
    fromWavelength(nanometers).coords(spaces.xyy).slice(0, 2),
  );
  expectNear(chromaticities, [0.708, 0.292, 0.17, 0.797, 0.131, 0.046], 0.002);
  expect(() => fromWavelength(200)).toThrow('nanometers');
});

test('between opposite hues, ΔE2000 is the same either way round, whatever the noise', () => {
  for (let hue = 0; hue < 180; hue += 15) {
    const [first, second, short] = [
      [50, 40, hue],
      [60, 20, hue + 180],
      [60, 20, hue + 179.9999],
    ].map((coords) => fromCoords('lch', coords));
    expectNear([deltaE(first, second), deltaE(second, first)], Array(2).fill(deltaE(first, short)), 1e-3);
  }
});

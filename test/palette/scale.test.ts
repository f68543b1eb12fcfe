import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findConfusions } from '../../src/effects/index.js';
import { color, mix, mostReadable } from '../../src/index.js';
import {
  average,
  classBreaks,
  describeColor,
  nearest,
  ramp,
  scale,
  statistics,
  toSvg,
} from '../../src/palette/index.js';
import { deltaE, hct } from '../../src/spaces/index.js';
import { between } from '../support/colors.js';

test.each(['oklch', 'lch', 'hsl', hct] as const)(
  'a stop that looks gray does not steer the hue, and is still met',
  (space) => {
    for (const smooth of [false, true]) {
      const [tinted, gray] = [
        scale(['#2166ac', '#f7f7f6', '#b2182b'], { space, smooth }),
        scale(['#2166ac', '#f7f7f7', '#b2182b'], { space, smooth }),
      ];
      tinted.sample(21).forEach((each, index) => expect(deltaE(each, gray.sample(21)[index])).toBeLessThan(1));
      const pinks = scale(['#f8fafc', '#dc2626'], { space, smooth });
      for (const each of pinks.sample(5).slice(1))
        expect(['red', 'pink', 'orange']).toContain(describeColor(each).family);
      expect([pinks.at(0).toHex(), deltaE(pinks.at(1e-6), '#f8fafc') < 1.5 || space === hct]).toEqual([
        '#f8fafc',
        true,
      ]);
    }
  },
);

test('even lightness leaves the middle stop at the middle of the domain', () => {
  const diverging = scale(['orange', 'white', 'navy'], { domain: [-1, 0, 1], evenLightness: true });
  expect([diverging.at(0).toHex(), diverging.reverse().at(0).toHex()]).toEqual(['#ffffff', '#ffffff']);
  expect(diverging.at(0.5).getLightness()).toBeCloseTo((1 + color('navy').getLightness()) / 2, 4);
});

test('class breaks are in order, and give the least value the first color', () => {
  const methods = fc.constantFrom('equal', 'quantile', 'logarithmic' as const);
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1 }),
      fc.oneof(fc.constant(1.1), between(0.1, 9)),
      fc.integer({ min: 2, max: 9 }),
      methods,
      (whole, factor, count, method) => {
        const data = whole.map((each) => each * factor);
        expect(
          scale(['red', 'blue'], { classes: classBreaks(data, count, { method }) })
            .at(Math.min(...data))
            .toHex(),
        ).toBe('#ff0000');
      },
    ),
  );
});

test('a ramp goes wherever a list of colors does, and a scale into toSvg', () => {
  const blues = ramp('#3b82f6');
  expect(scale(blues).sample(11).map(String)).toEqual(Object.values(blues).map(String));
  expect([nearest('white', blues), mostReadable('white', blues)]).toEqual([blues[50], blues[950]]);
  expect(findConfusions(blues)).toEqual(findConfusions(Object.values(blues)));
  expect(toSvg(scale(blues), { columns: 11 })).toBe(toSvg(Object.values(blues)));
});

test('an average takes a missing alpha as a mix does', () => {
  for (const other of ['blue', '#0000ff80', 'rgb(0 0 255 / none)'] as const)
    expect(
      average(['rgb(255 0 0 / none)', other]).equals(mix('rgb(255 0 0 / none)', other, 0.5, { space: 'oklab' })),
    ).toBe(true);
});

test('families and keys match what people and getters say', () => {
  expect((['#ff6600', 'coral', 'orange', 'tomato', 'red'] as const).map((each) => describeColor(each).family)).toEqual([
    'orange',
    'orange',
    'orange',
    'red',
    'red',
  ]);
  expect(statistics([color('lime').lighten(0)], 'rgb.r').min).toBe(0);
});

import ColorJs from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, type SpaceName } from '../../src/index.js';
import { resolveSpace } from '../../src/spaces/css-spaces.js';
import { createValue } from '../../src/value.js';
import { anyColor, bytes, expectNear, spaceNames } from '../support/colors.js';

const fromCoordsUnchecked = (name: SpaceName, coords: [number, number, number]) =>
  color(createValue(resolveSpace(name), coords, 1));

const THEIR_NAMES: Record<string, string> = {
  'display-p3': 'p3',
  'display-p3-linear': 'p3-linear',
  'a98-rgb': 'a98rgb',
  'prophoto-rgb': 'prophoto',
};

test.each(spaceNames.filter((name) => name !== 'rgb'))(
  'conversions to and from %s match color.js to 1e-6',
  (name: SpaceName) => {
    const theirs = THEIR_NAMES[name] ?? name;
    fc.assert(
      fc.property(bytes, (sample) => {
        const expected = new ColorJs(sample.toHex()).to(theirs);
        expectNear(
          sample.coords(name),
          expected.coords.map((coord) => coord ?? 0),
          1e-6,
        );
      }),
    );
    fc.assert(
      fc.property(anyColor, (wild) => {
        // color.js takes HWB through HSV, which cannot hold every color beyond sRGB.
        const sample = name === 'hwb' ? wild.toGamut() : wild;
        const coords = sample.coords(name) as [number, number, number];
        expectNear(
          fromCoordsUnchecked(name, coords).coords('xyz'),
          new ColorJs(theirs, coords).to('xyz-d65').coords as number[],
          1e-6,
        );
      }),
    );
  },
);

test('gamut mapping matches the CSS algorithm in color.js', () => {
  fc.assert(
    fc.property(anyColor, fc.constantFrom('srgb', 'display-p3', 'rec2020' as const), (sample, name) => {
      const expected = new ColorJs('oklab', sample.coords('oklab') as [number, number, number]).toGamut({
        space: THEIR_NAMES[name] ?? name,
        method: 'css',
      });
      const mapped = sample.toGamut(name);
      expect(mapped.inGamut(name)).toBe(true);
      expect(mapped.getAlpha()).toBe(sample.getAlpha());
      expectNear(mapped.coords('oklab'), expected.to('oklab').coords as number[], 0.002);
    }),
    { numRuns: 1500 },
  );
});

test('gamut tests', () => {
  const red = color('color(display-p3 1 0 0)');
  expect([red.inGamut(), red.inGamut('hsl'), red.isInP3Gamut(), red.inGamut('lab')]).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(color('color(rec2020 0 1 0)').clampToP3Gamut().isInP3Gamut()).toBe(true);
  expect(red.toGamut('srgb', { gamut: 'clip' }).toJSON()).toBe('color(srgb 1 0 0)');
});

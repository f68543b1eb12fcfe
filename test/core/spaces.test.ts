import ColorJs from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, fromCoords, type SpaceName } from '../../src/index.js';
import { convert } from '../../src/core/spaces/convert.js';
import { resolveSpace } from '../../src/core/spaces/css-spaces.js';
import { createValue } from '../../src/core/value.js';
import { anyColor, between, bytes, expectNear, spaceNames } from '../support/colors.js';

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

test('polar conversions match plain trigonometry, on the axes and beside them too', () => {
  const nearAxis = fc
    .tuple(fc.integer({ min: -8, max: 8 }), fc.constantFrom(0, 1e-13, -1e-13, 1e-7, -1e-7))
    .map(([quarters, nudge]) => quarters * 90 + nudge);
  fc.assert(
    fc.property(fc.oneof(between(-720, 720), nearAxis), fc.constantFrom(0.001, 0.4, 1e30), (hue, chroma) => {
      const [cosine, sine] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
      const [, a, b] = convert([0.5, chroma, hue], resolveSpace('oklch'), resolveSpace('oklab'));
      expectNear([a / chroma, b / chroma], [cosine, sine], 1e-14);

      const found = fromCoordsUnchecked('oklab', [0.5, chroma * cosine, chroma * sine]).getHue();
      expect(found).toBeGreaterThanOrEqual(0);
      expect(found).toBeLessThan(360);
      expect(Math.abs(found - hue - 360 * Math.round((found - hue) / 360))).toBeLessThan(1e-12);
    }),
    { numRuns: 2000 },
  );
});

test('a red that has been through OKLCH has hue 0, not 360', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 255 }), fc.nat(254), (red, rest) => {
      const sample = fromCoords('rgb', [red, rest % red, rest % red]).lighten(0);
      expectNear([sample.toHsl().h, sample.get('hsl.h'), sample.coords('hwb')[0]], [0, 0, 0], 1e-9);
    }),
    { numRuns: 1000 },
  );
});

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

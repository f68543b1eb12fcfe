import fc from 'fast-check';
import { expect } from 'vitest';
import { type Color, fromCoords, fromInt, type SpaceName } from '../../src/index.js';
import { CSS_SPACES } from '../../src/core/spaces/css-spaces.js';

export const spaceNames = CSS_SPACES.map(({ name }) => name as SpaceName);

export const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => min + ((max - min) * step) / 1e9);

export const opaqueBytes = fc.noBias(fc.integer({ min: 0, max: 0xffffff })).map((packed) => fromInt(packed));
export const bytes = fc
  .tuple(opaqueBytes, fc.integer({ min: 0, max: 255 }))
  .map(([color, byte]) => color.alpha(byte / 255));

/** Colors in every CSS space, out of gamut and with missing channels too. */
export const anyColor = fc
  .constantFrom(...CSS_SPACES)
  .chain((space) =>
    fc
      .tuple(
        fc.tuple(
          ...space.channels.map(({ min, max, full }) =>
            fc.option(between(Math.max(min, -full), Math.min(max, full * 1.2)), { freq: 12 }),
          ),
        ),
        fc.oneof(fc.constant(1), between(0, 1)),
      )
      .map(([coords, alpha]) => fromCoords(space.name as SpaceName, coords, alpha)),
  );

export function distance(first: Color, second: Color) {
  const other = second.coords('oklab');
  return Math.hypot(...first.coords('oklab').map((coord, index) => coord - other[index]));
}

export function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  expect(actual.length).toBe(expected.length);
  const error = Math.max(...Array.from(actual, (value, index) => Math.abs(value - expected[index])));
  expect(error, `${Array.from(actual)} against ${Array.from(expected)}`).toBeLessThanOrEqual(tolerance);
}

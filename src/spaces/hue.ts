// Hues in any space that has one.
import { RADIANS_PER_DEGREE, tidyHue, wrapHue } from '../core/numbers.js';
import { coordsIn } from '../core/spaces/convert.js';
import { oklchCoords } from '../core/spaces/oklab.js';
import type { ColorSpace, Coords, Step } from '../core/spaces/space.js';
import { type ColorValue, createValue } from '../core/value.js';

export const hueIndex = (space: ColorSpace): number => space.channels.findIndex(({ unit }) => unit === 'deg');

export const chromaIndex = (space: ColorSpace): number =>
  space.channels.findIndex(({ name }) => name === 'chroma' || name === 'saturation');

/** The angle between two hues, from 0 to 180. */
export const hueGap = (first: number, second: number): number => 180 - Math.abs(wrapHue(first - second) - 180);

/** The mean direction of hues, skipping missing ones, and how closely they gather, from 0 to 1 (Fisher 1993). */
export function circularMean(hues: readonly number[], weights?: readonly number[]): { mean: number; length: number } {
  let [x, y, total] = [0, 0, 0];
  hues.forEach((hue, index) => {
    if (Number.isNaN(hue)) return;
    const weight = weights?.[index] ?? 1;
    x += weight * Math.cos(hue * RADIANS_PER_DEGREE);
    y += weight * Math.sin(hue * RADIANS_PER_DEGREE);
    total += weight;
  });
  const length = total && Math.min(1, Math.hypot(x, y) / total);
  return { mean: length > 1e-9 ? tidyHue(wrapHue(Math.atan2(y, x) / RADIANS_PER_DEGREE)) : NaN, length };
}

/** For a space in which a gray keeps a faint hue: a `beforeMix` that takes it away, and the chroma at `chroma` with it. */
export function dropGrayHue(spaceOf: () => ColorSpace, chroma = -1): Step {
  return (coords) => {
    const space = spaceOf();
    if (oklchCoords(createValue(space, coords, 1))[1]) return;
    coords[hueIndex(space)] = NaN;
    if (chroma >= 0) coords[chroma] = 0;
  };
}

/** Coordinates in which a gray has no hue, whatever the space. */
export function hueCoords(value: ColorValue, space: ColorSpace): Coords {
  const coords = coordsIn(value, space);
  space.beforeMix?.(coords);
  return coords;
}

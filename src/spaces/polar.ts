import type { Notation } from '../grammar/notations.js';
import { RADIANS_PER_DEGREE, wrapHue } from '../numbers.js';
import { type ColorSpace, type Coords, createSpace, setCoords } from './space.js';

// Both directions work on a quarter of the angle. On an argument that small, `Math.sin` and `Math.atan` skip
// their range reduction, whose branches the processor cannot predict.

export function polarToRectangular(coords: Coords): void {
  const degrees = coords[2] - 360 * Math.floor(coords[2] / 360 + 0.5);
  const sine = Math.sin(degrees * (RADIANS_PER_DEGREE / 4));
  const halfSine = 2 * sine * Math.sqrt(1 - sine * sine);
  const halfCosine = 1 - 2 * sine * sine;
  setCoords(coords, coords[0], coords[1] * (1 - 2 * halfSine * halfSine), coords[1] * 2 * halfSine * halfCosine);
}

/** `atan2(b, a)` in degrees, from 0 up to 360. */
function hueOf(a: number, b: number, chroma: number): number {
  const run = Math.abs(a) + chroma;
  const elevation = Math.atan(b / (run + Math.sqrt(2 * chroma * run))) * (4 / RADIANS_PER_DEGREE);
  // The signs of a and b are as unpredictable, so the quadrant is settled by arithmetic.
  const degrees = elevation + +(a < 0) * (180 - 2 * elevation);
  return wrapHue(degrees + +(degrees < 0) * 360);
}

/** The lightness, chroma and hue form of a Lab-like space. Up to `grayChroma`, a color is a gray and has no hue. */
export function polarSpace<const Row extends Notation>(
  row: Row,
  base: ColorSpace,
  grayChroma: number,
): ColorSpace<Row['channels'][number]['key']> {
  return createSpace(row, base, polarToRectangular, (coords) => {
    const a = coords[1];
    const b = coords[2];
    const chroma = Math.sqrt(a * a + b * b);
    if (chroma <= grayChroma) return setCoords(coords, coords[0], 0, NaN);
    setCoords(coords, coords[0], chroma, hueOf(a, b, chroma));
  });
}

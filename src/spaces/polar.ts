import type { Notation } from '../grammar/notations.js';
import { RADIANS_PER_DEGREE, wrapHue } from '../numbers.js';
import { type ColorSpace, type Coords, createSpace, setCoords } from './space.js';

export function polarToRectangular(coords: Coords): void {
  const angle = coords[2] * RADIANS_PER_DEGREE;
  setCoords(coords, coords[0], coords[1] * Math.cos(angle), coords[1] * Math.sin(angle));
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
    const degrees = Math.atan2(b, a) / RADIANS_PER_DEGREE;
    setCoords(coords, coords[0], chroma, wrapHue(degrees - 360 * Math.floor(degrees / 360)));
  });
}

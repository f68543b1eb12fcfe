import type { Notation } from '../grammar/notations.js';
import { type ColorSpace, type Coords, createSpace, setCoords } from './space.js';

/**
 * Works on a quarter of the angle. On an argument that small, `Math.sin` skips its range reduction,
 * whose branches the processor cannot predict.
 */
export function polarToRectangular(coords: Coords): Coords {
  const turns = coords[2] / 360;
  const sine = Math.sin(((turns - Math.floor(turns + 0.5)) * Math.PI) / 2);
  const halfSine = 2 * sine * Math.sqrt(1 - sine * sine);
  const halfCosine = 1 - 2 * sine * sine;
  return setCoords(coords, coords[0], coords[1] * (1 - 2 * halfSine * halfSine), coords[1] * 2 * halfSine * halfCosine);
}

/** Up to `grayChroma`, a color is a gray and has no hue. */
export function rectangularToPolar(coords: Coords, grayChroma: number): Coords {
  const a = coords[1];
  const b = coords[2];
  const chroma = Math.sqrt(a * a + b * b);
  const hue = (Math.atan2(-b, -a) * 180) / Math.PI + 180;
  return chroma > grayChroma
    ? setCoords(coords, coords[0], chroma, hue < 360 ? hue : 0)
    : setCoords(coords, coords[0], 0, NaN);
}

/** The lightness, chroma and hue form of a Lab-like space. */
export function polarSpace<const Row extends Notation>(
  row: Row,
  base: ColorSpace,
  grayChroma: number,
): ColorSpace<Row['channels'][number]['key']> {
  return createSpace(row, base, polarToRectangular, (coords) => rectangularToPolar(coords, grayChroma), undefined, {
    grayChroma,
  });
}

import { LAB, LCH, type Notation } from '../grammar/notations.js';
import { cube } from '../numbers.js';
import { polarSpace } from './polar.js';
import { type ColorSpace, createSpace, setCoords } from './space.js';
import { type Chromaticity, D50, whiteXyz, xyzD50 } from './xyz.js';

// CIE 15:2004 §8.2.1, with the exact fractions of CSS Color 4's sample code.
export function compressLab(ratio: number): number {
  return ratio > 216 / 24389 ? Math.cbrt(ratio) : ((24389 / 27) * ratio + 16) / 116;
}

export function expandLab(root: number): number {
  return root > 6 / 29 ? cube(root) : (116 * root - 16) / (24389 / 27);
}

export function labSpace<const Row extends Notation>(
  row: Row,
  xyz: ColorSpace,
  white: Chromaticity,
): ColorSpace<Row['channels'][number]['key']> {
  const [whiteX, , whiteZ] = whiteXyz(white);
  return createSpace(
    row,
    xyz,
    (coords) => {
      const root = (coords[0] + 16) / 116;
      setCoords(
        coords,
        expandLab(root + coords[1] / 500) * whiteX,
        expandLab(root),
        expandLab(root - coords[2] / 200) * whiteZ,
      );
    },
    (coords) => {
      const root = compressLab(coords[1]);
      setCoords(
        coords,
        116 * root - 16,
        500 * (compressLab(coords[0] / whiteX) - root),
        200 * (root - compressLab(coords[2] / whiteZ)),
      );
    },
  );
}

export const lab = /* @__PURE__ */ labSpace(LAB, xyzD50, D50);

// The gray threshold is that of CSS Color 4 §9.3.
export const lch = /* @__PURE__ */ polarSpace(LCH, lab, 0.0015);

import { XYZ_D50, XYZ_D65 } from '../grammar/notations.js';
import { invertMatrix, type Matrix, matrixStep, transform } from './matrix.js';
import { type Coords, createSpace } from './space.js';
import { srgbLinear } from './srgb.js';

/** CIE x and y. */
export type Chromaticity = readonly [x: number, y: number];

// CSS Color 4 §2
export const D65: Chromaticity = [0.3127, 0.329];
export const D50: Chromaticity = [0.3457, 0.3585];

export function whiteXyz([x, y]: Chromaticity): Coords {
  return [x / y, 1, (1 - x - y) / y];
}

/** Linear RGB to XYZ, from the x of the red, green and blue primaries followed by their y (SMPTE RP 177). */
export function primariesToXyz(primaries: readonly number[], white: Chromaticity): Matrix {
  const unscaled = [...primaries, ...[0, 1, 2].map((index) => 1 - primaries[index] - primaries[index + 3])];
  const scales = transform(whiteXyz(white), invertMatrix(unscaled));
  return unscaled.map((entry, index) => entry * scales[index % 3]);
}

// CSS Color 4 §10.2
const srgbToXyz = (): Matrix => primariesToXyz([0.64, 0.3, 0.15, 0.33, 0.6, 0.06], D65);

export const xyzD65 = /* @__PURE__ */ createSpace(
  XYZ_D65,
  srgbLinear,
  /* @__PURE__ */ matrixStep(() => invertMatrix(srgbToXyz())),
  /* @__PURE__ */ matrixStep(srgbToXyz),
);

// Bradford's cone responses (Lam 1985), as in CSS Color 4's chromatic adaptation.
const BRADFORD: Matrix = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];

/** The matrix that adapts XYZ seen under one white to another. */
export function adaptation(from: Chromaticity, to: Chromaticity): Matrix {
  const [source, target] = [from, to].map((white) => transform(whiteXyz(white), BRADFORD));
  const inverse = invertMatrix(BRADFORD);
  return BRADFORD.map((_, index) => {
    const column = source.map((cone, row) => (BRADFORD[row * 3 + (index % 3)] * target[row]) / cone);
    return transform(column as Coords, inverse)[(index / 3) | 0];
  });
}

export const xyzD50 = /* @__PURE__ */ createSpace(
  XYZ_D50,
  xyzD65,
  /* @__PURE__ */ matrixStep(() => adaptation(D50, D65)),
  /* @__PURE__ */ matrixStep(() => adaptation(D65, D50)),
);

import { type Coords, setCoords, type Step } from './space.js';

/** 3×3, row by row. */
export type Matrix = readonly number[];

export function transform(coords: Coords, matrix: Matrix): Coords {
  const x = coords[0];
  const y = coords[1];
  const z = coords[2];
  return setCoords(
    coords,
    matrix[0] * x + matrix[1] * y + matrix[2] * z,
    matrix[3] * x + matrix[4] * y + matrix[5] * z,
    matrix[6] * x + matrix[7] * y + matrix[8] * z,
  );
}

export function invertMatrix(matrix: Matrix): Matrix {
  const at = (row: number, column: number): number => matrix[(row % 3) * 3 + (column % 3)];
  const adjugate = matrix.map((_, index) => {
    const row = index % 3;
    const column = (index / 3) | 0;
    return at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  });
  const determinant = matrix[0] * adjugate[0] + matrix[1] * adjugate[3] + matrix[2] * adjugate[6];
  return adjugate.map((entry) => entry / determinant);
}

/** Builds its matrix on first use, so that importing does no work. */
export function matrixStep(build: () => Matrix): Step {
  let matrix: Matrix | undefined;
  return (coords) => transform(coords, (matrix ??= build()));
}

import { checkOptions } from '../core/arguments.js';
import { clamp, toByte } from '../core/numbers.js';
import { checkMatrix, type ColorMatrix, matrixRow } from '../effects/color-matrix.js';
import { checkElements, checkOutput, checkPixels, type PixelArray, type PixelLayout } from './layout.js';

/**
 * Applies a color matrix, such as one from `truehue/effects`, to sRGB pixels: in place, or into `out`.
 * Bytes and alpha are clamped; float channels are not.
 */
export function applyMatrix<Source extends PixelArray, Output extends PixelArray = Source>(
  source: Source,
  matrix: ColorMatrix,
  options: PixelLayout & { readonly out?: Output } = {},
): Output {
  checkOptions(options, 'out');
  const weights = checkMatrix(matrix);
  const pixels = checkPixels('source', source, options);
  const { data: out, holdsBytes, offset, stride } = checkOutput(options.out ?? source, pixels);
  checkElements('source', pixels);
  const full = pixels.holdsBytes ? 255 : 1;
  for (
    let pixel = 0, at = pixels.offset, into = offset;
    pixel < pixels.count;
    pixel++, at += pixels.stride, into += stride
  ) {
    const red = source[at] / full;
    const green = source[at + 1] / full;
    const blue = source[at + 2] / full;
    const alpha = source[at + 3] / full;
    for (let row = 0; row < 4; row++) {
      const value = matrixRow(weights, row, red, green, blue, alpha);
      out[into + row] = holdsBytes ? toByte(clamp(value) * 255) : row === 3 ? clamp(value) : value;
    }
  }
  return out as Output;
}

export type { ColorMatrix } from '../effects/color-matrix.js';
export { convertPixels, type ConvertPixelsOptions } from './convert.js';
export type { PixelArray, PixelLayout } from './layout.js';
export { applyMatrix } from './matrix.js';
export { packPixels, unpackPixels, type WordOrder } from './packed.js';
export { type PixelOptions, readPixel, writePixel } from './single.js';
export { type PixelKey, sortPixels } from './sort.js';

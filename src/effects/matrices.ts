import type { Matrix } from '../core/spaces/matrix.js';

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Gives every channel the luminance of ITU-R BT.709. */
export const LUMINANCE: Matrix = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722];

import { RGB, SRGB, SRGB_LINEAR } from '../grammar/notations.js';
import { type Coords, createSpace, setCoords } from './space.js';

// CSS Color 4 §10.2, mirrored for negative values.
export function decodeSrgb(encoded: number): number {
  const size = Math.abs(encoded);
  return size <= 0.04045 ? encoded / 12.92 : Math.sign(encoded) * ((size + 0.055) / 1.055) ** 2.4;
}

export function encodeSrgb(linear: number): number {
  const size = Math.abs(linear);
  return size <= 0.0031308 ? linear * 12.92 : Math.sign(linear) * (1.055 * size ** (1 / 2.4) - 0.055);
}

let halfSteps: Float64Array | undefined;

/** Linear light at every half byte: a byte's own at index `2 * byte`, and next to it the point where it rounds up. */
export function halfStepTable(): Float64Array {
  return (halfSteps ??= new Float64Array(512).map((_, index) => decodeSrgb(index / 510)));
}

/** Linear light for a channel from 0 to 255; whole bytes skip the power function. */
export function decodeByte(byte: number): number {
  return byte === (byte & 255) ? halfStepTable()[byte * 2] : decodeSrgb(byte / 255);
}

export function decodeSrgbCoords(coords: Coords): void {
  setCoords(coords, decodeByte(coords[0] * 255), decodeByte(coords[1] * 255), decodeByte(coords[2] * 255));
}

export function encodeSrgbCoords(coords: Coords): void {
  setCoords(coords, encodeSrgb(coords[0]), encodeSrgb(coords[1]), encodeSrgb(coords[2]));
}

const unchanged = (): void => {};

export const srgbLinear = /* @__PURE__ */ createSpace(SRGB_LINEAR, undefined, unchanged, unchanged, 'own');

export const srgb = /* @__PURE__ */ createSpace(SRGB, srgbLinear, decodeSrgbCoords, encodeSrgbCoords, 'own');

/** sRGB in the units of `rgb()` and hex: 0 to 255. */
export const rgb = /* @__PURE__ */ createSpace(
  RGB,
  srgb,
  (coords) => setCoords(coords, coords[0] / 255, coords[1] / 255, coords[2] / 255),
  (coords) => setCoords(coords, coords[0] * 255, coords[1] * 255, coords[2] * 255),
  'srgb',
);

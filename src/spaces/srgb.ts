import { RGB, SRGB, SRGB_LINEAR } from '../grammar/notations.js';
import { createSpace, eachChannel } from './space.js';

// CSS Color 4 §10.2, mirrored for negative values.
export function decodeSrgb(encoded: number): number {
  const size = Math.abs(encoded);
  return size <= 0.04045 ? encoded / 12.92 : Math.sign(encoded) * ((size + 0.055) / 1.055) ** 2.4;
}

export function encodeSrgb(linear: number): number {
  const size = Math.abs(linear);
  return size <= 0.0031308 ? linear * 12.92 : Math.sign(linear) * (1.055 * size ** (1 / 2.4) - 0.055);
}

// Filled as it is read, so that importing does no work.
const halfSteps = /* @__PURE__ */ new Float64Array(512);

/** Linear light at every half byte: a byte's own at index `2 * byte`, and next to it the point where it rounds up. */
export function halfStep(index: number): number {
  return (halfSteps[index] ||= decodeSrgb(index / 510));
}

/** Linear light for a channel from 0 to 255; whole bytes skip the power function. */
export function decodeByte(byte: number): number {
  const whole = byte & 255;
  return byte === whole ? halfStep(whole * 2) : decodeSrgb(byte / 255);
}

export const decodeSrgbCoords = /* @__PURE__ */ eachChannel(decodeSrgb);
export const encodeSrgbCoords = /* @__PURE__ */ eachChannel(encodeSrgb);

const unchanged = (): void => {};

export const srgbLinear = /* @__PURE__ */ createSpace(SRGB_LINEAR, undefined, unchanged, unchanged, 'own');

export const srgb = /* @__PURE__ */ createSpace(SRGB, srgbLinear, decodeSrgbCoords, encodeSrgbCoords, 'own');

/** sRGB in the units of `rgb()` and hex: 0 to 255. */
export const rgb = /* @__PURE__ */ createSpace(
  RGB,
  srgb,
  /* @__PURE__ */ eachChannel((byte) => byte / 255),
  /* @__PURE__ */ eachChannel((share) => share * 255),
  'srgb',
);

import { RGB, SRGB, SRGB_LINEAR } from '../grammar/notations.js';
import { type Coords, createSpace, eachChannel } from './space.js';

// CSS Color 4 §10.2, mirrored for negative values.
export function decodeSrgb(encoded: number): number {
  const size = Math.abs(encoded);
  return size <= 0.04045 ? encoded / 12.92 : Math.sign(encoded) * ((size + 0.055) / 1.055) ** 2.4;
}

export function encodeSrgb(linear: number): number {
  const size = Math.abs(linear);
  return size <= 0.0031308 ? linear * 12.92 : Math.sign(linear) * (1.055 * size ** (1 / 2.4) - 0.055);
}

const halfSteps = /* @__PURE__ */ new Float64Array(512);

/**
 * Linear light at every half byte: a byte's own at index `2 * byte`, and next to it the point where it rounds up.
 * It is filled on first use, so that importing does no work.
 */
export function halfStepTable(): Float64Array {
  if (!halfSteps[1]) fillHalfSteps();
  return halfSteps;
}

function fillHalfSteps(): void {
  for (let index = 0; index < 512; index++) halfSteps[index] = decodeSrgb(index / 510);
}

/** Writes the linear light for channels from 0 to 255. Whole bytes skip the power function. */
export function decodeBytes(bytes: Readonly<Coords>, linear: Coords): Coords {
  const table = halfStepTable();
  for (let index = 0; index < 3; index++) {
    const whole = bytes[index] & 255;
    linear[index] = bytes[index] === whole ? table[whole * 2] : decodeSrgb((bytes[index] || 0) / 255);
  }
  return linear;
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

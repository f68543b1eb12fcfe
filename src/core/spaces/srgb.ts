import { RGB, SRGB, SRGB_LINEAR } from '../grammar/notations.js';
import { type BareSpace, type Coords, createSpace, eachChannel } from './space.js';

// CSS Color 4 §10.2, mirrored for negative values.
function decodeSrgb(encoded: number): number {
  return encoded < 0 ? -decodeSrgb(-encoded) : encoded > 0.04045 ? ((encoded + 0.055) / 1.055) ** 2.4 : encoded / 12.92;
}

function encodeSrgb(linear: number): number {
  return linear < 0 ? -encodeSrgb(-linear) : linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : linear * 12.92;
}

// Filled as it is read, so that importing does no work.
const halfSteps = /* @__PURE__ */ new Float64Array(512);

/** Linear light at every half byte: a byte's own at `2 * byte`, and next to it the point where it rounds up. */
export function halfStep(index: number): number {
  return (halfSteps[index] ||= decodeSrgb(index / 510));
}

/** The linear light for a channel from 0 to 255. A whole byte skips the power function. */
export function decodeByte(byte: number): number {
  const whole = byte & 255;
  return byte === whole ? halfStep(whole * 2) : decodeSrgb(byte / 255);
}

function decodeBytes(coords: Coords): Coords {
  for (let index = 0; index < 3; index++) coords[index] = decodeByte(coords[index]);
  return coords;
}

export const decodeSrgbCoords = /* @__PURE__ */ eachChannel(decodeSrgb);
export const encodeSrgbCoords = /* @__PURE__ */ eachChannel(encodeSrgb);

const unchanged = (): void => {};

export const srgbLinear = /* @__PURE__ */ createSpace(SRGB_LINEAR, undefined, unchanged, unchanged, 'own');

export const srgb = /* @__PURE__ */ createSpace(SRGB, srgbLinear, decodeSrgbCoords, encodeSrgbCoords, 'own');

export const bareRgb: BareSpace = { name: 'rgb', toLinear: decodeBytes };

/** sRGB in the units of `rgb()` and hex: 0 to 255. */
export const rgb = /* @__PURE__ */ createSpace(
  RGB,
  srgb,
  /* @__PURE__ */ eachChannel((byte) => byte / 255),
  /* @__PURE__ */ eachChannel((share) => share * 255),
  'srgb',
  { toLinear: decodeBytes },
);

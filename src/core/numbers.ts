/** Browsers hold numbers as 32-bit floats; keeping to that range also keeps conversions from overflowing. */
export const LARGEST = 3.4028234663852886e38;

export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** NaN marks a missing channel: CSS's `none`. */
export function isMissing(coord: number | undefined): boolean {
  return coord !== coord;
}

/** A missing channel passes through. */
export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : value > max ? max : value;
}

/** A power curve, mirrored for negative values. */
export function signedPower(value: number, exponent: number): number {
  return Math.sign(value) * Math.abs(value) ** exponent;
}

export function wrapHue(degrees: number): number {
  if (degrees >= 0 && degrees < 360) return degrees;
  // One turn nearly always does it, and `%` on a fraction is a slow call.
  const turned = degrees - Math.sign(degrees) * 360;
  return turned >= 0 && turned < 360 ? turned : ((degrees % 360) + 360) % 360;
}

/** A missing channel and -0 come out as 0. */
export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale || 0;
}

/**
 * Snaps float noise (0.7999999999999999) to the short decimal beside it, and leaves other numbers exact.
 * Noise grows with the size of a channel, so one that runs into the hundreds has a `scale` of 100.
 */
export function tidy(value: number, scale = 1): number {
  const steps = 1e9 / scale;
  const short = Math.floor(value * steps + 0.5) / steps;
  return (Math.abs(short - value) < 1e-12 * scale ? short : value) || 0;
}

/** `tidy` for a number that is stored. It snaps to fewer decimals, so that it seldom moves one that has no noise. */
export function settle(value: number): number {
  const short = Math.floor(value * 1e7 + 0.5) / 1e7;
  return Math.abs(short - value) < 1e-12 ? short : value;
}

/** A hue that noise has left between this and a full turn is 0. Hues magnify noise, most of all near gray. */
export const LAST_HUE = 359.999999999;

export function tidyHue(degrees: number): number {
  return degrees > LAST_HUE ? 0 : tidy(degrees, 100);
}

/** Rounds to a whole step, sending a half that noise has lowered (127.49999999999999) up like any other half. */
export function toByte(value: number): number {
  return (value + 0.500000001) | 0;
}

export function cube(value: number): number {
  return value * value * value;
}

const word = /* @__PURE__ */ new ArrayBuffer(4);
const floatView = /* @__PURE__ */ new Float32Array(word);
const bitsView = /* @__PURE__ */ new Int32Array(word);

/**
 * Within 1e-14 of `Math.cbrt`, and inlined where that is a call. Dividing a float's bits by three gives a first
 * guess (Kahan's method), and each of two Halley steps triples its correct digits.
 */
export function cubeRoot(value: number): number {
  floatView[0] = value;
  bitsView[0] = ((bitsView[0] / 3) | 0) + 709958130;
  let root = floatView[0];
  root *= (2 * value + cube(root)) / (value + 2 * cube(root));
  root *= (2 * value + cube(root)) / (value + 2 * cube(root));
  return value > 1e-30 && value < 1e30 ? root : Math.cbrt(value);
}

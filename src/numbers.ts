/** Browsers hold numbers as 32-bit floats; keeping to that range also keeps conversions from overflowing. */
export const LARGEST = 3.4028234663852886e38;

export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** NaN passes through, since it marks a missing channel. */
export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : value > max ? max : value;
}

export function wrapHue(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** A missing channel and -0 come out as 0. */
export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale || 0;
}

/** Snaps float noise (0.7999999999999999) to the short decimal beside it, and leaves other numbers exact. */
export function tidy(value: number): number {
  const short = Math.round(value * 1e9) / 1e9;
  return (Math.abs(short - value) < 1e-12 ? short : value) || 0;
}

/** Rounds to a whole step, sending a half that noise has lowered (127.49999999999999) up like any other half. */
export function toByte(value: number): number {
  return (value + 0.500000001) | 0;
}

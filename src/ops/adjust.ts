import { checkNumber } from '../arguments.js';
import { OKLCH } from '../grammar/notations.js';
import { clamp, LARGEST, wrapHue } from '../numbers.js';
import { coordsIn } from '../spaces/convert.js';
import { oklch } from '../spaces/oklab.js';
import { type ColorValue, createValue } from '../value.js';

/** How `lighten`, `darken`, `saturate` and `desaturate` read their amount. */
export interface AdjustOptions {
  /** Takes the amount as a share of the current value: 0.1 is a tenth more, or less. */
  readonly relative?: boolean;
}

const LIGHTNESS = 0;
const CHROMA = 1;
const HUE = 2;

/** Changes one OKLCH channel. A gray has no hue to turn, or to gain chroma towards. */
function change(value: ColorValue, index: number, next: (current: number) => number): ColorValue {
  const coords = coordsIn(value, oklch);
  const isGray = !coords[CHROMA] && Number.isNaN(coords[HUE]);
  if (index === LIGHTNESS || !isGray) coords[index] = next(coords[index] || 0);
  if (index === CHROMA && !coords[CHROMA]) coords[HUE] = NaN;
  coords[LIGHTNESS] = clamp(coords[LIGHTNESS]);
  return createValue(oklch, coords, value.opacity);
}

function shift(value: ColorValue, index: number, amount: number, sign: number, options?: AdjustOptions): ColorValue {
  const step = checkNumber('amount', amount) * sign;
  return change(value, index, (current) =>
    clamp(current + step * (options?.relative ? current : OKLCH.channels[index].full), 0, LARGEST),
  );
}

/** Adds `amount` to OKLCH lightness, which runs from 0 to 1. */
export function lighten(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return shift(value, LIGHTNESS, amount, 1, options);
}

/** Takes `amount` from OKLCH lightness, which runs from 0 to 1. */
export function darken(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return shift(value, LIGHTNESS, amount, -1, options);
}

/** Adds to OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. A gray has no hue, so it stays gray. */
export function saturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return shift(value, CHROMA, amount, 1, options);
}

/** Takes from OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. */
export function desaturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return shift(value, CHROMA, amount, -1, options);
}

/** The gray of the same OKLCH lightness. */
export function grayscale(value: ColorValue): ColorValue {
  return change(value, CHROMA, () => 0);
}

/** Turns the OKLCH hue by `degrees`. */
export function rotate(value: ColorValue, degrees: number): ColorValue {
  checkNumber('degrees', degrees);
  return change(value, HUE, (hue) => wrapHue(hue + degrees));
}

/** The color with the opposite OKLCH hue. */
export function complement(value: ColorValue): ColorValue {
  return rotate(value, 180);
}

/** Mirrors OKLCH lightness and keeps chroma and hue: a light blue becomes a dark blue. */
export function invertLightness(value: ColorValue): ColorValue {
  return change(value, LIGHTNESS, (lightness) => 1 - lightness);
}

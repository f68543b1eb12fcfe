import type { AfterPercentage, Fraction } from '../../../types/amounts.js';
import { checkFinite, checkOptions } from '../arguments.js';
import { OKLCH } from '../grammar/notations.js';
import { clamp, isMissing, LARGEST, wrapHue } from '../numbers.js';
import { bareOklch, oklchCoords } from '../spaces/oklab.js';
import { createValue, type ColorValue } from '../value.js';

/** How `lighten`, `darken`, `saturate` and `desaturate` read their amount. */
export interface AdjustOptions {
  /** Takes the amount as a share of the current value: 0.1 is a tenth more, or less. */
  readonly relative?: boolean;
}

enum Axis {
  Lightness,
  Chroma,
  Hue,
}

/**
 * Adds `amount` to OKLCH lightness, which runs from 0 to 1. Up to about 0.15 all is nearly black, so black lightened by 0.1
 * is `#030303`. For a hover color on black, mix in white: `mix('white', 0.15, { space: 'srgb' })`.
 */
export function lighten<Amount extends number = number>(
  value: ColorValue,
  amount: Fraction<Amount>,
  options?: AdjustOptions,
): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function lighten<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): ColorValue;
export function lighten(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue;
export function lighten(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  checkOptions(options, 'relative');
  // Not through `change`, whose rules for grays would weigh on the smallest lite bundle.
  const coords = oklchCoords(value);
  const lightness = coords[Axis.Lightness] || 0;
  coords[Axis.Lightness] = clamp(lightness + checkFinite('amount', amount) * (options?.relative ? lightness : 1));
  return createValue(bareOklch, coords, value.opacity);
}

/** Takes `amount` from OKLCH lightness, which runs from 0 to 1. */
export function darken<Amount extends number = number>(
  value: ColorValue,
  amount: Fraction<Amount>,
  options?: AdjustOptions,
): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function darken<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): ColorValue;
export function darken(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue;
export function darken(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return lighten(value, -checkFinite('amount', amount), options);
}

/** Changes one OKLCH channel. A gray has no hue to turn, or to gain chroma towards. */
function change(value: ColorValue, index: Axis, next: (current: number) => number): ColorValue {
  const coords = oklchCoords(value);
  const isGray = !coords[Axis.Chroma] && isMissing(coords[Axis.Hue]);
  if (index === Axis.Lightness || !isGray) coords[index] = next(coords[index] || 0);
  if (index === Axis.Chroma && !coords[Axis.Chroma]) coords[Axis.Hue] = NaN;
  coords[Axis.Lightness] = clamp(coords[Axis.Lightness]);
  return createValue(bareOklch, coords, value.opacity);
}

/** Adds to OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. A gray has no hue, so it stays gray. */
export function saturate<Amount extends number = number>(
  value: ColorValue,
  amount: Fraction<Amount>,
  options?: AdjustOptions,
): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function saturate<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): ColorValue;
export function saturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue;
export function saturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  checkOptions(options, 'relative');
  checkFinite('amount', amount);
  return change(value, Axis.Chroma, (chroma) =>
    clamp(chroma + amount * (options?.relative ? chroma : OKLCH.channels[Axis.Chroma].full), 0, LARGEST),
  );
}

/** Takes from OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. */
export function desaturate<Amount extends number = number>(
  value: ColorValue,
  amount: Fraction<Amount>,
  options?: AdjustOptions,
): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function desaturate<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): ColorValue;
export function desaturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue;
export function desaturate(value: ColorValue, amount: number, options?: AdjustOptions): ColorValue {
  return saturate(value, -checkFinite('amount', amount), options);
}

/** The gray of the same OKLCH lightness. */
export function grayscale(value: ColorValue): ColorValue {
  return change(value, Axis.Chroma, () => 0);
}

/** Turns the OKLCH hue by `degrees`. */
export function rotate(value: ColorValue, degrees: number): ColorValue {
  checkFinite('degrees', degrees);
  return change(value, Axis.Hue, (hue) => wrapHue(hue + degrees));
}

/** The color with the opposite OKLCH hue. */
export function complement(value: ColorValue): ColorValue {
  return rotate(value, 180);
}

/** Mirrors OKLCH lightness and keeps chroma and hue: a light blue becomes a dark blue. */
export function invertLightness(value: ColorValue): ColorValue {
  return change(value, Axis.Lightness, (lightness) => 1 - lightness);
}

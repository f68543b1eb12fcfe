import type { AfterPercentage, Fraction } from '../../../types/amounts.js';
import type { ColorArgument } from '../../../types/inputs.js';
import type { ColorParam } from '../../../types/valid-color.js';
import { Color } from '../color.js';
import type { AdjustOptions } from '../ops/adjust.js';
import type { MixOptions } from '../ops/mix.js';
import { toValue } from '../parse/input.js';
import * as onValue from '../functions.js';

/**
 * Adds `amount` to OKLCH lightness, which runs from 0 to 1. Up to about 0.15 all is nearly black, so black lightened by 0.1
 * is `#030303`. For a hover color on black, mix in white: `mix('white', 0.15, { space: 'srgb' })`.
 */
export function lighten<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
  options: AdjustOptions | undefined,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function lighten<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): Color;
export function lighten<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function lighten(input: unknown, amount: number, options?: AdjustOptions): Color {
  return new Color(onValue.lighten(toValue(input), amount, options));
}

/** Takes `amount` from OKLCH lightness, which runs from 0 to 1. */
export function darken<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
  options: AdjustOptions | undefined,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function darken<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): Color;
export function darken<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function darken(input: unknown, amount: number, options?: AdjustOptions): Color {
  return new Color(onValue.darken(toValue(input), amount, options));
}

/** Adds to OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. A gray has no hue, so it stays gray. */
export function saturate<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
  options: AdjustOptions | undefined,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function saturate<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): Color;
export function saturate<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function saturate(input: unknown, amount: number, options?: AdjustOptions): Color {
  return new Color(onValue.saturate(toValue(input), amount, options));
}

/** Takes from OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. */
export function desaturate<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
  options: AdjustOptions | undefined,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function desaturate<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
): Color;
export function desaturate<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function desaturate(input: unknown, amount: number, options?: AdjustOptions): Color {
  return new Color(onValue.desaturate(toValue(input), amount, options));
}

/** The gray of the same OKLCH lightness. */
export function grayscale<const Input extends ColorArgument>(input: ColorParam<Input>): Color {
  return new Color(onValue.grayscale(toValue(input)));
}

/** Turns the OKLCH hue by `degrees`. */
export function rotate<const Input extends ColorArgument>(input: ColorParam<Input>, degrees: number): Color {
  return new Color(onValue.rotate(toValue(input), degrees));
}

/** The color with the opposite OKLCH hue. */
export function complement<const Input extends ColorArgument>(input: ColorParam<Input>): Color {
  return new Color(onValue.complement(toValue(input)));
}

/** The color with its alpha set to `amount`, from 0 to 1. */
export function alpha<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color {
  return new Color(onValue.alpha(toValue(input), amount));
}

/** Adds `amount` to alpha. */
export function opacify<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function opacify<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount>
): Color;
export function opacify<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function opacify(input: unknown, amount: number): Color {
  return new Color(onValue.opacify(toValue(input), amount));
}

/** Takes `amount` from alpha. */
export function transparentize<const Input extends ColorArgument, Amount extends number = number>(
  input: ColorParam<Input>,
  amount: Fraction<Amount>,
): Color;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function transparentize<const Input extends ColorArgument, Amount extends number>(
  input: ColorParam<Input>,
  amount: Amount,
  ...rest: AfterPercentage<Amount>
): Color;
export function transparentize<const Input extends ColorArgument>(input: ColorParam<Input>, amount: number): Color;
export function transparentize(input: unknown, amount: number): Color {
  return new Color(onValue.transparentize(toValue(input), amount));
}

/** The sRGB negative. */
export function invert<const Input extends ColorArgument>(input: ColorParam<Input>): Color {
  return new Color(onValue.invert(toValue(input)));
}

/** Mirrors OKLCH lightness and keeps chroma and hue: a light blue becomes a dark blue. */
export function invertLightness<const Input extends ColorArgument>(input: ColorParam<Input>): Color {
  return new Color(onValue.invertLightness(toValue(input)));
}

/** Mixes as `color-mix()` does. `ratio` is the share of `other`, from 0 to 1. */
export function mix<const Input extends ColorArgument, const Other extends ColorArgument>(
  input: ColorParam<Input>,
  other: ColorParam<Other>,
  ratio?: number,
  options?: MixOptions,
): Color {
  return new Color(onValue.mix(toValue(input), toValue(other), ratio, options));
}

/** The color painted over a backdrop, in sRGB as browsers do it (Compositing 1 §5.1). */
export function over<const Input extends ColorArgument, const Backdrop extends ColorArgument>(
  input: ColorParam<Input>,
  backdrop: ColorParam<Backdrop>,
): Color {
  return new Color(onValue.over(toValue(input), toValue(backdrop)));
}

import type { AfterPercentage, Fraction } from '../../../types/amounts.js';
import { checkNumber } from '../arguments.js';
import { clamp, tidy } from '../numbers.js';
import { type ColorValue, createValue } from '../value.js';

/** Alpha, from 0 (transparent) to 1 (opaque). */
export function getAlpha(value: ColorValue): number {
  // Most colors are opaque, and skipping `tidy` shows in the time of `toOklch`.
  return value.opacity === 1 ? 1 : tidy(value.opacity);
}

/** The color with its alpha set to `amount`, from 0 to 1. */
export function alpha<Amount extends number = number>(value: ColorValue, amount: Fraction<Amount>): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function alpha<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount>
): ColorValue;
export function alpha(value: ColorValue, amount: number): ColorValue;
export function alpha(value: ColorValue, amount: number): ColorValue {
  return createValue(value.space, value.channels, checkNumber('alpha', amount, 0, 1));
}

/** Adds `amount` to alpha. */
export function opacify<Amount extends number = number>(value: ColorValue, amount: Fraction<Amount>): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function opacify<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount>
): ColorValue;
export function opacify(value: ColorValue, amount: number): ColorValue;
export function opacify(value: ColorValue, amount: number): ColorValue {
  return alpha(value, clamp(getAlpha(value) + checkNumber('amount', amount)));
}

/** Takes `amount` from alpha. */
export function transparentize<Amount extends number = number>(value: ColorValue, amount: Fraction<Amount>): ColorValue;
/** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
export function transparentize<Amount extends number>(
  value: ColorValue,
  amount: Amount,
  ...rest: AfterPercentage<Amount>
): ColorValue;
export function transparentize(value: ColorValue, amount: number): ColorValue;
export function transparentize(value: ColorValue, amount: number): ColorValue {
  return opacify(value, -checkNumber('amount', amount));
}

import type { AfterPercentage, Fraction } from '../../../types/amounts.js';
import type { CssColorString } from '../../../types/brands.js';
import type { ColorArgument } from '../../../types/inputs.js';
import type { PageColorParam } from '../../../types/page-color.js';
import type { AdjustOptions } from '../ops/adjust.js';
import type { PageMixOptions } from './method.js';

/** An immutable color that the browser works out. Make one with `pageColor`, and write it with `toCss()`. */
export interface PageColor {
  /** Exists in types only, to keep look-alike objects out. */
  readonly '~pageColor': true;
  /** Adds `amount` to OKLCH lightness, which runs from 0 to 1. */
  lighten<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  lighten<Amount extends number>(
    amount: Amount,
    ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
  ): PageColor;
  lighten(amount: number, options?: AdjustOptions): PageColor;
  /** Takes `amount` from OKLCH lightness, which runs from 0 to 1. */
  darken<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  darken<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>): PageColor;
  darken(amount: number, options?: AdjustOptions): PageColor;
  /** Adds to OKLCH chroma; an amount of 1 is 0.4. A gray from the page gains a tint, unless `relative` is set. */
  saturate<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  saturate<Amount extends number>(
    amount: Amount,
    ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
  ): PageColor;
  saturate(amount: number, options?: AdjustOptions): PageColor;
  /** Takes from OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. */
  desaturate<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  desaturate<Amount extends number>(
    amount: Amount,
    ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>
  ): PageColor;
  desaturate(amount: number, options?: AdjustOptions): PageColor;
  /** The gray of the same OKLCH lightness. */
  grayscale(): PageColor;
  /** Turns the OKLCH hue by `degrees`. */
  rotate(degrees: number): PageColor;
  /** The color with the opposite OKLCH hue. */
  complement(): PageColor;
  /** The color with its alpha set to `amount`, from 0 to 1. */
  alpha<Amount extends number = number>(amount: Fraction<Amount>): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  alpha<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): PageColor;
  alpha(amount: number): PageColor;
  /** Adds `amount` to alpha. */
  opacify<Amount extends number = number>(amount: Fraction<Amount>): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  opacify<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): PageColor;
  opacify(amount: number): PageColor;
  /** Takes `amount` from alpha. */
  transparentize<Amount extends number = number>(amount: Fraction<Amount>): PageColor;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  transparentize<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): PageColor;
  transparentize(amount: number): PageColor;
  /** The sRGB negative. */
  invert(): PageColor;
  /** Mirrors OKLCH lightness and keeps chroma and hue: a light blue becomes a dark blue. */
  invertLightness(): PageColor;
  /** Mixes with `color-mix()`. `ratio` is the share of `other`, from 0 to 1. */
  mix<const Other extends ColorArgument>(
    other: PageColorParam<Other>,
    ratio?: number,
    options?: PageMixOptions,
  ): PageColor;
  /** The color as CSS, for a style or a `CssColor` prop. Only a page can resolve it. */
  toCss(): CssColorString;
  /** The same as `toCss()`. */
  toString(): CssColorString;
  /** The same as `toCss()`. */
  toJSON(): CssColorString;
}

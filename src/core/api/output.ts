import type { ColorString, HexString, HslString, OklchString, RgbString } from '../../../types/brands.js';
import type { ColorArgument } from '../../../types/inputs.js';
import type { HslObject, OklchObject, RgbObject } from '../../../types/objects.js';
import type { ColorName } from '../../../types/rows.js';
import type { ColorParam } from '../../../types/valid-color.js';
import type { OptionsOrIndex, OrFromMap } from '../arguments.js';
import type { CssOptions } from '../format/css.js';
import type { ByteOrder } from '../format/integer.js';
import type { FormatOptions } from '../format/notation.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { toValue } from '../parse/input.js';
import * as onValue from '../functions.js';

/** `{ r, g, b, a }`, with whole channels from 0 to 255. */
export function toRgb<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): Required<RgbObject> {
  return onValue.toRgb(toValue(input), ...rest);
}

/** `{ h, s, l, a }`, with `s` and `l` from 0 to 1. A gray's hue is 0. */
export function toHsl<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): Required<HslObject> {
  return onValue.toHsl(toValue(input), ...rest);
}

/** `{ l, c, h, a }` in OKLCH. A gray's hue is 0. */
export function toOklch<const Input extends ColorArgument>(input: ColorParam<Input>): Required<OklchObject> {
  return onValue.toOklch(toValue(input));
}

/** The color as an unsigned integer: `0xRRGGBB` by default. */
export function toInt<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OrFromMap<[order?: ByteOrder, options?: GamutOptions]>
): number {
  return onValue.toInt(toValue(input), ...rest);
}

/**
 * `#rrggbb`: always six digits, so it drops alpha.
 * To keep alpha, use `toRgbString` or `toHex8`.
 */
export function toHex<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): HexString {
  return onValue.toHex(toValue(input), ...rest);
}

/** `#rrggbbaa`: always eight digits. */
export function toHex8<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): HexString {
  return onValue.toHex8(toValue(input), ...rest);
}

/** `#rgb`, or `#rgba` when translucent; `null` when the color has no short form. */
export function toHexShort<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): HexString | null {
  return onValue.toHexShort(toValue(input), ...rest);
}

/**
 * `rgb(255, 0, 0)`, or `rgba(…)` when translucent.
 * The printer for other libraries: MUI, React Native, ECharts, Chart.js, three.js and d3 all read it.
 */
export function toRgbString<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): RgbString {
  return onValue.toRgbString(toValue(input), ...rest);
}

/** `rgba(255, 0, 0, 1)`: always with alpha. */
export function toRgbaString<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): RgbString {
  return onValue.toRgbaString(toValue(input), ...rest);
}

/** `rgb(255 0 0)`, with `/ alpha` when translucent. */
export function toRgbModern<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): RgbString {
  return onValue.toRgbModern(toValue(input), ...rest);
}

/** `hsl(0, 100%, 50%)`, or `hsla(…)` when translucent. */
export function toHslString<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): HslString {
  return onValue.toHslString(toValue(input), ...rest);
}

/** `hsla(0, 100%, 50%, 1)`: always with alpha. */
export function toHslaString<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): HslString {
  return onValue.toHslaString(toValue(input), ...rest);
}

/** `hsl(0 100% 50%)`, with `/ alpha` when translucent. */
export function toHslModern<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): HslString {
  return onValue.toHslModern(toValue(input), ...rest);
}

/** `oklch(0.7 0.15 180)`, with `/ alpha` when translucent. It is not gamut mapped, and a gray's hue is `none`. */
export function toOklchString<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): OklchString {
  return onValue.toOklchString(toValue(input), ...rest);
}

/** `color(display-p3 1 0 0)`, with `/ alpha` when translucent. */
export function toP3String<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<FormatOptions>
): ColorString {
  return onValue.toP3String(toValue(input), ...rest);
}

/** The CSS name with exactly this color's bytes, or `null`. */
export function toName<const Input extends ColorArgument>(input: ColorParam<Input>): ColorName | null {
  return onValue.toName(toValue(input));
}

/**
 * The color for a stylesheet or a `style`, alpha included. By default hex when it lies inside sRGB, otherwise `oklch()`.
 * A change such as `lighten` can leave sRGB, and many libraries cannot read `oklch()`: give them `toRgbString`.
 */
export function toCss<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<CssOptions>
): ColorString {
  return onValue.toCss(toValue(input), ...rest);
}

/** A CSS string that parses back to the same color, for storage. It keeps the space and the coordinates where CSS can. */
export function toJSON<const Input extends ColorArgument>(input: ColorParam<Input>): ColorString {
  return onValue.toJSON(toValue(input));
}

/**
 * The same as `toCss` without options, so it may be `oklch()`.
 * For another library, use `toRgbString`.
 */
export function toString<const Input extends ColorArgument>(input: ColorParam<Input>): ColorString {
  return onValue.toCss(toValue(input));
}

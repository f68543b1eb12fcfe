import type { ColorArgument, ColorLike } from '../../../types/inputs.js';
import type { ColorParam, NotYetWritten } from '../../../types/valid-color.js';
import type { OrFromMap } from '../arguments.js';
import { Color } from '../color.js';
import type { ByteOrder } from '../format/integer.js';
import { parseHex as readHexOrThrow } from '../parse/hex.js';
import { readForeignInput, toValue } from '../parse/input.js';
import { modeOf, type ParseOptions, type ReaderOptions } from '../parse/options.js';
import { isFailure } from '../parse/text.js';
import type { SpaceInput } from '../spaces/css-spaces.js';
import { isObject } from '../value.js';
import { type Result, toResult } from './result.js';
import * as onValue from '../functions.js';

/**
 * Makes a color from a literal that the compiler checks, a branded string, a `Color`, or channels.
 * For text that is only known at run time, use `tryColor` or `parseColor`.
 *
 * ```ts
 * color('#00ffaa').lighten(0.1).toHex();
 * ```
 */
export function color<const Input extends ColorArgument = NotYetWritten>(input: ColorParam<Input>): Color {
  return new Color(toValue(input));
}

/**
 * Reads any value at all, as `tryColor` does, and gives the `fallback` if it is no color.
 *
 * ```ts
 * parseColor(null, { fallback: 'teal' }).toHex(); // => '#008080'
 * ```
 */
export function parseColor<const Fallback extends ColorArgument>(
  input: unknown,
  options: ParseOptions & { readonly fallback: ColorParam<Fallback> },
): Color;
/** Reads text that is only known at run time, or any other color. Throws a `ColorParseError` if it is not a color. */
export function parseColor(input: string | ColorLike, options?: ReaderOptions): Color;
export function parseColor(input: unknown, options?: ReaderOptions): Color {
  const mode = modeOf(options);
  const fallback = isObject(options) ? options.fallback : undefined;
  if (fallback === undefined) return new Color(toValue(input, mode));
  // A wrong fallback throws at once, and not on the day when it is first needed.
  const [other, result] = [toValue(fallback), readForeignInput(input, mode)];
  return new Color(isFailure(result) ? other : result);
}

/** Reads any value at all, and returns the color or the reason it is none. No input makes it throw. */
export function tryColor(input: unknown, options?: ReaderOptions): Result<Color> {
  return toResult(readForeignInput(input, modeOf(options)));
}

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. Throws a `ColorParseError` for anything else. */
export function parseHex(text: string): Color {
  return new Color(readHexOrThrow(text));
}

/** A color from coordinates in CSS's units. `null` is a missing channel; a value out of range throws a `RangeError`. */
export function fromCoords(space: SpaceInput, coords: readonly (number | null)[], alpha?: number | null): Color {
  return new Color(onValue.fromCoords(space, coords, alpha));
}

/** A color from a packed integer: `0xRRGGBB` by default. With four bytes, a signed integer works too. */
export function fromInt(packed: number, ...rest: OrFromMap<[order?: ByteOrder]>): Color {
  return new Color(onValue.fromInt(packed, ...rest));
}

import type { UNCHECKED_STRING } from '../src/grammar/messages.js';
import type { Refused } from './brands.js';
import type { HexFailure, IsPlainHex } from './hex.js';
import type { HslObject, OklchObject, RgbObject, RgbTuple } from './objects.js';
import type { IsPlainFunction } from './plain.js';
import type { ScanText } from './reader.js';
import type { ColorName, FunctionName } from './rows.js';

/** A parsed color or a branded string. */
interface Checked {
  readonly '~color': string;
}

/** Any color that needs no check by the compiler: a `Color`, a branded string, or channels in an object or array. */
export type ColorLike = Checked | RgbObject | HslObject | OklchObject | RgbTuple;

/**
 * The constraint for a color parameter's type: `<const Input extends ColorInput>(color: ValidColor<Input>)`.
 * It checks nothing by itself, and gives the editor its completions.
 */
export type ColorInput = ColorName | `${FunctionName}(` | (string & {}) | ColorLike;

type IsPlain<Text> = Text extends `#${infer Digits}`
  ? IsPlainHex<Digits> extends true
    ? true
    : HexFailure<Digits> extends ''
      ? true
      : false
  : Text extends ColorName
    ? true
    : IsPlainFunction<Text>;

/** Whether the type stands for many strings, as `string` and `` `#${string}` `` do. */
export type IsPattern<Text extends string> = Record<never, never> extends Record<Text, true> ? true : false;

/** Where the reader trips over a pattern's hole, the cause is that the string is not known. */
type PatternReason<Sentence> = Sentence extends `${string}\ufffd${string}` ? typeof UNCHECKED_STRING : Sentence;

type Reason<Text extends string> = string extends Text
  ? typeof UNCHECKED_STRING
  : IsPattern<Text> extends true
    ? PatternReason<ScanText<Text>>
    : ScanText<Text>;

/**
 * `Input` if it is a valid color, and otherwise the sentence that says why not. Use it to check your own parameters:
 *
 * ```ts
 * function paint<const Input extends string>(fill: ValidColor<Input>) {
 *   return color(fill).toHex();
 * }
 * ```
 */
export type ValidColor<Input> = Input extends string
  ? IsPlain<Input> extends true
    ? Input
    : Input extends Checked
      ? Input
      : Reason<Input> extends infer Sentence extends string
        ? Sentence extends ''
          ? Input
          : Sentence & Refused
        : never
  : Input;

/** `ValidColor` for each color of an array. */
export type ValidColors<Inputs> = { readonly [Index in keyof Inputs]: ValidColor<Inputs[Index]> };

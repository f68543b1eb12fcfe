import type { NOT_A_COLOR, UNCHECKED_STRING, UNCLOSED } from '../src/core/grammar/messages.js';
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

/** Any string. Naming some keeps the compiler from widening a literal, and gives the editor its completions. */
export type ColorText = ColorName | `${FunctionName}(` | (string & {});

/**
 * The constraint for a color parameter's type: `<const Input extends ColorInput>(color: ValidColor<Input>)`.
 * It checks nothing by itself, and gives the editor its completions.
 */
export type ColorInput = ColorText | ColorLike;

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

type Reason<Text extends string, Names> = string extends Text
  ? typeof UNCHECKED_STRING
  : Lowercase<Text> extends Names
    ? ''
    : Text extends `${FunctionName}(`
      ? typeof UNCLOSED // The reader would say the same; the compiler asks this of every completion.
      : IsPattern<Text> extends true
        ? PatternReason<ScanText<Text, Names>>
        : ScanText<Text, Names>;

type CheckEach<Input, Names extends string> = Input extends string
  ? IsPlain<Input> extends true
    ? Input
    : Input extends Checked
      ? Input
      : Reason<Input, Lowercase<Names>> extends infer Sentence extends string
        ? Sentence extends ''
          ? Input
          : Sentence & Refused
        : never
  : Input;

/** The editor asks with the whole constraint in place of the argument. */
export type IsCompleting<Input> = ColorInput extends Input ? true : false;

/**
 * `Input` if it is a valid color, and otherwise the sentence that says why not. Use it to check your own parameters:
 *
 * ```ts
 * function paint<const Input extends string>(fill: ValidColor<Input>) {
 *   return color(fill).toHex();
 * }
 * ```
 *
 * `Names` are further color names, as given to `createColor`.
 */
export type ValidColor<Input, Names extends string = never> =
  IsCompleting<Input> extends true ? CheckEach<Input, Names> | `${FunctionName}(` : CheckEach<Input, Names>;

/** `ValidColor` for each color of an array. */
export type ValidColors<Inputs> = { readonly [Index in keyof Inputs]: ValidColor<Inputs[Index]> };

/** Colors in nested objects and arrays, before they are checked. */
export type TokensInput = ColorInput | readonly TokensInput[] | { readonly [key: string]: TokensInput };

type CheckTokens<Tokens> = [TokensInput] extends [Tokens]
  ? Tokens
  : Tokens extends string | ColorLike
    ? ValidColor<Tokens>
    : Tokens extends object
      ? { readonly [Key in keyof Tokens]: CheckTokens<Tokens[Key]> }
      : typeof NOT_A_COLOR & Refused;

/** Loaded sets hold plain strings, which are checked at run time. */
type CheckNameSets<Sets> = Sets extends string
  ? string extends Sets
    ? Sets
    : ValidColor<Sets>
  : { readonly [Key in keyof Sets]: CheckNameSets<Sets[Key]> };

// In both of these the bare parameter in the first branch is what makes the compiler keep nested literals.

/** `ValidColor` for each color in nested objects and arrays. */
export type ValidTokens<Tokens> = [Tokens] extends [CheckTokens<Tokens>] ? Tokens : CheckTokens<Tokens>;

/** `ValidColor` for each literal in sets of names. */
export type ValidNameSets<Sets> = [Sets] extends [CheckNameSets<Sets>] ? Sets : CheckNameSets<Sets>;

type KnownKeys<Set> = Set extends unknown
  ? string extends keyof Set
    ? never
    : `${keyof Set & (string | number)}`
  : never;

/** The names in one set or several, as far as the compiler knows them. */
export type OwnNames<Sets> = KnownKeys<Sets extends readonly unknown[] ? Sets[number] : Sets>;

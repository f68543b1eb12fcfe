import type { Message } from '../src/core/grammar/messages.js';
import type { ColorString, CssColorString, HexString, Refused } from './brands.js';
import type { ChannelsFault } from './channel-literals.js';
import type { LikelyFix } from './fix.js';
import type { OnceKnown, Uninferred, WhileGeneric } from './generic.js';
import type { HexFailure } from './hex.js';
import type { ColorInput, ColorLike, LeafText, IsCompleting, IsPattern } from './inputs.js';
import type { HslObject, KeepsNumbers, OklchObject, RgbObject } from './objects.js';
import type { ScanText } from './reader.js';
import type { ColorName, FunctionName } from './rows.js';
import type { Fill } from './text.js';
import type { IsPlain } from './usual.js';
import type { Verdict } from './verdict.js';

/** Where the reader trips over a pattern's hole, the cause is that the string is not known. */
type PatternReason<Sentence> = Sentence extends `${string}\ufffd${string}` ? `${Message.UNCHECKED_STRING}` : Sentence;

/**
 * The refusal of a text for which the reader gave `Reason`, or `never` if it gave none. Behind `infer`, the compiler does
 * not search the whole reader for a place to infer from.
 */
export type Refusal<Text extends string, Reason, Words> = Reason extends infer Sentence extends string
  ? Sentence extends ''
    ? never
    : IsPattern<Text> extends true
      ? PatternReason<Sentence> & Refused
      : Sentence & Refused & LikelyFix<Text, Sentence, Words>
  : never;

type TextFault<Text extends string, Names extends string> = string extends Text
  ? `${Message.UNCHECKED_STRING}` & Refused
  : `#${string}` extends Text
    ? `${Message.UNCHECKED_HASH}` & Refused
    : Lowercase<Text> extends Lowercase<Names>
      ? never
      : Text extends `${FunctionName}(`
        ? `${Message.UNCLOSED}` & Refused // The reader would say the same; the compiler asks this of every completion.
        : Refusal<Text, ScanText<Text, Lowercase<Names>>, Names>;

/** What to say of a value that is neither text nor channels that truehue reads. */
type OtherSentence<Input> = Input extends number
  ? `${Message.IS_NUMBER}`
  : Input extends { readonly '~pageColor': true }
    ? `${Message.IS_PAGE_COLOR}`
    : Input extends Record<'h' | 's' | 'v', number>
      ? `${Message.IS_HSV}`
      : `${Message.NOT_A_COLOR}`;

type ListSentence<Input> = Input extends readonly number[] ? `${Message.IS_LIST}` : `${Message.NOT_A_COLOR}`;

type EachFault<Input, Names extends string> = Input extends ColorName
  ? never
  : Input extends string
    ? IsPlain<Input, 'anywhere'> extends true
      ? never
      : Input extends CssColorString
        ? Input extends ColorString
          ? never
          : `${Message.MAY_NEED_PAGE}` & Refused
        : TextFault<Input, Names>
    : Input extends { readonly '~color': string }
      ? never
      : Input extends ColorLike
        ? ChannelsFault<Input> extends infer Fault extends string | object
          ? Fault
          : never
        : Input extends readonly unknown[]
          ? Refused & { reason: ListSentence<Input> } // Against a string, an array would be reported element by element.
          : OtherSentence<Input> & Refused;

// With a parameter to the right of its first `extends`, the compiler does not walk the reader to find this type's variance.
type Faults<Input, Names extends string> = [unknown, unknown] extends [Input, Names] ? never : EachFault<Input, Names>;

/**
 * An `Input` without a fault, which is never `string` itself. In a wrapper constrained by `string`, this tells the
 * compiler that the parameter is not empty, so `input || 'red'` keeps the parameter's type.
 */
type Passed<Input> = Input extends unknown
  ? string extends Input
    ? Input extends string
      ? 'transparent'
      : Input
    : Input
  : never;

type EachVerdict<Input, Names extends string> = Input extends unknown
  ? Verdict<Passed<Input>, Faults<Input, Names>>
  : never;

/**
 * `Input` if none of its `Colors` has a fault, and otherwise the faults alone. In a wrapper whose constraint has no
 * faulty member, the compiler would take `Faults` for any refusal at all; it takes the `Exclude` for the constraint.
 */
type Judged<Input, Names extends string, Colors = Input> = [Faults<Colors, Names>] extends [never]
  ? Passed<Input>
  : Exclude<EachVerdict<Colors, Names>, Colors>;

/** The sentence for a type that may be missing. It comes before any other, since a default changes the type. */
export type AbsenceFault<Input> = undefined extends Input
  ? Fill<`${Message.MAY_BE_ABSENT}`, ['undefined']> & Refused
  : Fill<`${Message.MAY_BE_ABSENT}`, ['null']> & Refused;

/** What the editor offers. An error prints this name and its sentence, and not the members. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Expected<_Sentence> = ColorName | `${FunctionName}(` | ColorLike | KeepsNumbers;

/** `Expected`, for `color`, whose names come from `OfferedNames`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Hint<_Sentence> = `${FunctionName}(` | ColorLike | KeepsNumbers;

/** The default of `color`'s type parameter. The editor asks with it, without a look at the argument. */
export interface NotYetWritten {
  readonly '~unwritten': true;
}

/** Going member by member keeps a wrapper's parameter what its constraint says: a string, a `Color` or channels. */
type Completions<Input> = Input extends string
  ? 'transparent'
  : Input extends object
    ? Input extends { toHex: unknown } | RgbObject | HslObject | OklchObject
      ? Input
      : Expected<object extends Input ? `${Message.COLOR_HINT}` : `${Message.A_LITERAL}`> // Signature help asks with `object`.
    : never;

// One test for these clears a usual argument. The keyword is part of `string`, of `CssColor` and of the constraints.
type Unusual = null | undefined | 'currentColor';

/** Of the types that hold any text after a `#`, only `CssColor` has the keywords too. */
type PatternSentence<Input> = 'currentColor' extends Input ? `${Message.PARTLY_CHECKED}` : `${Message.UNCHECKED_HASH}`;

type CheckUnusual<Input, Names extends string> = unknown extends Input
  ? Passed<Input>
  : IsCompleting<Input> extends true
    ? Completions<Input> | Names
    : [Input & (null | undefined)] extends [never]
      ? string extends Input
        ? `${Message.UNCHECKED_STRING}` & Refused
        : `#${string}` extends Input
          ? PatternSentence<Input> & Refused
          : Judged<Input, Names>
      : AbsenceFault<Input>;

/** The editor also asks with what is typed so far. Names are offered for a refused word, and not after a bracket or a `#`. */
type OfferedNames<Input, Names extends string> = [Input] extends [`${string}${'(' | '#'}${string}` | object | number]
  ? never
  : [Faults<Input, Names>] extends [never]
    ? never
    : ColorName;

type CheckWhole<Input, Names extends string> = [Input & Unusual] extends [never]
  ? Judged<Input, Names> | OfferedNames<Input, Names>
  : [Input] extends [NotYetWritten]
    ? Hint<`${Message.COLOR_HINT}`>
    : CheckUnusual<Input, Names>;

/** Checks the members that are meant as colors, and leaves the others. */
type CheckMembers<Input, Names extends string> = 'currentColor' extends Input
  ? CheckUnusual<Input, Names> | Exclude<Passed<Input>, string>
  : Judged<Input, Names, Extract<Input, ColorInput>>;

/**
 * What a generic function may hand on: all that its own parameter's check lets through, and valid literals beside it.
 * `false` is there for `input || 'red'`, whose type keeps it.
 */
type HandedOn<Input, Names extends string> =
  ColorName | `${FunctionName}(` | Names | ColorLike | KeepsNumbers | false | Literals<Input, Names>;

type Literals<Input, Names extends string> = Input extends infer Text extends string
  ? Verdict<Text, Faults<Text, Names>>
  : never;

/**
 * Only the first branch is ever taken. From the last, the compiler infers the whole argument. The one between shows it
 * the `const` parameter, near enough to the surface that an array or an object keeps its literals. TypeScript 5.0
 * does not look for that parameter, and keeps them because the `Completions` expect them.
 */
type Checking<Input, Names extends string, Checked> = [Input] extends [unknown]
  ? Uninferred<Input, WhileGeneric<Input, HandedOn<Input, Names>> | OnceKnown<Input, Checked, Passed<Input>>>
  : [Input] extends [unknown]
    ? (Input[never] & 'transparent') | Uninferred<Input, Completions<Input>>
    : Passed<Input>;

/**
 * What `ValidColor` and `ColorParam` stand for, exported so that your declarations can name it.
 * `Others` is what passes besides colors: `unknown` or `never`. While `Input` is a type parameter this test stays open,
 * and the compiler takes both forms for one type. That lets a wrapper hand its `ValidColor` to a `ColorParam`.
 */
export type ColorCheck<Input, Names extends string, Others> = [Input, Others] extends [unknown, string]
  ? Checking<Input, Names, CheckWhole<Input, Names>>
  : Checking<Input, Names, CheckMembers<Input, Names>>;

/**
 * `Input` if it is a valid color, and otherwise the sentence that says why not. Use it to check your own parameters:
 *
 * ```ts
 * function paint<const Input extends string>(fill: ValidColor<Input>) {
 *   return color(fill).toHex();
 * }
 * ```
 *
 * What is no string and no color is left to your constraint, so with `string | undefined` the parameter takes `undefined`.
 * `Names` are further color names, as given to `createColor`. For a prop, use the plain type `CssColor`.
 */
export type ValidColor<Input, Names extends string = never> = ColorCheck<Input, Names, unknown>;

/** The type of truehue's own color parameters: `ValidColor`, but it also refuses `undefined`, a number and the like. */
export type ColorParam<Input, Names extends string = never> = ColorCheck<Input, Names, `${Message.UNCHECKED_GENERIC}`>;

type CheckEach<Inputs, Others> = { readonly [Index in keyof Inputs]: ColorCheck<Inputs[Index], never, Others> };

/** `ValidColor` for each color of an array. */
export type ValidColors<Inputs> = CheckEach<Inputs, unknown>;

type Member = LeafText | ColorLike | KeepsNumbers;

/** `ColorParam` for each color of a `ColorList`. The rest is gone once `Inputs` is known; without it, TypeScript 5.0 widens the literals. */
export type ValidList<Inputs> =
  | CheckEach<Inputs, never>
  | WhileGeneric<Inputs, readonly HandedOn<never, never>[]>
  | ([Inputs] extends [never] ? readonly Member[] | Record<string, Member> : never);

type HexFault<Text> = Text extends HexString
  ? never
  : Text extends string
    ? IsPattern<Text> extends true
      ? `${Message.UNCHECKED_HEX}` & Refused
      : Text extends `#${infer Digits}`
        ? Refusal<Text, HexFailure<Digits>, never>
        : `${Message.HEX_HASH}` & Refused
    : `${Message.UNCHECKED_HEX}` & Refused;

/** `Text` if it is a hex color, and otherwise the sentence that says why not. */
export type ValidHex<Text> = unknown extends Text ? Text : Verdict<Text, HexFault<Text>>;

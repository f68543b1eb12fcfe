import type { LIGHT_DARK, SUBSTITUTIONS, SYSTEM_SPELLINGS, WIDE_KEYWORDS } from '../src/core/grammar/context.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { ColorString, CssColorString, Refused } from './brands.js';
import type { IsDeclared, SuggestedVariable, VariableCompletion } from './declared.js';
import type { InferredFrom, OnceInferred } from './generic.js';
import type { ColorText, IsCompleting, LeafText, Offered, TreeOf } from './inputs.js';
import type { ScanPage } from './page.js';
import type { ScanText } from './reader.js';
import type { ColorName, FunctionName } from './rows.js';
import type { IsPlain, IsPlainTree } from './usual.js';
import type { AbsenceFault, Refusal } from './valid-color.js';
import type { VariableFault } from './variables.js';
import type { Verdict } from './verdict.js';

// Further spellings would make the union too large for the intersections that Vue and others build from a prop's type.
type Keyword = 'currentColor' | 'currentcolor' | (typeof WIDE_KEYWORDS)[number] | (typeof SYSTEM_SPELLINGS)[number];

type Opening = `${FunctionName | typeof LIGHT_DARK | (typeof SUBSTITUTIONS)[number]}(`;

// A bare pattern would swallow the suggested variables, and the editor would offer none.
type AnyVariable = `var(--${string})` & { readonly length: number };
type Variable = IsDeclared extends true ? SuggestedVariable | AnyVariable : `var(--${string})`;

/**
 * The type for a prop or a field that holds a color as CSS. It takes literals, and strings from `cssColor`, the guards
 * and the `to…` methods. It refuses an unknown name or function, a missing `#`, and `string`. Names are in lower case.
 *
 * It cannot check the digits after `#` or what stands between brackets: `'#12'` and `'rgb(1 2)'` compile.
 * `truehue/eslint` and `cssColor` check those. To compute with one, use `parseColor` or `resolveColor`.
 */
export type CssColor =
  ColorName | Keyword | `#${string}` | `${Exclude<Opening, 'var('>}${string})` | Variable | CssColorString;

/** What the editor offers. An error prints this name and its sentence, and not the members. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Expected<_Sentence> = ColorName | Keyword | Opening | VariableCompletion | CssColorString;

type EachFault<Input> = Input extends ColorName | Keyword
  ? never
  : Input extends string
    ? IsPlain<Input, 'on-page'> extends true
      ? never
      : Input extends CssColorString
        ? never
        : Input extends Opening
          ? `${Message.UNCLOSED}` & Refused // The reader would say the same; the compiler asks this of every completion.
          : Refusal<Input, ScanPage<Input>, Keyword | Opening>
    : (Input extends { readonly '~color': string } ? `${Message.IS_PARSED}` : `${Message.NOT_CSS_TEXT}`) & Refused;

/** With a declaration file, a text that the grammar takes must also use its variables rightly. */
type EachDeclaredFault<Input> = Input extends VariableCompletion | CssColorString
  ? never
  : AnyVariable extends Input
    ? EachFault<`var(--${string})`>
    : EachFault<Input> extends infer Fault
      ? [Fault] extends [never]
        ? VariableFault<Input>
        : Fault
      : never;

// As in `ValidColor`, the first test keeps the compiler from walking the reader for a variance.
type Faults<Input> = unknown extends Input
  ? never
  : IsDeclared extends true
    ? EachDeclaredFault<Input>
    : EachFault<Input>;

/** In a wrapper whose constraint is `string`, the editor asks with that. */
type UncheckedString<Input> = [IsDeclared, string] extends [true, Input]
  ? Expected<`${Message.UNCHECKED_CSS}`>
  : `${Message.UNCHECKED_CSS}` & Refused;

type CheckUnusual<Input> = unknown extends Input
  ? Input
  : IsCompleting<Input> extends true
    ? Expected<object extends Input ? `${Message.CSS_COLOR_HINT}` : `${Message.A_CSS_LITERAL}`>
    : [Input & (null | undefined)] extends [never]
      ? `#${string}` extends Input
        ? UncheckedString<Input>
        : Verdict<Input, Faults<Input>>
      : AbsenceFault<Input>;

/**
 * `Input` if a page would take it as a color, and otherwise the sentence that says why not. It is `ValidColor` for text
 * that goes into CSS, so it also takes `var()`, `currentColor` and their kin. With the file that `truehue types` writes,
 * it refuses a variable that is unknown or of the wrong form.
 *
 * ```ts
 * function border<const Text extends string>(tint: ValidCssColor<Text>) {
 *   return `1px solid ${tint}`;
 * }
 * ```
 */
export type ValidCssColor<Input> = [Input & (null | undefined | '#')] extends [never]
  ? Verdict<Input, Faults<Input>>
  : CheckUnusual<Input>;

/** A valid text with its brand: a `ColorString`, unless it needs a page. */
type Branded<Text> = Text extends CssColorString
  ? Text
  : Text extends string
    ? IsPlain<Text, 'anywhere'> extends true
      ? ColorString<Text>
      : Text extends `${string}${'var(' | 'currentColor' | 'light-dark('}${string}`
        ? CssColorString<Text>
        : ScanText<Text, never> extends ''
          ? ColorString<Text>
          : CssColorString<Text>
    : CssColorString;

/** Strings in nested objects and arrays, before they are checked. */
export type CssTreeInput = TreeOf<LeafText>;

type CheckTree<Tree> = [CssTreeInput] extends [Tree]
  ? Offered<Tree, TreeOf<ColorText | Keyword | VariableCompletion>>
  : Tree extends string | { readonly '~color': string }
    ? ValidCssColor<Tree>
    : Tree extends object
      ? { readonly [Key in keyof Tree]: CheckTree<Tree[Key]> }
      : Tree extends undefined
        ? Tree
        : ValidCssColor<Tree>;

type CheckWholeTree<Tree> =
  IsPlainTree<Tree, IsDeclared extends true ? 'anywhere' : 'on-page'> extends true
    ? Tree
    : [Tree] extends [CheckTree<Tree>]
      ? Tree
      : CheckTree<Tree>;

/** `ValidCssColor` for each string in nested objects and arrays. It is the parameter type for a wrapper of `cssColors`. */
export type ValidCssColors<Tree> = [Tree] extends [unknown]
  ? OnceInferred<Tree, CheckWholeTree<Tree>>
  : InferredFrom<Tree, CssTreeInput>;

/** Stands for an argument that is not written yet, so that signature help shows one result and not the constraint's. */
export interface Unwritten {
  valueOf(): unknown;
}

// Besides `Unwritten`, a string fits only `any`, `unknown` and an empty group.
type BrandedGroup<Group> = string extends Group
  ? [keyof Group, 'valueOf'] extends ['valueOf', keyof Group]
    ? CssColorString
    : Group
  : Group extends readonly unknown[]
    ? { -readonly [Index in keyof Group]: CssColors<Group[Index]> }
    : { readonly [Key in keyof Group]: CssColors<Group[Key]> };

// `infer` keeps the type that a caller expects out of `Tree`. TypeScript 5.0 would widen the literals to fit it.

/** A checked color, or a tree of them, with its brands. Arrays fit a parameter that is not readonly. */
export type CssColors<Tree> = Tree extends string
  ? Tree extends infer Text
    ? Branded<Text>
    : never
  : Tree extends infer Group
    ? BrandedGroup<Group>
    : never;

import type { WIDE_KEYWORDS } from '../src/core/grammar/context.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { CssColorString, Refused } from './brands.js';
import type { CssColor, ValidCssColor } from './css-color.js';
import type { Uninferred } from './generic.js';
import type { ColorLike } from './inputs.js';
import type { ValidColor } from './valid-color.js';
import type { Verdict } from './verdict.js';

/** A `Color` or a page color. */
type Printable = { readonly '~color': string; toCss: unknown } | { readonly '~pageColor': true };

type WideKeyword = (typeof WIDE_KEYWORDS)[number];

/** The faults that `ValidCssColor` does not find, or for which its advice would not help. */
type OwnFault<Input> = Input extends string
  ? Lowercase<Input extends CssColorString<infer Text> ? Text : Input> extends WideKeyword
    ? `${Message.WIDE_KEYWORD}` & Refused
    : never
  : Input extends ColorLike | readonly number[]
    ? Refused & { reason: `${Message.WRAP_IN_COLOR}` } // Against a string, an array would be reported element by element.
    : never;

type CheckMembers<Input> = [OwnFault<Input>] extends [never] ? ValidCssColor<Input> : OwnFault<Input>;

// Two patterns tell a `CssColor`, even a narrowed one, from a template such as `#${string}`.
type Check<Input> = `#${string}` | `rgb(${string})` extends Input
  ? [Input] extends [CssColor | Printable]
    ? Input
    : ValidCssColor<Input>
  : [Input] extends [Printable]
    ? Input
    : CheckMembers<Exclude<Input, Printable>> | Extract<Input, Printable>;

/** As in generic.ts, but it can be read too, which a page color's parameter can afford. TypeScript 5.0 ignores a setter here. */
type WhileGeneric<Input, Type> = { open: Type }[[Input] extends [never] ? 'open' : never];

/** What a generic function may hand on, since its caller's argument was checked. That may still be `inherit`. */
type HandedOn<Input> = ValidCssColor<Input> | (ValidColor<Input> & (string | Printable)) | CssColor | Printable;

/** `ValidCssColor`, but it also takes a `CssColor`, a `Color` and a page color, and refuses `inherit` and its kin. */
export type PageColorParam<Input> = [Input, true] extends [unknown, false]
  ? Verdict<Input, WhileGeneric<Input, never>> // Never taken. From it the compiler infers a whole union, or a wrapper's own parameter.
  : Uninferred<Input, Check<Input> | WhileGeneric<Input, HandedOn<Input>>>;

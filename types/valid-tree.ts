import type { Message } from '../src/core/grammar/messages.js';
import type { Refused } from './brands.js';
import type { InferredFrom, OnceInferred } from './generic.js';
import type { ColorInput, ColorLike, LeafText, Offered, TreeOf } from './inputs.js';
import type { KeepsNumbers } from './objects.js';
import type { IsPlainTree } from './usual.js';
import type { ColorParam } from './valid-color.js';

/** Colors in nested objects and arrays, before they are checked. */
export type TokensInput = TreeOf<LeafText | ColorLike | KeepsNumbers>;

type CheckTokens<Tokens> = [TokensInput] extends [Tokens]
  ? Offered<Tokens, TreeOf<ColorInput>>
  : Tokens extends string | ColorLike
    ? string extends Tokens
      ? `${Message.UNCHECKED_TOKEN}` & Refused
      : ColorParam<Tokens>
    : Tokens extends object
      ? { readonly [Key in keyof Tokens]: CheckTokens<Tokens[Key]> }
      : ColorParam<Tokens>;

/** Loaded sets hold plain strings, which are checked at run time. */
type CheckNameSets<Sets> = Sets extends string
  ? string extends Sets
    ? Sets
    : ColorParam<Sets>
  : { readonly [Key in keyof Sets]: CheckNameSets<Sets[Key]> };

type CheckWholeTree<Tokens> =
  IsPlainTree<Tokens, 'anywhere'> extends true
    ? Tokens
    : [Tokens] extends [CheckTokens<Tokens>]
      ? Tokens
      : CheckTokens<Tokens>;

/** `ValidColor` for each color in nested objects and arrays. It is the parameter type for a wrapper of `defineColors`. */
export type ValidTokens<Tokens> = [Tokens] extends [unknown]
  ? OnceInferred<Tokens, CheckWholeTree<Tokens>>
  : InferredFrom<Tokens, TokensInput>;

// The bare parameter in the first branch is what makes the compiler keep nested literals.
/** `ValidColor` for each literal in sets of names. */
export type ValidNameSets<Sets> = [Sets] extends [CheckNameSets<Sets>] ? Sets : CheckNameSets<Sets>;

type KnownKeys<Set> = Set extends unknown
  ? string extends keyof Set
    ? never
    : `${keyof Set & (string | number)}`
  : never;

/** The names in one set or several, as far as the compiler knows them. */
export type OwnNames<Sets> = KnownKeys<Sets extends readonly unknown[] ? Sets[number] : Sets>;

import type { ColorLike } from '../../../types/inputs.js';
import type { TokensInput, ValidTokens } from '../../../types/valid-tree.js';
import { Color } from '../color.js';
import { ColorParseError, errorWithoutStack, type Failure } from '../parse/error.js';
import { type InputReader, readForeignInput, readInput } from '../parse/input.js';
import { modeOf, type ParseOptions } from '../parse/options.js';
import type { ParseMode } from '../parse/state.js';
import { isFailure } from '../parse/text.js';
import { mapTree } from '../parse/tree.js';

/** Colors in nested objects and arrays of unknown shape. */
export type ColorTree = Color | readonly ColorTree[] | { readonly [key: string]: ColorTree };

/** The shape of `Tokens`, with a `Color` for each color. Data that is not typed, as from `JSON.parse`, stays so. */
export type Colors<Tokens> = [TokensInput] extends [Tokens]
  ? 0 extends 1 & Tokens
    ? Tokens
    : ColorTree
  : Tokens extends string | ColorLike
    ? Color
    : { readonly [Key in keyof Tokens]: Colors<Tokens[Key]> };

/** One thing wrong in loaded data. */
export interface DataFault {
  /** Where it is, as code would write it: `'text.muted'`, `'chart[1]'`. The whole is `''`. */
  readonly path: string;
  /** The path and the cause, ready to show. */
  readonly message: string;
  /** The underlying error: a `ColorParseError` where a color was refused. */
  readonly error: Error;
}

/** A value read from loaded data, or everything that is wrong with the data. */
export type DataResult<Value, Fault = DataFault> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly errors: readonly Fault[] };

export function dataFault<Cause extends Error>(path: string, error: Cause): DataFault & { readonly error: Cause } {
  return { path, message: path ? `${path}: ${error.message}` : error.message, error };
}

/** Throws the failure, with the place where it was found. */
export function throwAt(failure: Failure, path: string): never {
  const error = new ColorParseError(failure);
  error.message = dataFault(path, error).message;
  throw error;
}

function readTree(
  tokens: unknown,
  mode: ParseMode,
  readLeaf: InputReader,
  refuse: (failure: Failure, path: string) => void,
): unknown {
  const read = (leaf: unknown, path: string): unknown => {
    const result = readLeaf(leaf, mode);
    return isFailure(result) ? refuse(result, path) : new Color(result);
  };
  return mapTree(tokens, read, refuse);
}

/**
 * Checks nested design tokens, and returns the same shape holding `Color`s.
 *
 * ```ts
 * const tokens = defineColors({ brand: '#3b82f6', chart: ['red', '#0af'] });
 * tokens.chart[1].toHex();
 * ```
 */
export function defineColors<const Tokens extends TokensInput | object>(tokens: ValidTokens<Tokens>): Colors<Tokens> {
  return readTree(tokens, 'lenient', readInput, throwAt) as Colors<Tokens>;
}

/** `defineColors` for loaded data. It reports every fault with its path, and no input makes it throw. */
export function tryColors<Tokens>(
  data: Tokens,
  options?: ParseOptions,
): DataResult<Colors<Tokens>, DataFault & { readonly error: ColorParseError }> {
  const errors: (DataFault & { readonly error: ColorParseError })[] = [];
  const value = readTree(data, modeOf(options), readForeignInput, (failure, path) =>
    errors.push(dataFault(path, errorWithoutStack(failure))),
  );
  return errors.length ? { ok: false, errors } : { ok: true, value: value as Colors<Tokens> };
}

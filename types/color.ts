import type { A_COLOR, A_SPACE, DETACHED_BRACKET, UNKNOWN_FUNCTION, UNKNOWN_NAME } from '../src/grammar/messages.js';
import type { FailExpecting, FailOnToken } from './fail.js';
import type { HexFailure } from './hex.js';
import type { NotationGoals } from './notation.js';
import type { ColorName, FunctionName, Notations, PredefinedSpaces } from './rows.js';
import type { Punctuation } from './scanner.js';
import type { Fold } from './text.js';

/** Twin of `refuseColor`. */
type RefuseColor<Word extends string> = Word extends Punctuation | ''
  ? FailExpecting<Word, typeof A_COLOR>
  : FailOnToken<
      Word,
      Word extends `${string}(`
        ? typeof UNKNOWN_FUNCTION
        : Fold<Word> extends FunctionName
          ? typeof DETACHED_BRACKET
          : typeof UNKNOWN_NAME
    >;

/** Twin of `readPredefined`. */
export type ReadPredefined<Word extends string, After, Goals extends unknown[]> =
  Fold<Word> extends infer Name extends keyof PredefinedSpaces
    ? [After, '', ...NotationGoals<PredefinedSpaces[Name]>, ...Goals]
    : FailExpecting<Word, typeof A_SPACE>;

/** Twin of `readFunction`. */
type ReadFunction<Name, Word extends string, After, Goals extends unknown[]> = Name extends keyof Notations
  ? [After, '', ...NotationGoals<Notations[Name]>, ...Goals]
  : Name extends 'color'
    ? [After, '', ['predefined'], ...Goals]
    : RefuseColor<Word>;

/** Twin of `readColor`. */
export type ReadColor<Word extends string, After, Goals extends unknown[]> = Word extends `#${infer Digits}`
  ? HexFailure<Digits> extends ''
    ? [After, '', ...Goals]
    : HexFailure<Digits>
  : Fold<Word> extends `${infer Name}(`
    ? ReadFunction<Name, Word, After, Goals>
    : Fold<Word> extends ColorName
      ? [After, '', ...Goals]
      : RefuseColor<Word>;

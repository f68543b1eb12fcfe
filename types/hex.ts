import type { HEX_LENGTHS } from '../src/core/grammar/hex.js';
import type { MAX_QUOTE } from '../src/core/grammar/limits.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { Characters, Digit, Fill, ListOf, Quote } from './text.js';

type HexDigit = Digit | Characters<'abcdefABCDEF'>;
type HexLength = (typeof HEX_LENGTHS)[number];

type WrongLength<Count extends string | number> = Fill<`${Message.HEX_LENGTH}`, [ListOf<typeof HEX_LENGTHS>, Count]>;

/** Twin of `hexFailure`: why the digits are no hex color, or `''` if they are one. */
export type HexFailure<Digits, Count extends 0[] = []> = Count['length'] extends typeof MAX_QUOTE
  ? WrongLength<`${typeof MAX_QUOTE}+`>
  : Digits extends `${infer First}${infer Rest}`
    ? First extends HexDigit
      ? HexFailure<Rest, [...Count, 0]>
      : Fill<`${Message.HEX_DIGIT}`, [Quote<First>]>
    : Digits extends ''
      ? Count['length'] extends HexLength
        ? ''
        : WrongLength<Count['length']>
      : Fill<`${Message.HEX_DIGIT}`, [Quote<Digits>]>;

/** A short cut for the usual six digits. It can only say yes. */
export type IsPlainHex<Digits> =
  Digits extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Fifth}${infer Last}`
    ? First | Second | Third | Fourth | Fifth | Last extends HexDigit
      ? 6 extends HexLength
        ? true
        : false
      : false
    : false;

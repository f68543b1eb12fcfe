import type { HexString } from '../../../types/brands.js';
import { fromWholeBytes } from '../forms.js';
import { HEX_LENGTHS } from '../grammar/hex.js';
import { MAX_QUOTE } from '../grammar/limits.js';
import { Message } from '../grammar/messages.js';
import { fill, listOf, quote } from '../text.js';
import type { ColorValue } from '../value.js';
import { LOWER_A, LOWER_CASE_BIT, LOWER_F, NINE, ZERO } from './codes.js';
import { ColorParseError, type Failure, refusal } from './error.js';

/** The digits from `start` to the end as 0xRRGGBBAA, or nothing if they are no hex color. */
function hexBits(text: string, start: number): number | undefined {
  const length = text.length - start;
  if (!HEX_LENGTHS.some((allowed) => allowed === length)) return undefined;
  const isShort = length < 6;
  let bits = 0;
  // Digits and letters come at random, so a branch on them would be mispredicted half the time. Signs do the work.
  let strays = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const lower = code | LOWER_CASE_BIT;
    // Each is negative where the code lies outside its range.
    const outsideDigits = (code - ZERO) | (NINE - code);
    const outsideLetters = (lower - LOWER_A) | (LOWER_F - lower);
    strays |= outsideDigits & outsideLetters;
    // A letter's code has bit 6 set, and its low bits count from 1.
    const digit = (code & 15) + 9 * (code >> 6);
    bits = isShort ? (bits << 8) | (digit * 0x11) : (bits << 4) | digit;
  }
  if (strays < 0) return undefined;
  return length % 4 === 0 ? bits : (bits << 8) | 255;
}

export function readHex(text: string, start: number): ColorValue | undefined {
  const bits = hexBits(text, start);
  if (bits === undefined) return undefined;
  return fromWholeBytes(bits >>> 24, (bits >> 16) & 255, (bits >> 8) & 255, (bits & 255) / 255);
}

/** Why a word, or any other value, is no hex color. */
export function hexFailure(input: unknown): Failure {
  if (typeof input !== 'string') return refusal('INVALID_HEX', Message.HEX_HASH);
  if (input[0] !== '#') return { ...refusal('INVALID_HEX', Message.HEX_HASH), input };
  const digits = input.slice(1, MAX_QUOTE + 1);
  const offset = digits.search(/[^\da-f]/i) + 1;
  const reason = offset
    ? fill(Message.HEX_DIGIT, quote(input[offset]))
    : fill(Message.HEX_LENGTH, listOf(HEX_LENGTHS), digits.length < MAX_QUOTE ? digits.length : `${MAX_QUOTE}+`);
  return { code: 'INVALID_HEX', reason, offset, input };
}

/** Whether `input` is `#` and 3, 4, 6 or 8 hex digits, and nothing else. */
export function isHex(input: unknown): input is HexString {
  return typeof input === 'string' && input[0] === '#' && hexBits(input, 1) !== undefined;
}

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. Throws a `ColorParseError` for anything else. */
export function parseHex(text: string): ColorValue {
  const value = typeof text === 'string' && text[0] === '#' && readHex(text, 1);
  if (value) return value;
  throw new ColorParseError(hexFailure(text));
}

import type { HexString } from '../../../types/brands.js';
import { HEX_LENGTHS } from '../grammar/hex.js';
import { MAX_QUOTE } from '../grammar/limits.js';
import { Message } from '../grammar/messages.js';
import { createCoords } from '../spaces/space.js';
import { bareRgb } from '../spaces/srgb.js';
import { fill, listOf, quote } from '../text.js';
import { type ColorValue, createValue } from '../value.js';
import { ColorParseError, type Failure } from './error.js';

/** The digits from `start` to the end as 0xRRGGBBAA, or nothing if they are no hex color. */
function hexBits(text: string, start: number): number | undefined {
  const length = text.length - start;
  if (!HEX_LENGTHS.some((allowed) => allowed === length)) return undefined;
  let bits = 0;
  let strays = 0;
  for (let index = start; index < text.length; index++) {
    // No branch depends on the digit: the processor could not predict one.
    const code = text.charCodeAt(index);
    const letter = (code | 32) - 97;
    strays |= ((code - 48) | (57 - code)) & (letter | (5 - letter));
    const digit = (code & 15) + 9 * (code >> 6);
    bits = length < 6 ? (bits << 8) | (digit * 17) : (bits << 4) | digit;
  }
  return strays < 0 ? undefined : length % 4 ? (bits << 8) | 255 : bits;
}

export function readHex(text: string, start: number): ColorValue | undefined {
  const bits = hexBits(text, start);
  return bits === undefined
    ? bits
    : createValue(bareRgb, createCoords(bits >>> 24, (bits >> 16) & 255, (bits >> 8) & 255), (bits & 255) / 255);
}

/** Why a word is no hex color. `parseHex` passes on whatever an untyped caller gave it, text or not. */
export function hexFailure(input: string): Failure {
  let reason: string = Message.HEX_HASH;
  let offset = 0;
  if (typeof input === 'string' && input[0] === '#') {
    const digits = input.slice(1, MAX_QUOTE + 1);
    offset = digits.search(/[^\da-f]/i) + 1;
    reason = offset
      ? fill(Message.HEX_DIGIT, quote(input[offset]))
      : fill(Message.HEX_LENGTH, listOf(HEX_LENGTHS), digits.length < MAX_QUOTE ? digits.length : `${MAX_QUOTE}+`);
  }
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

import type { ColorString, HexString, HslString, OklchString, RgbString } from '../../../types/brands.js';
import type { NotationRow } from '../../../types/rows.js';
import { Message } from '../grammar/messages.js';
import type { COMPOUND_FUNCTIONS } from '../grammar/mixing.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { findNotation } from '../spaces/css-spaces.js';
import { fill } from '../text.js';
import { findLenient } from './color.js';
import { codeOfFormat, ColorParseError } from './error.js';
import { hexFailure, isHex } from './hex.js';
import { readBare, readInput, toValue } from './input.js';
import { modeOf, type ReaderOptions } from './options.js';
import { respell, unwrap } from './pasted.js';
import type { ParseMode } from './state.js';
import { FUNCTION, WORD } from './lexemes.js';
import { firstToken, isFailure, scanText } from './text.js';

/** How a color is written: `'hex'`, `'named'`, or its outermost function. */
export type ColorFormat = 'hex' | 'named' | NotationRow['name'] | keyof typeof COMPOUND_FUNCTIONS | 'hsv' | 'cmyk';

/** The format of a text that is known to be a color. */
function formatOfColor(text: string): ColorFormat {
  const { token, name } = firstToken(text);
  if (token === FUNCTION) return ((findNotation(name) ?? findLenient(name))?.name ?? name) as ColorFormat;
  return token === WORD && Object.hasOwn(COLOR_NAMES, name) ? 'named' : 'hex';
}

function formatIn(text: unknown, mode: ParseMode): ColorFormat | undefined {
  if (typeof text !== 'string') return undefined;
  if (isHex(text)) return 'hex';
  if (!isFailure(scanText(text, mode))) return formatOfColor(text);
  const isPasted = mode === 'lenient' && !isFailure(readInput(text, mode));
  return isPasted ? formatOfColor(respell(unwrap(text))) : undefined;
}

/** How `text` is written, or `undefined` if it is no color. */
export function getFormat(text: string, options?: ReaderOptions): ColorFormat | undefined {
  return formatIn(text, modeOf(options));
}

/** Whether `input` is a color string that a browser accepts and that needs no page. */
export function isColor(input: unknown): input is ColorString {
  return typeof input === 'string' && !isFailure(readBare(input) ?? scanText(input, 'css'));
}

/** Whether `input` is an `rgb()` or `rgba()` string that a browser accepts. */
export function isRgb(input: unknown): input is RgbString {
  return formatIn(input, 'css') === 'rgb';
}

/** Whether `input` is an `hsl()` or `hsla()` string that a browser accepts. */
export function isHsl(input: unknown): input is HslString {
  return formatIn(input, 'css') === 'hsl';
}

/** Whether `input` is an `oklch()` string that a browser accepts. */
export function isOklch(input: unknown): input is OklchString {
  return formatIn(input, 'css') === 'oklch';
}

/** Throws a `ColorParseError` unless `isColor(input)`. */
export function assertColor(input: unknown): asserts input is ColorString {
  if (typeof input !== 'string') {
    throw new ColorParseError({
      code: 'INVALID_INPUT',
      reason: fill(Message.WRONG_FORMAT, 'a string', input === null ? 'null' : typeof input),
      offset: 0,
    });
  }
  toValue(input, 'css');
}

function assertFormat(input: unknown, format: ColorFormat): void {
  assertColor(input);
  const found = formatIn(input, 'css');
  if (found === format) return;
  throw new ColorParseError({
    code: codeOfFormat(format),
    reason: fill(Message.WRONG_FORMAT, `${format}()`, `the ${found} format`),
    offset: 0,
    input,
  });
}

/** Throws a `ColorParseError` unless `isHex(input)`. */
export function assertHex(input: unknown): asserts input is HexString {
  if (!isHex(input)) throw new ColorParseError(hexFailure(input));
}

/** Throws a `ColorParseError` unless `isRgb(input)`. */
export function assertRgb(input: unknown): asserts input is RgbString {
  assertFormat(input, 'rgb');
}

/** Throws a `ColorParseError` unless `isHsl(input)`. */
export function assertHsl(input: unknown): asserts input is HslString {
  assertFormat(input, 'hsl');
}

/** Throws a `ColorParseError` unless `isOklch(input)`. */
export function assertOklch(input: unknown): asserts input is OklchString {
  assertFormat(input, 'oklch');
}

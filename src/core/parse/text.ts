import { MAX_DEPTH, MAX_LENGTH } from '../grammar/limits.js';
import { Message } from '../grammar/messages.js';
import { fill, quote } from '../text.js';
import type { ColorValue } from '../value.js';
import { readColor } from './color.js';
import { refusal, type Failure } from './error.js';
import { fail } from './fail.js';
import { advance, currentWord, moveTo } from './scanner.js';
import { END, state, type NameIndex, type PageReader, type ParseMode } from './state.js';

export function isFailure(result: ColorValue | Failure): result is Failure {
  return (result as Failure).reason !== undefined;
}

function limitFailure(text: string): Failure | undefined {
  if (text.length > MAX_LENGTH) return refusal('TOO_LONG', fill(Message.TOO_LONG, MAX_LENGTH), MAX_LENGTH);
  if (text.indexOf('(') === text.lastIndexOf('(')) return undefined;
  for (let offset = 0, depth = 0; offset < text.length; offset++) {
    if (text[offset] === ')' && depth) depth--;
    if (text[offset] === '(' && ++depth > MAX_DEPTH)
      return refusal('TOO_LONG', fill(Message.TOO_DEEP, MAX_DEPTH), offset);
  }
  return undefined;
}

/** Starts on a text. Other bundle chunks ask here, since exporting `state` to them would slow every use of it. */
export function firstToken(text: string): { readonly token: number; readonly name: string } {
  state.text = text;
  moveTo(0);
  advance();
  return state;
}

/** Reads the whole text as one color. */
export function scanText(text: string, mode: ParseMode, names?: NameIndex, page?: PageReader): ColorValue | Failure {
  const tooLong = text.length > MAX_DEPTH && limitFailure(text);
  if (tooLong) return tooLong;
  const unplain = mode === 'strict' ? text.search(/\\|\/\*/) : -1;
  if (unplain >= 0) return refusal('INVALID_SYNTAX', Message.NOT_PLAIN, unplain);

  state.mode = mode;
  state.names = names;
  state.page = page;
  state.failure = undefined;
  if (firstToken(text).token === END) fail(Message.EMPTY);
  const value = readColor();
  if (state.token !== END) fail(fill(Message.TRAILING, quote(currentWord())));
  const { failure } = state as { failure?: Failure };
  if (!failure) return value;
  failure.code ??= 'INVALID_SYNTAX';
  return failure;
}

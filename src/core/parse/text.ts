import { MAX_DEPTH, MAX_LENGTH } from '../grammar/limits.js';
import { Message } from '../grammar/messages.js';
import { fill, quote } from '../text.js';
import type { ColorValue } from '../value.js';
import { readColor } from './color.js';
import { refusal, type Failure } from './error.js';
import { fail } from './fail.js';
import { currentWord, startAt } from './scanner.js';
import { type NameIndex, type PageReader, type ParseMode, runScan, state } from './state.js';
import { END } from './lexemes.js';

export function isFailure(result: ColorValue | Failure): result is Failure {
  // Reading a field is quicker than the `in` operator, and every parse asks this.
  return (result as Failure).reason !== undefined;
}

function depthFailure(text: string): Failure | undefined {
  // Most colors have one bracket, and the engine's own search tells that sooner than the loop.
  if (text.length <= MAX_DEPTH || text.indexOf('(') === text.lastIndexOf('(')) return undefined;
  for (let offset = 0, depth = 0; offset < text.length; offset++) {
    if (text[offset] === ')' && depth) depth--;
    if (text[offset] === '(' && ++depth > MAX_DEPTH)
      return refusal('TOO_LONG', fill(Message.TOO_DEEP, MAX_DEPTH), offset);
  }
  return undefined;
}

function plainnessFailure(text: string): Failure | undefined {
  const offset = text.search(/\\|\/\*/);
  return offset < 0 ? undefined : refusal('INVALID_SYNTAX', Message.NOT_PLAIN, offset);
}

function readWhole(): ColorValue | Failure {
  startAt(0);
  if (state.token === END) fail(Message.EMPTY);
  const value = readColor();
  if (state.token !== END) fail(fill(Message.TRAILING, quote(currentWord())));
  if (state.fault) state.page?.resumeText?.();
  const { fault } = state;
  return fault ? { ...fault, code: fault.code ?? 'INVALID_SYNTAX' } : value;
}

/** Reads the whole text as one color. */
export function scanText(text: string, mode: ParseMode, names?: NameIndex, page?: PageReader): ColorValue | Failure {
  if (text.length > MAX_LENGTH) return refusal('TOO_LONG', fill(Message.TOO_LONG, MAX_LENGTH), MAX_LENGTH);
  const failure = depthFailure(text) ?? (mode === 'strict' ? plainnessFailure(text) : undefined);
  return failure ?? runScan(readWhole, text, mode, names, page);
}

/** The kind of the text's first token, and its name if it has one. */
export function firstToken(text: string): { readonly token: number; readonly name: string } {
  const readFirst = (): { token: number; name: string } => {
    startAt(0);
    return { token: state.token, name: state.name };
  };
  return runScan(readFirst, text, 'css');
}

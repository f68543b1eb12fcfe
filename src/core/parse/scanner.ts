// The tokens of CSS Syntax 3 §4, read one at a time into `state`.
import { lookUp } from '../arguments.js';
import { NOTATIONS } from '../grammar/notations.js';
import { ANGLE_UNITS, LENGTH_UNITS, TIME_UNITS } from '../grammar/units.js';
import { clamp, LARGEST } from '../numbers.js';
import {
  BACKSLASH,
  CLOSE,
  codeAt,
  COMMA,
  DOT,
  isDigit,
  isLetter,
  isPunctuation,
  isSpace,
  MINUS,
  NUMBER_SIGN,
  OPEN,
  PAST_END,
  PERCENT_SIGN,
  PLUS,
  SLASH,
  SPACE,
  TIMES,
  UNDERSCORE,
  UPPER_A,
  ZERO,
} from './characters.js';
import { ANGLE, END, FUNCTION, HASH, LENGTH, NUMBER, NUMERIC, PERCENT, state, STRAY, TIME, WORD } from './state.js';

const ESCAPED_NAME = /(?:[-\w]|\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f]))*/iy;
const ESCAPE = /\\(?:([\da-f]{1,6})\s*|([^]))/gi;
const EXPONENT = /e[+-]?\d+/iy;
const TOKEN_START = /[+-]?\.?\d|[#a-z\\]/iy;
const WHOLE_WORD = /[^ \t\n\r\f(),/*]*\(?/y;

function matchAt(pattern: RegExp, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(state.text)?.[0] ?? '';
}

function unescape(_: string, hex: string | undefined, character: string): string {
  const code = hex ? parseInt(hex, 16) : character.charCodeAt(0);
  // No keyword has a letter beyond ASCII, and lower-casing one could forge it: the Kelvin sign becomes k.
  return String.fromCharCode(Math.min(code, 127));
}

// A short name's letters fit in one number, which finds the table's own string sooner than a new one is cut and compared.
const packLetter = (packed: number, code: number): number => packed * 128 + (code | 32);
let packedNotations: readonly number[] | undefined;

function packNotations(): number[] {
  return NOTATIONS.map(({ name }) => [...name].reduce((packed, letter) => packLetter(packed, letter.charCodeAt(0)), 0));
}

function scanName(text: string, start: number): number {
  let end = start;
  let packed = 0;
  let code = codeAt(text, end);
  for (; isLetter(code) || isDigit(code) || code === MINUS || code === UNDERSCORE; code = codeAt(text, ++end))
    packed = packLetter(packed, code);
  if (code === BACKSLASH) return scanEscapedName(start);
  packedNotations ??= packNotations();
  let row = 0;
  while (row < packedNotations.length && packedNotations[row] !== packed) row++;
  state.name = row < packedNotations.length ? NOTATIONS[row].name : text.slice(start, end).toLowerCase();
  return end;
}

function scanEscapedName(start: number): number {
  const escaped = matchAt(ESCAPED_NAME, start);
  state.name = escaped.replace(ESCAPE, unescape).toLowerCase();
  return start + escaped.length;
}

/** Reads the exponent or unit that follows a number's digits. Returns where the token ends. */
function scanNumberTail(text: string, start: number, digitsEnd: number): number {
  let end = digitsEnd + matchAt(EXPONENT, digitsEnd).length;
  let size: number | undefined = 1;
  const number = Number(text.slice(start, end));
  const code = codeAt(text, end);
  if (code === PERCENT_SIGN) {
    state.dimension = PERCENT;
    end++;
  } else if (isLetter(code) || code === BACKSLASH) {
    end = scanName(text, end);
    const degrees = lookUp<number>(ANGLE_UNITS, state.name);
    const pixels = lookUp<number>(state.page?.lengths ?? LENGTH_UNITS, state.name);
    size =
      degrees ?? (state.mode === 'strict' ? state.page && pixels : (pixels ?? lookUp<number>(TIME_UNITS, state.name)));
    state.dimension = degrees ? ANGLE : pixels ? LENGTH : TIME;
  }
  if (size) state.number = clamp(number * size, -LARGEST, LARGEST);
  else state.token = STRAY;
  return end;
}

function scanWord(text: string, start: number, isHash: boolean): number {
  const end = scanName(text, isHash ? start + 1 : start);
  const opens = !isHash && codeAt(text, end) === OPEN;
  state.token = isHash ? HASH : opens ? FUNCTION : end > start ? WORD : STRAY;
  return opens || end === start ? end + 1 : end;
}

/** Sets where the next token is looked for. */
export function moveTo(index: number): void {
  state.end = index;
  state.following = codeAt(state.text, index);
}

/** Moves to the next token. It is small enough to be inlined, so a comma or a closing bracket costs no call. */
export function advance(): void {
  const code = state.following;
  if (code !== COMMA && code !== CLOSE && code !== PAST_END) return scanToken();
  state.token = code === PAST_END ? END : code;
  state.spaced = false;
  moveTo((state.start = state.end) + 1);
}

/** Plain numbers are most of the work, so they are read right here, each character once. */
function scanToken(): void {
  const { text } = state;
  let end = state.end;
  let code = state.following;
  // One space is by far the commonest gap.
  let spaced = code === SPACE;
  if (spaced) code = codeAt(text, ++end);
  for (
    ;
    code <= SPACE ? isSpace(code) : code === SLASH && codeAt(text, end + 1) === TIMES;
    code = codeAt(text, ++end)
  ) {
    if (code === SLASH) end = text.indexOf('*/', end + 2) + 1 || text.length - 1;
    else spaced = true;
  }
  const start = end;
  state.spaced = spaced;
  state.start = start;
  if (code < ZERO && (code === PAST_END || isPunctuation(code))) {
    state.token = code === PAST_END ? END : code;
    return moveTo(end + 1);
  }

  const firstCode = code;
  if (code === PLUS || code === MINUS) code = codeAt(text, ++end);
  const firstDigit = end;
  let digits = 0;
  // The divisor is 0 up to the point. One loop reads both sides, since the engine inlines only frequent calls.
  let divisor = 0;
  for (; ; code = codeAt(text, ++end)) {
    if (isDigit(code)) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
    } else if (code === DOT && !divisor) divisor = 1;
    else break;
  }
  // A point with no digit after it is no part of the number.
  if (divisor === 1) code = codeAt(text, --end);

  if (end === firstDigit) {
    end = scanWord(text, start, firstCode === NUMBER_SIGN);
    if (state.token === FUNCTION) return moveTo(end);
    code = codeAt(text, end);
  } else {
    state.token = NUMERIC;
    state.dimension = NUMBER;
    // Up to 15 digits both integers are exact, so one division rounds correctly.
    if (divisor) digits /= divisor;
    state.number = firstCode === MINUS ? -digits : digits;
    if (code >= UPPER_A || end - firstDigit > 15) code = codeAt(text, (end = scanNumberTail(text, start, end)));
    else if (code === PERCENT_SIGN) {
      state.dimension = PERCENT;
      code = codeAt(text, ++end);
    }
  }
  state.end = end;
  state.following = code;
  if (code === SPACE || (code > OPEN && isPunctuation(code)) || code === PAST_END || isSpace(code)) return;
  // CSS lets tokens touch, as in `1+2`. Anything else spoils the whole word, which is what a reason then quotes.
  if (state.mode === 'strict' || !matchAt(TOKEN_START, end)) state.token = STRAY;
}

/** The text from the current token up to the next space or punctuation, with a bracket that it opens. */
export function currentWord(): string {
  return matchAt(WHOLE_WORD, state.start) || state.text.charAt(state.start);
}

/** Moves past the current token if it is of this kind and, where one is given, of this name. */
export function accept(token: number, name?: string): boolean {
  if (state.token !== token || (name && state.name !== name)) return false;
  advance();
  return true;
}

// The tokens of CSS Syntax 3 §4, read one at a time into `state`.
import { lookUp } from '../arguments.js';
import { ANGLE_UNITS, LENGTH_UNITS, TIME_UNITS } from '../grammar/units.js';
import {
  ANGLE,
  COMMA,
  END,
  FUNCTION,
  HASH,
  LENGTH,
  NUMBER,
  NUMERIC,
  OPEN,
  PERCENT,
  SLASH,
  state,
  STRAY,
  TIME,
  TIMES,
  WORD,
} from './state.js';

const PERCENT_SIGN = 37;
const NUMBER_SIGN = 35;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const BACKSLASH = 92;
const LOWER_E = 101;
const UNDERSCORE = 95;
const PAST_END = -1;

const ESCAPED_NAME = /(?:[-\w]|\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f]))*/iy;
const ESCAPE = /\\(?:([\da-f]{1,6})\s*|([^]))/gi;
const TOKEN_START = /[+-]?\.?\d|[#a-z\\]/iy;
const WHOLE_WORD = /[^ \t\n\r\f(),/*]*\(?/y;

// Reading past the end of a string would drop the optimized code.
const codeAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : PAST_END);
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isPunctuation = (code: number): boolean => (code >= OPEN && code <= TIMES) || code === COMMA || code === SLASH;

function matchAt(pattern: RegExp, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(state.text)?.[0] ?? '';
}

function unescape(_: string, hex: string | undefined, character: string): string {
  const code = hex ? parseInt(hex, 16) : character.charCodeAt(0);
  // No keyword has a letter beyond ASCII, and lower-casing one could forge it: the Kelvin sign becomes k.
  return String.fromCharCode(Math.min(code, 127));
}

function scanName(text: string, start: number): number {
  let end = start;
  let code = codeAt(text, end);
  let hasUpperCase = false;
  for (; isLetter(code) || isDigit(code) || code === MINUS || code === UNDERSCORE; code = codeAt(text, ++end)) {
    hasUpperCase ||= code > 64 && code < 91;
  }
  if (code === BACKSLASH) {
    const escaped = matchAt(ESCAPED_NAME, start);
    state.name = escaped.replace(ESCAPE, unescape).toLowerCase();
    return start + escaped.length;
  }
  const name = text.slice(start, end);
  state.name = hasUpperCase ? name.toLowerCase() : name;
  return end;
}

/** Returns where the number ends, which is `start` if there is none. */
function scanNumber(text: string, start: number): number {
  const sign = codeAt(text, start);
  const first = sign === PLUS || sign === MINUS ? start + 1 : start;
  let end = first;
  let digits = 0;
  let divisor = 1;
  let code = codeAt(text, end);
  for (; isDigit(code); code = codeAt(text, ++end)) digits = digits * 10 + code - ZERO;
  if (code === DOT && isDigit(codeAt(text, end + 1))) {
    for (code = codeAt(text, ++end); isDigit(code); code = codeAt(text, ++end)) {
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    }
  }
  if (end === first) return start;
  const exponent = (code | 32) === LOWER_E ? matchAt(/e[+-]?\d+/iy, end) : '';
  end += exponent.length;
  // Up to 15 digits both integers are exact, so one division rounds correctly.
  state.number =
    exponent || end - first > 15 ? Number(text.slice(start, end)) : (sign === MINUS ? -digits : digits) / divisor;
  return end;
}

function scanUnit(text: string, start: number): number {
  const code = codeAt(text, start);
  state.token = NUMERIC;
  state.dimension = code === PERCENT_SIGN ? PERCENT : NUMBER;
  if (code === PERCENT_SIGN) return start + 1;
  if (!isLetter(code) && code !== BACKSLASH) return start;
  const end = scanName(text, start);
  const degrees = lookUp<number>(ANGLE_UNITS, state.name);
  const pixels = lookUp<number>(LENGTH_UNITS, state.name);
  const size = degrees ?? (state.mode === 'strict' ? 0 : (pixels ?? lookUp<number>(TIME_UNITS, state.name)));
  if (size) state.number *= size;
  else state.token = STRAY;
  state.dimension = degrees ? ANGLE : pixels ? LENGTH : TIME;
  return end;
}

function scanWord(text: string, start: number): number {
  const isHash = codeAt(text, start) === NUMBER_SIGN;
  const end = scanName(text, isHash ? start + 1 : start);
  const opens = !isHash && codeAt(text, end) === OPEN;
  state.token = isHash ? HASH : opens ? FUNCTION : end > start ? WORD : STRAY;
  return opens || end === start ? end + 1 : end;
}

/** Moves to the next token. */
export function advance(): void {
  const { text } = state;
  let start = state.end;
  let code = codeAt(text, start);
  state.spaced = false;
  for (; ; code = codeAt(text, ++start)) {
    if (isSpace(code)) state.spaced = true;
    else if (code === SLASH && codeAt(text, start + 1) === TIMES)
      start = text.indexOf('*/', start + 2) + 1 || text.length - 1;
    else break;
  }
  state.start = start;
  if (code === PAST_END || isPunctuation(code)) {
    state.token = code === PAST_END ? END : code;
    state.end = start + 1;
    return;
  }
  let end = scanNumber(text, start);
  state.end = end = end > start ? scanUnit(text, end) : scanWord(text, start);
  code = codeAt(text, end);
  const standsAlone = code === PAST_END || isSpace(code) || (code !== OPEN && isPunctuation(code));
  // CSS lets tokens touch, as in `1+2`. Anything else spoils the whole word, which is what a reason then quotes.
  if (!standsAlone && state.token !== FUNCTION && (state.mode === 'strict' || !matchAt(TOKEN_START, end)))
    state.token = STRAY;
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

// The tokens of CSS Syntax 3 §4, read one at a time into `state`.
import { codeAt, isPunctuation, isSpace } from './characters.js';
import { CLOSE, COMMA, NUMBER_SIGN, OPEN, PAST_END, SLASH, SPACE, TIMES } from './codes.js';
import { matchAt, scanName } from './scan-name.js';
import { scanNumber } from './scan-number.js';
import { state } from './state.js';
import { END, FUNCTION, HASH, STRAY, WORD } from './lexemes.js';

const TOKEN_START = /[+-]?\.?\d|[#a-z\\]/iy;
const WHOLE_WORD = /[^ \t\n\r\f(),/*]*\(?/y;

/** Sets where the next token is looked for. */
export function moveTo(index: number): void {
  state.end = index;
  state.following = codeAt(state.text, index);
}

/** Passes over white space and comments, and returns where they end. */
function skipGap(text: string, from: number): number {
  let index = from;
  for (let code = codeAt(text, index); ; code = codeAt(text, index)) {
    if (isSpace(code)) {
      state.spaced = true;
      index++;
    } else if (code === SLASH && codeAt(text, index + 1) === TIMES) {
      const closing = text.indexOf('*/', index + 2);
      index = closing < 0 ? text.length : closing + 2;
    } else return index;
  }
}

/** Reads a hash, a function's name with its bracket, a word, or else one stray character. Returns where it ends. */
function scanWord(text: string, start: number, firstCode: number): number {
  if (firstCode === NUMBER_SIGN) {
    state.token = HASH;
    return scanName(text, start + 1);
  }
  const end = scanName(text, start);
  state.token = end === start ? STRAY : codeAt(text, end) === OPEN ? FUNCTION : WORD;
  return state.token === WORD ? end : end + 1;
}

/** CSS lets tokens touch, as in `1+2`. Anything else spoils the whole word, which is what a reason then quotes. */
function checkTokenEnd(): void {
  const code = state.following;
  if (isSpace(code) || code === PAST_END || (isPunctuation(code) && code !== OPEN)) return;
  if (state.mode === 'strict' || !matchAt(TOKEN_START, state.end)) state.token = STRAY;
}

function scanToken(): void {
  const { text } = state;
  let start = state.end;
  let code = state.following;
  // Nearly every gap is one space or none, and those need no loop.
  state.spaced = code === SPACE;
  if (code === SPACE) code = codeAt(text, ++start);
  if (code <= SPACE || code === SLASH) {
    start = skipGap(text, start);
    code = codeAt(text, start);
  }
  state.start = start;

  const numberEnd = scanNumber(text, start, code);
  if (numberEnd > start) moveTo(numberEnd);
  else if (code === PAST_END || isPunctuation(code)) return takeMark(code, start);
  else moveTo(scanWord(text, start, code));
  if (state.token !== FUNCTION) checkTokenEnd();
}

/** Makes a punctuation mark, or the end of the text, the current token. */
function takeMark(code: number, start: number): void {
  state.token = code === PAST_END ? END : code;
  state.start = start;
  moveTo(start + 1);
}

/** Moves to the next token. It is small enough to be inlined, so a comma or a closing bracket costs no call. */
export function advance(): void {
  const code = state.following;
  if (code !== COMMA && code !== CLOSE && code !== PAST_END) return scanToken();
  state.spaced = false;
  takeMark(code, state.end);
}

/** Makes the token at `index` the current one. */
export function startAt(index: number): void {
  moveTo(index);
  advance();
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

// A hole is a `var()` or an `env()`: it may stand for any tokens, or for none.
import { isOneOf } from '../arguments.js';
import { SUBSTITUTIONS, TREE_COUNTS } from '../grammar/context.js';
import { MATH_CONSTANTS, ROUNDING } from '../grammar/math.js';
import { A_NAME, Message } from '../grammar/messages.js';
import { CLOSE, COMMA, OPEN } from '../parse/codes.js';
import { fail, failExpecting } from '../parse/fail.js';
import { startsMath } from '../parse/math.js';
import { accept, advance, currentWord, startAt } from '../parse/scanner.js';
import { type Origin, state } from '../parse/state.js';
import { END, FUNCTION, NUMBER, NUMERIC, UNKNOWN, WORD } from '../parse/lexemes.js';
import { fill, quote } from '../text.js';

const NAME = /(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6} ?|[^\n\r\f]))*/iy;

export type HoleKind = (typeof SUBSTITUTIONS)[number];

export function isHole(): boolean {
  return state.token === FUNCTION && isOneOf(SUBSTITUTIONS, state.name);
}

/** Unlike `failExpecting`, it does not take a hole for a want of context, so nothing reads on from here. */
export function failHere(what: string): void {
  if (state.token === END) fail(Message.UNCLOSED);
  else fail(fill(Message.EXPECTED, what, quote(currentWord())), state.start, 'INVALID_FUNCTION');
}

/** The name of a variable at `index`, as it is written. The scanner's own names have no letters beyond ASCII. */
export function nameAt(text: string, index: number): string {
  NAME.lastIndex = index;
  return NAME.exec(text)?.[0] ?? '';
}

export const isNameFor = (kind: HoleKind, name: string): boolean =>
  kind === 'var' ? name.length > 2 && name.startsWith('--') : name !== '';

/** Reads the current hole. `readFallback` reads up to and including the closing bracket. */
export function readHole(readFallback: () => void): void {
  const kind = state.name === 'env' ? 'env' : 'var';
  advance();
  const name = nameAt(state.text, state.start);
  const end = state.start + name.length;
  if (!isNameFor(kind, name) || /[^ \t\n\r\f,)/*]/.test(state.text.charAt(end))) return failHere(A_NAME[kind]);
  startAt(end);
  while (kind === 'env' && state.token === NUMERIC && state.dimension === NUMBER) advance();
  if (accept(COMMA)) readFallback();
  else if (!accept(CLOSE)) failHere("')'");
}

/** Whether the brackets that the current token opens hold something whose unit only a page knows. */
function holdsUnknown(): boolean {
  const { text, start } = state;
  let end = state.end;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    if (text[end] === '(') depth++;
    if (text[end] === ')') depth--;
  }
  const inside = text.slice(start, end).toLowerCase();
  return [...SUBSTITUTIONS, ...TREE_COUNTS].some((name) => inside.includes(`${name}(`));
}

/** Any operand or operator may stand anywhere, since a hole can supply what lies between them. */
function readLooseMath(origin: Origin | undefined): void {
  while (!accept(CLOSE)) {
    const { token, name } = state;
    if (isHole()) readHole(() => readLooseMath(origin));
    else if (token === OPEN || startsMath() || (token === FUNCTION && isOneOf(TREE_COUNTS, name))) {
      advance();
      readLooseMath(origin);
    } else if (
      token === NUMERIC ||
      /^[-+*/,]$/.test(currentWord()) ||
      (token === WORD && Object.hasOwn({ ...origin, ...MATH_CONSTANTS, ...ROUNDING, none: 0 }, name))
    )
      advance();
    else {
      failExpecting(Message.A_VALUE);
      return;
    }
  }
}

/** See `PageReader`. */
export function skipsMath(origin: Origin | undefined): boolean {
  if (!holdsUnknown()) return false;
  advance();
  readLooseMath(origin);
  state.valueDimension = UNKNOWN;
  return true;
}

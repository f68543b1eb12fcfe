// A hole is a `var()` or an `env()`: it may stand for any tokens, or for none.
import { SUBSTITUTIONS, TREE_COUNTS } from '../grammar/context.js';
import { MATH_CONSTANTS, ROUNDING } from '../grammar/math.js';
import { A_NAME, Message } from '../grammar/messages.js';
import { CLOSE, COMMA, OPEN } from '../parse/characters.js';
import { fail, failExpecting } from '../parse/fail.js';
import { type Origin, startsMath } from '../parse/math.js';
import { accept, advance, currentWord, moveTo } from '../parse/scanner.js';
import { END, FUNCTION, NUMBER, NUMERIC, state, WORD } from '../parse/state.js';
import { fill, quote } from '../text.js';

const NAME = /(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6} ?|[^\n\r\f]))*/iy;

export function isHole(): boolean {
  return state.token === FUNCTION && (SUBSTITUTIONS as readonly string[]).includes(state.name);
}

/** Unlike `failExpecting`, it does not take a hole for a want of context, so nothing reads on from here. */
export function failHere(what: string): void {
  if (state.token === END) fail(Message.UNCLOSED);
  else fail(fill(Message.EXPECTED, what, quote(currentWord())), state.start, 'INVALID_FUNCTION');
}

/** The name of a variable at `index`, as it is written. The scanner's own names have no letters beyond ASCII. */
export function nameAt(text: string, index: number): string {
  NAME.lastIndex = index;
  return (NAME.exec(text) as string[])[0];
}

export const isNameFor = (kind: string, name: string): boolean =>
  kind === 'var' ? name.length > 2 && name.startsWith('--') : name !== '';

/** Reads the current hole. `readFallback` reads up to and including the closing bracket. */
export function readHole(readFallback: () => void): void {
  const kind = state.name as (typeof SUBSTITUTIONS)[number];
  advance();
  const name = nameAt(state.text, state.start);
  const end = state.start + name.length;
  if (!isNameFor(kind, name) || /[^ \t\n\r\f,)/*]/.test(state.text.charAt(end))) return failHere(A_NAME[kind]);
  moveTo(end);
  advance();
  while (kind === 'env' && state.token === NUMERIC && state.dimension === NUMBER) advance();
  if (accept(COMMA)) readFallback();
  else if (!accept(CLOSE)) failHere("')'");
}

/** Whether the brackets that the current token opens hold something whose unit only a page knows. */
function holdsUnknown(): boolean {
  const { text, start } = state;
  let end = state.end;
  for (let depth = 1; depth && end < text.length; end++) depth += +(text[end] === '(') - +(text[end] === ')');
  const inside = text.slice(start, end).toLowerCase();
  return [...SUBSTITUTIONS, ...TREE_COUNTS].some((name) => inside.includes(`${name}(`));
}

/** Any operand or operator may stand anywhere, since a hole can supply what lies between them. */
function readLooseMath(origin: Origin | undefined): void {
  while (!accept(CLOSE)) {
    const { token, name } = state;
    if (isHole()) readHole(() => readLooseMath(origin));
    else if (
      token === OPEN ||
      startsMath() ||
      (token === FUNCTION && (TREE_COUNTS as readonly string[]).includes(name))
    ) {
      advance();
      readLooseMath(origin);
    } else if (
      token === NUMERIC ||
      /^[-+*/,]$/.test(currentWord()) ||
      (token === WORD && Object.hasOwn({ ...origin, ...MATH_CONSTANTS, ...ROUNDING, none: 0 }, name))
    )
      advance();
    else return void failExpecting(Message.A_VALUE);
  }
}

/** See `PageReader`. */
export function skipsMath(origin?: Origin): boolean {
  if (!holdsUnknown()) return false;
  advance();
  readLooseMath(origin);
  state.result = -1;
  return true;
}

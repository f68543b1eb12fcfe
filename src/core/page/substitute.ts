// CSS Variables 1 §3, "Using Cascading Variables", on text. Tokens stay apart, as they would in a browser.
import { MAX_CHAIN, MAX_LENGTH } from '../grammar/limits.js';
import { A_NAME, Message } from '../grammar/messages.js';
import { APOSTROPHE, BACKSLASH, CLOSE, OPEN, QUOTE, SLASH } from '../parse/characters.js';
import { refusal, type Failure } from '../parse/error.js';
import { fill, quote, shorten } from '../text.js';
import { isNameFor, nameAt } from './holes.js';

/** A variable's text, or nothing if it is not defined. */
export type VariableReader = (name: string) => string | undefined;

/** Real names are longer than what `quote` shows. */
const showName = (name: string): string => shorten(name.replace(/\p{C}/gu, '\ufffd'), 80);

/** Comments, strings and escapes hide the brackets in them. */
const OPAQUE = /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|\\[^]/y;
const NAME_PART = /[-\w\x80-\uffff#@]/;
const GAP = /(?:[ \t\n\r\f]|\/\*[^]*?\*\/)*/y;
const ENV_INDEXES = /(?:[ \t\n\r\f]+\d+)*/y;

function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

/** Where the next bracket stands, or -1. */
function nextBracket(text: string, from: number): number {
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === OPEN || code === CLOSE) return index;
    if (code === SLASH || code === BACKSLASH || code === QUOTE || code === APOSTROPHE)
      index = Math.max(index, endOf(OPAQUE, text, index) - 1);
  }
  return -1;
}

/** Where the bracket that is open at `index` closes, or -1. */
function closingOf(text: string, index: number): number {
  let depth = 1;
  let at = index - 1;
  while (depth && (at = nextBracket(text, at + 1)) >= 0) depth += text[at] === '(' ? 1 : -1;
  return at;
}

/** `'var'` or `'env'`, if the bracket at `index` opens one. */
function holeBefore(text: string, index: number): 'var' | 'env' | undefined {
  const name = text[index] === '(' && index > 2 && text.slice(index - 3, index).toLowerCase();
  return (name === 'var' || name === 'env') && (index < 4 || !NAME_PART.test(text[index - 4])) ? name : undefined;
}

const isBalanced = (text: string): boolean => closingOf(`${text})`, 0) === text.length;

/** An empty comment parts two tokens without being a space, which matters in a calculation. */
function join(before: string, after: string): string {
  if (!before || !after) return before + after;
  return ' (),'.includes(before[before.length - 1]) || ' ),'.includes(after[0])
    ? before + after
    : `${before}/**/${after}`;
}

const unescapeName = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6}) ?|([^]))/gi, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

/** Gives a function that replaces the holes in a text. It works out each variable once, however many texts use it. */
export function createSubstitution(read: VariableReader): (text: string) => string | Failure {
  const known = new Map<string, string | Failure>();
  const chain: string[] = [];
  const cycles = new Map<string, Failure>();
  let depth = 0;

  function expand(name: string): string | Failure {
    const text = read(name)?.trim();
    // `initial` is how a stylesheet takes a definition back.
    if (text === undefined || /^initial$/i.test(text))
      return refusal('NEEDS_CONTEXT', fill(Message.UNDEFINED_VARIABLE, showName(name)));
    const tooLong = (): Failure => refusal('TOO_LONG', fill(Message.LONG_VARIABLE, showName(name), MAX_LENGTH));
    if (text.length > MAX_LENGTH) return tooLong();
    if (!/[()]|\/\*/.test(text)) return text;
    if (!isBalanced(text)) return refusal('INVALID_SYNTAX', fill(Message.UNBALANCED_VARIABLE, showName(name)));
    chain.push(name);
    const result = substitute(text, tooLong);
    chain.pop();
    return cycles.get(name) ?? result;
  }

  function valueOf(name: string): string | Failure {
    const start = chain.indexOf(name);
    if (start >= 0) {
      // Every variable in a cycle is invalid, whatever fallback it has.
      const members = chain.slice(start);
      const path = shorten([...members, name].map(showName).join(' -> '), 120);
      const failure = refusal('INVALID_INPUT', fill(Message.VARIABLE_CYCLE, showName(name), path));
      for (const member of members) cycles.set(member, failure);
      return failure;
    }
    const value = known.get(name) ?? expand(name);
    // A chain that was too deep from here may not be from further down.
    if (
      typeof value === 'string' ||
      value.code !== 'TOO_LONG' ||
      value.reason !== fill(Message.DEEP_VARIABLE, MAX_CHAIN)
    )
      known.set(name, value);
    return value;
  }

  /** What the hole stands for, given all between its brackets. */
  function fillHole(kind: string, inside: string, tooLong: () => Failure): string | Failure {
    const start = inside[0] === '-' ? 0 : endOf(GAP, inside, 0);
    const name = nameAt(inside, start);
    const afterName = start + name.length;
    const end =
      afterName === inside.length
        ? afterName
        : endOf(GAP, inside, kind === 'env' ? endOf(ENV_INDEXES, inside, afterName) : afterName);
    if (!isNameFor(kind, name) || (end < inside.length && inside[end] !== ','))
      return refusal('INVALID_FUNCTION', fill(Message.EXPECTED, A_NAME[kind as 'var'], quote(inside)));
    const value = valueOf(name.includes('\\') ? unescapeName(name) : name);
    const isInCycle = cycles.size > 0 && cycles.has(chain[chain.length - 1]);
    if (typeof value === 'string' || value.code === 'TOO_LONG' || end === inside.length || isInCycle) return value;
    return substitute(inside.slice(end + 1).trim(), tooLong);
  }

  function substitute(text: string, tooLong: () => Failure): string | Failure {
    if (depth > MAX_CHAIN) return refusal('TOO_LONG', fill(Message.DEEP_VARIABLE, MAX_CHAIN));
    let output = '';
    let copied = 0;
    let failure: Failure | undefined;
    for (let index = nextBracket(text, 0); index >= 0; index = nextBracket(text, index + 1)) {
      const kind = holeBefore(text, index);
      if (!kind) continue;
      const offset = index - kind.length;
      const end = closingOf(text, index + 1);
      if (end < 0) return refusal('INVALID_SYNTAX', Message.UNCLOSED);
      depth++;
      const value = fillHole(kind, text.slice(index + 1, end), tooLong);
      depth--;
      // A later hole may still close a cycle, so only a limit ends the search.
      if (typeof value === 'string') output = join(join(output, text.slice(copied, offset)), value);
      else if (value.code === 'TOO_LONG') return { ...value, offset };
      else failure ??= { ...value, offset };
      if (output.length > MAX_LENGTH) return tooLong();
      copied = (index = end) + 1;
    }
    return failure ?? join(output, text.slice(copied));
  }

  const colorTooLong = (): Failure => refusal('TOO_LONG', fill(Message.TOO_LONG, MAX_LENGTH));
  return (text) => (text.length > MAX_LENGTH ? colorTooLong() : substitute(text, colorTooLong));
}

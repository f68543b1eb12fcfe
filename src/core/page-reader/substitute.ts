// CSS Variables 1 §3, "Using Cascading Variables", on text. Tokens stay apart, as they would in a browser.
import { MAX_CHAIN, MAX_LENGTH } from '../grammar/limits.js';
import { A_NAME, Message } from '../grammar/messages.js';
import { refusal, type Failure } from '../parse/error.js';
import { fill, quote, shorten } from '../text.js';
import { closingOf, endOf, endOfGap, isBalanced, nextBracket, trimSpaces } from './brackets.js';
import { type HoleKind, isNameFor, nameAt } from './holes.js';

/** A variable's text, or nothing if it is not defined. */
export type VariableReader = (name: string) => string | undefined;

/** Why the holes of a text could not be filled. */
export interface SubstitutionFailure extends Failure {
  readonly cause: 'undefined' | 'cycle' | 'syntax' | 'length' | 'depth';
  /** The variable at fault, where there is one. */
  readonly variable?: string | undefined;
}

export type Filled = string | SubstitutionFailure;

const CODES = {
  undefined: 'NEEDS_CONTEXT',
  cycle: 'INVALID_INPUT',
  syntax: 'INVALID_SYNTAX',
  length: 'TOO_LONG',
  depth: 'TOO_LONG',
} as const;

function failureOf(cause: SubstitutionFailure['cause'], reason: string, variable?: string): SubstitutionFailure {
  return { ...refusal(CODES[cause], reason), cause, variable };
}

/** Real names are longer than what `quote` shows. */
const showName = (name: string): string => shorten(name.replace(/\p{C}/gu, '\ufffd'), 80);

/** For a variable's value, or else for the color itself. */
function tooLong(variable: string | undefined): SubstitutionFailure {
  const reason = variable
    ? fill(Message.LONG_VARIABLE, showName(variable), MAX_LENGTH)
    : fill(Message.TOO_LONG, MAX_LENGTH);
  return failureOf('length', reason, variable);
}

const NAME_PART = /[-\w\x80-\uffff#@]/;
const ENV_INDEXES = /(?:[ \t\n\r\f]+\d+)*/y;

/** `'var'` or `'env'`, if the bracket at `index` opens one. */
function holeBefore(text: string, index: number): HoleKind | undefined {
  const name = text[index] === '(' && index > 2 && text.slice(index - 3, index).toLowerCase();
  return (name === 'var' || name === 'env') && (index < 4 || !NAME_PART.test(text[index - 4])) ? name : undefined;
}

export const unescapeName = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6}) ?|([^]))/gi, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

/** The name and the fallback in all that stands between a hole's brackets, if that is well formed. */
function splitHole(kind: HoleKind, inside: string): { name: string; fallback: string | undefined } | undefined {
  const start = endOfGap(inside, 0);
  const name = nameAt(inside, start);
  const afterName = start + name.length;
  const end = endOfGap(inside, kind === 'env' ? endOf(ENV_INDEXES, inside, afterName) : afterName);
  const hasFallback = end < inside.length;
  if (!isNameFor(kind, name) || (hasFallback && inside[end] !== ',')) return undefined;
  return {
    name: name.includes('\\') ? unescapeName(name) : name,
    fallback: hasFallback ? trimSpaces(inside.slice(end + 1)) : undefined,
  };
}

/** `initial` is how a stylesheet takes a definition back. */
function isInitial(text: string): boolean {
  const start = endOfGap(text, 0);
  const word = nameAt(text, start);
  return /^initial$/i.test(unescapeName(word)) && endOfGap(text, start + word.length) === text.length;
}

/** An empty comment parts two tokens without being a space, which matters in a calculation. */
function join(before: string, after: string): string {
  if (!before || !after) return before + after;
  return ' (),'.includes(before[before.length - 1]) || ' ),'.includes(after[0])
    ? before + after
    : `${before}/**/${after}`;
}

/**
 * Gives a function that replaces the holes in a text. It works out each variable once, however many texts use it.
 * `settle` has the last word on a variable's value, as its `@property` rule has.
 */
export function createSubstitution(
  read: VariableReader,
  settle: (value: Filled, name: string) => Filled = (value): Filled => value,
): (text: string) => Filled {
  const known = new Map<string, Filled>();
  /** The variables that are being worked out, outermost first. */
  const chain: string[] = [];
  const cycles = new Map<string, SubstitutionFailure>();
  let depth = 0;

  function expand(name: string): Filled {
    const given = read(name);
    const text = given && trimSpaces(given);
    if (text === undefined || (text.length <= MAX_LENGTH && isInitial(text)))
      return failureOf('undefined', fill(Message.UNDEFINED_VARIABLE, showName(name)), name);
    if (text.length > MAX_LENGTH) return tooLong(name);
    if (!/[()]|\/\*/.test(text)) return text;
    if (!isBalanced(text)) return failureOf('syntax', fill(Message.UNBALANCED_VARIABLE, showName(name)), name);
    chain.push(name);
    const result = substitute(text);
    chain.pop();
    return cycles.get(name) ?? result;
  }

  /** Every variable in a cycle is invalid, whatever fallback it has. */
  function closeCycle(members: readonly string[]): SubstitutionFailure {
    const [name] = members;
    const path = shorten([...members, name].map(showName).join(' -> '), 120);
    const failure = failureOf('cycle', fill(Message.VARIABLE_CYCLE, showName(name), path), name);
    for (const member of members) cycles.set(member, failure);
    return failure;
  }

  function valueOf(name: string): Filled {
    const place = chain.indexOf(name);
    if (place >= 0) return closeCycle(chain.slice(place));
    const value = known.get(name) ?? settle(expand(name), name);
    // A chain that was too deep from here may not be from further down.
    if (typeof value === 'string' || value.cause !== 'depth') known.set(name, value);
    return value;
  }

  function fillHole(kind: HoleKind, inside: string): Filled {
    const hole = splitHole(kind, inside);
    if (!hole)
      return { ...failureOf('syntax', fill(Message.EXPECTED, A_NAME[kind], quote(inside))), code: 'INVALID_FUNCTION' };
    const value = valueOf(hole.name);
    if (typeof value === 'string' || value.code === 'TOO_LONG' || hole.fallback === undefined) return value;
    return cycles.has(chain[chain.length - 1]) ? value : substitute(hole.fallback);
  }

  function substitute(text: string): Filled {
    if (depth > MAX_CHAIN) return failureOf('depth', fill(Message.DEEP_VARIABLE, MAX_CHAIN));
    let output = '';
    let copied = 0;
    let failure: SubstitutionFailure | undefined;
    for (let index = nextBracket(text, 0); index >= 0; index = nextBracket(text, Math.max(index + 1, copied))) {
      const kind = holeBefore(text, index);
      if (!kind) continue;
      const offset = index - kind.length;
      const end = closingOf(text, index + 1);
      if (end < 0) return failureOf('syntax', Message.UNCLOSED);
      depth++;
      const value = fillHole(kind, text.slice(index + 1, end));
      depth--;
      // A later hole may still close a cycle, so only a limit ends the search.
      if (typeof value === 'string') output = join(join(output, text.slice(copied, offset)), value);
      else if (value.code === 'TOO_LONG') return { ...value, offset };
      else failure ??= { ...value, offset };
      if (output.length > MAX_LENGTH) return tooLong(chain.at(-1));
      copied = end + 1;
    }
    return failure ?? join(output, text.slice(copied));
  }

  return (text) => (text.length > MAX_LENGTH ? tooLong(undefined) : substitute(text));
}

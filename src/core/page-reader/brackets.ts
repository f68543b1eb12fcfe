// Brackets and gaps in text that is not scanned yet, and may hold any tokens.
import { APOSTROPHE, BACKSLASH, CLOSE, OPEN, QUOTE, SLASH } from '../parse/codes.js';

/** Comments, strings and escapes hide the brackets in them. */
const OPAQUE = /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|\\[^]/y;
const GAP = /(?:[ \t\n\r\f]|\/\*[^]*?\*\/)*/y;

/** Where a sticky pattern's match at `index` ends. */
export function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

/** Where the white space and comments at `index` end. */
export const endOfGap = (text: string, index: number): number => endOf(GAP, text, index);

const SPACES = ' \t\n\r\f';

/** Unlike `trim`, it takes off only what CSS calls white space. A no-break space is part of a word. */
export function trimSpaces(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && SPACES.includes(text[start])) start++;
  while (end > start && SPACES.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

/** Where the next bracket stands, or -1. */
export function nextBracket(text: string, from: number): number {
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === OPEN || code === CLOSE) return index;
    if (code === SLASH || code === BACKSLASH || code === QUOTE || code === APOSTROPHE)
      index = Math.max(index, endOf(OPAQUE, text, index) - 1);
  }
  return -1;
}

/** Where the bracket that is open at `index` closes, or -1. */
export function closingOf(text: string, index: number): number {
  let depth = 1;
  for (let at = nextBracket(text, index); at >= 0; at = nextBracket(text, at + 1)) {
    depth += text[at] === '(' ? 1 : -1;
    if (depth === 0) return at;
  }
  return -1;
}

export const isBalanced = (text: string): boolean => closingOf(`${text})`, 0) === text.length;

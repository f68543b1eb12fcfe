import { WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { isBalanced } from '../page-reader/brackets.js';
import { staysInDeclaration } from '../page-reader/contained.js';
import { describe, fill } from '../text.js';
import { isObject } from '../value.js';

const COMMENT_OR_ESCAPE = /(\/\*[^]*?\*\/)|\\(?:([\da-f]{1,6})(?:\r\n|\s)?|([^]))/gi;
const WORD_OR_CALL = /^\s*([#\w-]+)(?:\(([^]*)\))?\s*$/;
/** Brackets nest differently in these and in `url()`. */
const OTHER_BRACKETS = /[[\]]|url\(/;

/** A comment is a space. An escape may spell a keyword, but it is always part of a name, and never a bracket. */
function simplify(_: string, comment: string | undefined, hex: string | undefined, escaped: string): string {
  if (comment) return ' ';
  const character = hex ? String.fromCharCode(Math.min(parseInt(hex, 16), 127)) : escaped;
  return character.replace(/[^\w-]/, '_');
}

/** Whether the text fills exactly one color's place in a function. It says nothing of whether that is a color. */
function isOneValue(text: string): boolean {
  const shape = text.replace(COMMENT_OR_ESCAPE, simplify).toLowerCase();
  const match = WORD_OR_CALL.exec(shape);
  if (!match || WIDE_KEYWORDS.some((keyword) => keyword === match[1])) return false;
  return staysInDeclaration(text) && !OTHER_BRACKETS.test(shape) && isBalanced(match[2] ?? '');
}

/** The CSS for a text, a `Color` or a page color. A `Color` prints itself, so no printer is bundled. */
export function originOf(input: unknown): string {
  const text: unknown = isObject(input) && input.toCss && typeof input.toJSON === 'function' ? input.toJSON() : input;
  if (typeof text === 'string' && isOneValue(text)) return text;
  if (isObject(text)) throw new TypeError(Message.WRAP_IN_COLOR);
  throw new TypeError(fill(Message.WRONG_FORMAT, Message.A_CHANGEABLE_COLOR, describe(text)));
}

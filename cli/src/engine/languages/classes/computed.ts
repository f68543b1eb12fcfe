// The classes that stand as strings in a template's own code, which no parser reads.
import { holeOf, type Written } from '../../../../../src/check/index.js';
import type { Notes } from '../../facts/notes.js';
import { HAS_ROOT } from '../../facts/utility.js';
import { looksLikeClasses, noteClassWords } from './words.js';

const STRING = /"[^"\n]*"|'[^'\n]*'/g;
const IS_COMMENT = /^(?:<%[#!]|\{#|\{\{!)/;
const IN_CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"(?:[^"]*\s)?|'(?:[^']*\s)?)?$/;
const AFTER_CLASS_KEY = /\bclass["']?\s*(?::|=>?)\s*$/;
/** Any other string in a class attribute may be an argument, a key or an operand. */
const AFTER_CHOICE = /(?:[?:,]|&&|\|\||\belse|[{(]\[)\s*$/;

/** `page` is the whole template, with holes for its code. */
export function noteComputedClasses(notes: Notes, code: Written, page: string): void {
  const isContinued = /[-\w]/.test(page.charAt(code.start + code.text.length));
  if (isContinued || !HAS_ROOT.test(code.text) || IS_COMMENT.test(code.text)) return;
  const givesClasses =
    code.text.startsWith('@class') || IN_CLASS_ATTRIBUTE.test(page.slice(Math.max(code.start - 1000, 0), code.start));
  for (const { 0: quoted, index } of code.text.matchAll(STRING)) {
    const before = code.text.slice(Math.max(index - 20, 0), index);
    const isJoined = /^\s*[.+~<]/.test(code.text.slice(index + quoted.length, index + quoted.length + 4));
    const text = quoted.slice(1, -1).replace(/#\{[^}]*\}/g, ({ length }) => holeOf(length)) + (isJoined ? '$' : '');
    if (AFTER_CLASS_KEY.test(before) || (givesClasses && AFTER_CHOICE.test(before)) || looksLikeClasses(text))
      noteClassWords(notes, { text, start: code.start + index + 1 });
  }
}

// The words of a class list that may be color utilities.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { HAS_ROOT } from '../../facts/utility.js';

/** A quote or a brace ends a word, but not inside an arbitrary value. */
const WORD = /(?:\[[^\s\]'"`]*\]|\([\w:-]*--[\w-]+\)|[^\s'"`,;{}()[\]])+/g;
/** `$` stands for what a program or a template fills in. */
const IS_WHOLE = /^[!\w@*[][^$]*[\w\])%!]$/;
const BEFORE_OPERAND = /[=!]=\s*['"`]$/;
/** What sentences and code have outside brackets, and lists of classes have not. */
const PUNCTUATION = /[<=;]|[.:,]\s/;
/** Utilities and variants that no other text has. */
const SURE_SIGN =
  /(?:^|\s)(?:(?:hover|focus|dark|sm|md|lg):[a-z]+-|-?(?:[pm][xytrbl]?|[wh]|gap|size)-\d|rounded-|font-(?:bold|medium|semibold)|items-center|(?:bg|text|border)-[a-z]+-\d00\b)/;

export const isPunctuated = (text: string): boolean => PUNCTUATION.test(text.replace(/\[.*?\]/g, ''));

/** Whether a string is a list of classes by its looks alone. */
export const looksLikeClasses = (text: string): boolean => SURE_SIGN.test(text) && !isPunctuated(text);

/** `group` is missing where the code says that the text is a list of classes. */
export function noteClassWords({ facts }: Notes, { text, start }: Written, group?: string): void {
  if (!HAS_ROOT.test(text)) return;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!HAS_ROOT.test(word) || !IS_WHOLE.test(word)) continue;
    const [before, after] = [text.slice(Math.max(index - 8, 0), index), text.slice(index + word.length).slice(0, 8)];
    // A word that touches a hole, or is joined to more, is only a part of a class.
    const isPart = before.endsWith('}') || /^(?:\{|['"`]\s*[+~]|\()/.test(after);
    if (!isPart && !BEFORE_OPERAND.test(before))
      facts.utilities.push({ text: word, start: start + index, list: start, group });
  }
}

// The words of a class list that may be color utilities.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { HAS_ROOT } from '../../facts/utility.js';

/** A quote or a brace ends a word, but not inside an arbitrary value. */
const WORD = /(?:\[[^\s\]'"`]*\]|\([\w:-]*--[\w-]+\)|[^\s'"`,;{}()[\]])+/g;
/** `$` stands for what a program or a template fills in. */
const IS_WHOLE = /^[!\w@*[][^$]*[\w\])%!]$/;
const BEFORE_OPERAND = /[=!]=\s*['"`]$/;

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

// The class attributes of any markup, found in its text, so that one reader serves every language and template.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { HAS_ROOT } from '../../facts/utility.js';
import { blankOf } from '../markup/text.js';
import { noteClassWords } from './words.js';

const ATTRIBUTE =
  /(?<=\s)(?:[:[]|v-bind:|x-bind:)?[\w:-]*?class(?:name|es|:list)?\]?\s*=\s*(?:"([^"]*)"|'([^']*)'|\{((?:[^{}]|\{[^{}]*\})*)\})/dgi;
/** Svelte's `class:bg-white={on}`, and Angular's `[class.bg-white]`. */
const DIRECTIVE = /(?<=\s(?:class:|\[class\.))[^\s=\]>|]+/g;
/** Comments, scripts, and code that is only shown. */
const NO_MARKUP = /<!--[^]*?-->|<(script|textarea)\b[^]*?<\/\1|&lt;[^<]*/gi;
const OPEN_TAG = /<[a-z][^<]*$/i;

export function noteClassAttributes(notes: Notes, page: Written): void {
  const text = page.text.replace(NO_MARKUP, blankOf);
  const isInTag = (offset: number): boolean => OPEN_TAG.test(text.slice(Math.max(offset - 4000, 0), offset));
  for (const { indices = [], index } of text.matchAll(ATTRIBUTE)) {
    const [start, end] = indices[1] ?? indices[2] ?? indices[3];
    const value = { text: text.slice(start, end), start: page.start + start };
    if (HAS_ROOT.test(value.text) && isInTag(index)) noteClassWords(notes, value);
  }
  for (const { 0: word, index } of text.matchAll(DIRECTIVE))
    noteClassWords(notes, { text: word, start: page.start + index });
}

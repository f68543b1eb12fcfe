// The colors that are written out in a value.
import { closingOf, colorsIn, type FoundValue } from '../../../../src/check/index.js';
import type { WrittenColor } from '../facts/facts.js';
import { Notes } from '../facts/notes.js';
import type { Settings } from '../settings/read.js';

const MIX = /(?<![\w-])(?:color-mix|light-dark|contrast-color)\(/gi;
const WORD = /(?<![\w#$@.-])[a-z][\w-]*(?![\w(-])/gi;

export function noteColors(notes: Notes, value: FoundValue, { names }: Settings): void {
  const { text, start, place, isInClass, isGuess, isPreprocessed } = value;
  const { furtherColors } = notes.facts;
  const partAt = (from: number, to: number): WrittenColor => ({
    start: start + from,
    end: start + to,
    text: text.slice(from, to),
    isInClass,
  });
  for (const color of colorsIn(value)) {
    // In Sass, a word may be the key of a map, or the argument that looks one up.
    const isKey =
      !!isPreprocessed &&
      /^\w+$/.test(color.text) &&
      (/^\s*:/.test(text.slice(color.end - start)) ||
        /(?:get|has-key|color)\([^()]*$/.test(text.slice(0, color.start - start)));
    notes.color({ ...color, isInClass, isGuess: isGuess || isKey });
  }
  for (const { 0: opening, index } of text.includes('(') ? text.matchAll(MIX) : [])
    furtherColors.push(partAt(index, closingOf(text, index + opening.length) + 1));
  if (!names.size || place === 'no' || place === 'names') return;
  for (const { 0: word, index } of text.matchAll(WORD))
    if (names.has(word.toLowerCase())) furtherColors.push(partAt(index, index + word.length));
}

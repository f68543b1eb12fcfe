// The colors that are written out in a value.
import { closingOf, colorsIn, type FoundValue, type Replacement } from '../../../../src/check/index.js';
import type { WrittenColor } from '../facts/facts.js';
import { Notes } from '../facts/notes.js';
import type { Settings } from '../settings/read.js';

const MIX = /(?<![\w-])(?:color-mix|light-dark|contrast-color)\(/gi;
const WORD = /(?<![\w#$@.-])[a-z][\w-]*(?![\w(-])/gi;

/** A word may name a mixin, a module, a binding, the key of a map or a palette, as in `gray.5`. */
function isOtherName({ text, start, end }: Replacement, source: string): boolean {
  if (!/^\w+$/.test(text)) return false;
  const before = source.slice(Math.max(start - 80, 0), start);
  return (
    /^(?:\s*:|\.\w)/.test(source.slice(end, end + 8)) ||
    /(?:@(?:mixin|include|function)|\bas)\s+$|(?:get|has-key|color|v-bind)\([^()]*$/.test(before)
  );
}

export function noteColors(notes: Notes, value: FoundValue, { names }: Settings): void {
  const { text, start, place, isInClass, isGuess, property } = value;
  const { furtherColors } = notes.facts;
  const partAt = (from: number, to: number): WrittenColor => ({
    start: start + from,
    end: start + to,
    text: text.slice(from, to),
    isInClass,
  });
  for (const color of colorsIn(value))
    notes.color({ ...color, isInClass, isGuess: isGuess || isOtherName(color, notes.source.text) });
  // A filter has its colors in a shadow, and a variable of any name may hold one.
  if ((place === 'no' || place === 'names') && (property?.startsWith('--') || text.includes('drop-shadow(')))
    for (const color of colorsIn({ text, start, place: 'anything' }))
      if (color.text.startsWith('#') || text.includes('drop-shadow(')) furtherColors.push({ ...color, isInClass });
  for (const { 0: opening, index } of text.includes('(') ? text.matchAll(MIX) : [])
    furtherColors.push(partAt(index, closingOf(text, index + opening.length) + 1));
  if (!names.size || place === 'no' || place === 'names') return;
  for (const { 0: word, index } of text.matchAll(WORD))
    if (names.has(word.toLowerCase())) furtherColors.push(partAt(index, index + word.length));
}

// Addresses and strings are matched so that nothing in them is.
import { lookUp } from '../../core/arguments.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';
import { closingOf } from '../../core/page-reader/brackets.js';
import { isFunctionName } from '../../core/parse/color.js';
import type { Replacement } from './nodes.js';
import type { Place } from './places.js';

const PARTS = /url\([^)]*|"[^"]*"?|'[^']*'?|[#$@.]?[\w-]+\(?/gi;

function isColor(part: string, place: Place): boolean {
  // A mix is given as the colors in it.
  if (part.endsWith('(')) return !part.includes('-') && isFunctionName(part.slice(0, -1));
  if (place === 'no' || place === 'names') return false;
  return /^#[\da-f]{3,8}$|^(?:transparent|currentcolor)$/.test(part) || lookUp(COLOR_NAMES, part) !== undefined;
}

/** The colors that are written out in a value. It goes by their looks, and parses nothing. */
export function colorsIn({
  text,
  start,
  place,
}: {
  readonly text: string;
  readonly start: number;
  readonly place: Place;
}): Replacement[] {
  if (place === 'no' && !text.includes('(')) return [];
  return [...text.matchAll(PARTS)].flatMap(({ 0: part, index }) => {
    if (!isColor(part.toLowerCase(), place)) return [];
    const end = part.endsWith('(') ? closingOf(text, index + part.length) + 1 || text.length : index + part.length;
    return [{ start: start + index, end: start + end, text: text.slice(index, end) }];
  });
}

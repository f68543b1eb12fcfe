import { LIGHT_DARK, PAGE_COLORS } from '../grammar/context.js';
import { COMPOUND_FUNCTIONS } from '../grammar/mixing.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { NOTATIONS, type Notation } from '../grammar/notations.js';
import { isWithin } from './suggest.js';

// Where other things than colors may stand, a word is reported only if it was plainly meant as one.

/** The words within one edit. In three letters or more, one edit leaves the first or the last alone. */
export function oneEditFrom(word: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter(
    (known) =>
      Math.abs(known.length - word.length) < 2 &&
      (known[0] === word[0] || known.at(-1) === word.at(-1)) &&
      isWithin(word, known, 1),
  );
}

let colorWords: readonly string[] | undefined;

/** The color names and keywords that a lower-case word is one edit from. */
export function nearNames(word: string): string[] {
  return oneEditFrom(word, (colorWords ??= [...Object.keys(COLOR_NAMES), 'currentcolor']));
}

// Words of their own that lie one edit from a color.
const LOOKALIKES = `
  while write whine block blank back lack slack greed greet grown crown drown brow frown blown range alive live oliver
  moral choral corral oral line liner lines lined liken heat what cheat sliver solver mellow fellow bellow vienna whistle
  read ref rem req res rev bed fed led rid rod rad rec reg ret rend redo redu blur glue clue bold cold old hold fold sold told
  good gild god golf gol time like life lite limb slime limp link ping pin pick pine pint sink ink wink plus plug plumb slum plume
  real deal meal seal team tear teak tea tab tag tap tau tax ten tin ton fan man pan can ran van an than tank an nav wavy
  slow show know now snot grab gram grad grays greys gravy tray pray prey per perl`;

let lookalikes: ReadonlySet<string> | undefined;

/** Whether letters of a system color are swapped, doubled or left out. With another letter, it may be a key: `DarkText`. */
function isSpoiledSystemColor(word: string): boolean {
  return oneEditFrom(word, PAGE_COLORS).some((known) =>
    word.length < known.length ? known.length > 8 : known.length > 5 && isSlipOf(word, known),
  );
}

/** Whether a word in a variable is a misspelled color. Without a hint from its name, a short color is too easily hit. */
export function isLikelyName(written: string, isHinted: boolean): boolean {
  const word = written.toLowerCase();
  lookalikes ??= new Set(LOOKALIKES.trim().split(/\s+/));
  // A capital at the end marks a variant, as in Radix's `grayA`.
  if (!/^[a-z]+$/.test(word) || /[a-z][A-Z]$/.test(written) || lookalikes.has(word)) return false;
  if (isHinted && /^[A-Z]/.test(written) && isSpoiledSystemColor(word)) return true;
  return nearNames(word).some((name) => word !== `${name}s` && (isHinted || name.length > 4));
}

/** Whether `#…` is a spoiled hex color, and not an id, an anchor or an issue's number. */
export function isLikelyHex(word: string): boolean {
  const body = word.replace(/^#+/, '');
  const strays = body.replace(/[\da-f]/gi, '').length;
  if (body.length > 10 || !body) return false;
  if (!strays || /^(.)\1\1/i.test(body)) return true;
  // A word with a number at its end is an id: #tab1, #card2.
  if (/^[a-z]{3,}\d+$/i.test(body) && !/(.)\1/.test(body) && body.length !== 6) return false;
  const looksNumeric = /\d|([a-f])\1/i.test(body);
  return strays === 1
    ? (looksNumeric && body.length > 2) || body.length > 5
    : strays === 2 && looksNumeric && body.length > 5 && /\d/.test(body);
}

/** Hex digits that lack their `#`, and could be no count or length. */
export const isBareHex = (word: string): boolean => /^(?:[\da-f]{6}|[\da-f]{8}|000|([a-f])\1\1)$/i.test(word);

const listColorFunctions = (): string[] => [
  ...NOTATIONS.flatMap((row: Notation) => [row.name, ...(row.aliases ?? [])]),
  ...Object.keys(COMPOUND_FUNCTIONS),
  LIGHT_DARK,
];

let colorFunctions: readonly string[] | undefined;

/** The color functions that the name of another function is one edit from. */
export function nearFunctions(name: string): string[] {
  return oneEditFrom(name, (colorFunctions ??= listColorFunctions())).filter((known) => known !== name);
}

/** Whether two words differ only by letters that are swapped or doubled. Nobody names a function so on purpose. */
export function isSlipOf(word: string, known: string): boolean {
  const lettersOf = (text: string): string => [...new Set(text)].sort().join('');
  return word.length >= known.length && lettersOf(word) === lettersOf(known);
}

/** Whether the last word of a name, in any naming style, says that it holds a color: `--link-color`, `activeBg`. */
export function hintsAtColor(name: string): boolean {
  return /(?:^|[^a-z])(?:colou?rs?|bg|fg|background|foreground|fill|stroke|tint|border|shadow|palette|swatch(?:es)?)$|^\W*colou?r-(?!scheme|mode|space)/.test(
    name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase(),
  );
}

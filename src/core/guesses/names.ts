// Where other things than colors may stand, a word is reported only if it was plainly meant as one.
import { PAGE_COLORS } from '../grammar/context.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { isSlipOf, oneEditFrom } from './slips.js';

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

/** The color names that a word in a variable is a likely misspelling of. */
function misspelledNames(written: string): string[] | undefined {
  const word = written.toLowerCase();
  lookalikes ??= new Set(LOOKALIKES.trim().split(/\s+/));
  // A capital at the end marks a variant, as in Radix's `grayA`.
  if (!/^[a-z]+$/.test(word) || /[a-z][A-Z]$/.test(written) || lookalikes.has(word)) return undefined;
  return nearNames(word).filter((name) => word !== `${name}s`);
}

/** Whether a word is a misspelled color, in a variable whose name hints at one. */
export function isLikelyHintedName(written: string): boolean {
  const names = misspelledNames(written);
  return !!names && (names.length > 0 || (/^[A-Z]/.test(written) && isSpoiledSystemColor(written.toLowerCase())));
}

/** The same without a hint. A short color is then too easily hit, and a capitalized word may be a name: `Siena`. */
export function isLikelyName(written: string): boolean {
  const mayBeProperName = /^[A-Z][a-z]+$/.test(written);
  return !!misspelledNames(written)?.some(
    (name) => name.length > 4 && (!mayBeProperName || isSlipOf(written.toLowerCase(), name)),
  );
}

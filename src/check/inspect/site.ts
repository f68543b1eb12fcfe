// How sure it is that a text is a color, and how strictly it is checked for that.
import { isBareHex, isLikelyHex } from '../../core/guesses/hex.js';
import { hintsAtColor } from '../../core/guesses/hints.js';
import { isLikelyHintedName, isLikelyName } from '../../core/guesses/names.js';
import { placeOfProperty, type Place } from '../stylesheet/places.js';
import { lacksItsHash } from './bare-hex.js';
import { inspectDeclarations } from './declarations.js';
import {
  isForLibraries,
  isForOthers,
  isFunctionValue,
  isPlainlySpoiledHex,
  isShadowList,
  isSpoiledKeyword,
  mayBeHex,
} from './guess.js';
import type { Inspection } from './inspection.js';
import { inspectValue } from './value.js';
import type { Written } from './written.js';

/**
 * - `'themed'`: the value of a color property, which may also be a key of a theme.
 * - `'named'`: it has a name that hints at a color.
 * - `'unknown'`: only the text itself and its neighbors can tell.
 */
export interface UnsureSite {
  readonly kind: 'themed' | 'named' | 'unknown';
  /** How many colors the same object, array or enum has. */
  readonly colorsBeside?: number | undefined;
  /** Whether the file has other colors, which makes a doubtful text more likely one. */
  readonly isInColoredFile?: boolean;
  /** Whether its key says that it names something, as a language or a person. */
  readonly isLabel?: boolean;
}

/** At a `'css'` site a value goes to the page as it is, and at `'declarations'` a whole style does. */
export type Site =
  | { readonly kind: 'css'; readonly place: Place; readonly property?: string }
  | { readonly kind: 'declarations' }
  | UnsureSite;

export const COLOR_SITE: Site = { kind: 'css', place: 'only' };

/** `backgroundColor` and `WebkitTextStroke` as CSS spells them. */
export const toKebab = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function propertySite(name: string): Site {
  const property = toKebab(name);
  return name === 'cssText' ? { kind: 'declarations' } : { kind: 'css', place: placeOfProperty(property), property };
}

/** The site of a key or a prop, if its name has to do with color. */
export function siteOfName(name: string): UnsureSite | undefined {
  const place = placeOfProperty(toKebab(name));
  if (place === 'only' || place === 'among' || /^(?:bg|bgcolor)$/.test(name)) return { kind: 'themed' };
  return hintsAtColor(name) ? { kind: 'named' } : undefined;
}

/** The place at which to check a text that no code calls a color, if it was plainly meant as one. */
function guessPlace(text: string, site: UnsureSite): Place | undefined {
  const { kind, colorsBeside = 0 } = site;
  const hasCompany = colorsBeside > 0 || site.isInColoredFile;
  const isNamed = kind === 'named';
  if (isShadowList(text)) return 'anything';
  if (text[0] === '#') {
    const isMeant = isNamed
      ? mayBeHex(text)
      : isPlainlySpoiledHex(text) || (isLikelyHex(text) && !/^#\d\d?$/.test(text) && hasCompany);
    return isMeant ? 'only' : undefined;
  }
  // A word with a capital is a label, perhaps in another language.
  if (/^[a-z][a-zA-Z]{1,21}$/.test(text)) {
    if (site.isLabel && !isNamed && !colorsBeside) return undefined;
    const isMistyped = isNamed || colorsBeside > 1 ? isLikelyHintedName : hasCompany ? isLikelyName : isSpoiledKeyword;
    return isMistyped(text) ? 'only' : undefined;
  }
  if (text.includes('(') && isFunctionValue(text) && !isForLibraries(text)) return 'anything';
  return isNamed && /^[-.\d].*[\dx] .*(?:#\w+|[a-z])$/.test(text) ? 'anything' : undefined;
}

// Longer text is no single value, and is not worth the patterns' time.
const MAX_GUESSED_LENGTH = 2000;

/** A `var()` under a color's name or in a color function has no typo to find, but the command knows what it holds. */
function noteVariables(inspection: Inspection, written: Written, { kind }: UnsureSite): void {
  if (!/^[\w-]+\(.*\)$/.test(written.text) || !written.text.includes('var(')) return;
  inspection.noteValue?.({ ...written, place: kind === 'named' ? 'hinted' : 'anything' });
}

function inspectUnsure(inspection: Inspection, written: Written, site: UnsureSite): void {
  const { text } = written;
  const { kind, colorsBeside = 0 } = site;
  if (isBareHex(text)) {
    if ((kind !== 'unknown' || colorsBeside > 0) && lacksItsHash(text, inspection))
      inspectValue(inspection, { ...written, place: 'only' }, { isLikely: colorsBeside < 2 });
  } else if (kind === 'themed') {
    // A word may be a key of the theme.
    if (!isForOthers(text)) inspectValue(inspection, { ...written, place: 'hinted' }, { isLikely: /^\w+$/.test(text) });
  } else if (text.length <= MAX_GUESSED_LENGTH) {
    // A value that is copied from a stylesheet may keep its semicolon.
    const value = /[ (]/.test(text) ? text.replace(/;$/, '') : text;
    const place = guessPlace(value, site);
    if (!place) return noteVariables(inspection, { ...written, text: value }, site);
    const isCalledColor = kind === 'named' || colorsBeside > 1;
    const isLikely = !isCalledColor || /^\w+$/.test(text);
    // The name says what the variable is for, also where a digit or a fallback gives the text a look of its own.
    const isColorVariable = kind === 'named' && /^var\(.*\)$/.test(value);
    const isGuess = !isCalledColor && /^(?:\w+|#\w{3,4}|#(?!0+$|(\d)\1+$)\d+)$/.test(text);
    inspectValue(
      inspection,
      { ...written, text: value, place: isColorVariable ? 'hinted' : place, isGuess },
      { isLikely },
    );
  }
}

/** Checks a text as strictly as its site allows. */
export function inspectAt(inspection: Inspection, written: Written, site: Site): void {
  if (site.kind === 'declarations') inspectDeclarations(inspection, written);
  else if (site.kind === 'css') inspectValue(inspection, { ...written, place: site.place, property: site.property });
  else inspectUnsure(inspection, written, site);
}

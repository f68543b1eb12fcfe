// Hex digits without a `#`, where a name or a neighbor says that they are a color.
import type { Inspection } from './inspection.js';

const ADDED_HASH = /#(?:\$?\{|["'`]\s*(?:\+|\.concat\())\s*([\w.$]*)/g;
const NO_DIGITS = /(?:id|hash|anchor|slug|number|index|name|tag)$/i;

/** `facade` is a word, and eight decimal digits are more often a date. */
const looksLikeColor = (hex: string): boolean => /\d|(.)\1/.test(hex) && !/^[1-9]\d{7}$/.test(hex);

function writesBareHex(source: string): boolean {
  if ([...source.matchAll(ADDED_HASH)].some(([, name]) => !NO_DIGITS.test(name))) return true;
  const colors = (source.match(/(?<=["'`])#?(?:[\da-f]{6}|[\da-f]{8})(?=["'`])/gi) ?? []).filter(looksLikeColor);
  const bareCount = colors.filter((color) => color[0] !== '#').length;
  return bareCount > 1 && bareCount > colors.length / 2;
}

const verdicts = new WeakMap<Inspection, boolean>();

/** Whether the `#` was forgotten. It was not in a file that adds one itself, or that mostly does without. */
export function lacksItsHash(digits: string, inspection: Inspection): boolean {
  if (!looksLikeColor(digits)) return false;
  const isOnPurpose = verdicts.get(inspection) ?? writesBareHex(inspection.source);
  verdicts.set(inspection, isOnPurpose);
  return !isOnPurpose;
}

import { isHex } from '../../core/parse/hex.js';
import { type CheckOptions, checkValue } from '../stylesheet/check.js';
import { takesColor } from '../stylesheet/grammar/index.js';
import type { FoundValue, Inspection, Repair } from './inspection.js';
import { inspectDigitsAfterVariable } from './usable.js';

export interface ValueOptions extends Pick<CheckOptions, 'isLenient' | 'isOwn'> {
  /** Writes a repair as the surrounding code needs it. */
  readonly spell?: (repair: string) => string;
  /** Whether the text may be something else than a color. */
  readonly isLikely?: boolean;
}

// React Native needs no slash before alpha, and has one name that CSS lacks.
const BARE_ALPHA = /((?:rgb|hsl)a\( *(?:[\d.%]+[ ,]+){2}[\d.%]+) (?=[\d.])/g;
const asCss = (native: string): string => native.replace(BARE_ALPHA, '$1/').replace(/\bburntsienna\b/g, 'transparent');

/** The kind of report, by the text that is wrong. */
export function kindOf(text: string): string {
  if (/[\s(]/.test(text)) return text.includes('(') ? 'invalidFunction' : 'invalidValue';
  if (text[0] === '#') return 'invalidHex';
  return isHex(`#${text}`) ? 'missingHash' : 'unknownName';
}

/** The checker has seen filler in the place of a hole, so only the function's name can be repaired. */
function withoutHoles(repair: Repair, source: string): Repair {
  if (!repair.text.includes('$_')) return repair;
  return { start: repair.start, end: source.indexOf('(', repair.start), text: repair.text.split('(')[0] };
}

/** Checks a CSS value for `valid-color`. Every value that a host finds comes through here. */
export function inspectValue(inspection: Inspection, value: FoundValue, options: ValueOptions = {}): void {
  const { text, start, place, property, isPreprocessed } = value;
  const { names, localNames: ownNames } = inspection.settings;
  inspection.noteValue?.(value);
  inspectDigitsAfterVariable(inspection, value);
  if (!inspection.rules.has('valid-color') || (isHex(text) && !takesColor(property ?? ''))) return;
  const localNames = value.localNames ?? ownNames;
  const checking: CheckOptions = { ...options, names, localNames, isPreprocessed, property };
  const findings = inspection.isReactNative
    ? checkValue(asCss(text), place, { ...checking, isLenient: true })
    : checkValue(text, place, checking);
  for (const finding of findings) {
    const { color, suggestion, reason } = finding;
    // A canvas, for one, would not take a var() either.
    const isSafe = finding.isSafe && (!!property || !suggestion?.includes('var('));
    const subject = color && { start: start + color.start, end: start + color.end };
    const repair =
      subject && suggestion ? { ...subject, text: options.spell?.(suggestion) ?? suggestion, isSafe } : undefined;
    inspection.report({
      rule: 'valid-color',
      kind: color ? kindOf(text.slice(color.start, color.end)) : 'invalidValue',
      isLikely: options.isLikely,
      start: start + finding.start,
      end: start + finding.end,
      reason,
      subject,
      repair: repair && withoutHoles(repair, inspection.source),
    });
  }
}

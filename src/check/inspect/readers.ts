// What takes less than CSS does: a canvas, React Native and the color input. Each is asked about valid CSS only.
import { WIDE_KEYWORDS } from '../../core/grammar/context.js';
import { type NativeVersions, nativeVersionsOf } from './native-forms.js';

export type Reader = 'canvas' | 'gradient' | 'native' | 'input';

/** Why a reader cannot take a color. */
export interface Refusal {
  /** A predicate, with the color as its subject. */
  readonly outcome: string;
  readonly advice: string;
  readonly isLikely?: boolean;
  readonly readByNative?: NativeVersions | undefined;
}

export const isSixDigitHex = (text: string): boolean => /^#[\da-f]{6}$/i.test(text);

const FROM_THE_PAGE = 'give it the value that getComputedStyle() finds';

function canvasRefusal(text: string, outcome: string): Refusal | undefined {
  const color = text.trim().toLowerCase();
  if (color === 'none') return { outcome, advice: 'write transparent' };
  if (/^light-dark\(|(?<![\w-])(?:var|env|attr)\(/.test(color) || WIDE_KEYWORDS.some((word) => word === color))
    return { outcome, advice: FROM_THE_PAGE };
  // Only Chromium is known to refuse it.
  return color.startsWith('contrast-color(') ? { outcome, advice: FROM_THE_PAGE, isLikely: true } : undefined;
}

/** A gradient belongs to no element, so it has no current color (HTML, "addColorStop"). */
function gradientRefusal(text: string): Refusal | undefined {
  const refusal = canvasRefusal(text, 'makes addColorStop() throw');
  if (refusal || !/(?<![\w-])currentcolor/i.test(text)) return refusal;
  return { outcome: 'takes black for the current color in a canvas gradient', advice: FROM_THE_PAGE };
}

function nativeRefusal(text: string): Refusal | undefined {
  const readByNative = nativeVersionsOf(text);
  const { since, before } = readByNative ?? {};
  const limits = [since && ` before 0.${since}`, before && ` since 0.${before}`].filter(Boolean).join(' or');
  if (readByNative && !limits) return undefined;
  return { outcome: `is not read by React Native${limits}`, advice: 'write it as hex', readByNative };
}

/** HTML once asked for six hex digits, and today takes any color that needs no element ("Color state"). */
function inputRefusal(text: string): Refusal | undefined {
  if (isSixDigitHex(text)) return undefined;
  const advice = 'write six hex digits';
  const refusal = gradientRefusal(text);
  if (refusal && !refusal.isLikely) return { outcome: 'is black in a color input', advice };
  const browser = refusal || /^color-mix\(|\(\s*from\s/i.test(text) ? 'Chromium' : 'an older browser';
  return { outcome: `is black in the color input of ${browser}`, advice, isLikely: true };
}

export const REFUSALS: Record<Reader, (text: string) => Refusal | undefined> = {
  canvas: (text) => canvasRefusal(text, 'is ignored by a canvas'),
  gradient: gradientRefusal,
  native: nativeRefusal,
  input: inputRefusal,
};

import { checkOption, checkOptions, chooseOption, type OrFromMap, withoutIndex } from '../arguments.js';
import { APCA_LEVELS, WCAG_RATIOS } from '../grammar/wcag.js';
import { createCoords } from '../spaces/space.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { apcaContrast } from './apca.js';
import type { BackdropOptions } from './painted.js';
import { contrast } from './wcag.js';

/** How contrast is measured: as a WCAG 2 ratio, or as APCA Lc. */
export type ContrastFormula = 'wcag' | 'apca';

/** How contrast is measured. */
export interface FormulaOptions<Backdrop = ColorValue> extends BackdropOptions<Backdrop> {
  /** `'wcag'` by default. With `'apca'`, the levels are Lc 60 for AA and 75 for AAA, and 15 less for large text. */
  readonly formula?: ContrastFormula;
}

/** Which WCAG requirement applies. */
export interface ReadabilityOptions<Backdrop = ColorValue> extends FormulaOptions<Backdrop> {
  /** `'AA'` by default. */
  readonly level?: keyof typeof WCAG_RATIOS;
  /** `'normal'` by default. Large text is at least 24px, or 18.66px bold. */
  readonly size?: keyof (typeof WCAG_RATIOS)['AA'];
}

/** The highest WCAG level that a pair of colors meets. */
export type ReadabilityLevel = 'AAA' | 'AA' | 'fail';

const formulaOf = (options?: FormulaOptions<unknown>): ContrastFormula =>
  checkOption('formula', options?.formula ?? 'wcag', ['wcag', 'apca']);

/** The contrast by the chosen formula, without APCA's sign. */
export function measureContrast(text: ColorValue, background: ColorValue, options?: FormulaOptions): number {
  return Math.abs((formulaOf(options) === 'wcag' ? contrast : apcaContrast)(text, background, options));
}

function thresholdOf(level: string, options: ReadabilityOptions<unknown> | undefined): number {
  const levels = formulaOf(options) === 'wcag' ? WCAG_RATIOS : APCA_LEVELS;
  return chooseOption('size', options?.size ?? 'normal', chooseOption<Record<string, number>>('level', level, levels));
}

export function requiredContrast(options?: ReadabilityOptions<unknown>): number {
  checkOptions(options, 'level');
  return thresholdOf(options?.level ?? 'AA', options);
}

/** Whether text on a background meets a WCAG level: AA for normal text by default. */
export function isReadable(text: ColorValue, background: ColorValue, options?: ReadabilityOptions): boolean {
  return requiredContrast(options) <= measureContrast(text, background, options);
}

/** The highest WCAG level that text on a background meets: `'AAA'`, `'AA'` or `'fail'`. */
export function readabilityLevel(
  text: ColorValue,
  background: ColorValue,
  options?: Omit<ReadabilityOptions, 'level'>,
): ReadabilityLevel {
  checkOptions(options, 'size');
  const measured = measureContrast(text, background, options);
  if (measured >= thresholdOf('AAA', options)) return 'AAA';
  return measured >= thresholdOf('AA', options) ? 'AA' : 'fail';
}

const blackAndWhite = (): ColorValue[] =>
  [0, 255].map((level) => createValue(rgb, createCoords(level, level, level), 1));

/**
 * The text color for a background: black or white, or the one of `candidates` with the highest contrast.
 * The first wins a tie.
 */
export function mostReadable(
  background: ColorValue,
  ...rest: OrFromMap<[candidates?: readonly ColorValue[], options?: FormulaOptions]>
): ColorValue {
  const [candidates = blackAndWhite(), options] = withoutIndex(rest, Array.isArray(rest[1]));
  if (!candidates.length) throw new RangeError('candidates must hold a color');
  const ratios = candidates.map((candidate) => measureContrast(candidate, background, options));
  return candidates[ratios.reduce((best, ratio, index) => (ratio > ratios[best] ? index : best), 0)];
}

import { chooseOption } from '../arguments.js';
import { WCAG_RATIOS } from '../grammar/wcag.js';
import type { Coords } from '../spaces/space.js';
import { decodeByte } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';
import { type BackdropOptions, onScreen, painted } from './painted.js';

/** Which WCAG requirement applies. */
export interface ReadabilityOptions<Backdrop = ColorValue> extends BackdropOptions<Backdrop> {
  /** `'AA'` by default. */
  readonly level?: keyof typeof WCAG_RATIOS;
  /** `'normal'` by default. Large text is at least 24px, or 18.66px bold. */
  readonly size?: keyof (typeof WCAG_RATIOS)['AA'];
}

/** The highest WCAG level that a pair of colors meets. */
export type ReadabilityLevel = 'AAA' | 'AA' | 'fail';

const WEIGHTS = [0.2126, 0.7152, 0.0722];

export function linearLuminance(linear: Readonly<Coords>): number {
  return WEIGHTS[0] * linear[0] + WEIGHTS[1] * linear[1] + WEIGHTS[2] * linear[2];
}

/** The luminance of a color in the `rgb` space. It sums in one loop, which is small enough to be inlined. */
export function screenLuminance({ channels }: ColorValue): number {
  let sum = 0;
  for (let index = 0; index < 3; index++) sum += WEIGHTS[index] * decodeByte(channels[index]);
  return sum;
}

/** WCAG 2 relative luminance, from 0 to 1, of the color as sRGB shows it. Alpha plays no part. */
export function luminance(value: ColorValue): number {
  return screenLuminance(onScreen(value));
}

export function luminanceRatio(first: number, second: number): number {
  return first > second ? (first + 0.05) / (second + 0.05) : (second + 0.05) / (first + 0.05);
}

/** The WCAG 2 contrast ratio, from 1 to 21, unrounded. Translucent colors are composited first. */
export function contrast(text: ColorValue, background: ColorValue, options?: BackdropOptions): number {
  const behind = painted(background, options?.backdrop);
  return luminanceRatio(screenLuminance(painted(text, behind)), screenLuminance(behind));
}

export function requiredRatio(options?: ReadabilityOptions<unknown>): number {
  return chooseOption<number>(
    'size',
    options?.size ?? 'normal',
    chooseOption('level', options?.level ?? 'AA', WCAG_RATIOS),
  );
}

/** Whether text on a background meets a WCAG level: AA for normal text by default. */
export function isReadable(text: ColorValue, background: ColorValue, options?: ReadabilityOptions): boolean {
  return contrast(text, background, options) >= requiredRatio(options);
}

/** The highest WCAG level that text on a background meets: `'AAA'`, `'AA'` or `'fail'`. */
export function readabilityLevel(
  text: ColorValue,
  background: ColorValue,
  options?: Omit<ReadabilityOptions, 'level'>,
): ReadabilityLevel {
  return (['AAA', 'AA'] as const).find((level) => isReadable(text, background, { ...options, level })) ?? 'fail';
}

/** The candidate with the highest contrast on a background; the first of them in a tie. */
export function mostReadable(
  background: ColorValue,
  candidates: readonly ColorValue[],
  options?: BackdropOptions,
): ColorValue {
  if (!candidates.length) throw new RangeError('candidates must hold a color');
  const ratios = candidates.map((candidate) => contrast(candidate, background, options));
  return candidates[ratios.reduce((best, ratio, index) => (ratio > ratios[best] ? index : best), 0)];
}

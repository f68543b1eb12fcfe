import { clamp, LARGEST, roundTo } from '../numbers.js';

/** `clamp(min, channel * scale + offset, max)`. Any chain of clamped steps folds into one of these, so the CSS stays short. */
export interface Formula {
  readonly scale: number;
  readonly offset: number;
  readonly min: number;
  readonly max: number;
}

export const UNCHANGED: Formula = { scale: 1, offset: 0, min: -Infinity, max: Infinity };

const finite = (value: number): number => clamp(value, -LARGEST, LARGEST);

/** The formula with one more step: times `scale`, plus `offset`, and kept between 0 and `limit`. */
export function addStep(formula: Formula, scale: number, offset: number, limit = 1): Formula {
  // An open end times 0 is NaN.
  const ends = [formula.min, formula.max].map((end) => clamp((end * scale || 0) + offset, 0, limit));
  return {
    scale: finite(formula.scale * scale),
    offset: finite(formula.offset * scale + offset),
    min: Math.min(...ends),
    max: Math.max(...ends),
  };
}

/** Browsers hold 32-bit floats, so further decimals would change nothing. */
export const writeNumber = (value: number): string => `${roundTo(finite(value), 6)}`;

export function writeFormula(channel: string, formula: Formula): string {
  if (formula === UNCHANGED) return channel;
  const [scale, offset, min, max] = [formula.scale, Math.abs(formula.offset), formula.min, formula.max].map(
    writeNumber,
  );
  if (min === max) return min;
  const product = scale === '1' ? channel : `${channel} * ${scale}`;
  const sum = offset === '0' ? product : `${product} ${formula.offset < 0 ? '-' : '+'} ${offset}`;
  return formula.max === Infinity ? `max(${min}, ${sum})` : `clamp(${min}, ${sum}, ${max})`;
}

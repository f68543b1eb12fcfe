// Checks and helpers for the entries that work on many colors or numbers.
import { checkInteger, checkNumber, chooseOption } from './arguments.js';
import { RADIANS_PER_DEGREE, tidyHue, wrapHue } from './numbers.js';
import { toValues } from './parse/input.js';
import type { ColorSpace } from './spaces/space.js';
import { describe } from './text.js';
import type { ColorValue } from './value.js';

const MAX_COUNT = 1_000_000;

export function checkCount(count: number, max = MAX_COUNT): number {
  return checkInteger('count', count, 1, max);
}

export function someValues(name: string, inputs: unknown): ColorValue[] {
  const values = toValues(inputs);
  if (!values.length) throw new RangeError(`${name} must hold a color`);
  return values;
}

export function checkNumbers(name: string, numbers: ArrayLike<number>, min?: number, max?: number): number[] {
  if (typeof numbers !== 'object' || !numbers?.length)
    throw new RangeError(
      `${name} must be an array with a number in it, got ${Array.isArray(numbers) ? 'an empty one' : describe(numbers)}`,
    );
  return Array.from(numbers, (number, index) => checkNumber(`${name}[${index}]`, number, min, max));
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** One weight for each of `count` things: equal ones by default. */
export function checkWeights(weights: readonly number[] | undefined, count: number): number[] {
  const checked = weights ? checkNumbers('weights', weights, 0) : new Array<number>(count).fill(1);
  if (checked.length !== count) throw new RangeError(`weights must hold ${count} numbers, got ${checked.length}`);
  if (!sum(checked)) throw new RangeError('weights must not all be 0');
  return checked;
}

/** Weights in which each color also counts as much as its alpha, unless none shows at all; and their mean alpha. */
export function weighByAlpha(
  values: readonly ColorValue[],
  given: readonly number[],
): { weights: readonly number[]; meanAlpha: number } {
  const visible = given.map((weight, index) => weight * (values[index].opacity || 0));
  const total = sum(visible);
  return { weights: total ? visible : given, meanAlpha: Math.min(1, total / sum(given)) };
}

/** 1 for an ascending sort, and -1 for a descending one. */
export function sortDirection(order: 'ascending' | 'descending'): number {
  return chooseOption('order', order, { ascending: 1, descending: -1 });
}

/** `count` evenly spaced fractions from 0 to 1; a single one lies in the middle. */
export function fractions(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (count > 1 ? index / (count - 1) : 0.5));
}

/** The index of the last of the ascending marks that is at or below a value, or 0. */
export function lastAtOrBelow(marks: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = marks.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

export const hueIndex = (space: ColorSpace): number => space.channels.findIndex(({ unit }) => unit === 'deg');

export const chromaIndex = (space: ColorSpace): number =>
  space.channels.findIndex(({ name }) => name === 'chroma' || name === 'saturation');

/** The angle between two hues, from 0 to 180. */
export const hueGap = (first: number, second: number): number => 180 - Math.abs(wrapHue(first - second) - 180);

/** The mean direction of hues, skipping missing ones, and how closely they gather, from 0 to 1 (Fisher 1993). */
export function circularMean(hues: readonly number[], weights?: readonly number[]): { mean: number; length: number } {
  let [x, y, total] = [0, 0, 0];
  hues.forEach((hue, index) => {
    if (Number.isNaN(hue)) return;
    const weight = weights?.[index] ?? 1;
    x += weight * Math.cos(hue * RADIANS_PER_DEGREE);
    y += weight * Math.sin(hue * RADIANS_PER_DEGREE);
    total += weight;
  });
  const length = total && Math.min(1, Math.hypot(x, y) / total);
  return { mean: length > 1e-9 ? tidyHue(wrapHue(Math.atan2(y, x) / RADIANS_PER_DEGREE)) : NaN, length };
}

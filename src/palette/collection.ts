import type { ColorArgument, ColorList } from '../../types/inputs.js';
import type { ValidList } from '../../types/valid-color.js';
import { checkNumber, checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { checkWeights, someValues, sortDirection, sum, weighByAlpha } from '../core/lists.js';
import { RADIANS_PER_DEGREE, tidy, tidyHue, wrapHue } from '../core/numbers.js';
import { interpolationCoords } from '../core/ops/interpolate.js';
import { limitComputed } from '../core/ops/limit.js';
import { resolveSpace, type SpaceInput } from '../core/spaces/css-spaces.js';
import { oklab } from '../core/spaces/oklab.js';
import type { ColorSpace, Coords } from '../core/spaces/space.js';
import { createValue } from '../core/value.js';
import { chromaIndex, circularMean, hueIndex } from '../spaces/hue.js';
import { summarize, type Summary } from './classes.js';
import { type ColorKey, createMeasure } from './keys.js';

/** One key to sort by. */
export interface SortRule<Reference, Space extends ColorSpace = ColorSpace> {
  readonly by: ColorKey<Reference, Space>;
  /** `'ascending'` by default. */
  readonly order?: 'ascending' | 'descending';
}

/** One range to keep, ends included. For a hue, a `min` above `max` spans 0°. */
export interface FilterRule<Reference, Space extends ColorSpace = ColorSpace> {
  readonly by: ColorKey<Reference, Space>;
  readonly min?: number;
  readonly max?: number;
}

function listRules<Rule>(rules: Rule | readonly Rule[]): Rule[] {
  const list = [rules].flat() as Rule[];
  if (!list.length || list.some((rule) => typeof rule !== 'object' || !rule))
    throw new RangeError('rules must be { by }, or an array of one or more of them');
  return list;
}

/**
 * The colors, sorted by one or more rules. Later rules break ties, equal colors keep their order, and by hue grays come last.
 *
 * ```ts
 * sortColors(['teal', 'gold', 'navy'], { by: { contrast: 'white' }, order: 'descending' });
 * ```
 */
export function sortColors<
  const Inputs extends ColorList,
  const Reference extends ColorArgument,
  Space extends ColorSpace,
>(colors: ValidList<Inputs>, rules: SortRule<Reference, Space> | readonly SortRule<Reference, Space>[]): Color[] {
  const values = someValues('colors', colors);
  const columns = listRules(rules).map(({ by, order = 'ascending' }) => {
    const direction = sortDirection(order);
    return values.map(createMeasure(by).read).map((key) => (Number.isNaN(key) ? Infinity : key * direction));
  });
  const compare = (first: number, second: number): number => {
    const keys = columns.find((column) => column[first] !== column[second]);
    return keys ? keys[first] - keys[second] : 0;
  };
  return [...values.keys()].sort(compare).map((index) => new Color(values[index]));
}

/** The colors within every rule's range. A gray is in no range of hues. */
export function filterColors<
  const Inputs extends ColorList,
  const Reference extends ColorArgument,
  Space extends ColorSpace,
>(colors: ValidList<Inputs>, rules: FilterRule<Reference, Space> | readonly FilterRule<Reference, Space>[]): Color[] {
  const tests = listRules(rules).map((rule) => {
    const { read, isHue } = createMeasure(rule.by);
    const min = rule.min === undefined ? -Infinity : checkNumber('min', rule.min);
    const max = rule.max === undefined ? Infinity : checkNumber('max', rule.max, isHue ? -Infinity : min);
    const wraps = isHue && max - min < 360;
    return (color: Color): boolean => {
      const key = read(color);
      return wraps ? wrapHue(key - min) <= wrapHue(max - min) : key >= min && key <= max;
    };
  });
  return someValues('colors', colors)
    .map((value) => new Color(value))
    .filter((color) => tests.every((test) => test(color)));
}

/**
 * A summary of one key over the colors. For a hue, grays are left out and the figures go around the circle: `mean`
 * and `deviation` are circular, and `min`, `median` and `max` are counted from the side opposite the mean.
 */
export function statistics<
  const Inputs extends ColorList,
  const Reference extends ColorArgument,
  Space extends ColorSpace,
>(colors: ValidList<Inputs>, by: ColorKey<Reference, Space>): Summary {
  const { read, isHue } = createMeasure(by);
  const keys = someValues('colors', colors)
    .map(read)
    .filter((key) => !Number.isNaN(key));
  if (!keys.length) throw new RangeError('colors must hold one with a hue');
  if (!isHue) return summarize(keys);
  const { mean, length } = circularMean(keys);
  // Hues that cancel out have no mean direction; the first stands in for it.
  const center = Number.isNaN(mean) ? keys[0] : mean;
  const { count, min, max, median } = summarize(keys.map((hue) => wrapHue(hue - center + 180)));
  const restore = (hue: number): number => tidyHue(wrapHue(hue + center - 180));
  // Mardia's angular deviation, which stays finite when the hues cancel out.
  const deviation = Math.sqrt(2 * tidy(1 - length)) / RADIANS_PER_DEGREE;
  return { count, min: restore(min), max: restore(max), mean: restore(180), median: restore(median), deviation };
}

/** The mean color in a space, OKLab by default. A color counts as much as its weight and its alpha; hues take their circular mean. */
export function average<const Inputs extends ColorList>(
  colors: ValidList<Inputs>,
  ...rest: OptionsOrIndex<{ readonly space?: SpaceInput; readonly weights?: readonly number[] }>
): Color {
  const [options] = withoutIndex(rest);
  checkOptions(options, 'space');
  const space = resolveSpace(options?.space ?? oklab);
  const values = someValues('colors', colors);
  const { weights, meanAlpha } = weighByAlpha(values, checkWeights(options?.weights, values.length));
  const points = values.map((value) => interpolationCoords(value, space));
  const coords = space.channels.map((channel, index) => {
    const levels = points.map((point) => point[index]);
    if (channel.unit === 'deg') return circularMean(levels, weights).mean;
    const present = weights.map((weight, at) => (Number.isNaN(levels[at]) ? 0 : weight));
    return limitComputed(
      sum(present.map((weight, at) => weight && weight * levels[at])) / sum(present),
      channel,
      space,
    );
  });
  // Hues that cancel out leave a gray.
  const chroma = chromaIndex(space);
  if (chroma >= 0 && Number.isNaN(coords[hueIndex(space)])) coords[chroma] = 0;
  return new Color(createValue(space, coords as Coords, meanAlpha));
}

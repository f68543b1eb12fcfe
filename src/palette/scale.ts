import type { ColorArgument, ColorLike, ColorList } from '../../types/inputs.js';
import type { ColorParam, ValidList } from '../../types/valid-color.js';
import { checkNumber, checkOption, checkOptions, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { HUE_METHODS } from '../core/grammar/mixing.js';
import { checkCount, checkNumbers, someValues } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import type { MixOptions } from '../core/ops/mix.js';
import { toValue } from '../core/parse/input.js';
import { resolveSpace } from '../core/spaces/css-spaces.js';
import { oklch } from '../core/spaces/oklab.js';
import { formatGradient, nativeStops, sampledStops, type GradientOptions, type GradientStops } from './gradient.js';
import { paddedSpan, shapePath, withMidpoints, type ScaleMapping } from './mapping.js';
import { createScalePath } from './pale-stops.js';
import type { Path } from './path.js';
import { fractions, lastAtOrBelow, placeAmong } from './positions.js';

/** A color for every number. */
export interface Scale {
  /** The color for a value of the domain. Beyond the domain it is the nearest end's, or, if closed, wraps around. Missing data needs the option `missing`. */
  at(value: number | null | undefined): Color;
  /** Colors at even steps from one end to the other. */
  sample(count: number): Color[];
  /** The same colors, the other way along the same domain. */
  reverse(): Scale;
  /** The scale as a CSS gradient. */
  toGradient(options?: GradientOptions): string;
}

/** How a scale runs through its stops. */
export interface ScaleOptions<Missing = ColorLike> extends MixOptions, ScaleMapping<Missing> {
  /** Where each stop lies, ascending from 0 to 1. By default they are evenly spaced. */
  readonly positions?: readonly number[];
  /** For each pair of neighboring stops, how far along their halfway color lies: 0.5 by default, as with a CSS color hint. */
  readonly midpoints?: readonly number[];
  /** Runs a spline through the stops instead of straight lines. */
  readonly smooth?: boolean;
  /** Returns to the first stop at the end. */
  readonly closed?: boolean;
}

function checkAscending(name: string, numbers: number[], least: number): number[] {
  if (numbers.length < least || numbers.some((number, index) => number < numbers[index - 1]))
    throw new RangeError(`${name} must be ${least} or more numbers in order`);
  return numbers;
}

export const isScale = (input: unknown): input is Scale => typeof (input as Scale | undefined)?.sample === 'function';

/** `corners` are where the path may turn sharply. `native` is how CSS would draw it, if it can. */
export function createScale(
  path: Path,
  mapping: ScaleMapping<unknown>,
  closed: boolean,
  corners: readonly number[] = [],
  native?: () => GradientStops | undefined,
): Scale {
  const { classes } = mapping;
  const missing = mapping.missing === undefined ? undefined : new Color(toValue(mapping.missing));
  const breaks =
    typeof classes === 'object' ? checkAscending('classes', checkNumbers('classes', classes), 2) : undefined;
  const classCount = breaks ? breaks.length - 1 : classes === undefined ? 0 : checkCount(classes as number, 10_000);
  if (breaks && mapping.domain) throw new RangeError('give a domain or class breaks, not both');
  const domain = breaks ?? checkNumbers('domain', mapping.domain ?? [0, 1]);
  const direction = domain[0] > domain[domain.length - 1] ? -1 : 1;
  const marks = checkAscending(
    'domain',
    domain.map((value) => value * direction),
    2,
  );

  const spread = (index: number, count: number): number =>
    closed ? index / count : count > 1 ? index / (count - 1) : 0.5;
  const classColor: Path = (index) => path(spread(Math.min(Math.floor(index), classCount - 1), classCount));
  const colorAt: Path = (position) => (classCount ? classColor(position * classCount + 1e-9) : path(position));
  const gradientStops = (): GradientStops =>
    classCount
      ? {
          method: 'in oklab',
          stops: fractions(classCount).flatMap((_, index) =>
            [index, index + 1].map((edge) => [classColor(index), edge / classCount] as const),
          ),
        }
      : (native?.() ?? sampledStops(path, corners));

  return {
    at(value) {
      if (missing && (value === null || value === undefined || Number.isNaN(value))) return missing;
      const mark = checkNumber('value', value) * direction;
      // Where the first breaks are tied, the lowest value still belongs to the first class.
      if (breaks) return new Color(classColor(mark > marks[0] ? lastAtOrBelow(marks, mark) : 0));
      const position = placeAmong(marks, mark);
      return new Color(colorAt(closed ? position - Math.floor(position) : clamp(position)));
    },
    sample: (count) => fractions(checkCount(count)).map((_, index) => new Color(colorAt(spread(index, count)))),
    reverse: () =>
      createScale(
        (position) => path(1 - position),
        mapping,
        closed,
        corners.map((corner) => 1 - corner),
      ),
    toGradient: (options) => formatGradient(gradientStops(), options),
  };
}

/**
 * A scale through color stops, mixed in OKLCH by default.
 *
 * ```ts
 * const heat = scale(['navy', 'gold'], { domain: [0, 40] });
 * heat.at(25).toHex();
 * ```
 */
export function scale<const Stops extends ColorList, const Missing extends ColorArgument = ColorLike>(
  stops: ValidList<Stops>,
  options: ScaleOptions<ColorParam<Missing>> = {},
): Scale {
  checkOptions(
    withoutIndex([options], arguments.length > 2)[0],
    typeof options === 'number' ? 'classes' : Array.isArray(options) ? 'domain' : 'space',
  );
  const { smooth, closed = false } = options;
  const space = resolveSpace(options.space ?? oklch);
  const hue = checkOption('hue', options.hue ?? 'shorter', HUE_METHODS);
  const values = someValues('stops', stops);
  const positions = options.positions
    ? checkAscending('positions', checkNumbers('positions', options.positions, 0, 1), 1)
    : fractions(values.length + +closed).slice(0, values.length);
  if (positions.length !== values.length)
    throw new RangeError(`positions must hold ${values.length} numbers, got ${positions.length}`);
  if (closed) {
    values.push(values[0]);
    positions.push(1);
  }

  const shape = { space, hue, smooth, closed };
  const isBent = options.easing || options.evenLightness || options.padding || options.midpoints;
  const [start, width] = paddedSpan(options.padding);
  return createScale(
    shapePath(
      withMidpoints(createScalePath(values, positions, shape), positions, options.midpoints),
      options,
      positions,
    ),
    options,
    closed,
    positions.map((position) => (position - start) / width).filter((corner) => corner >= 0 && corner <= 1),
    () => (isBent ? undefined : nativeStops(values, positions, shape)),
  );
}

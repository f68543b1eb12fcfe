import type { ColorArgument } from '../../types/inputs.js';
import type { ValidColors } from '../../types/valid-color.js';
import { checkNumber, checkOption, chooseOption } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { HUE_METHODS } from '../core/grammar/mixing.js';
import { checkCount, checkNumbers, someValues } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { getLightness } from '../core/ops/channels.js';
import type { MixOptions } from '../core/ops/mix.js';
import { findSpace, resolveSpace } from '../core/spaces/css-spaces.js';
import { oklch } from '../core/spaces/oklab.js';
import { createCoords } from '../core/spaces/space.js';
import { rgb, srgb } from '../core/spaces/srgb.js';
import { createValue } from '../core/value.js';
import { hueIndex } from '../spaces/hue.js';
import { formatGradient, type GradientOptions, type GradientStops } from './gradient.js';
import { createPath, type Path } from './path.js';
import { fractions, lastAtOrBelow } from './positions.js';

/** A color for every number. */
export interface Scale {
  /** The color for a value of the domain. Beyond the domain it is the nearest end's, or, if closed, wraps around. */
  at(value: number): Color;
  /** Colors at even steps from one end to the other. */
  sample(count: number): Color[];
  /** The same colors, the other way along the same domain. */
  reverse(): Scale;
  /** The scale as a CSS gradient. */
  toGradient(options?: GradientOptions): string;
}

const EASINGS = {
  linear: (position: number): number => position,
  'ease-in': (position: number): number => position * position,
  'ease-out': (position: number): number => position * (2 - position),
  'ease-in-out': (position: number): number => position * position * (3 - 2 * position),
};

/** How numbers find their place on a scale. */
export interface ScaleMapping {
  /** The values at the two ends, `[0, 1]` by default. More values, such as a midpoint, are spread evenly between. */
  readonly domain?: readonly number[];
  /** Turns the scale into flat steps: so many of equal width, or those between the breaks from `classBreaks`. */
  readonly classes?: number | readonly number[];
  /** Bends positions from 0 to 1. */
  readonly easing?: 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((position: number) => number);
  /** Moves positions so that OKLCH lightness changes at a steady rate. */
  readonly evenLightness?: boolean;
}

/** How a scale runs through its stops. */
export interface ScaleOptions extends MixOptions, ScaleMapping {
  /** Where each stop lies, ascending from 0 to 1. By default they are evenly spaced. */
  readonly positions?: readonly number[];
  /** Runs a spline through the stops instead of straight lines. */
  readonly smooth?: boolean;
  /** Returns to the first stop at the end. */
  readonly closed?: boolean;
}

const GRADIENT_SAMPLES = 33;
const LIGHTNESS_SAMPLES = 1025;

function checkAscending(name: string, numbers: number[], least: number): number[] {
  if (numbers.length < least || numbers.some((number, index) => number < numbers[index - 1]))
    throw new RangeError(`${name} must be ${least} or more numbers in order`);
  return numbers;
}

/** Where a value lies among ascending marks, as a fraction of their number. */
function placeAmong(marks: readonly number[], value: number): number {
  const index = Math.min(lastAtOrBelow(marks, value), marks.length - 2);
  const width = marks[index + 1] - marks[index];
  return (index + (width ? (value - marks[index]) / width : 0.5)) / (marks.length - 1);
}

function evenOut(path: Path): Path {
  const levels = fractions(LIGHTNESS_SAMPLES).map((position) => getLightness(path(position)));
  let total = 0;
  const travelled = levels.map((level, index) => (total += Math.abs(level - (levels[index - 1] ?? level))));
  return total < 1e-6
    ? path
    : (position) => path(position > 0 && position < 1 ? placeAmong(travelled, position * total) : position);
}

function shapePath(path: Path, { easing = 'linear', evenLightness }: ScaleMapping): Path {
  const ease = typeof easing === 'function' ? easing : chooseOption('easing', easing, EASINGS);
  const even = evenLightness ? evenOut(path) : path;
  return (position) => even(clamp(checkNumber('the result of easing', ease(position))));
}

/** `native` is how CSS would draw the path, if it can. */
function createScale(path: Path, mapping: ScaleMapping, closed: boolean, native?: GradientStops): Scale {
  const { classes } = mapping;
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
  const gradientStops = (): GradientStops['stops'] =>
    classCount
      ? fractions(classCount).flatMap((_, index) =>
          [index, index + 1].map((edge) => [classColor(index), edge / classCount] as const),
        )
      : fractions(GRADIENT_SAMPLES).map((position) => [path(position), position] as const);

  return {
    at(value) {
      const mark = checkNumber('value', value) * direction;
      if (breaks) return new Color(classColor(lastAtOrBelow(marks, mark)));
      const position = placeAmong(marks, mark);
      return new Color(colorAt(closed ? position - Math.floor(position) : clamp(position)));
    },
    sample: (count) =>
      Array.from({ length: checkCount(count) }, (_, index) => new Color(colorAt(spread(index, count)))),
    reverse: () => createScale((position) => path(1 - position), mapping, closed),
    toGradient: (options) =>
      formatGradient((!classCount && native) || { method: 'in oklab', stops: gradientStops() }, options),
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
export function scale<const Stops extends readonly ColorArgument[]>(
  stops: ValidColors<Stops>,
  options: ScaleOptions = {},
): Scale {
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

  const isNative = findSpace(space.name) && values.length > 1 && !smooth && !options.easing && !options.evenLightness;
  const method = `in ${(space === rgb ? srgb : space).name}${hueIndex(space) < 0 || hue === 'shorter' ? '' : ` ${hue} hue`}`;
  const native = isNative
    ? { method, stops: values.map((value, index) => [value, positions[index]] as const) }
    : undefined;
  return createScale(
    shapePath(createPath(values, positions, { space, hue, smooth, closed }), options),
    options,
    closed,
    native,
  );
}

/** For each of red, green and blue: `offset + amplitude * cos(2π * (frequency * position + phase))`. */
export type CosineWaves = Readonly<
  Record<'offset' | 'amplitude' | 'frequency' | 'phase', readonly [number, number, number]>
>;

/** A scale whose sRGB channels are cosine waves, clamped from 0 to 1 (Quilez 2015). */
export function cosineScale(waves: CosineWaves, options: ScaleMapping = {}): Scale {
  const [offset, amplitude, frequency, phase] = (['offset', 'amplitude', 'frequency', 'phase'] as const).map((name) => {
    if (waves?.[name]?.length !== 3) throw new RangeError(`${name} must hold 3 numbers`);
    return checkNumbers(name, waves[name]);
  });
  const wave = (channel: number, position: number): number =>
    clamp(
      offset[channel] + amplitude[channel] * Math.cos(2 * Math.PI * (frequency[channel] * position + phase[channel])),
    );
  return createScale(
    shapePath(
      (position) => createValue(srgb, createCoords(wave(0, position), wave(1, position), wave(2, position)), 1),
      options,
    ),
    options,
    false,
  );
}

import type { ColorList } from '../../types/inputs.js';
import type { ValidColors } from '../../types/valid-color.js';
import { checkNumber, checkOption, checkOptions, chooseOption } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { HUE_METHODS } from '../core/grammar/mixing.js';
import { checkCount, checkNumbers, someValues } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { getLightness } from '../core/ops/channels.js';
import type { MixOptions } from '../core/ops/mix.js';
import { resolveSpace } from '../core/spaces/css-spaces.js';
import { oklch } from '../core/spaces/oklab.js';
import { createCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { createValue } from '../core/value.js';
import { formatGradient, type GradientOptions, type GradientStops, nativeStops, sampledStops } from './gradient.js';
import { createScalePath } from './pale-stops.js';
import type { Path } from './path.js';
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

export const isScale = (input: unknown): input is Scale => typeof (input as Scale | undefined)?.sample === 'function';

function evenOut(path: Path): Path {
  const levels = fractions(LIGHTNESS_SAMPLES).map((position) => getLightness(path(position)));
  let total = 0;
  const travelled = levels.map((level, index) => (total += Math.abs(level - (levels[index - 1] ?? level))));
  return total < 1e-6
    ? path
    : (position) => path(position > 0 && position < 1 ? placeAmong(travelled, position * total) : position);
}

/** Evens out each stretch between anchors by itself, so that they stay where they are. */
function evenOutBetween(path: Path, anchors: readonly number[]): Path {
  const stretches = anchors
    .slice(1)
    .map((end, index) => evenOut((along) => path(anchors[index] * (1 - along) + end * along)));
  return (position) => {
    const index = Math.min(lastAtOrBelow(anchors, position), stretches.length - 1);
    return stretches[index]((position - anchors[index]) / (anchors[index + 1] - anchors[index]));
  };
}

/** A stop that a value of the domain points to, such as the middle of a diverging scale, stays at that value. */
function shapePath(
  path: Path,
  { easing = 'linear', evenLightness, domain }: ScaleMapping,
  stops: readonly number[] = [],
): Path {
  const ease = typeof easing === 'function' ? easing : chooseOption('easing', easing, EASINGS);
  const anchors = fractions(Math.max(domain?.length ?? 0, 2)).filter(
    (mark) => mark % 1 === 0 || stops.some((stop) => Math.abs(stop - mark) < 1e-9),
  );
  const even = evenLightness ? evenOutBetween(path, anchors) : path;
  return easing === 'linear' ? even : (position) => even(clamp(checkNumber('the result of easing', ease(position))));
}

/** `corners` are where the path may turn sharply. `native` is how CSS would draw it, if it can. */
function createScale(
  path: Path,
  mapping: ScaleMapping,
  closed: boolean,
  corners: readonly number[] = [],
  native?: () => GradientStops | undefined,
): Scale {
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
      const mark = checkNumber('value', value) * direction;
      // Where the first breaks are tied, the lowest value still belongs to the first class.
      if (breaks) return new Color(classColor(mark > marks[0] ? lastAtOrBelow(marks, mark) : 0));
      const position = placeAmong(marks, mark);
      return new Color(colorAt(closed ? position - Math.floor(position) : clamp(position)));
    },
    sample: (count) =>
      Array.from({ length: checkCount(count) }, (_, index) => new Color(colorAt(spread(index, count)))),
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
export function scale<const Stops extends ColorList>(
  stops: ValidColors<Stops>,
  options: ScaleOptions = {},
  /** @internal What `map` passes third. */ list?: unknown,
): Scale {
  checkOptions(options, typeof options === 'number' ? 'classes' : Array.isArray(options) ? 'domain' : 'space', list);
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
  const isBent = options.easing || options.evenLightness;
  return createScale(
    shapePath(createScalePath(values, positions, shape), options, positions),
    options,
    closed,
    positions,
    () => (isBent ? undefined : nativeStops(values, positions, shape)),
  );
}

/** For each of red, green and blue: `offset + amplitude * cos(2π * (frequency * position + phase))`. */
export type CosineWaves = Readonly<
  Record<'offset' | 'amplitude' | 'frequency' | 'phase', readonly [number, number, number]>
>;

/** A scale whose sRGB channels are cosine waves, clamped from 0 to 1 (Quilez 2015). */
export function cosineScale(
  waves: CosineWaves,
  options: ScaleMapping = {},
  /** @internal What `map` passes third. */ list?: unknown,
): Scale {
  checkOptions(options, 'domain', list);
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

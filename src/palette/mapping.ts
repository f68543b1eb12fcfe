import type { ColorLike } from '../../types/inputs.js';
import { checkNumber, chooseOption } from '../core/arguments.js';
import { checkNumbers } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { getLightness } from '../core/ops/channels.js';
import type { Path } from './path.js';
import { fractions, lastAtOrBelow, placeAmong } from './positions.js';

// How numbers find their place on a scale's path.

const EASINGS = {
  linear: (position: number): number => position,
  'ease-in': (position: number): number => position * position,
  'ease-out': (position: number): number => position * (2 - position),
  'ease-in-out': (position: number): number => position * position * (3 - 2 * position),
};

/** How numbers find their place on a scale. */
export interface ScaleMapping<Missing = ColorLike> {
  /** The values at the two ends, `[0, 1]` by default. More values, such as a midpoint, are spread evenly between. */
  readonly domain?: readonly number[];
  /** Turns the scale into flat steps: so many of equal width, or those between the breaks from `classBreaks`. */
  readonly classes?: number | readonly number[];
  /** Bends positions from 0 to 1. */
  readonly easing?: 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((position: number) => number);
  /** Moves positions so that OKLCH lightness changes at a steady rate. */
  readonly evenLightness?: boolean;
  /** The share to cut off both ends, or off each: `[0.2, 0]` leaves out a scale's first fifth. */
  readonly padding?: number | readonly [start: number, end: number];
  /** The color for `null`, `undefined` and NaN. Without one, they throw. */
  readonly missing?: Missing;
}

const LIGHTNESS_SAMPLES = 1025;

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
export function shapePath(
  path: Path,
  { easing = 'linear', evenLightness, domain, padding }: ScaleMapping<unknown>,
  stops: readonly number[] = [],
): Path {
  const ease = typeof easing === 'function' ? easing : chooseOption('easing', easing, EASINGS);
  const [start, width] = paddedSpan(padding);
  const padded: Path = width < 1 ? (position) => path(start + position * width) : path;
  const anchors = fractions(Math.max(domain?.length ?? 0, 2)).filter(
    (mark) => mark % 1 === 0 || stops.some((stop) => Math.abs(stop - start - mark * width) < 1e-9),
  );
  const even = evenLightness ? evenOutBetween(padded, anchors) : padded;
  return easing === 'linear' ? even : (position) => even(clamp(checkNumber('the result of easing', ease(position))));
}

/** The stretch of a path that padding leaves. */
export function paddedSpan(padding: ScaleMapping['padding'] = 0): [start: number, width: number] {
  const sides = checkNumbers('padding', typeof padding === 'number' ? [padding, padding] : padding, 0, 1);
  if (sides.length !== 2 || sides[0] + sides[1] >= 1)
    throw new RangeError('padding must be one share or two, and leave a part of the scale');
  return [sides[0], 1 - sides[0] - sides[1]];
}

/** Moves the halfway color of each stretch to its midpoint, as a hint in a CSS gradient does. */
export function withMidpoints(path: Path, stops: readonly number[], midpoints: readonly number[] | undefined): Path {
  if (!midpoints) return path;
  const exponents = checkNumbers('midpoints', midpoints, 0.001, 0.999).map(
    (midpoint) => Math.log(0.5) / Math.log(midpoint),
  );
  if (exponents.length !== stops.length - 1)
    throw new RangeError(
      `midpoints must hold ${stops.length - 1} numbers, one for each pair of stops, got ${exponents.length}`,
    );
  return (position) => {
    const index = lastAtOrBelow(stops, position);
    const [start, width] = [stops[index], stops[index + 1] - stops[index]];
    return path(
      width && position > start ? start + width * ((position - start) / width) ** exponents[index] : position,
    );
  };
}

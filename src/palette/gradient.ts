import { checkNumber, checkOptions, chooseOption } from '../core/arguments.js';
import { toCss } from '../core/format/css.js';
import { roundTo } from '../core/numbers.js';
import { getChroma } from '../core/ops/channels.js';
import { inGamut, toGamut } from '../core/ops/gamut.js';
import { interpolate } from '../core/ops/interpolate.js';
import { coordsIn } from '../core/spaces/convert.js';
import { findSpace } from '../core/spaces/css-spaces.js';
import { oklab, oklabCoords } from '../core/spaces/oklab.js';
import { rgb, srgb } from '../core/spaces/srgb.js';
import { prophotoRgb, rec2020 } from '../core/spaces/wide-gamut.js';
import type { ColorValue } from '../core/value.js';
import { hueGap, hueIndex } from '../spaces/hue.js';
import { PALE_CHROMA } from './pale-stops.js';
import type { Path, PathShape } from './path.js';
import { fractions } from './positions.js';

/** The form of a CSS gradient. */
export interface GradientOptions {
  /** `'linear'` by default. */
  readonly type?: 'linear' | 'radial' | 'conic';
  /** In degrees: a linear gradient's direction, 90 (to the right) by default, or where a conic one starts, 0 by default. */
  readonly angle?: number;
}

/** What CSS needs to draw a scale. */
export interface GradientStops {
  /** Such as `in oklch longer hue`. */
  readonly method: string;
  readonly stops: readonly (readonly [color: ColorValue, position: number])[];
}

/** Whether browsers paint the way between two stops as `mix` works it out. */
function isPaintedAlike(from: ColorValue, to: ColorValue, { space, hue }: PathShape): boolean {
  if (from.channels.includes(NaN) || to.channels.includes(NaN) || !inGamut(from) || !inGamut(to)) return false;
  if (hueIndex(space) < 0) return true;
  // They disagree on the hue of a pale stop, and a rounded hue may go the other way round.
  const gap = hueGap(coordsIn(from, space)[hueIndex(space)], coordsIn(to, space)[hueIndex(space)]);
  return Math.min(getChroma(from), getChroma(to)) > PALE_CHROMA * 2 && gap < 175 && (hue === 'shorter' || gap > 5);
}

/** The stops themselves, where CSS can be left to draw the way between them. */
export function nativeStops(
  values: readonly ColorValue[],
  positions: readonly number[],
  shape: PathShape,
): GradientStops | undefined {
  const { space, hue, smooth } = shape;
  // Chromium's curves for these two are not the specification's.
  const isKnown = findSpace(space.name) && space !== rec2020 && space !== prophotoRgb;
  if (
    !isKnown ||
    smooth ||
    values.length < 2 ||
    !values.slice(1).every((value, index) => isPaintedAlike(values[index], value, shape))
  )
    return undefined;
  return {
    method: `in ${(space === rgb ? srgb : space).name}${hueIndex(space) < 0 || hue === 'shorter' ? '' : ` ${hue} hue`}`,
    stops: values.map((value, index) => [value, positions[index]] as const),
  };
}

const SECTIONS = 32;
const PROBES = 32;
// In OKLab, about a third of a unit of ΔE2000.
const TOLERANCE = 0.003;

/** `oklch()` has no lightness beyond black and white. Such a color is written as a browser would paint it. */
function printable(value: ColorValue): ColorValue {
  const [lightness] = oklabCoords(value);
  return lightness >= 0 && lightness <= 1 ? value : toGamut(value, srgb, { gamut: 'clip' });
}

/** Even samples of a path, and more wherever a straight line in OKLab would stray from it. `corners` may be sharp. */
export function sampledStops(path: Path, corners: readonly number[]): GradientStops {
  const sharp = corners.flatMap((corner) => [corner - 1e-6, corner]).filter((corner) => corner > 0);
  const points = [...new Set([...fractions(SECTIONS * PROBES + 1), ...sharp])]
    .sort((first, second) => first - second)
    .map((position) => [printable(path(position)), position] as const);
  const between = (first: number, last: number): GradientStops['stops'] => {
    const [[from, start], [to, end]] = [points[first], points[last]];
    const errors = points.slice(first + 1, last).map(([value, position]) => {
      const drawn = interpolate(from, to, (position - start) / (end - start), oklab, 'shorter');
      const exact = oklabCoords(value);
      const gap = Math.hypot(...drawn.channels.map((coord, axis) => coord - exact[axis]));
      return Math.max(gap * value.opacity, Math.abs(drawn.opacity - value.opacity)) || 0;
    });
    const worst = errors.reduce((found, error, index) => (error > errors[found] ? index : found), 0);
    return errors[worst] > TOLERANCE
      ? [...between(first, first + 1 + worst), ...between(first + 1 + worst, last)]
      : [points[last]];
  };
  const edges = points.flatMap(([, position], index) => (Number.isInteger(position * SECTIONS) ? index : []));
  return {
    method: 'in oklab',
    stops: [points[0], ...edges.slice(1).flatMap((edge, index) => between(edges[index], edge))],
  };
}

export function formatGradient({ method, stops }: GradientStops, options: GradientOptions = {}): string {
  checkOptions(options, typeof options === 'number' ? 'angle' : 'type');
  const { type = 'linear', angle } = options;
  const degrees = angle === undefined ? undefined : checkNumber('angle', angle);
  const shape = chooseOption('type', type, {
    linear: `${degrees ?? 90}deg`,
    radial: 'circle',
    conic: `from ${degrees ?? 0}deg`,
  });

  return `${type}-gradient(${shape} ${method}, ${stops.map(([color, position]) => `${toCss(color)} ${roundTo(position * 100, 3)}%`).join(', ')})`;
}

// A curve through color stops, for scales and themes.
import { clamp, wrapHue } from '../core/numbers.js';
import { type HueMethod, hueTravel, interpolate, interpolationCoords } from '../core/ops/interpolate.js';
import { limitComputed } from '../core/ops/limit.js';
import type { ColorSpace, Coords } from '../core/spaces/space.js';
import { type ColorValue, createValue } from '../core/value.js';
import { hueIndex } from '../spaces/hue.js';
import { lastAtOrBelow } from './positions.js';

/** The color at a position from 0 to 1. */
export type Path = (position: number) => ColorValue;

export interface PathShape {
  readonly space: ColorSpace;
  readonly hue: HueMethod;
  readonly smooth?: boolean;
  /** The last stop repeats the first, so a smooth path rounds that corner too. */
  readonly closed?: boolean;
}

/** Slopes that keep a cubic between its neighboring points, so it never overshoots a stop (Fritsch and Butland 1984). */
function monotoneSlopes(levels: readonly number[], positions: readonly number[], closed?: boolean): number[] {
  const rises = levels
    .slice(1)
    .map((level, index) => (level - levels[index]) / (positions[index + 1] - positions[index] || Infinity));
  return levels.map((_, index) => {
    const before = rises[index - 1] ?? rises[closed ? rises.length - 1 : 0];
    const after = rises[index] ?? rises[closed ? 0 : rises.length - 1];
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
}

/** Gives each missing entry the value of the nearest one before it, or else after it. */
function fillGaps(levels: number[]): number[] {
  let last = levels.find((level) => !Number.isNaN(level)) ?? NaN;
  return levels.map((level) => (last = Number.isNaN(level) ? last : level));
}

type Segment = (index: number, along: number) => ColorValue;

function smoothSegments(
  stops: readonly ColorValue[],
  positions: readonly number[],
  { space, hue, closed }: PathShape,
): Segment {
  const curve = (levels: number[]): ((index: number, along: number) => number) => {
    const slopes = monotoneSlopes(levels, positions, closed);
    return (index, along) => {
      const width = positions[index + 1] - positions[index];
      const bend = width * along * (1 - along) * (slopes[index] * (1 - along) - slopes[index + 1] * along);
      return levels[index] + (levels[index + 1] - levels[index]) * along * along * (3 - 2 * along) + bend;
    };
  };
  const alphas = fillGaps(stops.map(({ opacity }) => opacity));
  const alphaAt = curve(alphas);
  const channelsAt = space.channels.map((_, channel) => {
    const levels = fillGaps(stops.map(({ channels }) => channels[channel]));
    if (channel !== hueIndex(space)) return curve(levels.map((level, index) => level * (alphas[index] || 0)));
    let turned = levels[0];
    const hueAt = curve(
      levels.map((level, index) => (index ? (turned += hueTravel(wrapHue(turned), level, hue)) : level)),
    );
    // A gray takes the hue of its neighbor on either side, so a diverging scale does not turn through other hues.
    return (index: number, along: number): number => {
      const [from, to] = [stops[index].channels[channel], stops[index + 1].channels[channel]];
      return Number.isNaN(from) ? to : Number.isNaN(to) ? from : hueAt(index, along);
    };
  });
  return (index, along) => {
    const alpha = clamp(alphaAt(index, along));
    const coords = space.channels.map((channel, at) =>
      limitComputed(channelsAt[at](index, along) / (channel.unit === 'deg' ? 1 : alpha || 1), channel, space),
    );
    return createValue(space, coords as Coords, alpha);
  };
}

/** A path through stops at ascending positions. It gives each stop back exactly. */
export function createPath(stops: readonly ColorValue[], positions: readonly number[], shape: PathShape): Path {
  const { space, hue } = shape;
  const converted = stops.map((stop) => createValue(space, interpolationCoords(stop, space), stop.opacity));
  const segment: Segment =
    shape.smooth && stops.length > 1
      ? smoothSegments(converted, positions, shape)
      : (index, along) => interpolate(converted[index], converted[index + 1], along, space, hue);
  return (position) => {
    const index = lastAtOrBelow(positions, position);
    if (position <= positions[index] || index === stops.length - 1) return stops[index];
    return segment(index, (position - positions[index]) / (positions[index + 1] - positions[index]));
  };
}

import { convert } from '../core/spaces/convert.js';
import { resolveSpace, type SpaceInput } from '../core/spaces/css-spaces.js';
import { type ColorSpace, createCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';

export function pixelSpace(input: SpaceInput): ColorSpace {
  const space = resolveSpace(input);
  if (space.channels.length !== 3)
    throw new RangeError(
      `a pixel has three channels and alpha, and ${space.name} has ${space.channels.length} channels`,
    );
  return space;
}

/** What a channel's bytes 0 and 255 stand for. */
export interface ByteRange {
  readonly low: number;
  readonly span: number;
}

/** Bytes span 0% to 100% of a channel, or -100% to 100% of a signed one such as Lab's a and b. */
function nominalRange({ channels, gamut }: ColorSpace, index: number): [low: number, high: number] {
  const { min, max, full, unit } = channels[index];
  if (min > -Infinity && max < Infinity) return [min, max];
  // A signed channel is an unbounded one beside a lightness, which starts at 0.
  const isSigned = min < 0 && unit === '%' && index > 0 && gamut !== 'own' && channels[0].min === 0;
  return [isSigned ? -full : 0, full];
}

const GRID = 9;
const known = /* @__PURE__ */ new WeakMap<ColorSpace, ByteRange[]>();

/** Each channel's nominal range, widened where sRGB reaches beyond it. */
export function byteRanges(space: ColorSpace): ByteRange[] {
  let ranges = known.get(space);
  if (ranges) return ranges;
  const level = (index: number): number => (Math.floor(index) % GRID) / (GRID - 1);
  const samples = Array.from({ length: GRID ** 3 }, (_, index) =>
    convert(createCoords(level(index), level(index / GRID), level(index / GRID ** 2)), srgb, space),
  );
  ranges = space.channels.map((_, index) => {
    const [low, high] = nominalRange(space, index);
    const reached = samples.map((coords) => coords[index] || 0);
    const [least, most] = [Math.min(...reached), Math.max(...reached)];
    // Less than half a byte rounds to the nominal end anyway.
    const slack = (high - low) / 510;
    const start = least < low - slack ? least : low;
    return { low: start, span: (most > high + slack ? most : high) - start };
  });
  known.set(space, ranges);
  return ranges;
}

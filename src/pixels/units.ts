import type { ColorSpace } from '../core/spaces/space.js';
import { resolveSpace, type SpaceInput } from '../core/spaces/css-spaces.js';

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
export function byteRanges({ channels, gamut }: ColorSpace): ByteRange[] {
  return channels.map(({ min, max, full, unit }, index) => {
    if (min > -Infinity && max < Infinity) return { low: min, span: max - min };
    // A signed channel is an unbounded one beside a lightness, which starts at 0.
    const isSigned = min < 0 && unit === '%' && index > 0 && gamut !== 'own' && channels[0].min === 0;
    return isSigned ? { low: -full, span: 2 * full } : { low: 0, span: full };
  });
}

import { checkNumber, numberFault } from '../arguments.js';
import { resolveSpace, type SpaceInput } from '../spaces/css-spaces.js';
import type { Coords } from '../spaces/space.js';
import { type ColorValue, createValue } from '../value.js';
import { limitChannel } from './limit.js';

/** A color from coordinates in CSS's units. `null` is a missing channel; a value out of range throws a `RangeError`. */
export function fromCoords(
  space: SpaceInput,
  coords: readonly (number | null)[],
  alpha: number | null = 1,
): ColorValue {
  const resolved = resolveSpace(space);
  const { name, channels } = resolved;
  if (coords?.length !== channels.length)
    throw new RangeError(`coords must hold ${channels.length} numbers for ${name}`);
  const checked = channels.map((channel, index) => {
    const coord = coords[index];
    if (coord === null) return NaN;
    if (coord > channel.max && coord <= (channel.reach ?? channel.max)) return coord;
    const fault = numberFault(channel.name, coord, channel.min, channel.max);
    if (!fault) return limitChannel(coord, channel);
    throw new RangeError(
      resolved.gamut && Number.isFinite(coord)
        ? `${fault}; if it comes from a color outside sRGB, call toGamut() on that first`
        : fault,
    );
  });
  return createValue(resolved, checked as Coords, alpha === null ? NaN : checkNumber('alpha', alpha, 0, 1));
}

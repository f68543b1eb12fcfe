import { checkNumber, isNumberWithin, numberFault } from '../arguments.js';
import type { Channel } from '../grammar/channels.js';
import { resolveSpace, type SpaceInput } from '../spaces/css-spaces.js';
import { type ColorSpace, createCoords } from '../spaces/space.js';
import { type ColorValue, createValue } from '../value.js';
import { limitChannel } from './limit.js';

function checkCoord(coord: number, channel: Channel, space: ColorSpace): number {
  if (isNumberWithin(coord, channel.min, channel.max)) return limitChannel(coord, channel);
  if (coord > channel.max && coord <= (channel.reach ?? channel.max)) return coord;
  const fault = numberFault(channel.name, coord, channel.min, channel.max);
  throw new RangeError(
    space.gamut && isNumberWithin(coord)
      ? `${fault}; if it comes from a color outside sRGB, call toGamut() on that first`
      : fault,
  );
}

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
  const checked = createCoords(0, 0, 0);
  for (let index = 0; index < channels.length; index++) {
    const coord = coords[index];
    checked[index] = coord === null ? NaN : checkCoord(coord, channels[index], resolved);
  }
  return createValue(resolved, checked, alpha === null ? NaN : checkNumber('alpha', alpha, 0, 1));
}

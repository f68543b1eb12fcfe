import type { ColorValue } from '../value.js';
import { type ColorSpace, type Coords, createCoords } from './space.js';
import { decodeBytes, rgb, srgbLinear } from './srgb.js';

/** Converts in place, by way of the nearest space that both are built on. */
export function convert(coords: Coords, from: ColorSpace, to: ColorSpace): Coords {
  for (; from !== to && from.base && from.depth >= to.depth; from = from.base) from.toBase(coords);
  const { base } = to;
  if (from !== to && base) to.fromBase(from === base ? coords : convert(coords, from, base));
  return coords;
}

/** A fresh copy of the channels with 0 for the missing ones (CSS Color 4 §4.4). */
export function filledCoords({ channels }: ColorValue): Coords {
  if (!channels) throw new TypeError('expected a parsed color');
  const coords = createCoords(channels[0] || 0, channels[1] || 0, channels[2] || 0);
  if (channels.length > 3) coords[3] = channels[3] || 0;
  return coords;
}

/** Fresh coordinates in a space. Only a conversion to a polar space can leave one missing: a gray's hue. */
export function convertedCoords(value: ColorValue, space: ColorSpace): Coords {
  if (value.space !== rgb || space.gamut) return convert(filledCoords(value), value.space, space);
  // Hex is the commonest color, and its bytes have their linear light in a table.
  return convert(decodeBytes(value.channels, createCoords(0, 0, 0)), srgbLinear, space);
}

/** Like `convertedCoords`, but a color already in that space keeps its missing channels. */
export function coordsIn(value: ColorValue, space: ColorSpace): Coords {
  return value.space === space ? (value.channels.slice() as Coords) : convertedCoords(value, space);
}

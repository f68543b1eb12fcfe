import { isHeldIn } from '../forms.js';
import type { ColorValue } from '../value.js';
import { oklch, oklchCoords } from './oklab.js';
import { type ColorSpace, type Coords, fillMissing } from './space.js';
import { rgb, srgbLinear } from './srgb.js';

/** The whole of a color's space, where the color may hold a bare one. */
export function spaceOf(value: ColorValue): ColorSpace {
  return isHeldIn(value, 'rgb') ? rgb : isHeldIn(value, 'oklch') ? oklch : (value.space as ColorSpace);
}

/** Converts in place, by way of the nearest space that both are built on. */
export function convert(coords: Coords, from: ColorSpace, to: ColorSpace): Coords {
  for (; from !== to && from.base && from.depth >= to.depth; from = from.base) from.toBase(coords);
  const { base } = to;
  if (from !== to && base) to.fromBase(from === base ? coords : convert(coords, from, base));
  return coords;
}

/** Fresh coordinates in a space. Only a conversion to a polar space can leave one missing: a gray's hue. */
export function convertedCoords(value: ColorValue, space: ColorSpace): Coords {
  const coords = fillMissing(value.channels);
  const from = spaceOf(value);
  // Hex is the commonest color. Where the way leads through linear light, its bytes have that in a table.
  return from === rgb && !space.toBytes
    ? convert(rgb.toLinear(coords), srgbLinear, space)
    : convert(coords, from, space);
}

/** Like `convertedCoords`, but a color already in that space keeps its missing channels. */
export function coordsIn(value: ColorValue, space: ColorSpace): Coords {
  if (space === oklch) return oklchCoords(value);
  return spaceOf(value) === space ? (value.channels.slice() as Coords) : convertedCoords(value, space);
}

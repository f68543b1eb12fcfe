import { type OptionsOrIndex, type OrFromMap, withoutIndex } from '../arguments.js';
import { convert, convertedCoords, spaceOf } from '../spaces/convert.js';
import { resolveSpace, type SpaceInput } from '../spaces/css-spaces.js';
import { oklab, oklabCoords } from '../spaces/oklab.js';
import type { ColorSpace, Coords, Step } from '../spaces/space.js';
import { srgb, srgbLinear } from '../spaces/srgb.js';
import { displayP3 } from '../spaces/wide-gamut.js';
import { type ColorValue, createValue } from '../value.js';
import { clips, clipToCube, type GamutOptions, inCube, searchChroma } from './gamut-map.js';
import { isInRange } from './limit.js';

// A fortieth of a byte: room for conversion error, and none for a visible difference.
const TOLERANCE = 0.0001;

/** The RGB space whose unit cube is this space's gamut. */
export function cubeOf(space: ColorSpace): ColorSpace | undefined {
  return space.gamut && (space.gamut === 'own' ? space : srgb);
}

/** The linear-light form of an RGB space. */
export function linearOf(cube: ColorSpace): ColorSpace {
  return cube.base?.gamut ? cube.base : cube;
}

/** `searchChroma` for any linear RGB space. */
export function chromaSearchIn(linear: ColorSpace): (lab: Coords) => Coords {
  if (linear === srgbLinear) return searchChroma;
  const toLinear: Step = (coords) => convert(coords, oklab, linear);
  const toOklab: Step = (coords) => convert(coords, linear, oklab);
  return (lab) => searchChroma(lab, undefined, toLinear, toOklab);
}

export function fitsCube(coords: Readonly<Coords>): boolean {
  return inCube(coords, -TOLERANCE, 1 + TOLERANCE);
}

export function fitsGamut(value: ColorValue, space: ColorSpace): boolean {
  const cube = cubeOf(space);
  return !cube || fitsCube(convertedCoords(value, cube));
}

/** Fresh coordinates in a space, brought inside its gamut if it has one. */
export function boundedCoords(value: ColorValue, space: ColorSpace, options?: GamutOptions): Coords {
  const cube = cubeOf(space);
  const clip = clips(options);
  const coords = convertedCoords(value, cube ?? space);
  if (!cube) return coords;
  if (spaceOf(value) === space && inCube(coords) && isInRange(value)) return convertedCoords(value, space);
  if (clip || fitsCube(coords)) return convert(clipToCube(coords), cube, space);
  const linear = linearOf(cube);
  return convert(chromaSearchIn(linear)(oklabCoords(value)), linear, space);
}

/** Whether the color lies inside a space's gamut, sRGB by default. A space without bounds holds every color. */
export function inGamut(value: ColorValue, ...rest: OrFromMap<[space?: SpaceInput]>): boolean {
  const [space] = withoutIndex(rest, rest.length > 1);
  return fitsGamut(value, space === undefined ? srgb : resolveSpace(space));
}

function fitValue(value: ColorValue, space: ColorSpace, options?: GamutOptions): ColorValue {
  const coords = boundedCoords(value, space, options);
  return fitsGamut(value, space) ? value : createValue(space, coords, value.opacity);
}

/** The color brought inside a space's gamut, sRGB by default. A color already inside is unchanged. */
export function toGamut(
  value: ColorValue,
  ...rest: OrFromMap<[space?: SpaceInput, options?: GamutOptions]>
): ColorValue {
  const [space, options] = withoutIndex(rest, rest.length > 1);
  return fitValue(value, space === undefined ? srgb : resolveSpace(space), options);
}

/** Whether the color lies inside Display P3. */
export function isInP3Gamut(value: ColorValue): boolean {
  return fitsGamut(value, displayP3);
}

/** The color brought inside Display P3. */
export function clampToP3Gamut(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): ColorValue {
  return fitValue(value, displayP3, withoutIndex(rest)[0]);
}

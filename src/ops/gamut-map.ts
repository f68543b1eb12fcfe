import { refuseOption } from '../arguments.js';
import { clamp } from '../numbers.js';
import { convert, convertedCoords } from '../spaces/convert.js';
import { linearToOklab, oklab, oklabToLinear } from '../spaces/oklab.js';
import { type ColorSpace, type Coords, createCoords, setCoords } from '../spaces/space.js';
import { srgbLinear } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';

/** How a color is brought into a gamut. */
export interface GamutOptions {
  /** `'map'` (the default) lowers chroma as CSS Color 4 does; `'clip'` cuts each channel off, as browsers paint. */
  readonly gamut?: 'map' | 'clip';
}

const JUST_NOTICEABLE = 0.02;
const CHROMA_RESOLUTION = 0.0001;

export function inCube(coords: Readonly<Coords>, low = 0, high = 1): boolean {
  return (
    coords[0] >= low &&
    coords[0] <= high &&
    coords[1] >= low &&
    coords[1] <= high &&
    coords[2] >= low &&
    coords[2] <= high
  );
}

export function clipToCube(coords: Coords): Coords {
  setCoords(coords, clamp(coords[0]), clamp(coords[1]), clamp(coords[2]));
  return coords;
}

export function clips(options: GamutOptions | undefined): boolean {
  const method = options?.gamut ?? 'map';
  return method !== 'map' && (method === 'clip' || refuseOption('gamut', method, ['map', 'clip']));
}

/**
 * CSS Color 4's binary search with local MINDE, from OKLab into the unit cube of a linear RGB space.
 * Clipping linear light gives the same color as clipping encoded values, and needs no power function.
 * A loop can pass its own arrays: `candidate` for the result, and `clipped` to work in.
 */
export function searchChroma(
  lab: Readonly<Coords>,
  linear: ColorSpace,
  tolerance = JUST_NOTICEABLE,
  candidate = createCoords(0, 0, 0),
  clipped = createCoords(0, 0, 0),
): Coords {
  const lightness = lab[0];
  setCoords(candidate, lightness, lightness, lightness);
  if (lightness >= 1 || lightness <= 0) return clipToCube(candidate);
  // The search runs over the share of the chroma that is kept.
  const resolution = CHROMA_RESOLUTION / Math.sqrt(lab[1] * lab[1] + lab[2] * lab[2]);
  for (let low = 0, high = 1, share = 1; ; share = (low + high) * 0.5) {
    const a = lab[1] * share;
    const b = lab[2] * share;
    setCoords(candidate, lightness, a, b);
    oklabToLinear(candidate);
    if (linear !== srgbLinear) convert(candidate, srgbLinear, linear);
    if (inCube(candidate)) low = share;
    else {
      clipToCube(candidate);
      setCoords(clipped, candidate[0], candidate[1], candidate[2]);
      if (linear !== srgbLinear) convert(clipped, linear, srgbLinear);
      linearToOklab(clipped);
      const lighter = clipped[0] - lightness;
      const redder = clipped[1] - a;
      const yellower = clipped[2] - b;
      const error = Math.sqrt(lighter * lighter + redder * redder + yellower * yellower);
      if (error >= tolerance) high = share;
      else if (tolerance - error < CHROMA_RESOLUTION) return candidate;
      else low = share;
    }
    if (!(high - low > resolution)) return candidate;
  }
}

/** The color's coordinates inside the unit cube of a linear RGB space. */
export function fitLinear(value: ColorValue, linear: ColorSpace, clip?: boolean): Coords {
  return clip ? clipToCube(convertedCoords(value, linear)) : searchChroma(convertedCoords(value, oklab), linear);
}

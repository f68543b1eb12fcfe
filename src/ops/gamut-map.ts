import { refuseOption } from '../arguments.js';
import { clamp, RADIANS_PER_DEGREE } from '../numbers.js';
import { convert, convertedCoords } from '../spaces/convert.js';
import { linearToOklab, oklabToLinear, oklch } from '../spaces/oklab.js';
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
 * CSS Color 4's binary search with local MINDE, from OKLCH into the unit cube of a linear RGB space.
 * Clipping linear light gives the same color as clipping encoded values, and needs no power function.
 */
export function searchChroma(lch: Readonly<Coords>, linear: ColorSpace, tolerance = JUST_NOTICEABLE): Coords {
  const lightness = lch[0];
  if (lightness >= 1 || lightness <= 0) return clipToCube(createCoords(lightness, lightness, lightness));
  const cosine = Math.cos((lch[2] || 0) * RADIANS_PER_DEGREE);
  const sine = Math.sin((lch[2] || 0) * RADIANS_PER_DEGREE);
  const candidate: Coords = [0.5, 0, 0];
  const clipped: Coords = [0.5, 0, 0];
  let low = 0;
  let high = lch[1];
  for (let chroma = high; ; chroma = (low + high) / 2) {
    setCoords(candidate, lightness, chroma * cosine, chroma * sine);
    oklabToLinear(candidate);
if (linear !== srgbLinear) convert(candidate, srgbLinear, linear);
if (inCube(candidate)) low = chroma;
    else {
      clipToCube(candidate);
      setCoords(clipped, candidate[0], candidate[1], candidate[2]);
      if (linear !== srgbLinear) convert(clipped, linear, srgbLinear);
linearToOklab(clipped);
const lighter = clipped[0] - lightness;
const redder = clipped[1] - chroma * cosine;
const yellower = clipped[2] - chroma * sine;
const error = Math.sqrt(lighter * lighter + redder * redder + yellower * yellower);
      if (error >= tolerance) high = chroma;
      else if (tolerance - error < CHROMA_RESOLUTION) return candidate;
      else low = chroma;
    }
    if (!(high - low > CHROMA_RESOLUTION)) return candidate;
  }
}

/** The color's coordinates inside the unit cube of a linear RGB space. */
export function fitLinear(value: ColorValue, linear: ColorSpace, clip?: boolean): Coords {
  const coords = convertedCoords(value, linear);
  return clip || inCube(coords, -1e-9, 1 + 1e-9)
    ? clipToCube(coords)
    : searchChroma(convertedCoords(value, oklch), linear);
}

import { checkOptions, refuseOption, withoutIndex } from '../arguments.js';
import { clamp } from '../numbers.js';
import { linearToOklab, oklabToLinear } from '../spaces/oklab.js';
import { type Coords, setCoords, type Step } from '../spaces/space.js';

/** How a color is brought into a gamut. */
export interface GamutOptions {
  /** `'map'` (the default) lowers chroma as CSS Color 4 does; `'clip'` cuts each channel off, as browsers paint. */
  readonly gamut?: 'map' | 'clip';
}

enum Search {
  JustNoticeable = 0.02,
  ChromaResolution = 0.0001,
}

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
  return setCoords(coords, clamp(coords[0]), clamp(coords[1]), clamp(coords[2]));
}

export function clips(options: GamutOptions | undefined): boolean {
  // For speed only: most calls have no options.
  if (options === undefined) return false;
  checkOptions(withoutIndex([options])[0], 'gamut');
  const method = options?.gamut ?? 'map';
  return method !== 'map' && (method === 'clip' || refuseOption('gamut', method, ['map', 'clip']));
}

// No search runs inside another, so one array serves them all.
const clipped: Coords = [0.5, 0.5, 0.5];

/**
 * CSS Color 4's binary search with local MINDE. It turns OKLab, in place, into the unit cube of a linear RGB space.
 * Clipping linear light gives the same color as clipping encoded values, and needs no power function.
 */
export function searchChroma(
  coords: Coords,
  tolerance: number = Search.JustNoticeable,
  toLinear: Step = oklabToLinear,
  toOklab: Step = linearToOklab,
): Coords {
  const lightness = coords[0];
  const a = coords[1];
  const b = coords[2];
  const chroma = Math.sqrt(a * a + b * b);
  // The search runs over the share of the chroma that is kept. At or beyond black and white, noise aside, none is.
  for (let low = 0, high = +(lightness > 1e-12 && lightness + 1e-12 < 1), share = high; ; share = (low + high) / 2) {
    toLinear(setCoords(coords, lightness, a * share, b * share));
    if (inCube(coords)) low = share;
    else {
      clipToCube(coords);
      toOklab(setCoords(clipped, coords[0], coords[1], coords[2]));
      const lighter = clipped[0] - lightness;
      const redder = clipped[1] - a * share;
      const yellower = clipped[2] - b * share;
      const squaredError = lighter * lighter + redder * redder + yellower * yellower;
      if (squaredError >= tolerance * tolerance) high = share;
      else if (Math.sqrt(squaredError) > tolerance - Search.ChromaResolution) return coords;
      else low = share;
    }
    if (!((high - low) * chroma > Search.ChromaResolution)) return coords;
  }
}

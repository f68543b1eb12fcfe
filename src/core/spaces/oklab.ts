// Ottosson 2020, with the matrices of CSS Color 4's sample code to 15 decimals. Those to and from XYZ are multiplied
// into sRGB's here, which saves a step on the commonest conversion. Three of the four have rows that sum to 1 or 0,
// so they work on differences from the middle channel: the middle column drops out, and a gray stays exactly gray.
import { isHeldIn, linearCoords } from '../forms.js';
import { OKLAB, OKLCH } from '../grammar/notations.js';
import { cube, cubeRoot } from '../numbers.js';
import type { ColorValue } from '../value.js';
import { polarSpace, polarToRectangular, rectangularToPolar } from './polar.js';
import { type BareSpace, type Coords, createSpace, fillMissing, setCoords } from './space.js';
import { srgbLinear } from './srgb.js';

// CSS Color 4 §9.4
const GRAY_CHROMA = 0.000004;

export function linearToOklab(coords: Coords): Coords {
  const green = coords[1];
  const red = coords[0] - green;
  const blue = coords[2] - green;
  const medium = cubeRoot(green + 0.211903495817825 * red + 0.10739695353694 * blue);
  const long = cubeRoot(green + 0.412221469470763 * red + 0.051445993267502 * blue) - medium;
  const short = cubeRoot(green + 0.088302459190056 * red + 0.629978701673822 * blue) - medium;
  return setCoords(
    coords,
    medium + 0.210454268309314 * long - 0.004072043011619 * short,
    1.977998532431168 * long + 0.450593709617411 * short,
    0.025904042465548 * long - 0.808675754923077 * short,
  );
}

export function oklabToLinear(coords: Coords): Coords {
  const lightness = coords[0];
  const a = coords[1];
  const b = coords[2];
  const medium = cube(lightness - 0.105561345815659 * a - 0.063854172825813 * b);
  const long = cube(lightness + 0.396337777376175 * a + 0.215803757309914 * b) - medium;
  const short = cube(lightness - 0.089484177529812 * a - 1.291485548019409 * b) - medium;
  return setCoords(
    coords,
    medium + 4.076741636075957 * long + 0.230969903182104 * short,
    medium - 1.268437973285031 * long - 0.341319376002657 * short,
    medium - 0.004196076138675 * long + 1.707614694074612 * short,
  );
}

/** The color's fresh coordinates in OKLab, by the shortest way. */
export function oklabCoords(value: ColorValue): Coords {
  if (isHeldIn(value, 'oklch')) return polarToRectangular(fillMissing(value.channels));
  return isHeldIn(value, 'oklab') ? fillMissing(value.channels) : linearToOklab(linearCoords(value));
}

/** The color's fresh coordinates in OKLCH. A gray's hue is missing, and so is any channel that `oklch()` left out. */
export function oklchCoords(value: ColorValue): Coords {
  return isHeldIn(value, 'oklch')
    ? (value.channels.slice() as Coords)
    : rectangularToPolar(oklabCoords(value), GRAY_CHROMA);
}

export const oklab = /* @__PURE__ */ createSpace(OKLAB, srgbLinear, oklabToLinear, linearToOklab);

export const bareOklch: BareSpace = { name: 'oklch', toLinear: (coords) => oklabToLinear(polarToRectangular(coords)) };

export const oklch = /* @__PURE__ */ polarSpace(OKLCH, oklab, GRAY_CHROMA);

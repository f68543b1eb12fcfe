// Ottosson 2020, with the matrices of CSS Color 4's sample code. Those to and from XYZ are multiplied
// into sRGB's here, which saves a step on the commonest conversion.
import { OKLAB, OKLCH } from '../grammar/notations.js';
import { cubeRoot } from '../numbers.js';
import { polarSpace } from './polar.js';
import { type Coords, createSpace, setCoords } from './space.js';
import { srgbLinear } from './srgb.js';

export function linearToOklab(coords: Coords): void {
  const red = coords[0];
  const green = coords[1];
  const blue = coords[2];
  const long = cubeRoot(0.412221469470763 * red + 0.5363325372617348 * green + 0.0514459932675022 * blue);
  const medium = cubeRoot(0.2119034958178252 * red + 0.6806995506452344 * green + 0.1073969535369404 * blue);
  const short = cubeRoot(0.0883024591900564 * red + 0.2817188391361215 * green + 0.6299787016738221 * blue);
  setCoords(
    coords,
    0.210454268309314 * long + 0.7936177747023054 * medium - 0.0040720430116193 * short,
    1.9779985324311684 * long - 2.42859224204858 * medium + 0.450593709617411 * short,
    0.0259040424655478 * long + 0.7827717124575296 * medium - 0.8086757549230774 * short,
  );
}

export function oklabToLinear(coords: Coords): void {
  const lightness = coords[0];
  const a = coords[1];
  const b = coords[2];
  let long = lightness + 0.3963377773761749 * a + 0.2158037573099136 * b;
  let medium = lightness - 0.1055613458156586 * a - 0.0638541728258133 * b;
  let short = lightness - 0.0894841775298119 * a - 1.2914855480194092 * b;
  long *= long * long;
  medium *= medium * medium;
  short *= short * short;
  setCoords(
    coords,
    4.076741636075957 * long - 3.3077115392580616 * medium + 0.2309699031821044 * short,
    -1.2684379732850315 * long + 2.609757349287689 * medium - 0.3413193760026573 * short,
    -0.0041960761386755 * long - 0.7034186179359364 * medium + 1.707614694074612 * short,
  );
}

export const oklab = /* @__PURE__ */ createSpace(OKLAB, srgbLinear, oklabToLinear, linearToOklab);

// The gray threshold is that of CSS Color 4 §9.4.
export const oklch = /* @__PURE__ */ polarSpace(OKLCH, oklab, 0.000004);

// Ottosson 2021, "Okhsv and Okhsl". The gamut's edge is solved for here, where the article approximates it.
import { type Channel, HUE } from '../core/grammar/channels.js';
import { RADIANS_PER_DEGREE } from '../core/numbers.js';
import { oklch } from '../core/spaces/oklab.js';
import { createSpace, setCoords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { bounded, droppable } from './build.js';
import { edgeChromas, linearAt } from './gamut-edge.js';

const TOE_START = 0.206;
const TOE_END = 0.03;
const TOE_SCALE = 1.1708737864077672;

/** Makes OKLab's lightness agree with L* near black. */
function toe(lightness: number): number {
  const shifted = TOE_SCALE * lightness - TOE_START;
  return (shifted + Math.sqrt(shifted * shifted + 4 * TOE_END * TOE_SCALE * lightness)) / 2;
}

function untoe(lightness: number): number {
  return (lightness * (lightness + TOE_START)) / (TOE_SCALE * (lightness + TOE_END));
}

/** The factor that takes a color's brightest channel to 1. */
const headroom = (lightness: number, chroma: number, hue: number): number =>
  Math.cbrt(1 / Math.max(...linearAt(lightness, chroma, hue)));

/** Chroma per lightness along the gamut's lower edge, and per darkness along its upper one. */
function edgeSlopes(hue: number): [lower: number, upper: number] {
  const lower = edgeChromas(1, hue, srgbLinear, [0]).at(-1) as number;
  const cusp = headroom(1, lower, hue);
  return [lower, (cusp * lower) / (1 - cusp)];
}

/** The article's smooth fit to those slopes. */
function middleSlopes(hue: number): [lower: number, upper: number] {
  const a = Math.cos(hue * RADIANS_PER_DEGREE);
  const b = Math.sin(hue * RADIANS_PER_DEGREE);
  const fit = (terms: number[]): number =>
    terms[0] +
    1 /
      (terms[1] +
        terms[2] * b +
        a * (terms[3] + terms[4] * b + a * (terms[5] + terms[6] * b + a * (terms[7] + terms[8] * b + terms[9] * a))));
  return [
    fit([
      0.11516993, 7.4477897, 4.1590124, -2.19557347, 1.75198401, -2.13704948, -10.02301043, -4.24894561, 5.38770819,
      4.69891013,
    ]),
    fit([
      0.11239642, 1.6132032, -0.68124379, 0.40370612, 0.90148123, -0.27087943, 0.6122399, 0.00299215, -0.45399568,
      -0.14661872,
    ]),
  ];
}

const MIDDLE = 0.8;

/** Saturation maps to chroma in two rational pieces, each `start + size * rate * t / (rate * t + size * (1 - t))`. */
function saturationPieces(lightness: number, hue: number): { start: number; size: number; rate: number }[] {
  const darkness = 1 - lightness;
  const [lower, upper] = edgeSlopes(hue);
  const [middleLower, middleUpper] = middleSlopes(hue);
  const most = edgeChromas(lightness, hue).at(-1) ?? 0;
  const middle =
    ((0.9 * most) / Math.min(lightness * lower, darkness * upper)) *
    ((lightness * middleLower) ** -4 + (darkness * middleUpper) ** -4) ** -0.25;
  const initial = ((lightness * 0.4) ** -2 + (darkness * 0.8) ** -2) ** -0.5;
  return [
    { start: 0, size: middle, rate: MIDDLE * initial },
    { start: middle, size: most - middle, rate: ((1 - MIDDLE) * (middle / MIDDLE) ** 2) / initial },
  ];
}

/** From 0 to 1 inside sRGB. Wider gamuts reach further, but not as far as a percentage would. */
const share = <const Key extends string>(name: string, key: Key): Channel<Key> => ({
  ...bounded(name, key, 1),
  reach: key === 's' ? 5 : 1.5,
});

const isExtreme = (lightness: number): boolean => lightness < 1e-9 || lightness > 1 - 1e-9;

/** Hue, then saturation and lightness from 0 to 1: HSL's shape with OKLab's evenness (Ottosson 2021). */
export const okhsl = /* @__PURE__ */ droppable(() =>
  createSpace(
    { name: 'okhsl', channels: [HUE, share('saturation', 's'), share('lightness', 'l')] },
    oklch,
    (coords) => {
      const [hue, saturation] = coords;
      const lightness = untoe(Math.max(coords[2], 0));
      if (!saturation || isExtreme(lightness)) return setCoords(coords, lightness, 0, hue);
      const { start, size, rate } = saturationPieces(lightness, hue)[saturation < MIDDLE ? 0 : 1];
      const along = saturation < MIDDLE ? saturation / MIDDLE : (Math.min(saturation, 1) - MIDDLE) / (1 - MIDDLE);
      const chroma = start + (size * rate * along) / (rate * along + size * (1 - along));
      // The curve has a pole beyond the gamut, so there saturation grows in step with chroma.
      return setCoords(coords, lightness, chroma * Math.max(saturation, 1), hue);
    },
    (coords) => {
      const [lightness, chroma, hue] = coords;
      if (!chroma || isExtreme(lightness)) return setCoords(coords, NaN, 0, toe(Math.max(lightness, 0)));
      const [first, second] = saturationPieces(lightness, hue);
      const { start, size, rate } = chroma < second.start ? first : second;
      const along = ((chroma - start) * size) / (rate * (size - chroma + start) + (chroma - start) * size);
      const beyond = chroma / (second.start + second.size);
      return setCoords(
        coords,
        hue,
        beyond > 1 ? beyond : start ? MIDDLE + (1 - MIDDLE) * along : MIDDLE * along,
        toe(lightness),
      );
    },
    'srgb',
  ),
);

/** How the straight-sided model's color at value 1 must be scaled to reach the gamut's curved top. */
function topScale(lightness: number, chroma: number, hue: number): number {
  const untoed = untoe(lightness);
  return headroom(untoed, (chroma * untoed) / lightness, hue);
}

/** Hue, then saturation and value from 0 to 1: HSV's shape with OKLab's evenness (Ottosson 2021). */
export const okhsv = /* @__PURE__ */ droppable(() =>
  createSpace(
    { name: 'okhsv', channels: [HUE, share('saturation', 's'), share('value', 'v')] },
    oklch,
    (coords) => {
      const [hue, saturation, value] = coords;
      if (value <= 0) return setCoords(coords, 0, 0, hue);
      const [lower, upper] = edgeSlopes(hue);
      const drop = (saturation * 0.5) / (0.5 + upper - upper * (1 - 0.5 / lower) * saturation);
      // Past this the model's lightness would reach 0: no color lies there.
      const topLightness = drop >= 0 && drop < 0.999 ? 1 - drop : 0.001;
      const topChroma = (1 - topLightness) * upper;
      const lightness = untoe(value * topLightness) * topScale(topLightness, topChroma, hue);
      return setCoords(coords, lightness, (lightness * topChroma) / topLightness, hue);
    },
    (coords) => {
      const [lightness, chroma, hue] = coords;
      if (!chroma || lightness <= 0) return setCoords(coords, NaN, 0, toe(Math.max(lightness, 0)));
      const [lower, upper] = edgeSlopes(hue);
      const topLightness = (lightness * upper) / (chroma + lightness * upper);
      const topChroma = (topLightness * chroma) / lightness;
      const saturation = ((0.5 + upper) * topChroma) / (upper * (0.5 + (1 - 0.5 / lower) * topChroma));
      return setCoords(coords, hue, saturation, toe(lightness / topScale(topLightness, topChroma, hue)) / topLightness);
    },
    'srgb',
  ),
);

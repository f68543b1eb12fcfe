import { apcaLuminance, lightnessContrast } from '../core/contrast/apca.js';
import { onScreen } from '../core/contrast/painted.js';
import type { ContrastFormula } from '../core/contrast/readability.js';
import { linearLuminance, luminance, luminanceRatio } from '../core/contrast/wcag.js';
import { decimalsOf } from '../core/format/css.js';
import { roundTo, tidy } from '../core/numbers.js';
import { inCube, searchChroma } from '../core/ops/gamut-map.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { CSS_SPACES } from '../core/spaces/css-spaces.js';
import { oklabCoords } from '../core/spaces/oklab.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { type ColorValue, createValue } from '../core/value.js';
import { grayOf } from './scale.js';

/** The least and the most that a number comes to. */
export type Interval = readonly [low: number, high: number];

/** Measures contrast against one background, by way of each color's "level": its luminance in the formula's terms. */
export interface Gauge {
  /** The contrast of a color with the background's own level. */
  readonly none: number;
  /** Where positive targets lie, the side with more room: 1 is lighter, -1 darker. */
  readonly positiveSide: number;
  levelOf(value: ColorValue): number;
  /** The contrast of a level, or less than `none` if it lies on the wrong side. */
  score(level: number, side: number): number;
  /** The contrast of an 8-bit color, however it and the background are printed. */
  printedScores(value: ColorValue, side: number): Interval;
}

/** The color that is read back from each format at its default precision. */
function printedForms(value: ColorValue): ColorValue[] {
  return CSS_SPACES.map((space) => {
    const [decimals, hueDecimals = decimals] = decimalsOf(space);
    const coords = convertedCoords(value, space);
    space.channels.forEach(
      ({ unit }, index) => (coords[index] = roundTo(tidy(coords[index]), unit === 'deg' ? hueDecimals : decimals)),
    );
    return createValue(space, coords, 1);
  });
}

export function createGauge(background: ColorValue, formula: ContrastFormula): Gauge {
  const isWcag = formula === 'wcag';
  const levelOf = (value: ColorValue): number => {
    if (!isWcag) return apcaLuminance(onScreen(value));
    if (value.space.name === 'rgb') return luminance(value);
    // The same as `luminance`, without the trip through sRGB's curve and back.
    const linear = convertedCoords(value, srgbLinear);
    return linearLuminance(inCube(linear) ? linear : searchChroma(oklabCoords(value)));
  };
  const between = (level: number, ground: number, side: number): number =>
    isWcag
      ? luminanceRatio(level, ground) ** Math.sign((level - ground) * side)
      : -side * lightnessContrast(level, ground);
  const printedLevels = (value: ColorValue): Interval => {
    const levels = printedForms(value).map(levelOf);
    return [Math.min(...levels), Math.max(...levels)];
  };
  const ground = levelOf(background);
  const grounds = printedLevels(background);
  return {
    none: isWcag ? 1 : 0,
    positiveSide: between(levelOf(grayOf(255)), ground, 1) > between(levelOf(grayOf(0)), ground, -1) ? 1 : -1,
    levelOf,
    score: (level, side) => between(level, ground, side),
    printedScores(value, side) {
      const [darkest, lightest] = printedLevels(value);
      const scores = [between(darkest, grounds[1], side), between(lightest, grounds[0], side)];
      return [Math.min(...scores), Math.max(...scores)];
    },
  };
}

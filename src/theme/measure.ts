import { apcaLuminance, lightnessContrast } from '../core/contrast/apca.js';
import { quantize } from '../core/contrast/ensure.js';
import { onScreen, paintedClipped } from '../core/contrast/painted.js';
import type { ContrastFormula } from '../core/contrast/readability.js';
import { linearLuminance, luminance, luminanceRatio } from '../core/contrast/wcag.js';
import { decimalsOf } from '../core/format/css.js';
import { isHeldIn } from '../core/forms.js';
import { roundTo, tidy } from '../core/numbers.js';
import { inCube, searchChroma } from '../core/ops/gamut-map.js';
import { clampToP3Gamut, inGamut } from '../core/ops/gamut.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { CSS_SPACES } from '../core/spaces/css-spaces.js';
import { oklabCoords } from '../core/spaces/oklab.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { xyzD65 } from '../core/spaces/xyz.js';
import { type ColorValue, createValue } from '../core/value.js';
import { grayOf } from './scale.js';

/** The least and the most that a number comes to. */
export type Interval = readonly [low: number, high: number];

const spanOf = (numbers: readonly number[]): Interval => [Math.min(...numbers), Math.max(...numbers)];

/** Measures the least contrast against some backgrounds, by way of each color's "level": its luminance in the formula's terms. */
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

/** What a screen may show for a color: itself inside sRGB, and otherwise its mapped and clipped forms, and its true luminance. */
function shownForms(value: ColorValue): ColorValue[] {
  if (inGamut(value)) return [value];
  const light = convertedCoords(value, xyzD65)[1];
  return [
    onScreen(value),
    paintedClipped(value),
    paintedClipped(clampToP3Gamut(value)),
    createValue(srgbLinear, [light, light, light], 1),
  ];
}

export function createGauge(backgrounds: readonly ColorValue[], formula: ContrastFormula): Gauge {
  const isWcag = formula === 'wcag';
  const levelOf = (value: ColorValue): number => {
    if (!isWcag) return apcaLuminance(onScreen(value));
    if (isHeldIn(value, 'rgb')) return luminance(value);
    // The same as `luminance`, without the trip through sRGB's curve and back.
    const linear = convertedCoords(value, srgbLinear);
    return linearLuminance(inCube(linear) ? linear : searchChroma(oklabCoords(value)));
  };
  const between = (level: number, ground: number, side: number): number =>
    isWcag
      ? luminanceRatio(level, ground) ** Math.sign((level - ground) * side)
      : -side * lightnessContrast(level, ground);
  const printedLevels = (value: ColorValue): Interval => spanOf(printedForms(value).map(levelOf));
  // A pinned color may lie between two bytes, and is then printed as either.
  const forms = backgrounds.flatMap(shownForms).flatMap((form) => [form, quantize(form)]);
  const levels = forms.map(levelOf);
  const [darkestGround, lightestGround] = [Math.min, Math.max].map((pick) => {
    const level = pick(...levels);
    return { level, printed: printedLevels(forms[levels.indexOf(level)]) };
  });
  // The background that is nearest to a side leaves the least contrast there.
  const nearest = (side: number): typeof darkestGround => (side > 0 ? lightestGround : darkestGround);
  const score = (level: number, side: number): number => between(level, nearest(side).level, side);
  return {
    none: isWcag ? 1 : 0,
    positiveSide: score(levelOf(grayOf(255)), 1) > score(levelOf(grayOf(0)), -1) ? 1 : -1,
    levelOf,
    score,
    printedScores(value, side) {
      const [darkest, lightest] = printedLevels(value);
      const { printed } = nearest(side);
      return spanOf([between(darkest, printed[1], side), between(lightest, printed[0], side)]);
    },
  };
}

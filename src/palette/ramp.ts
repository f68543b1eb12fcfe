import type { ColorArgument } from '../../types/inputs.js';
import type { ColorParam } from '../../types/valid-color.js';
import { checkOption, checkOptions, chooseOption, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { packRgb } from '../core/format/bytes.js';
import { clamp } from '../core/numbers.js';
import { toValue } from '../core/parse/input.js';
import { coordsIn } from '../core/spaces/convert.js';
import { oklch } from '../core/spaces/oklab.js';
import { createCoords, type Coords } from '../core/spaces/space.js';
import { createValue } from '../core/value.js';
import { bendLevels, naturalSteps } from './natural.js';
import { indexOfLeast } from './positions.js';
import { withinSrgb } from './variants.js';

/** Each step's lightness, and its share of the ramp's peak chroma. */
const STEPS = {
  50: [0.975, 0.1],
  100: [0.94, 0.2],
  200: [0.89, 0.38],
  300: [0.82, 0.62],
  400: [0.73, 0.86],
  500: [0.64, 1],
  600: [0.555, 1],
  700: [0.475, 0.9],
  800: [0.4, 0.76],
  900: [0.33, 0.6],
  950: [0.25, 0.44],
} as const;

/** A color for each step from 50 (lightest) to 950 (darkest). */
export type Ramp = Readonly<Record<50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950, Color>>;

/** How a ramp is drawn. */
export interface RampOptions {
  /**
   * With `'even'`, the default, a step has the same OKLCH lightness for every hue. With `'natural'`, the ramp runs through
   * the color, and lightness, chroma and hue bend as in a ramp made by hand: dark yellows turn toward orange.
   */
  readonly curve?: 'even' | 'natural';
  /** Puts the color itself in the ramp: at this step, or with `true` at the one that suits it best. */
  readonly pin?: boolean | keyof Ramp;
}

/** Gives the OKLCH coordinates of each step, and the index of the color's own. That is `pinned`, if a step was named. */
type Curve = (seed: Coords, pinned: number | undefined) => { steps: Coords[]; anchor: number };

const even: Curve = ([lightness, chroma, hue], pinned) => {
  const rows = Object.values(STEPS);
  const usual = rows.map(([level]) => level);
  const anchor = pinned ?? indexOfLeast(usual.map((level) => Math.abs(level - lightness)));
  const levels = pinned === undefined ? usual : bendLevels(usual, anchor, lightness);
  const peak = chroma / rows[anchor][1];
  return { steps: rows.map(([, share], index) => createCoords(levels[index], peak * share, hue)), anchor };
};

/** A 50–950 ramp from a color, inside sRGB but for a pinned step. Lightness falls from each step to the next. */
export function ramp<const Input extends ColorArgument>(
  color: ColorParam<Input>,
  ...rest: OptionsOrIndex<RampOptions>
): Ramp {
  const [options] = withoutIndex(rest, rest.length > 1);
  checkOptions(options, typeof options === 'string' ? 'curve' : 'pin');
  const { curve = 'even', pin } = options ?? {};
  const names = Object.keys(STEPS);
  const pinned = pin && pin !== true ? names.indexOf(checkOption('pin', `${pin}`, names)) : undefined;
  const value = toValue(color);
  const [lightness, chroma, hue] = coordsIn(value, oklch);
  const draw = chooseOption<Curve>('curve', curve, { even, natural: naturalSteps });
  const { steps, anchor } = draw(createCoords(clamp(lightness || 0), chroma || 0, hue), pinned);
  const values = steps.map((coords, index) =>
    pin && index === anchor ? value : createValue(oklch, withinSrgb(coords[0], coords[1], coords[2]), value.opacity),
  );
  const isDistinct = (index: number): boolean =>
    steps[index][0] < steps[index - 1][0] - 0.001 && packRgb(values[index]) !== packRgb(values[index - 1]);
  if (steps.some((_, index) => index && !isDistinct(index)))
    throw new RangeError(
      `the color is too ${lightness > 0.5 ? 'light' : 'dark'} for step ${names[anchor]}: there is no room for the other steps`,
    );
  return Object.fromEntries(values.map((step, index) => [names[index], new Color(step)])) as Ramp;
}

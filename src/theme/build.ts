import { type DataFault, dataFault } from '../core/api/color-tree.js';
import { Color } from '../core/color.js';
import { apcaContrast } from '../core/contrast/apca.js';
import { contrast } from '../core/contrast/wcag.js';
import { tidy } from '../core/numbers.js';
import { inGamut, toGamut } from '../core/ops/gamut.js';
import { joinPath } from '../core/parse/tree.js';
import { describe } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import type { Family, Plan } from './config.js';
import { createGauge } from './measure.js';
import { backgroundOf, keyPath } from './scale.js';
import { endOf, solve, solveWide } from './solve.js';

/** One color of a theme. */
export interface ThemeToken<Name extends string = string> {
  readonly name: Name;
  readonly color: Color;
  /** What it was to reach, after the theme's `contrast`. A pinned color has no target. */
  readonly target: number | undefined;
  /** What it reaches on the background: a WCAG ratio, or the size of APCA's Lc. */
  readonly contrast: number;
}

/** A name and its color, as outputs need them. */
export interface Swatch {
  readonly name: string;
  readonly value: ColorValue;
  readonly isTight?: boolean;
  /** Its form inside sRGB and, if it has one, beyond. */
  readonly widen: () => readonly [narrow: ColorValue, wide?: ColorValue];
}

// APCA reports anything lower as 0.
const LEAST_LC = 7.5;

/** Each target's token name and its key in `ratios`. */
function nameRatios(family: string, ratios: Family['ratios']): [name: string, key: string | number, ratio: number][] {
  if (!Array.isArray(ratios)) return Object.entries(ratios).map(([name, ratio]) => [name, name, ratio]);
  const sorted = [...(ratios as number[]).entries()].sort(([, first], [, second]) => first - second);
  const negatives = sorted.filter(([, ratio]) => ratio < 0).length;
  const numberOf = (rank: number): number =>
    rank < negatives ? Math.round((100 * (rank + 1)) / (negatives + 1)) : 100 * (rank - negatives + 1);
  return sorted.map(([index, ratio], rank) => [`${family}${numberOf(rank)}`, index, ratio]);
}

/** Works out every color. The first swatch is the background. */
export function buildTokens(plan: Plan, faults: DataFault[]): { tokens: ThemeToken[]; swatches: Swatch[] } {
  const background = backgroundOf(plan);
  const gauge = createGauge(background, plan.formula);
  const measure = plan.formula === 'wcag' ? contrast : apcaContrast;
  const tokens: ThemeToken[] = [];
  const swatches: Swatch[] = [{ name: 'background', value: background, widen: () => [background] }];
  const taken = new Set(['background']);
  const refuse = (path: string, reason: string): void => void faults.push(dataFault(path, new RangeError(reason)));
  const add = (path: string, swatch: Swatch, target?: number): void => {
    const { name, value } = swatch;
    if (!name || taken.has(name))
      refuse(path, name ? `two tokens are named ${describe(name)}` : 'a token needs a name');
    taken.add(name);
    swatches.push(swatch);
    tokens.push(
      Object.freeze({ name, color: new Color(value), target, contrast: Math.abs(measure(value, background)) }),
    );
  };

  for (const [familyName, family] of Object.entries(plan.colors)) {
    const familyPath = joinPath('colors', familyName);
    const pin = family.pin === true ? family.keys[0] : family.pin;
    if (pin)
      add(joinPath(familyPath, 'pin'), {
        name: familyName,
        value: pin,
        widen: () => (inGamut(pin) ? [pin] : [toGamut(pin), pin]),
      });
    const path = keyPath(family, plan.saturation);
    for (const [name, key, ratio] of nameRatios(familyName, family.ratios)) {
      const ratioPath = joinPath(joinPath(familyPath, 'ratios'), key);
      const side = ratio < 0 ? -gauge.positiveSide : gauge.positiveSide;
      const goal = tidy(gauge.none + (Math.abs(ratio) - gauge.none) * plan.contrast);
      const best = gauge.score(gauge.levelOf(endOf(side)), side);
      const isFaint = plan.formula === 'apca' && goal > 0 && goal < LEAST_LC;
      const target = { goal: isFaint ? LEAST_LC : goal, side };
      const signed = ratio < 0 ? -goal : goal;
      if (!plan.orBest && goal > best)
        refuse(
          ratioPath,
          `${describe(name)} cannot reach ${signed}: the best possible is ${Math.floor(best * 100) / 100}`,
        );
      else if (!plan.orBest && isFaint)
        refuse(ratioPath, `${describe(name)} cannot be Lc ${signed}: APCA measures nothing between 0 and ${LEAST_LC}`);
      else {
        const { value, isTight } =
          target.goal > best ? { value: endOf(side), isTight: false } : solve(path, gauge, target);
        add(ratioPath, { name, value, isTight, widen: () => [value, solveWide(path, gauge, target)] }, signed);
      }
    }
  }
  return { tokens, swatches };
}

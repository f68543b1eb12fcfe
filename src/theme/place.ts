// Where a token can lie: beyond all of its backgrounds, or between the darker and the lighter ones.
import type { ContrastFormula } from '../core/contrast/readability.js';
import type { ColorValue } from '../core/value.js';
import type { Path } from '../palette/path.js';
import { createGauge, type Gauge } from './measure.js';
import { grayOf } from './scale.js';
import { endOf, type Solution, solve, solveWide } from './solve.js';

/** A stretch of lightness that is free of backgrounds. */
export interface Place {
  /** The most contrast that a color has there. */
  readonly best: number;
  /** The color of a scale that meets the goal, or else the best there is. */
  solve(path: Path, goal: number): Solution;
  solveWide(path: Path, goal: number): ColorValue | undefined;
}

function beyond(gauge: Gauge, side: number): Place {
  const best = gauge.score(gauge.levelOf(endOf(side)), side);
  return {
    best,
    solve: (path, goal) => (goal > best ? { value: endOf(side), isTight: false } : solve(path, gauge, { goal, side })),
    solveWide: (path, goal) => solveWide(path, gauge, { goal, side }),
  };
}

function between(darker: Gauge, lighter: Gauge): Place {
  const scoreOf = (value: ColorValue): number =>
    Math.min(darker.score(darker.levelOf(value), 1), lighter.score(lighter.levelOf(value), -1));
  const grays = Array.from({ length: 256 }, (_, byte) => grayOf(byte));
  const middle = grays.reduce((best, gray) => (scoreOf(gray) > scoreOf(best) ? gray : best));
  const best = scoreOf(middle);
  return {
    best,
    solve(path, goal) {
      const found = goal > best ? undefined : solve(path, darker, { goal, side: 1 });
      if (!found || scoreOf(found.value) < goal) return { value: middle, isTight: true };
      return { value: found.value, isTight: found.isTight || lighter.printedScores(found.value, -1)[0] < goal };
    },
    solveWide: () => undefined,
  };
}

/**
 * The places for a target, the preferred one first. `grounds` has the colors that each background may be shown in.
 * A negative target has only the side with less room.
 */
export function placesFor(
  grounds: readonly (readonly ColorValue[])[],
  formula: ContrastFormula,
  isNegative: boolean,
): Place[] {
  const gauge = createGauge(grounds.flat(), formula);
  if (isNegative) return [beyond(gauge, -gauge.positiveSide)];
  const sorted = [...grounds].sort((first, second) => gauge.levelOf(first[0]) - gauge.levelOf(second[0]));
  const gaps = sorted
    .slice(1)
    .map((_, index) =>
      between(
        createGauge(sorted.slice(0, index + 1).flat(), formula),
        createGauge(sorted.slice(index + 1).flat(), formula),
      ),
    );
  return [beyond(gauge, gauge.positiveSide), ...gaps];
}

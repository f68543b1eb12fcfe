import { type DataFault, dataFault } from '../core/api/color-tree.js';
import { Color } from '../core/color.js';
import { measureContrast } from '../core/contrast/readability.js';
import { tidy } from '../core/numbers.js';
import { inGamut } from '../core/ops/gamut.js';
import { describe, listOf } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import type { Plan } from './config.js';
import { type Place, placesFor } from './place.js';
import { backgroundOf } from './scale.js';
import { exactSwatch, type Swatch } from './swatch.js';
import { listWishes, type TargetWish, type Wish } from './wishes.js';

/** One color of a theme. */
export interface ThemeToken<Name extends string = string> {
  readonly name: Name;
  readonly color: Color;
  /** What it was to reach, after the theme's `contrast`. A pinned color has no target. */
  readonly target: number | undefined;
  /** The least that it reaches on the background, or on what its `on` names: a WCAG ratio, or the size of APCA's Lc. */
  readonly contrast: number;
}

interface Solved {
  readonly swatch: Swatch;
  readonly target?: number;
  readonly grounds: readonly Swatch[];
}

// APCA reports anything lower as 0.
const LEAST_LC = 7.5;

/** The swatch that meets a wish in one of the places, or the reason why there is none. */
function meetTarget(
  { name, scale, ratio, on }: TargetWish,
  places: readonly Place[],
  { formula, contrast, orBest }: Plan,
  grounds: readonly Swatch[],
): Omit<Solved, 'grounds'> | string {
  const none = formula === 'wcag' ? 1 : 0;
  const asked = tidy(none + (Math.abs(ratio) - none) * contrast);
  const target = ratio < 0 ? -asked : asked;
  const isFaint = formula === 'apca' && asked > 0 && asked < LEAST_LC;
  const goal = isFaint ? LEAST_LC : asked;
  const place =
    places.find(({ best }) => best >= goal) ?? places.reduce((most, each) => (each.best > most.best ? each : most));
  if (!orBest && asked > place.best) {
    const where = on.join() === 'background' ? '' : ` on ${on.map(describe).join(' and ')}`;
    const wide = grounds.find(({ value }) => !inGamut(value));
    const cause = wide ? `, since ${describe(wide.name)} lies outside sRGB, and screens differ on it` : '';
    return `${describe(name)} cannot reach ${target}${where}: the best possible is ${Math.floor(place.best * 100) / 100}${cause}`;
  }
  if (!orBest && isFaint)
    return `${describe(name)} cannot be Lc ${target}: APCA measures nothing between 0 and ${LEAST_LC}`;
  const { value, isTight } = place.solve(scale, goal);
  return { swatch: { name, value, isTight, widen: () => [value, place.solveWide(scale, goal)] }, target };
}

/** Works out every color, each after those that it lies on. The first swatch is the background. */
export function buildTokens(plan: Plan, faults: DataFault[]): { tokens: ThemeToken[]; swatches: Swatch[] } {
  const background = exactSwatch('background', backgroundOf(plan));
  const refuse = (path: string, reason: string): undefined => {
    // The tokens of one scale share its `on`, and the fault in that.
    if (!faults.some((fault) => fault.path === path)) faults.push(dataFault(path, new RangeError(reason)));
  };
  const wishes = listWishes(plan);
  const byName = new Map([...wishes].reverse().map((wish) => [wish.name, wish]));
  const solved = new Map<Wish, Solved | undefined>();
  const knownPlaces = new Map<string, Place[]>();

  /** `trail` holds the names of the tokens that wait for this one. */
  function findGround(name: string, onPath: string, trail: readonly string[]): Swatch | undefined {
    if (name === background.name) return background;
    const wish = byName.get(name);
    if (!wish) {
      const others = [background.name, ...byName.keys()].filter((other) => !trail.includes(other));
      return refuse(onPath, `no token is named ${describe(name)}: it can be on ${listOf(others)}`);
    }
    if (!trail.includes(name)) return solveOnce(wish, trail)?.swatch;
    const cycle = [...trail.slice(trail.indexOf(name)), name].map(describe).join(' on ');
    return refuse(onPath, `a token cannot lie on itself: ${cycle}`);
  }

  function solveTarget(wish: TargetWish, trail: readonly string[]): Solved | undefined {
    const grounds = wish.on.map((name) => findGround(name, wish.onPath, [...trail, wish.name]));
    if (!grounds.every((ground) => ground !== undefined)) return undefined;
    const key = JSON.stringify([wish.on, wish.ratio < 0]);
    const shown = (ground: Swatch): ColorValue[] => ground.widen().filter((value) => value !== undefined);
    const places = knownPlaces.get(key) ?? placesFor(grounds.map(shown), plan.formula, wish.ratio < 0);
    knownPlaces.set(key, places);
    const met = meetTarget(wish, places, plan, grounds);
    return typeof met === 'string' ? refuse(wish.path, met) : { ...met, grounds };
  }

  function solveOnce(wish: Wish, trail: readonly string[]): Solved | undefined {
    if ('pin' in wish) return { swatch: exactSwatch(wish.name, wish.pin), grounds: [background] };
    if (!solved.has(wish)) solved.set(wish, solveTarget(wish, trail));
    return solved.get(wish);
  }

  const all = wishes.flatMap((wish) => {
    const { name, path } = wish;
    const found = solveOnce(wish, []);
    if (!name) refuse(path, 'a token needs a name');
    else if (name === background.name || byName.get(name) !== wish)
      refuse(path, `two tokens are named ${describe(name)}`);
    return found ?? [];
  });
  const tokens = all.map(({ swatch: { name, value }, target, grounds }) => {
    const contrast = Math.min(...grounds.map((ground) => measureContrast(value, ground.value, plan)));
    return Object.freeze({ name, color: new Color(value), target, contrast });
  });
  return { tokens, swatches: [background, ...all.map(({ swatch }) => swatch)] };
}

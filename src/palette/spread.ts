import { linearCoords } from '../core/forms.js';
import { sum } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { clipToCube } from '../core/ops/gamut-map.js';
import { convert } from '../core/spaces/convert.js';
import { lab } from '../core/spaces/lab.js';
import { transform } from '../core/spaces/matrix.js';
import { createCoords, fillMissing, type Coords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import type { ColorValue } from '../core/value.js';
import { MACHADO } from '../effects/machado.js';
import { ciede2000 } from '../spaces/ciede2000.js';
import { createDraw } from './draw.js';

// Spreads colors as far apart as they can be for every kind of color vision, by simulated annealing.

/** A color, and its place in Lab as each of four visions sees it. */
export interface Seen {
  readonly value: ColorValue;
  readonly points: readonly Coords[];
}

export function seenAs(value: ColorValue): Seen {
  const linear = linearCoords(value);
  const points = [convert(fillMissing(linear), srgbLinear, lab)];
  for (const steps of Object.values(MACHADO))
    points.push(convert(clipToCube(transform(fillMissing(linear), steps[steps.length - 1])), srgbLinear, lab));
  return { value, points };
}

/** The least ΔE2000 of two colors over the visions. */
export function leastGap(first: Seen, second: Seen, normalWeight = 1): number {
  let least = ciede2000(first.points[0], second.points[0]) * normalWeight;
  for (let vision = 1; vision < first.points.length; vision++)
    least = Math.min(least, ciede2000(first.points[vision], second.points[vision]));
  return least;
}

/** Where colors may lie: it turns a point of the unit cube into a color, or into nothing. The third axis wraps around. */
export type Region = (place: Coords) => ColorValue | undefined;

// So steep that the closest pair decides, and yet the others count.
const STEEPNESS = 12;
// Normal vision is asked for a wider gap, or the set would be light and dark versions of three hues.
const NORMAL_WEIGHT = 0.82;
const MOVES = 4000;
const FIRST_HEAT = 1.2;
const LAST_HEAT = 0.01;

/** `count` colors of a region, as far from each other and from the fixed ones as can be found. Nothing if the region is empty. */
export function spreadColors(count: number, fixed: readonly Seen[], region: Region): Seen[] | undefined {
  const draw = createDraw(1);
  const random = (): number => draw([0, 1]);
  const anywhere = (): Coords => createCoords(random(), random(), random());
  const places: Coords[] = [];
  const colors: Seen[] = [];
  for (let tries = 0; colors.length < count; tries++) {
    if (tries > MOVES) return undefined;
    const place = anywhere();
    const value = region(place);
    if (value) colors[places.push(place) - 1] = seenAs(value);
  }
  colors.push(...fixed);

  const crowding = (first: Seen, second: Seen): number =>
    Math.max(leastGap(first, second, NORMAL_WEIGHT), 0.01) ** -STEEPNESS;
  const pairs = places.map((_, index) =>
    colors.map((other, at) => (at === index ? 0 : crowding(colors[index], other))),
  );
  // Each pair of movable colors is in two rows.
  const total = (): number => sum(pairs.map((row) => sum(row) - sum(row.slice(0, count)) / 2));
  let energy = total();
  let best = { energy, colors: colors.slice(0, count) };

  for (let move = 0; move < MOVES; move++) {
    const progress = move / MOVES;
    const index = move % count;
    const nudge = (coord: number): number => coord + (random() - 0.5) * 0.4 * (1.05 - progress);
    const [level, strength, turn] = places[index];
    const place =
      random() < 0.7 * (1 - progress)
        ? anywhere()
        : createCoords(clamp(nudge(level)), clamp(nudge(strength)), (turn + nudge(0) / 3 + 1) % 1);
    const value = region(place);
    if (!value) continue;
    const color = seenAs(value);
    // The chance to go uphill is drawn first, so that most moves are given up after a few comparisons.
    const heat = FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** progress;
    let room = sum(pairs[index]) + energy * (random() ** -heat - 1);
    const row: number[] = [];
    while (row.length < colors.length && room >= 0)
      room -= row[row.push(row.length === index ? 0 : crowding(color, colors[row.length])) - 1];
    if (room < 0) continue;
    [places[index], colors[index], pairs[index]] = [place, color, row];
    pairs.forEach((other, at) => (other[index] = row[at]));
    energy = total();
    if (energy < best.energy) best = { energy, colors: colors.slice(0, count) };
  }
  return best.colors;
}

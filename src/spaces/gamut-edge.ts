// Where a line of constant OKLCH lightness and hue leaves an RGB gamut. Along it each linear channel is a cubic.
import { RADIANS_PER_DEGREE } from '../core/numbers.js';
import { inCube } from '../core/ops/gamut-map.js';
import { convert } from '../core/spaces/convert.js';
import { oklab } from '../core/spaces/oklab.js';
import { type ColorSpace, type Coords, createCoords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';

/** Coefficients, constant first. */
type Cubic = readonly [number, number, number, number];

// Beyond every RGB gamut's reach, at any lightness up to 1.
const FARTHEST = 2;

const evaluate = (cubic: Cubic, at: number): number => cubic[0] + at * (cubic[1] + at * (cubic[2] + at * cubic[3]));

/** Narrows down the point where `holds` stops being true, between one where it is and one where it is not. */
export function bisect(holds: (at: number) => boolean, inside: number, outside: number, steps: number): number {
  for (let step = 0; step < steps; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

export function linearAt(lightness: number, chroma: number, hue: number, linear: ColorSpace = srgbLinear): Coords {
  const angle = hue * RADIANS_PER_DEGREE;
  return convert(createCoords(lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)), oklab, linear);
}

function channelCubics(lightness: number, hue: number, linear: ColorSpace): Cubic[] {
  const [before, origin, next, after] = [-1, 0, 1, 2].map((chroma) => linearAt(lightness, chroma, hue, linear));
  return origin.map((constant, channel) => {
    const square = (next[channel] + before[channel]) / 2 - constant;
    const odd = (next[channel] - before[channel]) / 2;
    const cube = (after[channel] - constant - 4 * square - 2 * odd) / 6;
    return [constant, odd - cube, square, cube];
  });
}

/** Between its turning points a cubic crosses a level at most once. */
function crossings(cubic: Cubic, level: number): number[] {
  const half = -(cubic[2] + (cubic[2] < 0 ? -1 : 1) * Math.sqrt(cubic[2] ** 2 - 3 * cubic[3] * cubic[1]));
  const turns = [half / (3 * cubic[3]), cubic[1] / half].filter((turn) => turn > 0 && turn < FARTHEST);
  const marks = [0, ...turns.sort((first, second) => first - second), FARTHEST];
  const isAbove = (at: number): boolean => evaluate(cubic, at) > level;
  return marks.slice(1).flatMap((end, index) => {
    const side = isAbove(marks[index]);
    return side === isAbove(end) ? [] : [bisect((at) => isAbove(at) === side, marks[index], end, 50)];
  });
}

/** Every chroma at which the line meets the gamut's surface, in order. Near blue there are three. */
export function edgeChromas(
  lightness: number,
  hue: number,
  linear: ColorSpace = srgbLinear,
  levels = [0, 1],
): number[] {
  const cubics = channelCubics(lightness, hue, linear);
  const touches = (chroma: number): boolean =>
    inCube(cubics.map((cubic) => evaluate(cubic, chroma)) as Coords, -1e-9, (levels[1] ?? Infinity) + 1e-9);
  const chromas = cubics.flatMap((cubic) => levels.flatMap((level) => crossings(cubic, level)));
  return chromas.filter(touches).sort((first, second) => first - second);
}

/** The chroma up to which every color of this lightness and hue is inside the gamut. */
export function maxChroma(lightness: number, hue: number, linear?: ColorSpace): number {
  return lightness > 0 && lightness < 1 ? (edgeChromas(lightness, hue, linear)[0] ?? 0) : 0;
}

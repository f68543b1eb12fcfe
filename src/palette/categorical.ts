import type { ColorArgument, ColorLike, ColorList } from '../../types/inputs.js';
import type { ColorParam, ValidList } from '../../types/valid-color.js';
import { checkNumber, checkOptions, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { insideSrgb, painted } from '../core/contrast/painted.js';
import { contrast } from '../core/contrast/wcag.js';
import { encodeByte } from '../core/format/bytes.js';
import { toCss } from '../core/format/css.js';
import { checkCount } from '../core/lists.js';
import { clipToCube } from '../core/ops/gamut-map.js';
import { toValue, toValues } from '../core/parse/input.js';
import { oklabToLinear, oklchCoords } from '../core/spaces/oklab.js';
import { polarToRectangular } from '../core/spaces/polar.js';
import { createCoords } from '../core/spaces/space.js';
import { rgb } from '../core/spaces/srgb.js';
import { createValue, type ColorValue } from '../core/value.js';
import { ciede2000 } from '../spaces/ciede2000.js';
import { indexOfLeast } from './positions.js';
import { leastGap, seenAs, spreadColors, type Region, type Seen } from './spread.js';

/** What chart colors must meet. */
export interface CategoricalOptions<
  Background = ColorLike,
  Included = readonly ColorLike[],
  DarkBackground = ColorLike,
> {
  /** What they are drawn on: white by default. */
  readonly background?: Background;
  /** A second background, on which the same colors must hold too. */
  readonly darkBackground?: DarkBackground;
  /** The WCAG ratio that each has with the background: 1.5 by default. WCAG asks 3 of graphics. */
  readonly minContrast?: number;
  /** Colors that come first, exactly as they are. */
  readonly include?: Included;
  /** The ΔE2000 that each added color must keep from every other, for every vision: 10 by default, as in `findConfusions`. */
  readonly threshold?: number;
}

const MAX_COUNT = 32;

interface Look {
  readonly lightness: readonly [low: number, high: number];
  readonly chroma: readonly [low: number, high: number];
  readonly allowsMud?: boolean;
}

/** Colors look like one set when their chroma is alike and none is near black or white. More of them need more room. */
function tidyLook(count: number, minContrast: number): Look {
  return {
    lightness: [Math.max(0.33, 0.66 - 0.02 * count - 0.055 * minContrast), Math.min(0.87, 0.76 + 0.01 * count)],
    chroma: [0.095, 0.19],
  };
}

const LAST_RESORT: Look = { lightness: [0.2, 0.98], chroma: [0, 0.25], allowsMud: true };

/** Dark yellows and oranges look like mud. */
const isMuddy = (lightness: number, hue: number): boolean => lightness < 0.64 - ((hue - 92) / 50) ** 4 * 0.2;

function createRegion(look: Look, passes: (value: ColorValue) => boolean): Region {
  const {
    lightness: [darkest, lightest],
    chroma: [weakest, strongest],
  } = look;
  return ([level, strength, turn]) => {
    const lightness = darkest + level * (lightest - darkest);
    if (!look.allowsMud && isMuddy(lightness, turn * 360)) return undefined;
    const linear = clipToCube(
      oklabToLinear(
        polarToRectangular(createCoords(lightness, weakest + strength * (strongest - weakest), turn * 360)),
      ),
    );
    // Rounding to bytes comes first, so that what holds for the color holds for its hex.
    const value = createValue(
      rgb,
      createCoords(encodeByte(linear[0]), encodeByte(linear[1]), encodeByte(linear[2])),
      1,
    );
    return passes(value) && oklchCoords(value)[1] >= weakest * 0.9 ? value : undefined;
  };
}

/** Each next color is the one farthest from those before it, so that the first few make a good set too. */
function inOrder(fixed: readonly Seen[], added: readonly Seen[]): Seen[] {
  const [ordered, rest] = [[...fixed], [...added]];
  // With nothing to start from, the most familiar first color is a middle blue.
  const familiar = [seenAs(createValue(rgb, [37, 99, 235], 1))];
  while (rest.length) {
    const scores = rest.map((color) =>
      ordered.length
        ? -Math.min(...ordered.map((other) => leastGap(color, other)))
        : ciede2000(color.points[0], familiar[0].points[0]),
    );
    ordered.push(...rest.splice(indexOfLeast(scores), 1));
  }
  return ordered;
}

/**
 * Colors for the series of a chart, as far apart as can be found for normal, protan, deutan and tritan vision.
 * The same request gives the same colors. One that cannot be met throws a `RangeError`.
 *
 * ```ts
 * categorical(8, { background: 'white', minContrast: 3, include: ['#f43f5e'] });
 * ```
 */
export function categorical<
  const Background extends ColorArgument,
  const Included extends ColorList,
  const DarkBackground extends ColorArgument = ColorLike,
>(
  count: number,
  options?: CategoricalOptions<ColorParam<Background>, ValidList<Included>, ColorParam<DarkBackground>>,
): Color[] {
  checkOptions(
    withoutIndex([options], arguments.length > 2)[0],
    typeof options === 'number' ? 'minContrast' : Array.isArray(options) ? 'include' : 'background',
  );
  checkCount(count, MAX_COUNT);
  const backgrounds = [options?.background ?? '#fff', options?.darkBackground]
    .flatMap((given) => (given === undefined ? [] : [toValue(given)]))
    // Painting one once saves time, but would hide from `contrast` that it lies outside sRGB.
    .map((given) => (insideSrgb(given) ? painted(given) : given));
  const where = backgrounds.length > 1 ? 'on both backgrounds' : 'on this background';
  const minContrast = checkNumber('minContrast', options?.minContrast ?? 1.5, 1, 21);
  const threshold = checkNumber('threshold', options?.threshold ?? 10, 0);
  const included = toValues(options?.include ?? []);
  const passes = (value: ColorValue): boolean => backgrounds.every((each) => contrast(value, each) >= minContrast);
  if (included.length > count)
    throw new RangeError(`include holds ${included.length} colors, which is more than the count of ${count}`);
  const faint = options?.minContrast === undefined ? undefined : included.find((value) => !passes(value));
  if (faint)
    throw new RangeError(
      `the included ${toCss(faint)} has less contrast than ${minContrast} ${backgrounds.length > 1 ? 'on one of the backgrounds' : where}`,
    );

  const fixed = included.map((value) => ({ ...seenAs(painted(value, backgrounds[0])), value }));
  let reached: number | undefined;
  for (const look of [tidyLook(count, minContrast), LAST_RESORT]) {
    const added = count > fixed.length ? spreadColors(count - fixed.length, fixed, createRegion(look, passes)) : [];
    if (!added) continue;
    const least = Math.min(
      ...added.flatMap((color, index) => [...fixed, ...added.slice(0, index)].map((other) => leastGap(color, other))),
    );
    if (least >= threshold) return inOrder(fixed, added).map(({ value }) => new Color(value));
    reached = Math.max(reached ?? 0, least);
  }
  throw new RangeError(
    reached === undefined
      ? `no chart color has a contrast of ${minContrast} ${where}`
      : `${count} colors cannot be kept ${threshold} apart here: the best found is ${Math.floor(reached * 10) / 10}. Ask for fewer, or lower minContrast or threshold`,
  );
}

import type { ColorArgument } from '../../types/inputs.js';
import type { ColorParam } from '../../types/valid-color.js';
import { checkNumber, checkOptions, chooseOption, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { checkCount, checkWeights } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { toValue } from '../core/parse/input.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { oklch } from '../core/spaces/oklab.js';
import { createCoords } from '../core/spaces/space.js';
import { rgb } from '../core/spaces/srgb.js';
import { type ColorValue, createValue } from '../core/value.js';
import { maxChroma } from '../spaces/gamut-edge.js';
import { createDraw, type Draw, drawUnseeded, type Span } from './draw.js';
import { lastAtOrBelow } from './positions.js';
import { withinSrgb } from './variants.js';

/** A kind of color. */
export type ColorRange =
  'any' | 'bright' | 'pastel' | 'muted' | 'light' | 'dark' | 'neutral' | 'warm' | 'cool' | 'earth';

/** Where random colors come from. */
export interface RandomSource<Base> {
  /** `'any'` by default. */
  readonly range?: ColorRange;
  /** Stays near this color. With a `range`, only its hue is kept to. */
  readonly around?: ColorParam<Base>;
  /** How far from `around` colors may stray, from 0 to 1: 0.1 by default. */
  readonly spread?: number;
}

/** How random colors are drawn. */
export interface RandomOptions<Base> extends RandomSource<Base> {
  /** The same seed gives the same colors. Without one they differ each time. */
  readonly seed?: number | string;
  /** Several sources, each drawn from as often as its weight says, 1 by default. */
  readonly theme?: readonly (RandomSource<Base> & { readonly weight?: number })[];
}

/** OKLCH lightness, chroma as a share of what sRGB holds, and hue. */
const RANGES: Readonly<Record<ColorRange, readonly [lightness: Span, vividness: Span, hue?: Span]>> = {
  any: [
    [0.1, 0.98],
    [0, 1],
  ],
  bright: [
    [0.62, 0.8],
    [0.88, 1],
  ],
  pastel: [
    [0.86, 0.93],
    [0.3, 0.55],
  ],
  muted: [
    [0.45, 0.72],
    [0.18, 0.4],
  ],
  light: [
    [0.8, 0.97],
    [0.2, 1],
  ],
  dark: [
    [0.18, 0.4],
    [0.3, 1],
  ],
  neutral: [
    [0.25, 0.95],
    [0, 0.06],
  ],
  warm: [
    [0.55, 0.85],
    [0.6, 1],
    [5, 100],
  ],
  cool: [
    [0.45, 0.85],
    [0.6, 1],
    [165, 285],
  ],
  earth: [
    [0.35, 0.68],
    [0.3, 0.65],
    [40, 120],
  ],
};

const BYTES: Span = [0, 256];

function anyColor(draw: Draw): ColorValue {
  return createValue(rgb, createCoords(Math.floor(draw(BYTES)), Math.floor(draw(BYTES)), Math.floor(draw(BYTES))), 1);
}

function createSource({ range, around, spread = 0.1 }: RandomSource<unknown>, draw: Draw): () => ColorValue {
  const [lightnesses, vividness, hues = [0, 360] as const] = chooseOption('range', range ?? 'any', RANGES);
  const near = (center: number, reach: number): number => draw([center - reach * spread, center + reach * spread]);
  checkNumber('spread', spread, 0, 1);
  const base = around === undefined ? undefined : toValue(around);
  const [baseLightness, baseChroma, baseHue] = base ? convertedCoords(base, oklch) : [0, 0, NaN];
  return () => {
    if (!base && (range ?? 'any') === 'any') return anyColor(draw);
    const hue = Number.isNaN(baseHue) ? draw(hues) : near(baseHue, 180);
    const lightness = range ? draw(lightnesses) : clamp(near(baseLightness, 0.5));
    const chroma = range ? draw(vividness) * maxChroma(lightness, hue) : Math.max(0, near(baseChroma, 0.2));
    return createValue(oklch, withinSrgb(lightness, chroma, hue), base?.opacity ?? 1);
  };
}

/** Random colors inside sRGB. */
export function randomColors<const Base extends ColorArgument>(
  count: number,
  options: RandomOptions<Base> = {},
): Color[] {
  checkOptions(withoutIndex([options], arguments.length > 2)[0], 'seed');
  const draw = options.seed === undefined || options.seed === null ? drawUnseeded : createDraw(options.seed);
  const { theme = [{}] } = options;
  if (!theme.length) throw new RangeError('theme must hold a source');
  const sources = theme.map((source) => createSource({ ...options, ...source }, draw));
  let total = 0;
  const starts = checkWeights(
    theme.map(({ weight = 1 }) => weight),
    theme.length,
  ).map((weight) => (total += weight) - weight);
  return Array.from(
    { length: checkCount(count, 100_000) },
    () => new Color(sources[lastAtOrBelow(starts, draw([0, total]))]()),
  );
}

/** One random color inside sRGB: the first that `randomColors` would give. */
export function randomColor<const Base extends ColorArgument>(options?: RandomOptions<Base>): Color {
  return options === undefined ? new Color(anyColor(drawUnseeded)) : randomColors<Base>(1, options)[0];
}

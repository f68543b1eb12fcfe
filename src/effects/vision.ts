import type { ColorArgument, ColorList } from '../../types/inputs.js';
import type { ColorParam, ValidList } from '../../types/valid-color.js';
import { checkNumber, checkOption, checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { painted } from '../core/contrast/painted.js';
import { someValues } from '../core/lists.js';
import { tidy } from '../core/numbers.js';
import { clipToCube } from '../core/ops/gamut-map.js';
import { boundedCoords } from '../core/ops/gamut.js';
import { toValue } from '../core/parse/input.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { type Matrix, transform } from '../core/spaces/matrix.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { createValue, type ColorValue } from '../core/value.js';
import { createMetric, type DeltaEOptions } from '../spaces/difference.js';
import { MACHADO } from './machado.js';
import { IDENTITY, LUMINANCE } from './matrices.js';

/** A way of seeing color: weak or missing red (protan), green (deutan) or blue (tritan) cones, or no color at all. */
export type Vision = 'normal' | 'protan' | 'deutan' | 'tritan' | 'achromatopsia';

const VISIONS: readonly Vision[] = ['normal', 'protan', 'deutan', 'tritan', 'achromatopsia'];

function matrixOf(vision: Exclude<Vision, 'normal'>, severity: number): Matrix {
  const stages = vision === 'achromatopsia' ? [LUMINANCE] : MACHADO[vision];
  const place = severity * stages.length;
  const below = place < 1 ? IDENTITY : stages[Math.floor(place) - 1];
  if (Number.isInteger(place)) return below;
  return below.map((entry, index) => entry + (stages[Math.floor(place)][index] - entry) * (place % 1));
}

function simulate(value: ColorValue, vision: Vision, severity = 1): ColorValue {
  checkOption('vision', vision, VISIONS);
  checkNumber('severity', severity, 0, 1);
  if (vision === 'normal') return value;
  const seen = transform(boundedCoords(value, srgbLinear), matrixOf(vision, severity));
  return createValue(srgbLinear, clipToCube(seen), value.opacity);
}

/** The color as someone with a color-vision deficiency sees it (Machado, Oliveira and Fernandes 2009). `severity` runs from 0 to 1, the default. */
export function simulateVision<const Input extends ColorArgument>(
  color: ColorParam<Input>,
  vision: Vision,
  options?: { readonly severity?: number },
): Color {
  checkOptions(options, 'severity');
  return new Color(simulate(toValue(color), vision, options?.severity));
}

/** When two colors count as too alike. */
export interface ConfusionOptions extends DeltaEOptions {
  /** All but `'achromatopsia'` by default. */
  readonly visions?: readonly Vision[];
  /** From 0 to 1, the default. */
  readonly severity?: number;
  /** The `deltaE` that a pair must reach: 10 by default, or 0.1 with the method `'ok'`. */
  readonly threshold?: number;
}

/** Two colors of a palette that someone could mistake for each other. */
export interface Confusion {
  readonly indexes: readonly [number, number];
  readonly vision: Vision;
  readonly deltaE: number;
}

const MAX_COLORS = 1000;

/** The pairs in a palette that look too alike, closest first. If there are none, it is distinguishable. Translucent colors lie on white. */
export function findConfusions<const Inputs extends ColorList>(
  colors: ValidList<Inputs>,
  ...rest: OptionsOrIndex<ConfusionOptions>
): Confusion[] {
  const [options = {}] = withoutIndex(rest, rest.length > 1);
  checkOptions(options, 'threshold');
  const { visions = VISIONS.slice(0, 4), severity, method } = options;
  const threshold = checkNumber('threshold', options.threshold ?? (method === 'ok' ? 0.1 : 10), 0);
  const values = someValues('colors', colors).map((value) => painted(value));
  if (values.length > MAX_COLORS)
    throw new RangeError(`colors must hold at most ${MAX_COLORS}, since every pair is compared`);
  if (!visions.length) throw new RangeError('visions must hold a vision');
  const { space, measure } = createMetric(options);
  const confusions = visions.flatMap((vision) => {
    const points = values.map((value) => convertedCoords(simulate(value, vision, severity), space));
    const pairsWith = (point: (typeof points)[0], second: number): Confusion[] =>
      points
        .slice(0, second)
        .map((other, first) => ({ indexes: [first, second], vision, deltaE: tidy(measure(other, point)) }));
    return points.flatMap((point, second) => pairsWith(point, second).filter(({ deltaE }) => deltaE < threshold));
  });
  return confusions.sort((first, second) => first.deltaE - second.deltaE);
}

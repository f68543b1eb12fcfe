import type { ColorArgument, ColorList } from '../../types/inputs.js';
import type { ColorName } from '../../types/rows.js';
import type { ColorParam, ValidList } from '../../types/valid-color.js';
import { checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { packRgb, unpackRgb } from '../core/format/bytes.js';
import { COLOR_NAMES } from '../core/grammar/names.js';
import { someValues } from '../core/lists.js';
import { readHex } from '../core/parse/hex.js';
import { toValue } from '../core/parse/input.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { createCoords, type ColorSpace, type Coords } from '../core/spaces/space.js';
import { rgb } from '../core/spaces/srgb.js';
import { createValue, type ColorValue } from '../core/value.js';
import { createMetric, type DeltaEOptions, type Metric } from '../spaces/difference.js';

function nearestIndex(value: ColorValue, points: readonly Coords[], { space, measure }: Metric): number {
  const origin = convertedCoords(value, space);
  let best = 0;
  let least = Infinity;
  for (let index = 0; index < points.length; index++) {
    const gap = measure(origin, points[index]);
    // Noise must not break a tie.
    if (gap < least - 1e-12) {
      best = index;
      least = gap;
    }
  }
  return best;
}

/** The candidate that looks most like the color, by `deltaE`; the first of them in a tie. */
export function nearest<const Input extends ColorArgument, const Candidates extends ColorList>(
  color: ColorParam<Input>,
  candidates: ValidList<Candidates>,
  options?: DeltaEOptions,
): Color {
  checkOptions(options, 'method');
  const values = someValues('candidates', candidates);
  const metric = createMetric(options);
  const points = values.map((value) => convertedCoords(value, metric.space));
  return new Color(values[nearestIndex(toValue(color), points, metric)]);
}

/** CSS's 148 named colors, by name. */
export function namedColors(): Record<Exclude<ColorName, 'transparent'>, Color> {
  const entries = Object.entries(COLOR_NAMES).filter(([name]) => name !== 'transparent');
  return Object.fromEntries(
    entries.map(([name, digits]) => [name, new Color(readHex(digits, 0) as ColorValue)]),
  ) as ReturnType<typeof namedColors>;
}

const namedPoints = /* @__PURE__ */ new Map<ColorSpace, { names: ColorName[]; points: Coords[] }>();

/** The named colors in a space. They are converted on first use. */
function namedIn(space: ColorSpace): { names: ColorName[]; points: Coords[] } {
  let table = namedPoints.get(space);
  if (!table) {
    const named = namedColors();
    table = {
      names: Object.keys(named) as ColorName[],
      points: Object.values(named).map((each) => convertedCoords(each, space)),
    };
    namedPoints.set(space, table);
  }
  return table;
}

/** The CSS name that looks most like the color, by `deltaE`. Only a color with no alpha at all is `'transparent'`. */
export function nearestName<const Input extends ColorArgument>(
  color: ColorParam<Input>,
  ...rest: OptionsOrIndex<DeltaEOptions>
): ColorName {
  const [options] = withoutIndex(rest);
  checkOptions(options, 'method');
  const value = toValue(color);
  const metric = createMetric(options);
  const { names, points } = namedIn(metric.space);
  return value.opacity ? names[nearestIndex(value, points, metric)] : 'transparent';
}

const WEB_SAFE_STEP = 51;

/** The 216 web-safe colors. */
export function webSafeColors(): Color[] {
  return Array.from({ length: 216 }, (_, index) => {
    const level = (place: number): number => (Math.floor(index / place) % 6) * WEB_SAFE_STEP;
    return new Color(createValue(rgb, createCoords(level(36), level(6), level(1)), 1));
  });
}

/** The color with each sRGB channel rounded to a web-safe level. Alpha is kept. */
export function nearestWebSafe<const Input extends ColorArgument>(color: ColorParam<Input>): Color {
  const value = toValue(color);
  const levels = unpackRgb(packRgb(value)).map((byte) => Math.round(byte / WEB_SAFE_STEP) * WEB_SAFE_STEP);
  return new Color(createValue(rgb, levels as Coords, value.opacity));
}

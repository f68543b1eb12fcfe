import type { ColorString, HslString, OklchString, RgbString } from '../../../types/brands.js';
import { checkOptions, type OptionsOrIndex, refuseOption, withoutIndex } from '../arguments.js';
import { isMissing, settle } from '../numbers.js';
import { fitsGamut } from '../ops/gamut.js';
import { isInRange } from '../ops/limit.js';
import { coordsIn, spaceOf } from '../spaces/convert.js';
import { CSS_SPACES, findPredefined, findSpace, type SpaceName } from '../spaces/css-spaces.js';
import { hsl } from '../spaces/hsl.js';
import { oklch, oklchCoords } from '../spaces/oklab.js';
import type { ColorSpace } from '../spaces/space.js';
import { rgb } from '../spaces/srgb.js';
import { displayP3 } from '../spaces/wide-gamut.js';
import { createValue, type ColorValue } from '../value.js';
import { packRgb } from './bytes.js';
import { toFullHex } from './hex.js';
import {
  formatAlpha,
  formatNotation,
  type Commas,
  type Decimals,
  type FormatOptions,
  type NotationOptions,
} from './notation.js';

/** How `toCss` prints. */
export interface CssOptions extends NotationOptions {
  /** `'hex'`, a color function, or a space of `color()`. By default hex inside sRGB, otherwise `'oklch'`. */
  readonly format?: 'hex' | SpaceName;
}

const DECIMALS: Readonly<Record<string, Decimals>> = {
  rgb: [0],
  hsl: [1],
  hwb: [1],
  lab: [2],
  lch: [2],
  oklch: [5, 2],
  srgb: [3],
  'srgb-linear': [4],
  'display-p3': [4],
  'display-p3-linear': [4],
  'a98-rgb': [4],
};

export function decimalsOf(space: ColorSpace): Decimals {
  return DECIMALS[space.name] ?? [5];
}

function openingOf({ name }: ColorSpace): string {
  return findPredefined(name) ? `color(${name} ` : `${name}(`;
}

const listedBytes = /* @__PURE__ */ new Array<string | undefined>(256);
const spacedBytes = /* @__PURE__ */ new Array<string | undefined>(256);

/** A byte with what follows it. Filled as they are read, the tables halve the pieces to join. */
function separatedByte(byte: number, commas: Commas | undefined): string {
  return commas ? (listedBytes[byte] ??= `${byte}, `) : (spacedBytes[byte] ??= `${byte} `);
}

/** The commonest string of all. */
function formatBytes(value: ColorValue, commas: Commas | undefined): string {
  const bits = packRgb(value);
  const alpha = formatAlpha(value.opacity);
  const bytes = `${separatedByte(bits >> 16, commas)}${separatedByte((bits >> 8) & 255, commas)}${bits & 255}`;
  if (alpha === 1 && commas !== 'with-alpha') return `rgb(${bytes})`;
  return commas ? `rgba(${bytes}, ${alpha})` : `rgb(${bytes} / ${alpha})`;
}

function format(value: ColorValue, space: ColorSpace, options: NotationOptions | undefined, commas?: Commas): string {
  checkOptions(options, 'precision');
  if (space === rgb && !options) return formatBytes(value, commas);
  return formatNotation(value, space, openingOf(space), decimalsOf(space), options || {}, commas);
}

/** A lone number was meant as the precision. */
const optionsIn = (rest: OptionsOrIndex<FormatOptions>): FormatOptions | undefined =>
  withoutIndex(rest, rest.length > 1)[0];

// So little lightness is less than half a byte.
const UNSEEN = 0.001;

function usualFormat(value: ColorValue): 'hex' | SpaceName {
  if (fitsGamut(value, rgb)) return 'hex';
  // A browser would clamp this lightness in `oklch()`, and paint another color.
  const [lightness] = oklchCoords(value);
  return lightness < -UNSEEN || lightness > 1 + UNSEEN ? 'xyz-d65' : 'oklch';
}

/**
 * The color for a stylesheet or a `style`, alpha included. By default hex when it lies inside sRGB, otherwise `oklch()`.
 * A change such as `lighten` can leave sRGB, and many libraries cannot read `oklch()`: give them `toRgbString`.
 */
export function toCss(value: ColorValue, ...rest: OptionsOrIndex<CssOptions>): ColorString {
  const [options] = withoutIndex(rest);
  checkOptions(options, 'format');
  const name = options?.format ?? (options?.legacy ? 'rgb' : usualFormat(value));
  if (name === 'hex') return toFullHex(value, options);
  const space = findSpace(name) ?? refuseOption('format', name, ['hex', ...CSS_SPACES.map((known) => known.name)]);
  if (options?.legacy && !space.commas) refuseOption('a legacy format', name, ['rgb', 'hsl']);
  return format(value, space, options) as ColorString;
}

/** A CSS string that parses back to the same color, for storage. It keeps the space and the coordinates where CSS can. */
export function toJSON(value: ColorValue): ColorString {
  const { channels, opacity } = value;
  const space = spaceOf(value);
  // CSS would clamp these coordinates, or has no name for their space: the space beneath holds the same color.
  if (space.base && !(isInRange(value) && space.isCss)) {
    return toJSON(createValue(space.base, coordsIn(value, space.base), opacity));
  }
  if (space === rgb && [...channels, opacity * 255].every(Number.isInteger)) return toFullHex(value);
  const exact = (coord: number): string | number => (isMissing(coord) ? 'none' : settle(coord));
  return `${openingOf(space)}${channels.map(exact).join(' ')}${opacity === 1 ? '' : ` / ${exact(opacity)}`})` as ColorString;
}

/**
 * `rgb(255, 0, 0)`, or `rgba(…)` when translucent.
 * The printer for other libraries: MUI, React Native, ECharts, Chart.js, three.js and d3 all read it.
 */
export function toRgbString(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): RgbString {
  return format(value, rgb, optionsIn(rest), 'plain') as RgbString;
}

/** `rgba(255, 0, 0, 1)`: always with alpha. */
export function toRgbaString(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): RgbString {
  return format(value, rgb, optionsIn(rest), 'with-alpha') as RgbString;
}

/** `rgb(255 0 0)`, with `/ alpha` when translucent. */
export function toRgbModern(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): RgbString {
  return format(value, rgb, optionsIn(rest)) as RgbString;
}

/** `hsl(0, 100%, 50%)`, or `hsla(…)` when translucent. */
export function toHslString(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): HslString {
  return format(value, hsl, optionsIn(rest), 'plain') as HslString;
}

/** `hsla(0, 100%, 50%, 1)`: always with alpha. */
export function toHslaString(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): HslString {
  return format(value, hsl, optionsIn(rest), 'with-alpha') as HslString;
}

/** `hsl(0 100% 50%)`, with `/ alpha` when translucent. */
export function toHslModern(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): HslString {
  return format(value, hsl, optionsIn(rest)) as HslString;
}

/** `oklch(0.7 0.15 180)`, with `/ alpha` when translucent. It is not gamut mapped, and a gray's hue is `none`. */
export function toOklchString(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): OklchString {
  return format(value, oklch, optionsIn(rest)) as OklchString;
}

/** `color(display-p3 1 0 0)`, with `/ alpha` when translucent. */
export function toP3String(value: ColorValue, ...rest: OptionsOrIndex<FormatOptions>): ColorString {
  return format(value, displayP3, optionsIn(rest)) as ColorString;
}

/**
 * The same as `toCss` without options, so it may be `oklch()`.
 * For another library, use `toRgbString`.
 */
export function toString(value: ColorValue): ColorString {
  return toCss(value);
}

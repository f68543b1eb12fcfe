import type { AfterPercentage, Fraction } from '../../types/amounts.js';
import type { ColorString, HexString, HslString, OklchString, RgbString } from '../../types/brands.js';
import type { ColorArgument, ColorList } from '../../types/inputs.js';
import type { HslObject, OklchObject, RgbObject } from '../../types/objects.js';
import type { ColorName } from '../../types/rows.js';
import type { ColorParam, ValidList } from '../../types/valid-color.js';
import type { EnsureContrastOptions } from './contrast/ensure.js';
import type { BackdropOptions } from './contrast/painted.js';
import type { FormulaOptions, ReadabilityLevel, ReadabilityOptions } from './contrast/readability.js';
import type { CssOptions } from './format/css.js';
import type { ByteOrder } from './format/integer.js';
import type { FormatOptions } from './format/notation.js';
import { isFromWholeBytes, prepareForCloning } from './forms.js';
import { settle } from './numbers.js';
import type { AdjustOptions } from './ops/adjust.js';
import type { ChannelChange, ChannelInput } from './ops/channels.js';
import type { GamutOptions } from './ops/gamut-map.js';
import type { MixOptions } from './ops/mix.js';
import { toValue, toValues, withBackdrop } from './parse/input.js';
import { spaceOf } from './spaces/convert.js';
import type { SpaceInput } from './spaces/css-spaces.js';
import { createCoords, type BareSpace, type ColorSpace, type Coords } from './spaces/space.js';
import { rgb } from './spaces/srgb.js';
import type { ColorValue } from './value.js';
import * as onValue from './functions.js';

function settleCoords(channels: Readonly<Coords>): Readonly<Coords> {
  const settled = createCoords(0, 0, 0);
  for (let index = 0; index < channels.length; index++) settled[index] = settle(channels[index]);
  return settled;
}

/**
 * An immutable color. It keeps the space and the unrounded coordinates it was given. Make one with `color`.
 * In a style or an attribute, write `toCss()`: there the compiler would say that 'Color' is not assignable to 'Color'.
 */
export class Color implements ColorValue {
  /** Exists in types only, to keep look-alike objects out. */
  declare readonly '~color': 'value';
  /** @internal */
  declare readonly space: BareSpace;
  /** @internal */
  declare readonly channels: Readonly<Coords>;
  /** @internal */
  declare readonly opacity: number;
  /** @internal */
  declare readonly linear?: Readonly<Coords>;
  /** @internal */
  declare readonly bytes?: Readonly<Coords>;

  /** Gives a value from `truehue/lite` its methods. */
  constructor(value: ColorValue) {
    // Equal colors hold equal data: the whole space, and numbers as `toJSON` writes them. Hex has no noise to lose.
    const { channels, opacity } = value;
    const isHex = isFromWholeBytes(value);
    const whole = isHex ? rgb : spaceOf(value);
    this.space = whole;
    this.channels = isHex ? channels : settleCoords(channels);
    this.opacity = isHex || opacity === 1 ? opacity : settle(opacity);
    if (!isHex && !whole.isCss) prepareForCloning(this, whole);
  }

  /**
   * Adds `amount` to OKLCH lightness, which runs from 0 to 1. Up to about 0.15 all is nearly black, so black lightened by 0.1
   * is `#030303`. For a hover color on black, mix in white: `mix('white', 0.15, { space: 'srgb' })`.
   */
  lighten<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  lighten<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>): Color;
  lighten(amount: number, options?: AdjustOptions): Color;
  lighten(amount: number, options?: AdjustOptions): Color {
    return new Color(onValue.lighten(this, amount, options));
  }

  /** Takes `amount` from OKLCH lightness, which runs from 0 to 1. */
  darken<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  darken<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>): Color;
  darken(amount: number, options?: AdjustOptions): Color;
  darken(amount: number, options?: AdjustOptions): Color {
    return new Color(onValue.darken(this, amount, options));
  }

  /** Adds to OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. A gray has no hue, so it stays gray. */
  saturate<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  saturate<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>): Color;
  saturate(amount: number, options?: AdjustOptions): Color;
  saturate(amount: number, options?: AdjustOptions): Color {
    return new Color(onValue.saturate(this, amount, options));
  }

  /** Takes from OKLCH chroma; an amount of 1 is 0.4, as 100% is in CSS. */
  desaturate<Amount extends number = number>(amount: Fraction<Amount>, options?: AdjustOptions): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  desaturate<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount, [options?: AdjustOptions]>): Color;
  desaturate(amount: number, options?: AdjustOptions): Color;
  desaturate(amount: number, options?: AdjustOptions): Color {
    return new Color(onValue.desaturate(this, amount, options));
  }

  /** The gray of the same OKLCH lightness. */
  grayscale(): Color {
    return new Color(onValue.grayscale(this));
  }

  /** Turns the OKLCH hue by `degrees`. */
  rotate(degrees: number): Color {
    return new Color(onValue.rotate(this, degrees));
  }

  /** The color with the opposite OKLCH hue. */
  complement(): Color {
    return new Color(onValue.complement(this));
  }

  /** The color with its alpha set to `amount`, from 0 to 1. */
  alpha<Amount extends number = number>(amount: Fraction<Amount>): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  alpha<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): Color;
  alpha(amount: number): Color;
  alpha(amount: number): Color {
    return new Color(onValue.alpha(this, amount));
  }

  /** Adds `amount` to alpha. */
  opacify<Amount extends number = number>(amount: Fraction<Amount>): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  opacify<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): Color;
  opacify(amount: number): Color;
  opacify(amount: number): Color {
    return new Color(onValue.opacify(this, amount));
  }

  /** Takes `amount` from alpha. */
  transparentize<Amount extends number = number>(amount: Fraction<Amount>): Color;
  /** @deprecated Amounts run from 0 to 1, and one above 1 looks like a percentage: for 10%, write 0.1. */
  transparentize<Amount extends number>(amount: Amount, ...rest: AfterPercentage<Amount>): Color;
  transparentize(amount: number): Color;
  transparentize(amount: number): Color {
    return new Color(onValue.transparentize(this, amount));
  }

  /** The sRGB negative. */
  invert(): Color {
    return new Color(onValue.invert(this));
  }

  /** Mirrors OKLCH lightness and keeps chroma and hue: a light blue becomes a dark blue. */
  invertLightness(): Color {
    return new Color(onValue.invertLightness(this));
  }

  /** Mixes as `color-mix()` does. `ratio` is the share of `other`, from 0 to 1. */
  mix<const Other extends ColorArgument>(other: ColorParam<Other>, ratio?: number, options?: MixOptions): Color {
    return new Color(onValue.mix(this, toValue(other), ratio, options));
  }

  /** The color painted over a backdrop, in sRGB as browsers do it (Compositing 1 §5.1). */
  over<const Backdrop extends ColorArgument>(backdrop: ColorParam<Backdrop>): Color {
    return new Color(onValue.over(this, toValue(backdrop)));
  }

  /** Alpha, from 0 (transparent) to 1 (opaque). */
  getAlpha(): number {
    return onValue.getAlpha(this);
  }

  /** OKLCH lightness, from 0 to 1. */
  getLightness(): number {
    return onValue.getLightness(this);
  }

  /** OKLCH chroma: 0 for a gray, up to about 0.32 in sRGB. */
  getChroma(): number {
    return onValue.getChroma(this);
  }

  /** OKLCH hue in degrees; 0 for a gray. */
  getHue(): number {
    return onValue.getHue(this);
  }

  /**
   * Whether OKLCH lightness is below 0.5.
   * To choose black or white text, use `mostReadable`, which measures contrast.
   */
  isDark(): boolean {
    return onValue.isDark(this);
  }

  /**
   * Whether OKLCH lightness is 0.5 or more.
   * To choose black or white text, use `mostReadable`, which measures contrast.
   */
  isLight(): boolean {
    return onValue.isLight(this);
  }

  /** The color's coordinates in a space, in CSS's units. Nothing is rounded or gamut mapped; a missing channel is 0. */
  coords(space: SpaceInput): Coords {
    return onValue.coords(this, space);
  }

  /** One channel, in CSS's units: `get('hsl.h')`. */
  get<Space extends ColorSpace>(path: ChannelInput<Space>): number {
    return onValue.get(this, path);
  }

  /** The color with one channel set. A number out of range throws; a change such as `'+0.1'` stops at the range's end. */
  set<Space extends ColorSpace>(path: ChannelInput<Space>, change: ChannelChange): Color {
    return new Color(onValue.set(this, path, change));
  }

  /** Whether two colors, in any spaces, differ by no more than `tolerance` in OKLab distance and in alpha. */
  equals<const Other extends ColorArgument>(other: ColorParam<Other>, tolerance?: number): boolean {
    return onValue.equals(this, toValue(other), tolerance);
  }

  /** `{ r, g, b, a }`, with whole channels from 0 to 255. */
  toRgb(options?: GamutOptions): Required<RgbObject> {
    return onValue.toRgb(this, options);
  }

  /** `{ h, s, l, a }`, with `s` and `l` from 0 to 1. A gray's hue is 0. */
  toHsl(options?: GamutOptions): Required<HslObject> {
    return onValue.toHsl(this, options);
  }

  /** `{ l, c, h, a }` in OKLCH. A gray's hue is 0. */
  toOklch(): Required<OklchObject> {
    return onValue.toOklch(this);
  }

  /** The color as an unsigned integer: `0xRRGGBB` by default. */
  toInt(order?: ByteOrder, options?: GamutOptions): number {
    return onValue.toInt(this, order, options);
  }

  /**
   * `#rrggbb`: always six digits, so it drops alpha.
   * To keep alpha, use `toRgbString` or `toHex8`.
   */
  toHex(options?: GamutOptions): HexString {
    return onValue.toHex(this, options);
  }

  /** `#rrggbbaa`: always eight digits. */
  toHex8(options?: GamutOptions): HexString {
    return onValue.toHex8(this, options);
  }

  /** `#rgb`, or `#rgba` when translucent; `null` when the color has no short form. */
  toHexShort(options?: GamutOptions): HexString | null {
    return onValue.toHexShort(this, options);
  }

  /**
   * `rgb(255, 0, 0)`, or `rgba(…)` when translucent.
   * The printer for other libraries: MUI, React Native, ECharts, Chart.js, three.js and d3 all read it.
   */
  toRgbString(options?: FormatOptions): RgbString {
    return onValue.toRgbString(this, options);
  }

  /** `rgba(255, 0, 0, 1)`: always with alpha. */
  toRgbaString(options?: FormatOptions): RgbString {
    return onValue.toRgbaString(this, options);
  }

  /** `rgb(255 0 0)`, with `/ alpha` when translucent. */
  toRgbModern(options?: FormatOptions): RgbString {
    return onValue.toRgbModern(this, options);
  }

  /** `hsl(0, 100%, 50%)`, or `hsla(…)` when translucent. */
  toHslString(options?: FormatOptions): HslString {
    return onValue.toHslString(this, options);
  }

  /** `hsla(0, 100%, 50%, 1)`: always with alpha. */
  toHslaString(options?: FormatOptions): HslString {
    return onValue.toHslaString(this, options);
  }

  /** `hsl(0 100% 50%)`, with `/ alpha` when translucent. */
  toHslModern(options?: FormatOptions): HslString {
    return onValue.toHslModern(this, options);
  }

  /** `oklch(0.7 0.15 180)`, with `/ alpha` when translucent. It is not gamut mapped, and a gray's hue is `none`. */
  toOklchString(options?: FormatOptions): OklchString {
    return onValue.toOklchString(this, options);
  }

  /** `color(display-p3 1 0 0)`, with `/ alpha` when translucent. */
  toP3String(options?: FormatOptions): ColorString {
    return onValue.toP3String(this, options);
  }

  /** The CSS name with exactly this color's bytes, or `null`. */
  toName(): ColorName | null {
    return onValue.toName(this);
  }

  /**
   * The color for a stylesheet or a `style`, alpha included. By default hex when it lies inside sRGB, otherwise `oklch()`.
   * A change such as `lighten` can leave sRGB, and many libraries cannot read `oklch()`: give them `toRgbString`.
   */
  toCss(options?: CssOptions): ColorString {
    return onValue.toCss(this, options);
  }

  /** A CSS string that parses back to the same color, for storage. It keeps the space and the coordinates where CSS can. */
  toJSON(): ColorString {
    return onValue.toJSON(this);
  }

  /** Whether the color lies inside a space's gamut, sRGB by default. A space without bounds holds every color. */
  inGamut(space?: SpaceInput): boolean {
    return onValue.inGamut(this, space);
  }

  /** The color brought inside a space's gamut, sRGB by default. A color already inside is unchanged. */
  toGamut(space?: SpaceInput, options?: GamutOptions): Color {
    return new Color(onValue.toGamut(this, space, options));
  }

  /** Whether the color lies inside Display P3. */
  isInP3Gamut(): boolean {
    return onValue.isInP3Gamut(this);
  }

  /** The color brought inside Display P3. */
  clampToP3Gamut(options?: GamutOptions): Color {
    return new Color(onValue.clampToP3Gamut(this, options));
  }

  /** WCAG 2 relative luminance, from 0 to 1, of the color as sRGB shows it. Alpha plays no part. */
  luminance(): number {
    return onValue.luminance(this);
  }

  /** The WCAG 2 contrast ratio, from 1 to 21, unrounded. Translucent colors are composited first. */
  contrast<const Background extends ColorArgument, const Backdrop extends ColorArgument>(
    background: ColorParam<Background>,
    options?: BackdropOptions<ColorParam<Backdrop>>,
  ): number {
    return onValue.contrast(this, toValue(background), withBackdrop(options));
  }

  /** Whether text on a background meets a WCAG level: AA for normal text by default. */
  isReadable<const Background extends ColorArgument, const Backdrop extends ColorArgument>(
    background: ColorParam<Background>,
    options?: ReadabilityOptions<ColorParam<Backdrop>>,
  ): boolean {
    return onValue.isReadable(this, toValue(background), withBackdrop(options));
  }

  /** The highest WCAG level that text on a background meets: `'AAA'`, `'AA'` or `'fail'`. */
  readabilityLevel<const Background extends ColorArgument, const Backdrop extends ColorArgument>(
    background: ColorParam<Background>,
    options?: Omit<ReadabilityOptions<ColorParam<Backdrop>>, 'level'>,
  ): ReadabilityLevel {
    return onValue.readabilityLevel(this, toValue(background), withBackdrop(options));
  }

  /**
   * The text color for this background: black or white, or the one of `candidates` with the highest contrast.
   * The first wins a tie.
   */
  mostReadable<const Candidates extends ColorList, const Backdrop extends ColorArgument>(
    candidates?: ValidList<Candidates>,
    options?: FormulaOptions<ColorParam<Backdrop>>,
  ): Color {
    const values = candidates === undefined ? undefined : toValues(candidates);
    return new Color(onValue.mostReadable(this, values, withBackdrop(options)));
  }

  /** APCA lightness contrast (Lc): up to 106 for dark text on light, down to -108 for light text on dark. */
  apcaContrast<const Background extends ColorArgument, const Backdrop extends ColorArgument>(
    background: ColorParam<Background>,
    options?: BackdropOptions<ColorParam<Backdrop>>,
  ): number {
    return onValue.apcaContrast(this, toValue(background), withBackdrop(options));
  }

  /**
   * The nearest color of the text's hue whose hex meets `target` on the background, be it lighter or darker.
   * Throws a `RangeError` when there is none, unless `orBest` is set.
   */
  ensureContrast<const Background extends ColorArgument, const Backdrop extends ColorArgument>(
    background: ColorParam<Background>,
    target: number,
    options?: EnsureContrastOptions<ColorParam<Backdrop>>,
  ): Color {
    return new Color(onValue.ensureContrast(this, toValue(background), target, withBackdrop(options)));
  }

  /**
   * The same as `toCss()`, so it may be `oklch()`.
   * For another library, use `toRgbString`.
   */
  toString(): ColorString {
    return onValue.toCss(this);
  }

  /** @internal What `console.log` shows in Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Color(${onValue.toCss(this)})`;
  }
}

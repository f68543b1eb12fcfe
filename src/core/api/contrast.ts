import type { ColorArgument, ColorList } from '../../../types/inputs.js';
import type { ColorParam, ValidList } from '../../../types/valid-color.js';
import { withoutIndex } from '../arguments.js';
import { Color } from '../color.js';
import type { EnsureContrastOptions } from '../contrast/ensure.js';
import type { BackdropOptions } from '../contrast/painted.js';
import type { FormulaOptions, ReadabilityLevel, ReadabilityOptions } from '../contrast/readability.js';
import { toValue, toValues, withBackdrop } from '../parse/input.js';
import * as onValue from '../functions.js';

/** WCAG 2 relative luminance, from 0 to 1, of the color as sRGB shows it. Alpha plays no part. */
export function luminance<const Input extends ColorArgument>(input: ColorParam<Input>): number {
  return onValue.luminance(toValue(input));
}

/** The color of the same OKLCH hue with a WCAG luminance from 0 to 1. It keeps its alpha, and as much chroma as sRGB holds. */
export function setLuminance<const Input extends ColorArgument>(input: ColorParam<Input>, target: number): Color {
  return new Color(onValue.setLuminance(toValue(input), target));
}

/** The WCAG 2 contrast ratio, from 1 to 21, unrounded. Translucent colors are composited first. */
export function contrast<
  const Text extends ColorArgument,
  const Background extends ColorArgument,
  const Backdrop extends ColorArgument,
>(text: ColorParam<Text>, background: ColorParam<Background>, options?: BackdropOptions<ColorParam<Backdrop>>): number {
  return onValue.contrast(toValue(text), toValue(background), withBackdrop(options));
}

/** Whether text on a background meets a WCAG level: AA for normal text by default. */
export function isReadable<
  const Text extends ColorArgument,
  const Background extends ColorArgument,
  const Backdrop extends ColorArgument,
>(
  text: ColorParam<Text>,
  background: ColorParam<Background>,
  options?: ReadabilityOptions<ColorParam<Backdrop>>,
): boolean {
  return onValue.isReadable(toValue(text), toValue(background), withBackdrop(options));
}

/** The highest WCAG level that text on a background meets: `'AAA'`, `'AA'` or `'fail'`. */
export function readabilityLevel<
  const Text extends ColorArgument,
  const Background extends ColorArgument,
  const Backdrop extends ColorArgument,
>(
  text: ColorParam<Text>,
  background: ColorParam<Background>,
  options?: Omit<ReadabilityOptions<ColorParam<Backdrop>>, 'level'>,
): ReadabilityLevel {
  return onValue.readabilityLevel(toValue(text), toValue(background), withBackdrop(options));
}

/**
 * The text color for a background: black or white, or the one of `candidates` with the highest contrast.
 * The first wins a tie.
 */
export function mostReadable<
  const Background extends ColorArgument,
  const Candidates extends ColorList,
  const Backdrop extends ColorArgument,
>(
  background: ColorParam<Background>,
  candidates?: ValidList<Candidates>,
  options?: FormulaOptions<ColorParam<Backdrop>>,
): Color {
  const value = toValue(background);
  const [given, own] = withoutIndex([candidates, options] as [unknown, typeof options], Array.isArray(options));
  return new Color(onValue.mostReadable(value, given === undefined ? undefined : toValues(given), withBackdrop(own)));
}

/** APCA lightness contrast (Lc): up to 106 for dark text on light, down to -108 for light text on dark. */
export function apcaContrast<
  const Text extends ColorArgument,
  const Background extends ColorArgument,
  const Backdrop extends ColorArgument,
>(text: ColorParam<Text>, background: ColorParam<Background>, options?: BackdropOptions<ColorParam<Backdrop>>): number {
  return onValue.apcaContrast(toValue(text), toValue(background), withBackdrop(options));
}

/**
 * The nearest color of the text's hue whose hex meets `target` on the background, be it lighter or darker.
 * Throws a `RangeError` when there is none, unless `orBest` is set.
 */
export function ensureContrast<
  const Text extends ColorArgument,
  const Background extends ColorArgument,
  const Backdrop extends ColorArgument,
>(
  text: ColorParam<Text>,
  background: ColorParam<Background>,
  target: number,
  options?: EnsureContrastOptions<ColorParam<Backdrop>>,
): Color {
  return new Color(onValue.ensureContrast(toValue(text), toValue(background), target, withBackdrop(options)));
}

import type { ColorArgument } from '../../types/inputs.js';
import type { ColorParam } from '../../types/valid-color.js';
import { checkNumber, checkOption, checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { quantize } from '../core/contrast/ensure.js';
import { luminanceRatio } from '../core/contrast/wcag.js';
import { clamp, tidy, wrapHue } from '../core/numbers.js';
import { coords } from '../core/ops/channels.js';
import { mix } from '../core/ops/mix.js';
import { toValue } from '../core/parse/input.js';
import { createCoords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { createValue, type ColorValue } from '../core/value.js';
import { lightnessOf, luminanceOf } from '../spaces/cie.js';
import { hct, HCT_CEILING, holdsHct } from '../spaces/hct.js';
import { edgeColor } from './edge-color.js';

const luminanceOfTone = (tone: number): number => luminanceOf(checkNumber('tone', tone, 0, 100));

/** The WCAG ratio of two tones. A tone is CIE L*, from 0 to 100. */
export function toneContrast(first: number, second: number): number {
  return tidy(luminanceRatio(luminanceOfTone(first), luminanceOfTone(second)));
}

/**
 * The nearest lighter or darker tone that has `ratio` against a tone. Where there is none it is `undefined`,
 * or with `orBest` the end of the scale: 100 or 0.
 */
export function contrastingTone<const OrBest extends boolean = false>(
  tone: number,
  ratio: number,
  side: 'lighter' | 'darker',
  options?: { readonly orBest?: OrBest },
): OrBest extends true ? number : number | undefined {
  checkOptions(options, 'orBest');
  const factor =
    checkNumber('ratio', ratio, 1) ** (checkOption('side', side, ['lighter', 'darker']) === 'lighter' ? 1 : -1);
  const exact = tidy(lightnessOf((luminanceOfTone(tone) + 0.05) * factor - 0.05));
  const exists = exact >= 0 && exact <= 100;
  // A hair further out, so that rounding cannot leave the ratio just short.
  const found = exists || options?.orBest ? clamp(exact + Math.sign(factor - 1) * 1e-10, 0, 100) : undefined;
  return found as number;
}

/** One HCT hue and chroma at every tone, as in Material Design. */
export interface TonalPalette {
  readonly hue: number;
  readonly chroma: number;
  /** The color at a tone from 0 to 100, with as much of the chroma as sRGB holds there. */
  tone(tone: number): Color;
}

/** The tonal palette of a color. `hue` and `chroma` override the color's own. */
export function tonalPalette<const Input extends ColorArgument>(
  color: ColorParam<Input>,
  ...rest: OptionsOrIndex<{ readonly hue?: number; readonly chroma?: number }>
): TonalPalette {
  const [options] = withoutIndex(rest, rest.length > 1);
  checkOptions(options, 'chroma');
  const value = toValue(color);
  const own = coords(value, hct);
  const hue = wrapHue(checkNumber('hue', options?.hue ?? own[0]));
  const chroma = checkNumber('chroma', options?.chroma ?? own[1], 0);
  const solve = (tone: number): ColorValue => {
    const isExtreme = tone < 0.0001 || tone > 99.9999;
    const wanted = createCoords(hue, isExtreme ? 0 : Math.min(chroma, HCT_CEILING), tone);
    const fits = !wanted[1] || holdsHct(srgbLinear, wanted, -1e-9, 1.0001);
    return fits
      ? createValue(hct, wanted, value.opacity)
      : createValue(srgbLinear, edgeColor(hue, tone), value.opacity);
  };
  return {
    hue,
    chroma,
    tone(tone) {
      checkNumber('tone', tone, 0, 100);
      // Material's rule for yellows, whose hue may have no color at this tone.
      const isPaleYellow = tone === 99 && hue >= 105 && hue < 125;
      return new Color(isPaleYellow ? mix(quantize(solve(98)), solve(100), 0.5, { space: 'srgb' }) : solve(tone));
    },
  };
}

import type { ColorArgument } from '../../types/inputs.js';
import type { ValidColor } from '../../types/valid-color.js';
import { checkNumber, checkOption } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { luminanceRatio } from '../core/contrast/wcag.js';
import { clamp, tidy, wrapHue } from '../core/numbers.js';
import { coords } from '../core/ops/channels.js';
import { toValue } from '../core/parse/input.js';
import { createCoords } from '../core/spaces/space.js';
import { createValue } from '../core/value.js';
import { lightnessOf, luminanceOf } from '../spaces/cie.js';
import { hct } from '../spaces/hct.js';
import { maxHctChroma } from './egal.js';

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
  color: ValidColor<Input>,
  options?: { readonly hue?: number; readonly chroma?: number },
): TonalPalette {
  const value = toValue(color);
  const own = coords(value, hct);
  const hue = wrapHue(checkNumber('hue', options?.hue ?? own[0]));
  const chroma = checkNumber('chroma', options?.chroma ?? own[1], 0);
  return {
    hue,
    chroma,
    tone: (tone) =>
      new Color(
        createValue(
          hct,
          createCoords(
            hue,
            maxHctChroma(hue, checkNumber('tone', tone, 0, 100), undefined, Math.min(chroma, 250)),
            tone,
          ),
          value.opacity,
        ),
      ),
  };
}

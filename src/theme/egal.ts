import { checkInteger, checkNumber, checkOptions, chooseOption } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { checkNumbers } from '../core/lists.js';
import { clamp, LARGEST, wrapHue } from '../core/numbers.js';
import { linearOf } from '../core/ops/gamut.js';
import { oklch } from '../core/spaces/oklab.js';
import { type ColorSpace, createCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { displayP3, rec2020 } from '../core/spaces/wide-gamut.js';
import { createValue } from '../core/value.js';
import { bisect } from '../spaces/bisect.js';
import { maxChroma } from '../spaces/gamut-edge.js';
import { hct, maxHctChroma } from '../spaces/hct.js';

/** What chroma 1 means to `egal`. */
export interface EgalOptions {
  /** The gamut that every hue must fit: `'srgb'` by default. `'p3'` is `'display-p3'`. */
  readonly gamut?: 'srgb' | 'p3' | 'display-p3' | 'rec2020';
  /** The hues that must fit: a list, or so many evenly spaced from 0. By default, all. */
  readonly hues?: number | readonly number[];
  /** `'oklch'` by default. */
  readonly space?: 'oklch' | 'hct';
}

const HUE_STEP = 10;

/** The lowest point of a function of hue: a coarse sweep, then a search around each dip. */
function lowestAround(chromaAt: (hue: number) => number): number {
  const sweep = Array.from({ length: 360 / HUE_STEP }, (_, index) => chromaAt(index * HUE_STEP));
  const dips = sweep.map((chroma, index) => {
    if (!chroma || chroma > (sweep.at(index - 1) as number) || chroma > sweep[(index + 1) % sweep.length])
      return chroma;
    const isFalling = (hue: number): boolean => chromaAt(hue + 0.02) < chromaAt(hue - 0.02);
    return Math.min(chroma, chromaAt(bisect(isFalling, (index - 1) * HUE_STEP, (index + 1) * HUE_STEP, 11)));
  });
  return Math.min(...dips);
}

function listHues(hues: number | readonly number[]): number[] {
  if (typeof hues !== 'number') return checkNumbers('hues', hues);
  return Array.from({ length: checkInteger('hues', hues, 1, 3600) }, (_, index) => (index * 360) / hues);
}

/** `egal` for one lightness, with the search done once. */
export function egalAt(
  lightness: number,
  { gamut = 'srgb', hues, space = 'oklch' }: EgalOptions = {},
): (chroma: number, hue: number) => Color {
  checkNumber('lightness', lightness, 0, 1);
  const linear = linearOf(
    chooseOption<ColorSpace>('gamut', gamut, { srgb, p3: displayP3, 'display-p3': displayP3, rec2020 }),
  );
  const isHct = chooseOption('space', space, { oklch: false, hct: true });
  const chromaAt = (hue: number): number =>
    isHct ? maxHctChroma(hue, lightness * 100, linear) : maxChroma(lightness, hue, linear);
  const unit =
    hues === undefined
      ? lowestAround(chromaAt)
      : listHues(hues).reduce((least, hue) => Math.min(least, chromaAt(hue)), Infinity);
  return (chroma, hue) => {
    const size = clamp(checkNumber('chroma', chroma, 0) * unit, 0, LARGEST);
    const angle = wrapHue(checkNumber('hue', hue));
    return new Color(
      isHct
        ? createValue(hct, createCoords(angle, size, lightness * 100), 1)
        : createValue(oklch, createCoords(lightness, size, angle), 1),
    );
  };
}

/**
 * Equally saturated colors across hues. `lightness` runs from 0 to 1. Chroma 1 is the most that every hue can reach
 * at that lightness within the gamut; it scales linearly and may exceed 1.
 */
export function egal(lightness: number, chroma: number, hue: number, options?: EgalOptions): Color {
  checkOptions(options, 'gamut');
  return egalAt(lightness, options)(chroma, hue);
}

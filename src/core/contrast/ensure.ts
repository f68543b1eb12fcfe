import { checkNumber, checkOptions } from '../arguments.js';
import { alphaByte, packRgb, unpackRgb } from '../format/bytes.js';
import { toHex8 } from '../format/hex.js';
import { clamp } from '../numbers.js';
import { searchChroma } from '../ops/gamut-map.js';
import { boundedCoords } from '../ops/gamut.js';
import { oklabCoords } from '../spaces/oklab.js';
import { type Coords, createCoords } from '../spaces/space.js';
import { rgb, srgbLinear } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { type BackdropOptions, insideSrgb, painted } from './painted.js';
import { type ContrastFormula, measureContrast } from './readability.js';

/** What `ensureContrast` aims for. */
export interface EnsureContrastOptions<Backdrop = ColorValue> extends BackdropOptions<Backdrop> {
  /** `'wcag'` by default. With `'apca'` the target is an Lc value, whose sign is ignored. */
  readonly formula?: ContrastFormula;
  /** Returns the best color there is, instead of throwing, when none meets the target. */
  readonly orBest?: boolean;
}

/** The color that the value's hex stands for. */
export function quantize(value: ColorValue): ColorValue {
  return createValue(rgb, unpackRgb(packRgb(value)), alphaByte(value) / 255);
}

/** A color may be shipped as it is or as hex, and one outside sRGB ends up as clipped bytes. */
function shippedForms(value: ColorValue): ColorValue[] {
  const forms = [value, quantize(value)];
  if (insideSrgb(value)) return forms;
  return [...forms, quantize(createValue(rgb, boundedCoords(value, rgb, { gamut: 'clip' }), value.opacity))];
}

/** What a screen may show for a color on an opaque ground. A browser blends in whole bytes, and may come out one off. */
function paintedForms(value: ColorValue, ground: ColorValue | undefined): ColorValue[] {
  if (value.opacity === 1) return [value];
  const { channels } = painted(value, ground);
  return [-1, 1].map((error) =>
    createValue(rgb, channels.map((level) => clamp(Math.round(level) + error, 0, 255)) as Coords, 1),
  );
}

/** The least contrast that a screen may show. */
function paintedContrast(text: ColorValue, background: ColorValue, options?: EnsureContrastOptions): number {
  return Math.min(
    ...paintedForms(background, options?.backdrop).flatMap((ground) =>
      paintedForms(text, ground).map((ink) => measureContrast(ink, ground, options)),
    ),
  );
}

/** The color with the least alpha, from the given byte up, at which it meets the goal as it is painted. */
export function withEnoughAlpha(
  color: ColorValue,
  least: number,
  background: ColorValue,
  goal: number,
  options?: EnsureContrastOptions,
): ColorValue | undefined {
  const { channels } = quantize(color);
  for (let byte = least; byte <= 255; byte++) {
    const candidate = createValue(rgb, channels, byte / 255);
    if (paintedContrast(candidate, background, options) >= goal) return candidate;
  }
  return undefined;
}

/** For text that is too faint to meet the goal in any color: the nearest that would if opaque, with enough alpha. */
export function lessFaint(
  text: ColorValue,
  background: ColorValue,
  goal: number,
  options?: EnsureContrastOptions,
): ColorValue | undefined {
  if (text.opacity === 1) return undefined;
  const solid = ensureContrast(createValue(text.space, text.channels, 1), background, goal, {
    ...options,
    orBest: true,
  });
  return withEnoughAlpha(solid, alphaByte(text), background, goal, options);
}

/**
 * The nearest color of the text's hue whose hex meets `target` on the background, be it lighter or darker.
 * Throws a `RangeError` when there is none, unless `orBest` is set.
 */
export function ensureContrast(
  text: ColorValue,
  background: ColorValue,
  target: number,
  options?: EnsureContrastOptions,
): ColorValue {
  checkOptions(options, 'formula');
  const goal = Math.abs(checkNumber('target', target, options?.formula === 'apca' ? -Infinity : 1));
  const grounds = shippedForms(background);
  const score = (value: ColorValue): number =>
    Math.min(...grounds.map((ground) => measureContrast(value, ground, options)));
  if (shippedForms(text).every((form) => score(form) >= goal)) return text;

  const [lightness, a, b] = oklabCoords(text);
  // With no tolerance the search lowers chroma alone, so the hue holds.
  const at = (level: number): ColorValue =>
    quantize(createValue(srgbLinear, searchChroma(createCoords(level, a, b), 0), text.opacity));
  const nearestBy = (measure: typeof score): number | undefined =>
    [0, 1]
      .filter((end) => measure(at(end)) >= goal)
      .map((passing) => {
        for (let failing = clamp(lightness); Math.abs(passing - failing) > 1e-5;) {
          const middle = (passing + failing) / 2;
          if (measure(at(middle)) >= goal) passing = middle;
          else failing = middle;
        }
        return passing;
      })
      .sort((first, second) => Math.abs(first - lightness) - Math.abs(second - lightness))[0];
  const scoreAsPainted = (value: ColorValue): number =>
    Math.min(score(value), ...grounds.map((ground) => paintedContrast(value, ground, options)));
  const isBlended = text.opacity < 1 || background.opacity < 1;
  const level = (isBlended ? nearestBy(scoreAsPainted) : undefined) ?? nearestBy(score);
  if (level !== undefined) return at(level);

  const best = at(score(at(0)) > score(at(1)) ? 0 : 1);
  if (options?.orBest) return best;
  const passing = lessFaint(text, background, goal, options);
  const shortfall = `the best is ${Math.floor(score(best) * 100) / 100}`;
  throw new RangeError(
    passing
      ? `target ${target} cannot be met at the text's alpha: ${shortfall}; ${toHex8(passing)} would pass`
      : `target ${target} cannot be met on this background: ${shortfall}`,
  );
}

// postcss-color-function held a color as whole bytes, degrees and percents at once. Doing the same gives its users
// the colors they have today.
import { contrast, luminance } from '../../core/contrast/wcag.js';
import { clamp, toByte, wrapHue } from '../../core/numbers.js';
import { boundedCoords } from '../../core/ops/gamut.js';
import { hsl } from '../../core/spaces/hsl.js';
import { hwb } from '../../core/spaces/hwb.js';
import type { ColorSpace, Coords } from '../../core/spaces/space.js';
import { rgb } from '../../core/spaces/srgb.js';
import { type ColorValue, createValue } from '../../core/value.js';

export const LEGACY_SPACES = { rgb, hsl, hwb };

export type LegacySpace = keyof typeof LEGACY_SPACES;
export type LegacyColor = Readonly<Record<LegacySpace, Coords>> & { readonly alpha: number };

export function toLegacy(value: ColorValue): LegacyColor {
  const inSpace = (space: ColorSpace): Coords =>
    boundedCoords(value, space).map((coord) => toByte(coord || 0)) as Coords;
  return { rgb: inSpace(rgb), hsl: inSpace(hsl), hwb: inSpace(hwb), alpha: value.opacity || 0 };
}

export function legacyFrom(name: LegacySpace, coords: readonly number[], alpha: number): LegacyColor {
  const space: ColorSpace = LEGACY_SPACES[name];
  const limited = space.channels.map(({ unit, full }, index) =>
    unit === 'deg' ? wrapHue(coords[index]) : clamp(coords[index], 0, full),
  );
  // Bytes are rounded before the other spaces are worked out, and the other spaces afterwards.
  return toLegacy(createValue(space, (name === 'rgb' ? limited.map(toByte) : limited) as Coords, alpha));
}

export const valueOf = (color: LegacyColor, name: LegacySpace = 'rgb', alpha = color.alpha): ColorValue =>
  createValue(LEGACY_SPACES[name], color[name], alpha);

/** Moves bytes `share` of the way to another color, less far if that is translucent. Alpha stays. */
export function blendBytes(color: LegacyColor, other: LegacyColor, share: number): LegacyColor {
  const pull = (share * other.alpha) / (share * other.alpha + (1 - share) * (2 - other.alpha) || 1);
  return legacyFrom(
    'rgb',
    color.rgb.map((byte, index) => byte + (other.rgb[index] - byte) * (share === 1 ? 1 : pull)),
    color.alpha,
  );
}

const LEAST_CONTRAST = 4.5;

/** From the nearest color of this hue that contrasts enough (0), to black or white (1). */
export function contrasting(color: LegacyColor, share: number): LegacyColor {
  const opaque = valueOf(color, 'rgb', 1);
  const at = (white: number, black: number): LegacyColor => legacyFrom('hwb', [color.hsl[0], white, black], 1);
  const extreme = luminance(opaque) < 0.5 ? [100, 0] : [0, 100];
  const passes = (candidate: LegacyColor): boolean => contrast(valueOf(candidate), opaque) > LEAST_CONTRAST;
  const most = at(extreme[0], extreme[1]);
  let least = most;
  if (passes(most)) {
    for (let near = color.hwb.slice(1), far = extreme; near.some((level, index) => Math.abs(level - far[index]) > 1);) {
      const middle = near.map((level, index) => Math.round((level + far[index]) / 2));
      least = at(middle[0], middle[1]);
      if (passes(least)) far = middle;
      else near = middle;
    }
  }
  return legacyFrom('hwb', blendBytes(least, most, share).hwb, color.alpha);
}

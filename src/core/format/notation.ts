import { checkInteger, chooseOption } from '../arguments.js';
import { ANGLE_UNITS } from '../grammar/units.js';
import { clamp, isMissing, roundTo, tidy, toByte } from '../numbers.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { boundedCoords } from '../ops/gamut.js';
import { coordsIn } from '../spaces/convert.js';
import type { ColorSpace } from '../spaces/space.js';
import type { ColorValue } from '../value.js';

/** How numbers are printed. */
export interface FormatOptions extends GamutOptions {
  /** Decimals for each channel, from 0 to 15. By default, the fewest that bring every 8-bit sRGB color back. */
  readonly precision?: number;
}

/** How a color function is spelled. */
export interface NotationOptions extends FormatOptions {
  /** Uses commas, as `rgba(255, 0, 0, 0.5)` does. Only `rgb` and `hsl` have that form. */
  readonly legacy?: boolean;
  /** Prints the hue in this unit instead of as a bare number. */
  readonly angle?: keyof typeof ANGLE_UNITS;
  /** Prints every channel but the hue as a percentage. */
  readonly percent?: boolean;
}

/** The fewest decimals that bring every 8-bit sRGB color back, and those for the hue. `npm run precision` finds them. */
export type Decimals = readonly [channels: number, hue?: number];

/** The comma syntax, with alpha only where it is needed, or always. */
export type Commas = 'plain' | 'with-alpha';

/** As CSSOM prints it: two decimals if they bring the same byte back, otherwise three. */
function formatAlpha(opacity: number, precision = 0): number {
  if (precision > 3) return roundTo(opacity, precision);
  const byte = toByte(opacity * 255);
  const short = roundTo(opacity, 2);
  return byte / 255 === opacity && toByte(short * 255) === byte ? short : roundTo(opacity, 3);
}

/** Prints a color function. `opening` runs up to the first channel: `'rgb('` or `'color(srgb '`. */
export function formatNotation(
  value: ColorValue,
  space: ColorSpace,
  opening: string,
  [decimals, hueDecimals = decimals]: Decimals,
  options: NotationOptions = {},
  commas?: Commas,
): string {
  const { precision, angle } = options;
  if (precision !== undefined) checkInteger('precision', precision, 0, 15);
  // The sRGB notations print 0 for `none`, which every browser and tool reads.
  const keepsNone = space.gamut !== 'srgb';
  const given = coordsIn(value, space);
  const parts = boundedCoords(value, space, options).map((coord, index) => {
    if (keepsNone && !coord && isMissing(given[index])) return 'none';
    const { unit, full, min, max, overshoots } = space.channels[index];
    const isHue = unit === 'deg';
    const suffix = isHue ? (angle ?? '') : options.percent || overshoots ? '%' : '';
    const size = !suffix ? 1 : isHue ? chooseOption('angle', suffix, ANGLE_UNITS) : full / 100;
    const places = precision ?? (isHue ? hueDecimals : decimals) + Math.ceil(Math.log10(size));
    const rounded = roundTo(tidy(clamp(coord, min, max) / size), places);
    return (isHue && rounded * size >= full ? 0 : rounded) + suffix;
  });
  const alpha = keepsNone && isMissing(value.opacity) ? 'none' : formatAlpha(value.opacity, precision);
  const showsAlpha = commas === 'with-alpha' || alpha !== 1;
  if (commas ?? options.legacy)
    return `${space.name}${showsAlpha ? 'a' : ''}(${parts.join(', ')}${showsAlpha ? `, ${alpha}` : ''})`;
  return `${opening}${parts.join(' ')}${showsAlpha ? ` / ${alpha}` : ''})`;
}

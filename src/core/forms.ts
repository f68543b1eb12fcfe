// The forms in which a color holds its numbers. Other files ask these functions, and do not look at the forms.
//
// | form | made by | `space` | besides |
// |---|---|---|---|
// | whole | the parser, `Color` | a `ColorSpace` | in a `Color` whose space CSS lacks, `bytes` or `linear` |
// | bare | hex, `lighten` and its kin | a `BareSpace`; `spaceOf` finds the whole | |
// | cloned | `structuredClone` | only a name | `bytes` or `linear`, if the original had them |
import { type ColorSpace, type Coords, createCoords, fillMissing } from './spaces/space.js';
import { bareRgb, rgb, srgbLinear } from './spaces/srgb.js';
import { type ColorValue, createValue } from './value.js';

/** Whether the color's channels are those of a space, in whichever form it holds that. */
export function isHeldIn({ space }: ColorValue, name: 'rgb' | 'oklch' | 'oklab'): boolean {
  return space?.name === name;
}

/** A color of three whole bytes, as hex gives them. */
export function fromWholeBytes(red: number, green: number, blue: number, opacity: number): ColorValue {
  return createValue(bareRgb, createCoords(red, green, blue), opacity);
}

/** Whether `fromWholeBytes` made the color, which is then in range and free of noise. */
export function isFromWholeBytes({ space }: ColorValue): boolean {
  return space === bareRgb;
}

/** The color in sRGB from 0 to 255, unrounded, if that needs no trip through linear light. */
export function readyBytes(value: ColorValue): Readonly<Coords> | undefined {
  return isHeldIn(value, 'rgb') ? value.channels : (value.bytes ?? value.space?.toBytes?.(value.channels));
}

/** The color's fresh coordinates in linear sRGB. */
export function linearCoords({ space, channels, linear }: ColorValue): Coords {
  const coords = fillMissing(linear ?? channels);
  return linear ? coords : space.toLinear(coords);
}

/** Gives a color in a space that CSS lacks the numbers from which its clone can be read. */
export function prepareForCloning(
  color: { readonly channels: Readonly<Coords>; bytes?: Readonly<Coords>; linear?: Readonly<Coords> },
  space: ColorSpace,
): void {
  if (space.toBytes) color.bytes = space.toBytes(color.channels);
  else color.linear = space.toLinear(fillMissing(color.channels));
}

/**
 * A color from elsewhere in a form that can be converted, or nothing if it is damaged. Another copy of the package has
 * its own space objects, so `own` is this copy's space of that name.
 */
export function reopen(value: ColorValue, own: ColorSpace | undefined): ColorValue | undefined {
  const { space, channels, opacity, linear, bytes } = value;
  const known = own ?? (typeof space.toLinear === 'function' ? space : undefined);
  const coords = known ? channels : bytes ? rgb.toLinear([...bytes]) : linear;
  const isIntact = coords && [opacity, coords[0], coords[1], coords[2]].every((coord) => typeof coord === 'number');
  return isIntact ? createValue(known ?? srgbLinear, coords, opacity) : undefined;
}

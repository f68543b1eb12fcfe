import type { ColorArgument } from '../../../types/inputs.js';
import type { ColorParam } from '../../../types/valid-color.js';
import type { OptionsOrIndex, OrFromMap } from '../arguments.js';
import { Color } from '../color.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { toValue } from '../parse/input.js';
import type { SpaceInput } from '../spaces/css-spaces.js';
import * as onValue from '../functions.js';

/** Whether the color lies inside a space's gamut, sRGB by default. A space without bounds holds every color. */
export function inGamut<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OrFromMap<[space?: SpaceInput]>
): boolean {
  return onValue.inGamut(toValue(input), ...rest);
}

/** The color brought inside a space's gamut, sRGB by default. A color already inside is unchanged. */
export function toGamut<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OrFromMap<[space?: SpaceInput, options?: GamutOptions]>
): Color {
  return new Color(onValue.toGamut(toValue(input), ...rest));
}

/** Whether the color lies inside Display P3. */
export function isInP3Gamut<const Input extends ColorArgument>(input: ColorParam<Input>): boolean {
  return onValue.isInP3Gamut(toValue(input));
}

/** The color brought inside Display P3. */
export function clampToP3Gamut<const Input extends ColorArgument>(
  input: ColorParam<Input>,
  ...rest: OptionsOrIndex<GamutOptions>
): Color {
  return new Color(onValue.clampToP3Gamut(toValue(input), ...rest));
}

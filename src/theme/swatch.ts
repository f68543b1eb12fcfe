import { inGamut, toGamut } from '../core/ops/gamut.js';
import type { ColorValue } from '../core/value.js';

/** A name and its color, as outputs need them. */
export interface Swatch {
  readonly name: string;
  readonly value: ColorValue;
  readonly isTight?: boolean;
  /** Its form inside sRGB and, if it has one, beyond. */
  readonly widen: () => readonly [narrow: ColorValue, wide?: ColorValue];
}

/** The swatch of a color that is given, and not solved. */
export function exactSwatch(name: string, value: ColorValue): Swatch {
  return { name, value, widen: () => (inGamut(value) ? [value] : [toGamut(value), value]) };
}

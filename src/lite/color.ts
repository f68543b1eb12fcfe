import type { ColorArgument } from '../../types/inputs.js';
import type { ValidHex } from '../../types/valid-color.js';
import { parseHex } from '../core/parse/hex.js';
import type { ColorValue } from '../core/value.js';

/**
 * Makes a value from a hex literal that the compiler checks. For text that is only known at run time, use `parseHex`.
 *
 * ```js
 * toHex(lighten(color('#008080'), 0.1));
 * ```
 */
export function color<const Text extends ColorArgument>(hex: ValidHex<Text>): ColorValue {
  return parseHex(hex as string);
}

import type { HexString } from '../../../types/brands.js';
import { type OptionsOrIndex, withoutIndex } from '../arguments.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import type { ColorValue } from '../value.js';
import { alphaByte, packRgb } from './bytes.js';

function digitCode(bits: number): number {
  const digit = bits & 15;
  // Letters begin 39 codes after the digits end. A branch here could not be predicted.
  return digit + 48 + 39 * +(digit > 9);
}

/**
 * `#rrggbb`: always six digits, so it drops alpha.
 * To keep alpha, use `toRgbString` or `toHex8`.
 */
export function toHex(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): HexString {
  const bits = packRgb(value, withoutIndex(rest)[0]);
  // One call makes one flat string, where joining pairs would make four.
  return String.fromCharCode(
    35,
    digitCode(bits >> 20),
    digitCode(bits >> 16),
    digitCode(bits >> 12),
    digitCode(bits >> 8),
    digitCode(bits >> 4),
    digitCode(bits),
  ) as HexString;
}

/** `#rrggbbaa`: always eight digits. */
export function toHex8(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): HexString {
  const byte = alphaByte(value);
  return (toHex(value, withoutIndex(rest)[0]) +
    String.fromCharCode(digitCode(byte >> 4), digitCode(byte))) as HexString;
}

/** Six digits when opaque, otherwise eight. */
export function toFullHex(value: ColorValue, options?: GamutOptions): HexString {
  return alphaByte(value) < 255 ? toHex8(value, options) : toHex(value, options);
}

/** `#rgb`, or `#rgba` when translucent; `null` when the color has no short form. */
export function toHexShort(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): HexString | null {
  const hex = toFullHex(value, withoutIndex(rest)[0]);
  return /^#((.)\2)+$/.test(hex) ? (hex.replace(/(\w)./g, '$1') as HexString) : null;
}

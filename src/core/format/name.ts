import type { ColorName } from '../../../types/rows.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { fitsGamut } from '../ops/gamut.js';
import { srgb } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';
import { toFullHex } from './hex.js';

/** The CSS name with exactly this color's bytes, or `null`. */
export function toName(value: ColorValue): ColorName | null {
  const digits = toFullHex(value).slice(1);
  const name = (Object.keys(COLOR_NAMES) as ColorName[]).find((candidate) => COLOR_NAMES[candidate] === digits);
  return name && fitsGamut(value, srgb) ? name : null;
}

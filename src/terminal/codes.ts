// Select Graphic Rendition parameters (ECMA-48 §8.3.117), with xterm's extensions.
import { packRgb, unpackRgb } from '../core/format/bytes.js';
import { convert } from '../core/spaces/convert.js';
import { oklab } from '../core/spaces/oklab.js';
import type { Coords } from '../core/spaces/space.js';
import { rgb } from '../core/spaces/srgb.js';
import type { ColorValue } from '../core/value.js';
import type { ColorSupport } from './support.js';

// xterm's defaults. Users change these sixteen, so 256-color output keeps to the fixed cube and grays.
// prettier-ignore
const BASIC = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

function paletteColor(index: number): number {
  if (index < 16) return BASIC[index];
  if (index >= 232) return (8 + 10 * (index - 232)) * 0x010101;
  const level = (place: number): number => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6];
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

const locate = (packed: number): Coords => convert(unpackRgb(packed), rgb, oklab);

let palette: Coords[] | undefined;

/** Lightness counts for less than color here, or among sixteen a dark red would come out gray. */
function nearestIndex(packed: number, from: number, to: number, lightnessWeight: number): number {
  const [lightness, a, b] = locate(packed);
  palette ??= Array.from({ length: 256 }, (_, index) => locate(paletteColor(index)));
  const gaps = palette
    .slice(from, to)
    .map((point) => (lightnessWeight * (point[0] - lightness)) ** 2 + (point[1] - a) ** 2 + (point[2] - b) ** 2);
  return from + gaps.indexOf(Math.min(...gaps));
}

/** The parameters that set a color: `base` is 30 for text and 40 for its background. */
export function colorCode(value: ColorValue, base: 30 | 40, support: ColorSupport): string {
  const packed = packRgb(value);
  if (support === 'truecolor') return `${base + 8};2;${unpackRgb(packed).join(';')}`;
  if (support === '256') return `${base + 8};5;${nearestIndex(packed, 16, 256, 1)}`;
  const index = nearestIndex(packed, 0, 16, 0.5);
  return `${base + (index < 8 ? index : index + 52)}`;
}

/** Each style's parameter, and the one that ends it. */
export const STYLE_CODES = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  inverse: [7, 27],
  strikethrough: [9, 29],
} as const;

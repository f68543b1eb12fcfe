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

const chromaOf = (point: Coords): number => Math.hypot(point[1], point[2]);

/** The cosine of the angle between two hues; -1 for a gray. */
const likeness = (point: Coords, other: Coords): number =>
  chromaOf(other) < 0.001 ? -1 : (point[1] * other[1] + point[2] * other[2]) / (chromaOf(point) * chromaOf(other));

// From this OKLCH chroma on, a color is plainly not gray.
const COLORFUL = 0.04;

/** The nearest entry, with lightness counting for less than color. A colorful one keeps its hue, however far that is. */
function nearestIndex(packed: number, from: number, to: number, lightnessWeight: number): number {
  const point = locate(packed);
  const entries = (palette ??= Array.from({ length: 256 }, (_, index) => locate(paletteColor(index)))).slice(from, to);
  const nearest = (candidates: Coords[]): Coords => {
    const gaps = candidates.map((entry) =>
      Math.hypot(lightnessWeight * (entry[0] - point[0]), entry[1] - point[1], entry[2] - point[2]),
    );
    return candidates[gaps.indexOf(Math.min(...gaps))];
  };
  let best = nearest(entries);
  if (chromaOf(point) >= COLORFUL && likeness(point, best) < 0.5) {
    const most = Math.max(...entries.map((entry) => likeness(point, entry)));
    best = nearest(entries.filter((entry) => likeness(point, entry) > most - 0.1));
  }
  return from + entries.indexOf(best);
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

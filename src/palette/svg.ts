import type { ColorArgument } from '../../types/inputs.js';
import type { ValidTokens } from '../../types/valid-tokens.js';
import { checkInteger } from '../core/arguments.js';
import { mostReadable } from '../core/contrast/wcag.js';
import { toFullHex, toHex } from '../core/format/hex.js';
import { someValues } from '../core/lists.js';
import { roundTo } from '../core/numbers.js';
import { toValues } from '../core/parse/input.js';

/** How swatches are laid out. */
export interface SvgOptions {
  /** A swatch's side in pixels: 64 by default. */
  readonly size?: number;
  /** Swatches in a row: all of them by default. */
  readonly columns?: number;
  /** Writes each swatch's name, or else its hex, on it. */
  readonly labels?: boolean;
}

/** XML cannot hold control characters or lone surrogates, even escaped. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** An SVG image of swatches, from an array of colors or an object of named ones, such as a ramp. */
export function toSvg<const Inputs extends readonly ColorArgument[] | Readonly<Record<string, ColorArgument>>>(
  colors: ValidTokens<Inputs>,
  options: SvgOptions = {},
): string {
  const isNamed = typeof colors === 'object' && !!colors && !Array.isArray(colors);
  const values = someValues('colors', isNamed ? Object.values(colors) : colors);
  const names = isNamed ? Object.keys(colors) : values.map((value) => toFullHex(value));
  const size = checkInteger('size', options.size ?? 64, 1, 10_000);
  const columns = Math.min(checkInteger('columns', options.columns ?? values.length, 1, 2 ** 32), values.length);
  const inks = toValues(['black', 'white']);
  const swatches = values.map((value, index) => {
    const [x, y] = [(index % columns) * size, Math.floor(index / columns) * size];
    const name = escapeXml(names[index]);
    const opacity = value.opacity === 1 ? '' : ` fill-opacity="${roundTo(value.opacity, 3)}"`;
    const label = options.labels
      ? `<text x="${x + size / 2}" y="${y + roundTo(size * 0.56, 2)}" fill="${toHex(mostReadable(value, inks))}">${name}</text>`
      : '';
    return `<rect x="${x}" y="${y}" width="${size}" height="${size}" fill="${toHex(value)}"${opacity}><title>${name}</title></rect>${label}`;
  });
  const [width, height] = [columns * size, Math.ceil(values.length / columns) * size];
  const font = `font-family="monospace" font-size="${roundTo(size / 6, 2)}" text-anchor="middle"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges" ${font}>${swatches.join('')}</svg>`;
}

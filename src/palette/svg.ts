import type { ColorList } from '../../types/inputs.js';
import type { ValidTokens } from '../../types/valid-tree.js';
import { checkInteger, checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { onScreen } from '../core/contrast/painted.js';
import { mostReadable } from '../core/contrast/readability.js';
import { toFullHex, toHex } from '../core/format/hex.js';
import { someValues } from '../core/lists.js';
import { roundTo } from '../core/numbers.js';
import { toValues } from '../core/parse/input.js';
import { isScale, type Scale } from './scale.js';

/** How swatches are laid out. */
export interface SvgOptions {
  /** A swatch's side in pixels: 64 by default. */
  readonly size?: number;
  /** Swatches in a row: all of them by default. A scale is drawn as one row, of 10 by default. */
  readonly columns?: number;
  /** Writes each swatch's name, or else its hex, on it. */
  readonly labels?: boolean;
}

const SCALE_SWATCHES = 10;

/** XML cannot hold control characters or lone surrogates, even escaped. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** An SVG image of swatches, from an array of colors, an object of named ones such as a ramp, or a scale. */
export function toSvg<const Inputs extends ColorList>(
  colors: ValidTokens<Inputs> | Scale,
  ...rest: OptionsOrIndex<SvgOptions>
): string {
  const [options = {}] = withoutIndex(rest, rest.length > 1);
  checkOptions(options, 'size');
  if (isScale(colors))
    return toSvg<Color[]>(
      colors.sample(checkInteger('columns', options.columns ?? SCALE_SWATCHES, 1, 10_000)),
      options,
    );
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
      ? `<text x="${x + size / 2}" y="${y + roundTo(size * 0.56, 2)}" fill="${toHex(mostReadable(onScreen(value), inks))}">${name}</text>`
      : '';
    return `<rect x="${x}" y="${y}" width="${size}" height="${size}" fill="${toHex(value)}"${opacity}><title>${name}</title></rect>${label}`;
  });
  const [width, height] = [columns * size, Math.ceil(values.length / columns) * size];
  const font = `font-family="monospace" font-size="${roundTo(size / 6, 2)}" text-anchor="middle"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges" ${font}>${swatches.join('')}</svg>`;
}

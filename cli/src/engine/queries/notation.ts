// Writes a color in the notation, case and units of another.
import { Color, findSpace, tryColor } from '../../../../src/check/index.js';
import type { KnownFile } from '../facts/facts.js';
import { type Repertoire, repertoireAt } from './readers.js';
import type { Swatch } from './swatches.js';

const FUNCTION = /^([a-z]+)\(\s*(?:([a-z][\w-]*)(?<!none)\s)?/i;
const NUMBER = /(?<![\w-])(?:[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?([a-z]+|%)?|none)/gi;
const PER_TURN: Readonly<Record<string, number>> = { '%': 100, deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 };
const MAX_DECIMALS = 6;
const TOLERANCE = 0.0002;

/** The notations that are offered beside a color's own. */
const NOTATIONS: Readonly<Record<Repertoire, readonly string[]>> = {
  css: ['#000000', 'rgb(0 0 0)', 'hsl(0 0% 0%)', 'hwb(0 0% 0%)'],
  legacy: ['#000000', 'rgb(0, 0, 0)', 'hsl(0, 0%, 0%)'],
  hex: ['#000000'],
  'opaque hex': ['#000000'],
};
const WIDE_NOTATIONS = ['oklch(0 0 0)', 'oklab(0 0 0)', 'lab(0 0 0)', 'lch(0 0 0)', 'color(display-p3 0 0 0)'];

const inCaseOf = (model: string, text: string): string =>
  /^[^a-z]*[A-Z][^a-z]*$/.test(model) ? text.toUpperCase() : text;

function hexLike(model: string, color: Color): string {
  const hasAlpha = model.length === 5 || model.length === 9 || color.getAlpha() < 1;
  const long = hasAlpha ? color.toHex8() : color.toHex();
  const short = model.length < 6 && /^#(?:(.)\1)+$/.test(long) && long.replace(/(\w)\1/g, '$1');
  return inCaseOf(model, short || long);
}

function isSameColor(text: string, color: Color): boolean {
  const read = tryColor(text);
  if (!read.ok) return false;
  return color.inGamut() ? read.value.toHex() === color.toHex() : read.value.alpha(1).equals(color.alpha(1), TOLERANCE);
}

function functionLike(model: string, color: Color): string | undefined {
  const [head, name, predefined] = FUNCTION.exec(model) ?? [];
  const space = name && findSpace((predefined ?? name.replace(/(?<=rgb|hsl)a$/i, '')).toLowerCase());
  if (!head || !space) return undefined;
  const inside = /^(?:rgb|hsl|hwb)$/.test(space.name) ? color.toGamut() : color;
  const values = [...inside.coords(space), color.getAlpha()];
  const fulls = [...space.channels.map(({ full }) => full), 1];
  const lacksZero = /(?<!\d)\.\d/.test(model);
  const print = (value: number, decimals: number): string =>
    `${+value.toFixed(decimals)}`.replace(/^(-?)0\./, lacksZero ? '$1.' : '$&');

  function withDecimals(decimals: number): string {
    let at = 0;
    const body = model.slice(head?.length).replace(NUMBER, (_, unit: string = '') => {
      const full = PER_TURN[unit.toLowerCase()] ?? fulls[at];
      const value = (values[at] * full) / fulls[at];
      // A channel that runs to 1 needs more decimals than one that runs to 100.
      const places = (at++ === 3 ? 1 : decimals) + (full < 10 ? 2 : 0);
      return print(value, places) + unit;
    });
    if (at > 3 || values[3] === 1) return head + body;
    const alpha = print(values[3], 3);
    if (!body.includes(',')) return head + body.replace(/\s*\)$/, ` / ${alpha}$&`);
    const comma = /,\s*/.exec(body)?.[0];
    return `${name.slice(0, 3)}${inCaseOf(name, 'a')}${head?.slice(name.length)}${body.replace(/\s*\)$/, `${comma}${alpha}$&`)}`;
  }

  const tries = Array.from({ length: MAX_DECIMALS }, (_, decimals) => withDecimals(decimals));
  return tries.find((text) => isSameColor(text, inside)) ?? tries.at(-1);
}

/** It has the fewest decimals that give the color. */
function writtenLike(model: string, color: Color): string {
  if (model.startsWith('#')) return hexLike(model, color);
  const text = model.includes('(') ? functionLike(model, color) : color.toName();
  if (text) return model.includes('(') ? text : inCaseOf(model, text);
  return inCaseOf(model, hexLike('#000000', color));
}

/** The ways to write a color in a swatch's place. The first has the swatch's own notation, and the others keep their
 * places whatever that is, since a picker remembers the place of the one that was chosen. */
export function notationsOf(file: KnownFile, swatch: Swatch, picked = swatch.color): string[] {
  const { css, kind, isInClass, start } = swatch;
  const repertoire = repertoireAt(file, start);
  // An alpha among channels would spoil each use that adds its own.
  const isOpaque = kind === 'channels' ? !/\/|(?:,.*){3}/.test(css) : repertoire === 'opaque hex';
  const color = isOpaque ? picked.alpha(1) : picked;
  const own = picked === swatch.color ? css : writtenLike(css, color);
  if (kind === 'channels') return [own.slice(own.indexOf('(') + 1, -1)];
  const isNarrow = color.inGamut();
  const models = [...(isNarrow ? NOTATIONS[repertoire] : []), ...(repertoire === 'css' ? WIDE_NOTATIONS : [])];
  const name = isNarrow ? color.toName() : null;
  const all = [own, ...models.map((model) => writtenLike(model, color)), ...(name ? [name] : [])];
  return all.map((text) => (isInClass ? text.replaceAll(' ', '_') : text));
}

import { type Hover, type HoverParams, type InitializeParams, MarkupKind } from 'vscode-languageserver/node';
import { Color, shorten } from '../../../src/check/index.js';
import { harmless } from '../command/reporters/harmless.js';
import { type Appearance, describeAt, nameOfTheme, placeOf, type Settings, type ThemePair } from '../engine/index.js';
import { offsetOf, rangeOf } from './places.js';
import type { Opened } from './workspace.js';

const MAX_ROWS = 12;
const MAX_TEXT = 120;

/** How the parts of a hover are written. */
interface Markup {
  readonly kind: MarkupKind;
  /** For any text from the project. */
  quote(text: string): string;
  picture(color: Color): string;
}

const oneLine = (text: string): string => harmless(shorten(text.replace(/\s+/g, ' '), MAX_TEXT));

const PLAIN_TEXT: Markup = { kind: MarkupKind.PlainText, quote: oneLine, picture: () => '' };

const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  // CommonMark §6.1: nothing in a code span is markup, and only a backtick can end it.
  quote: (text) => `\`${oneLine(text).replaceAll('`', "'")}\``,
  picture(color) {
    const squares = '<path d="M0 0h28v14H0z" fill="#fff"/><path d="M0 0h7v14h7V0h7v14h7V7H0z" fill="#ccc"/>';
    const patch = `<path d="M0 0h28v14H0z" fill="${color.toHex()}" fill-opacity="${color.getAlpha()}" stroke="#888"/>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="28" height="14">${squares}${patch}</svg>`;
    return `![](data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}) `;
  },
};

export function markupFor({ capabilities, clientInfo }: InitializeParams): Markup {
  if (capabilities.textDocument?.hover?.contentFormat?.includes('markdown') === false) return PLAIN_TEXT;
  // Neovim hides a picture's address, but keeps the lines that it would fill.
  return clientInfo?.name === 'Neovim' ? { ...MARKDOWN, picture: () => '' } : MARKDOWN;
}

const hexOf = (color: Color): string => (color.getAlpha() < 1 ? color.toHex8() : color.toHex());

function describeAppearance({ theme, definition, value, color }: Appearance, markup: Markup, cwd: string): string {
  const { quote } = markup;
  const forms = color ? [hexOf(color), color.toOklchString({ precision: 3 })] : [];
  const values = [...new Set([...(value && (theme || !color) ? [value] : []), ...forms])].map(quote);
  const gamut = color && !color.inGamut() ? `, outside sRGB${color.isInP3Gamut() ? '' : ' and Display P3'}` : '';
  const where = definition ? ` (${quote(placeOf(definition, cwd))})` : '';
  const head = `${color ? markup.picture(color) : ''}${theme ? `${quote(theme)}: ` : ''}`;
  return `${head}${values.join(' · ') || 'not known before the page runs'}${gamut}${where}`;
}

function describePair(pair: ThemePair, { quote }: Markup, { formula }: Settings): string {
  const { text, background, ratio, required } = pair;
  // Rounding up would show a failing pair as passing.
  const measure = (value: number): string =>
    formula === 'apca' ? `Lc ${Math.floor(value)}` : `${Math.floor(value * 100) / 100}:1`;
  const verdict = ratio < required ? `, below ${measure(required)}` : '';
  return `Contrast of ${quote(text.name)} on ${quote(background.name)} in ${quote(nameOfTheme(pair))}: ${measure(ratio)}${verdict}`;
}

const limited = (rows: readonly string[]): readonly string[] =>
  rows.length > MAX_ROWS ? [...rows.slice(0, MAX_ROWS), `and ${rows.length - MAX_ROWS} more`] : rows;

export function hover({ file, snapshot }: Opened, { position }: HoverParams, markup: Markup): Hover | null {
  const description = describeAt(file, offsetOf(file, position), snapshot);
  if (!description) return null;
  const { title, appearances, pairs } = description;
  const rows = [
    markup.quote(title),
    ...limited(appearances.map((each) => describeAppearance(each, markup, snapshot.cwd))),
    ...limited(pairs.map((pair) => describePair(pair, markup, snapshot.settings))),
  ];
  return { range: rangeOf(file, description), contents: { kind: markup.kind, value: rows.join('\n\n') } };
}

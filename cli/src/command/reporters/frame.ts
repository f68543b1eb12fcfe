// The line of a finding, cut to fit, and where its mark stands in a terminal's cells.
import { eastAsianWidth } from 'get-east-asian-width';
import type { Finding } from '../../engine/index.js';
import { harmless } from './harmless.js';

export interface Frame {
  readonly code: string;
  /** The cells before the mark, and under it. */
  readonly indent: number;
  readonly width: number;
}

/** A grapheme, and the cells that it fills. */
interface Glyph {
  readonly text: string;
  readonly width: number;
}

const ELLIPSIS: Glyph = { text: '…', width: 1 };

/** More UTF-16 units than any terminal's row shows. */
const REACH = 500;

let segmenter: Intl.Segmenter | undefined;

function cellsOf(grapheme: string): number {
  if (/^[\p{Mark}\p{Default_Ignorable_Code_Point}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

function glyphsOf(text: string): Glyph[] {
  if (/^[ -~]*$/.test(text)) return Array.from(text, (character) => ({ text: character, width: 1 }));
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => ({ text: segment, width: cellsOf(segment) }));
}

const widthOf = (glyphs: readonly Glyph[]): number => glyphs.reduce((sum, { width }) => sum + width, 0);

/** The first glyphs that fit, with an ellipsis for the rest. */
function fitted(glyphs: readonly Glyph[], room: number): readonly Glyph[] {
  if (widthOf(glyphs) <= room) return glyphs;
  let used = ELLIPSIS.width;
  return [...glyphs.filter(({ width }) => (used += width) <= room), ELLIPSIS];
}

/** A finding of several lines is marked to the end of its first. */
export function frameOf({ excerpt, line, column, endLine, endColumn }: Finding, room: number): Frame {
  const text = harmless(excerpt.text.trimEnd());
  const start = column - excerpt.column;
  const end = line === endLine ? endColumn - excerpt.column : text.length;

  const marked = fitted(glyphsOf(text.slice(start, Math.min(end, start + REACH))), Math.floor(room * 0.75));
  const leading = glyphsOf(text.slice(Math.max(0, start - REACH), start).trimStart());
  if (excerpt.column > 1) leading.unshift(ELLIPSIS);
  const trailing = glyphsOf(text.slice(end, end + REACH));

  // Each side has half of what is left, and whatever the other does not need.
  const spare = room - widthOf(marked);
  const before = [...fitted(leading.reverse(), Math.max(Math.floor(spare / 2), spare - widthOf(trailing)))].reverse();
  const after = fitted(trailing, spare - widthOf(before));
  return {
    code: [...before, ...marked, ...after].map((glyph) => glyph.text).join(''),
    indent: widthOf(before),
    width: Math.max(1, widthOf(marked)),
  };
}

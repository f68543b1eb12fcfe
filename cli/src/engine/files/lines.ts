import type { Span } from '../../../../src/check/index.js';
import { perObject } from '../memo.js';

const EXCERPT_LENGTH = 240;
const EXCERPT_LEAD = 80;

/** A line, or a part of a long one, and the column of its first character. */
export interface Excerpt {
  readonly text: string;
  readonly column: number;
}

/** The lines of a decoded file. Lines and columns count from 1. */
export class Lines {
  readonly #source: string;
  readonly #starts = [0];

  constructor(source: string) {
    this.#source = source;
    for (let end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) this.#starts.push(end + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [1, this.#starts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle - 1] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  columnAt(offset: number): number {
    return offset - this.#starts[this.lineAt(offset) - 1] + 1;
  }

  /** A place beyond its line, or beyond the text, counts as the end of that. */
  offsetAt(line: number, column: number): number {
    const start = this.#starts.at(line - 1) ?? this.#source.length;
    return Math.min(start + column - 1, (this.#starts.at(line) ?? this.#source.length + 1) - 1);
  }

  placeOf({ start, end }: Span): Span & Record<'line' | 'column' | 'endLine' | 'endColumn', number> {
    return {
      start,
      end,
      line: this.lineAt(start),
      column: this.columnAt(start),
      endLine: this.lineAt(end),
      endColumn: this.columnAt(end),
    };
  }

  excerptAt(offset: number): Excerpt {
    const line = this.lineAt(offset);
    const start = this.#starts[line - 1];
    const end = (this.#starts.at(line) ?? this.#source.length + 1) - 1;
    const from = end - start > EXCERPT_LENGTH ? Math.max(start, offset - EXCERPT_LEAD) : start;
    return { text: this.#source.slice(from, Math.min(end, from + EXCERPT_LENGTH)), column: from - start + 1 };
  }
}

export const linesOf = perObject(({ text }: { readonly text: string }): Lines => new Lines(text));

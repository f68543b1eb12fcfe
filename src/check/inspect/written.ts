import type { Span } from '../stylesheet/nodes.js';

/**
 * Text as it stands in a file, so that each character keeps its place. What the program computes in it is blanked out
 * by a variable of the same length, `$___`, which the checker passes over.
 */
export interface Written {
  readonly text: string;
  /** Where the text begins in the file. */
  readonly start: number;
}

export const holeOf = (length: number): string => '$'.padEnd(length, '_');

export function partOf({ text, start }: Written, from: number, to: number): Written {
  return { text: text.slice(from, to), start: start + from };
}

export const spanOfWritten = ({ text, start }: Written): Span => ({ start, end: start + text.length });

import type { Fix, Report, Span } from '../../../../src/check/index.js';
import type { PlacedEdit } from '../files/encode.js';
import type { Excerpt } from '../files/lines.js';
import type { Severity } from '../settings/read.js';

/** A report with its place, as hosts take it. Lines and columns count from 1, and offsets from 0. */
export interface Finding
  extends Span, Pick<Report, 'rule' | 'kind' | 'reason' | 'advice' | 'pair' | 'variable' | 'doubt'> {
  /** Relative to the current folder, with `/`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just past the last character. */
  readonly endColumn: number;
  readonly severity: Severity;
  /** The reason with its advice or repair, in the words that ESLint shows. */
  readonly message: string;
  /** The text of the repair. */
  readonly suggestion?: string | undefined;
  /** The best comes first. */
  readonly fixes: readonly (Omit<Fix, 'edits'> & { readonly edits: readonly PlacedEdit[] })[];
  /** The text that it marks, widened to the whole color, by which the baseline knows it. */
  readonly markedText: string;
  readonly excerpt: Excerpt;
}

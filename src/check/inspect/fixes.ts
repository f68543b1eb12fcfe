// A report's repair as edits of its file. ESLint's suggestions and the command's fixes both come from here.
import type { Replacement } from '../stylesheet/nodes.js';
import type { Report } from './inspection.js';

export interface Fix {
  readonly title: string;
  /** Whether the text can mean nothing else, so that it may be applied unasked. */
  readonly isSafe: boolean;
  /** In order, and apart. */
  readonly edits: readonly Replacement[];
}

/** The checker sees spaces for a string's escapes and for entities, and they must not come back as line breaks or quotes. */
function respelled({ start, end, text }: Replacement, source: string): Replacement[] {
  if (text.includes('$_')) return [];
  if (!/\\|&#?\w+;/.test(source.slice(start, end))) return [{ start, end, text }];
  return /["'`]/.test(text) ? [] : [{ start, end, text: text.replace(/\s+/g, ' ') }];
}

const commentsIn = (text: string): number => text.split(/\/[*/]/).length;

export function fixOf({ repair, isLikely }: Report, source: string): Fix | undefined {
  const edits = repair && (repair.edits ?? respelled(repair, source));
  if (!repair || !edits?.length) return undefined;
  const losesComment = edits.some(({ start, end, text }) => commentsIn(source.slice(start, end)) > commentsIn(text));
  return { title: `Use ${repair.text}`, isSafe: !!repair.isSafe && !isLikely && !losesComment, edits };
}

import type { Finding } from '../../engine/index.js';
import type { Outcome } from '../outcome.js';
import { harmlessJson } from './harmless.js';

const printedFix = ({ title, isSafe, edits }: Finding['fixes'][number]): object => ({
  title,
  safe: isSafe,
  edits: edits.map(({ line, column, endLine, endColumn, text }) => ({ line, column, endLine, endColumn, text })),
});

/** One array, with a finding on each line. */
export function jsonReport({ findings }: Outcome): string {
  const rows = findings.map(({ file, line, column, endLine, endColumn, rule, severity, message, suggestion, fixes }) =>
    harmlessJson({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule,
      severity,
      message,
      suggestion,
      fixes: fixes.length ? fixes.map(printedFix) : undefined,
    }),
  );
  return rows.length ? `[\n  ${rows.join(',\n  ')}\n]\n` : '[]\n';
}

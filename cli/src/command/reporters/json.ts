import type { Outcome } from '../outcome.js';
import { harmlessJson } from './harmless.js';

/** One array, with a finding on each line. */
export function jsonReport({ findings }: Outcome): string {
  const rows = findings.map(({ file, line, column, endLine, endColumn, rule, severity, message, suggestion }) =>
    harmlessJson({ file, line, column, endLine, endColumn, rule, severity, message, suggestion }),
  );
  return rows.length ? `[\n  ${rows.join(',\n  ')}\n]\n` : '[]\n';
}

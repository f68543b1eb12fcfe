// Findings and outcomes for the tests of the command's reporters and baseline.
import type { Outcome } from '../../cli/src/command/outcome.js';
import type { Finding } from '../../cli/src/engine/rules/finding.js';

/** A finding that marks `marked` in one line of code. */
export function findingIn(code: string, marked: string, fields: Partial<Finding> = {}): Finding {
  const column = code.indexOf(marked) + 1;
  return {
    file: 'a.css',
    start: 0,
    end: 0,
    fixes: [],
    line: 7,
    column,
    endLine: 7,
    endColumn: column + marked.length,
    rule: 'valid-color',
    kind: 'mistyped',
    severity: 'error',
    reason: 'no color',
    message: 'no color',
    markedText: marked,
    excerpt: { text: code, column: 1 },
    ...fields,
  };
}

export function outcomeOf(findings: Finding[], fields: Partial<Outcome> = {}): Outcome {
  return {
    findings,
    checkedFiles: [...new Set(findings.map(({ file }) => file))],
    colorCount: 3,
    skipped: [],
    unreadKinds: new Map(),
    remarks: [],
    withheld: [],
    knownCount: 0,
    milliseconds: 12,
    ...fields,
  };
}

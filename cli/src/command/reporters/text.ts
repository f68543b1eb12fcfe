import { type Finding, groupBy } from '../../engine/index.js';
import type { Outcome } from '../outcome.js';
import { frameOf } from './frame.js';
import { harmless } from './harmless.js';
import { type Paints, paintsFor, type Screen } from './screen.js';
import { summaryOf } from './summary.js';
import { sampleOf, swatchOf } from './swatch.js';

const [LEAST_COLUMNS, USUAL_COLUMNS, MOST_COLUMNS] = [40, 120, 200];

function helpOf({ advice, suggestion }: Finding, { support }: Paints): string | undefined {
  const help = advice ?? (suggestion && `Did you mean ${suggestion}?`);
  return help && harmless(help) + (suggestion ? swatchOf(suggestion, support) : '');
}

/** The first finding in full, and the places of the others. */
function blockOf([finding, ...others]: readonly Finding[], paints: Paints, columns: number): string {
  const { file, line, column, rule, severity, reason, pair, excerpt } = finding;
  const { bold, cyan, dim, support } = paints;
  const paint = severity === 'error' ? paints.red : paints.yellow;
  const gutter = ' '.repeat(String(line).length + 2);
  const rows = [
    `${bold(paint(`${severity} ${rule}`))}: ${bold(harmless(reason))}${pair ? sampleOf(pair, support) : ''}`,
    `${gutter}${dim('╭─')} ${cyan(`${harmless(file)}:${line}:${column}`)}`,
  ];
  if (excerpt.text.trim()) {
    const { code, indent, width } = frameOf(finding, columns - gutter.length - 2);
    rows.push(` ${dim(`${line} │`)} ${code}`, `${gutter}${dim('│')} ${' '.repeat(indent)}${paint('^'.repeat(width))}`);
  }
  for (const other of others)
    rows.push(`${gutter}${dim('also')} ${cyan(`${harmless(other.file)}:${other.line}:${other.column}`)}`);
  const help = helpOf(finding, paints);
  if (help) rows.push(`${gutter}${cyan('help:')} ${help}`);
  return `${rows.join('\n')}\n\n`;
}

/** A block for each finding or undefined name, and the summary. */
export function textReport(outcome: Outcome, screen: Screen): string {
  const paints = paintsFor(screen);
  const columns = Math.min(Math.max(screen.columns || USUAL_COLUMNS, LEAST_COLUMNS), MOST_COLUMNS);
  const groups = groupBy(outcome.findings, (finding) =>
    finding.rule === 'defined-variable' && finding.variable ? `${finding.severity} ${finding.reason}` : finding,
  );
  return [...groups.values()].map((group) => blockOf(group, paints, columns)).join('') + summaryOf(outcome, screen);
}

import { type Finding, groupBy, type Severity } from '../../engine/index.js';
import type { Outcome, Skipped } from '../outcome.js';
import { harmless } from './harmless.js';
import { paintsFor, type Screen } from './screen.js';

const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

const isNamed = ({ cause }: Skipped): boolean =>
  cause === 'too large' || cause === 'too deep' || cause === 'repository';

function skippedKinds({ skipped, unreadKinds }: Outcome): string[] {
  const counts = new Map(unreadKinds);
  for (const { cause } of skipped) {
    const kind = cause === 'link' ? 'linked' : cause;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([kind, count]) => `${figure(count)} ${harmless(kind)}`);
}

const CAUSES_NAMED = 3;

/** How many findings were in doubt, and the commonest causes. */
function doubtsOf(findings: readonly Finding[], lead: string): string[] {
  const causes = findings.flatMap(({ doubt }) => doubt?.cause ?? []);
  const groups = [...groupBy(causes, (cause) => cause)].sort(([, first], [, second]) => second.length - first.length);
  const named = groups
    .slice(0, CAUSES_NAMED)
    .map(([cause, { length }]) => `${harmless(cause)}${groups.length > 1 ? ` (${figure(length)})` : ''}`);
  if (groups.length > CAUSES_NAMED) named.push(counted(groups.length - CAUSES_NAMED, 'other cause'));
  return causes.length ? [`${lead}: ${counted(causes.length, 'finding')}, since ${named.join('; ')}.`] : [];
}

const durationOf = (milliseconds: number): string =>
  milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;

/** What was skipped and is worth naming, and then one line on the whole run. */
export function summaryOf(outcome: Outcome, screen: Screen): string {
  const { findings, checkedFiles, colorCount, skipped, knownCount, milliseconds } = outcome;
  const paints = paintsFor(screen);
  const countOf = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings] = [countOf('error'), countOf('warning')];
  const paint = errors ? paints.red : warnings ? paints.yellow : paints.green;
  const kinds = skippedKinds(outcome);
  const sentences = [
    paints.bold(paint(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`)),
    `Checked ${counted(colorCount, 'color')} in ${counted(checkedFiles.length, 'file')} in ${durationOf(milliseconds)}.`,
  ];
  const repairable = findings.filter(({ fixes }) => fixes.some(({ isSafe }) => isSafe)).length;
  if (repairable) sentences.push(`--fix would repair ${counted(repairable, 'finding')}.`);
  if (knownCount) sentences.push(`The baseline hides ${counted(knownCount, 'finding')}.`);
  sentences.push(
    ...doubtsOf(findings, 'Lowered to warnings'),
    ...doubtsOf(outcome.withheld, 'Withheld'),
    ...outcome.remarks,
  );
  if (kinds.length) sentences.push(`Files skipped: ${kinds.join(', ')}.`);
  const named = skipped
    .filter(isNamed)
    .map(
      ({ file, cause }) => `Skipped as ${cause === 'repository' ? 'another repository' : cause}: ${harmless(file)}\n`,
    );
  return `${named.join('')}${sentences.join(' ')}\n`;
}

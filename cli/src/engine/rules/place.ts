import { messageOf, type Report } from '../../../../src/check/index.js';
import { findSilencedRules } from '../facts/disable-comments.js';
import type { Source } from '../facts/facts.js';
import { linesOf } from '../files/lines.js';
import { pathFrom } from '../files/paths.js';
import type { Snapshot } from '../project/model.js';
import type { Settings, Severity } from '../settings/read.js';
import { fixesOf } from './edits.js';
import type { Finding } from './finding.js';

function severityOf({ rule, kind, isLikely }: Report, { severities }: Settings): Severity | undefined {
  // What was not checked is said whichever rules are on.
  if (kind === 'unreadable') return 'warning';
  const severity = severities.get(rule);
  return severity && isLikely ? 'warning' : severity;
}

/** One report for each rule and place: the first, unless a later one is more certain. */
function withoutDuplicates(reports: readonly Report[]): Report[] {
  const byPlace = new Map<string, Report>();
  for (const report of reports) {
    const place = `${report.rule} ${report.start} ${report.end}`;
    const earlier = byPlace.get(place);
    if (!earlier || (earlier.isLikely && !report.isLikely)) byPlace.set(place, report);
  }
  return [...byPlace.values()];
}

/** The findings of one file, in order, without those that a setting or a comment silences. */
export function placeReports(
  reports: readonly Report[],
  file: Pick<Source, 'path' | 'text'>,
  { settings, cwd }: Pick<Snapshot, 'settings' | 'cwd'>,
): Finding[] {
  if (!reports.length) return [];
  const { path, text: source } = file;
  const lines = linesOf(file);
  const shown = pathFrom(cwd, path) || '.';
  const silenced = findSilencedRules(source, lines);
  return withoutDuplicates(reports)
    .sort((first, second) => first.start - second.start || first.end - second.end)
    .flatMap((report): Finding[] => {
      const { rule, kind, reason, advice, pair, variable, doubt, start, subject = report } = report;
      const severity = severityOf(report, settings);
      const line = lines.lineAt(start);
      if (!severity || silenced.get(line)?.includes(rule)) return [];
      const fixes = fixesOf(report, file, silenced).map((fix) => ({
        ...fix,
        edits: fix.edits.map((edit) => ({ ...lines.placeOf(edit), text: edit.text })),
      }));
      const words = {
        reason,
        advice,
        message: messageOf(report),
        suggestion: report.repair?.text,
        fixes,
      };
      const code = { markedText: source.slice(subject.start, subject.end), excerpt: lines.excerptAt(start) };
      return [
        { file: shown, ...lines.placeOf(report), rule, kind, severity, ...words, ...code, pair, variable, doubt },
      ];
    });
}

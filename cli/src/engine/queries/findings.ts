// The findings that an editor underlines.
import { type FileReport, type KnownFile, NOT_PARSED } from '../facts/facts.js';
import type { Snapshot } from '../project/model.js';
import type { Finding } from '../rules/finding.js';
import { placeReports } from '../rules/place.js';

/** Those that need no other file, and so can be shown before the project is read. */
export function ownFindingsOf(file: KnownFile, context: Pick<Snapshot, 'settings' | 'cwd'>): Finding[] {
  const standsAlone = ({ writers, concerns, token, readByNative }: FileReport): boolean =>
    !writers?.packages.length && !concerns && !token && !readByNative;
  return placeReports(file.facts.reports.filter(standsAlone), file, context);
}

/** `knowsVariables` is whether the project has a `truehue-env.d.ts`. */
export function isUnderlinedByCompiler(finding: Finding, { path, facts }: KnownFile, knowsVariables: boolean): boolean {
  if (!/\.[cm]?tsx?$/i.test(path)) return false;
  const { rule, kind, reason, start, end } = finding;
  if (kind === 'unreadable') return reason.startsWith(NOT_PARSED);
  const isKnownToIt = rule === 'valid-color' || (rule === 'defined-variable' && knowsVariables);
  return isKnownToIt && facts.typedTexts.some((text) => text.start <= start && end <= text.end);
}

// GitHub Actions' workflow commands: `::error file=…,line=…::message`.
import { resolve } from 'node:path';
import { type Finding, groupBy, isInside, pathFrom } from '../../engine/index.js';
import type { Outcome } from '../outcome.js';
import { harmless } from './harmless.js';
import type { Screen } from './screen.js';

const escapeMessage = (text: string): string => harmless(text.replace(/[%\r\n]/g, encodeURIComponent));

const escapeProperty = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

function annotationOf({ file, line, column, endLine, endColumn, rule, severity, message }: Finding): string {
  // An annotation of several lines may have no columns.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const place = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns}`;
  return `::${severity} ${place},title=truehue(${rule})::${escapeMessage(message)}\n`;
}

/** GitHub places an annotation by its path from the top of the checkout. */
export function githubReport({ findings }: Outcome, { env = process.env }: Screen, cwd: string): string {
  const top = env.GITHUB_WORKSPACE;
  const placed = (file: string): string =>
    top && isInside(top, resolve(cwd, file)) ? pathFrom(top, resolve(cwd, file)) : file;
  return findings.map((finding) => annotationOf({ ...finding, file: placed(finding.file) })).join('');
}

/** Of each severity, in one step of a workflow. */
const MOST_SHOWN = 10;

export function githubLimitOf({ findings }: Outcome): string {
  const isOver = [...groupBy(findings, ({ severity }) => severity).values()].some(({ length }) => length > MOST_SHOWN);
  return isOver
    ? `GitHub marks only the first ${MOST_SHOWN} errors and ${MOST_SHOWN} warnings. This log has them all.\n`
    : '';
}

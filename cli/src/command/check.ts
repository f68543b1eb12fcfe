import { disk, type Finding, Project, readSettings, type Snapshot, UsageError } from '../engine/index.js';
import { BASELINE_FILE } from './baseline-format.js';
import { readBaseline, withoutKnown, writeBaseline } from './baseline.js';
import { describeRepairs, repair } from './fix.js';
import type { Host } from './host.js';
import type { CheckOptions } from './options.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { createProgress } from './progress.js';
import { githubLimitOf } from './reporters/github.js';
import { REPORTERS } from './reporters/index.js';
import { counted, summaryOf } from './reporters/summary.js';
import { findRoot, readTarget } from './targets.js';

const NAMED_AT_MOST = 5;

function nothingToCheck(paths: readonly string[], { findings, skipped, unreadKinds }: Outcome): UsageError {
  const leftOut = [
    ...findings.map(({ file, reason }) => `${file} (${reason})`),
    ...skipped.map(({ file, cause }) => `${file} (${cause === 'link' ? 'a link out of the project' : cause})`),
    ...[...unreadKinds].map(([kind, count]) => `${counted(count, `${kind} file`)} (not a kind that is read)`),
  ];
  const more = leftOut.length > NAMED_AT_MOST ? `, and ${leftOut.length - NAMED_AT_MOST} more` : '';
  const cause = leftOut.length
    ? `Left out: ${leftOut.slice(0, NAMED_AT_MOST).join(', ')}${more}.`
    : 'No file there is of a kind that is read, or all are ignored by .gitignore or truehue.json.';
  const place = paths.map((path) => (path === '.' ? 'this folder' : path)).join(', ');
  return new UsageError(`There is nothing to check in ${place}. ${cause} "truehue --help" lists the kinds of file.`);
}

function exitCodeOf({ findings }: Outcome, { maxWarnings }: CheckOptions, { stderr }: Host): number {
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings)
    stderr.write(`Found ${counted(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.\n`);
  return warnings > maxWarnings || findings.length > warnings ? 1 : 0;
}

/** `truehue check`. Gives the exit code. */
export async function check(options: CheckOptions, host: Host): Promise<number> {
  const { cwd, stdout, stderr } = host;
  const startedAt = performance.now();
  const targets = options.paths.map((path) => readTarget(path, cwd));
  const root = findRoot(targets, cwd);
  const settings = readSettings(disk, root);
  let baseline = readBaseline(root);

  const progress = createProgress(stderr);
  const project = new Project({ fileSystem: disk, root, cwd, settings, targets });
  await project.snapshot(progress.update).finally(progress.clear);
  const reportedIn = (snapshot: Snapshot): readonly Finding[] =>
    withoutKnown(outcomeOf(snapshot, startedAt), baseline, cwd).findings;
  const repairs = options.repairs ? await repair(project, root, reportedIn) : undefined;
  const found = outcomeOf(await project.snapshot(), startedAt);
  if (!found.checkedFiles.length) throw nothingToCheck(options.paths, found);

  if (options.updatesBaseline) {
    writeBaseline(root, found, cwd);
    baseline = readBaseline(root);
  }
  const outcome = withoutKnown(found, baseline, cwd);
  const remarks = options.format === 'text' ? stdout : stderr;
  if (repairs) remarks.write(describeRepairs(repairs));
  if (options.updatesBaseline)
    remarks.write(`Recorded ${counted(outcome.knownCount, 'finding')} in ${BASELINE_FILE}.\n`);
  stdout.write(REPORTERS[options.format](outcome, stdout, cwd));
  if (options.format === 'github') stderr.write(githubLimitOf(outcome));
  if (options.format !== 'text') stderr.write(summaryOf(outcome, stderr));
  return exitCodeOf(outcome, options, host);
}

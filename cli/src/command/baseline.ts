// The findings that a project has accepted for the time being.
import { existsSync, lstatSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { causeOf, decode, type Finding, isInside, pathFrom, UsageError } from '../engine/index.js';
import {
  BASELINE_FILE,
  type EntriesByFile,
  type Entry,
  parseBaseline,
  printBaseline,
  storedText,
} from './baseline-format.js';
import type { Outcome } from './outcome.js';

export interface Baseline {
  readonly root: string;
  readonly files: EntriesByFile;
}

/** A failure of the file system is the user's to mend, so it gets its cause and no stack. */
function attempt<Result>(verb: 'read' | 'written', action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new UsageError(`${BASELINE_FILE} cannot be ${verb}: ${causeOf(error)}.`, { cause: error });
  }
}

/** The project's baseline, which is empty if there is no file. */
export function readBaseline(root: string): Baseline {
  const path = join(root, BASELINE_FILE);
  return attempt('read', () => {
    if (!lstatSync(path, { throwIfNoEntry: false })) return { root, files: new Map() };
    if (!existsSync(path) || !isInside(realpathSync(root), realpathSync(path)))
      throw new UsageError(`${BASELINE_FILE} is a link that leads to no file in the project. Remove the link.`);
    if (!statSync(path).isFile()) throw new UsageError(`${BASELINE_FILE} is not a file. Remove it.`);
    return { root, files: parseBaseline(decode(readFileSync(path))) };
  });
}

const storedPath = (file: string, root: string, cwd: string): string => pathFrom(root, resolve(cwd, file));

const keyOf = (file: string, rule: string, text: string): string => JSON.stringify([file, rule, text]);

/** Takes out as many findings of each file, rule and text as the baseline holds, from the top of the file. */
export function withoutKnown<Run extends Pick<Outcome, 'findings' | 'knownCount'>>(
  outcome: Run,
  { root, files }: Baseline,
  cwd: string,
): Run {
  const unmatched = new Map<string, number>();
  for (const [file, entries] of files)
    for (const { rule, text, count } of entries) {
      const key = keyOf(file, rule, text);
      unmatched.set(key, (unmatched.get(key) ?? 0) + count);
    }
  const findings = outcome.findings.filter((finding) => {
    const key = keyOf(storedPath(finding.file, root, cwd), finding.rule, storedText(finding.markedText));
    const left = unmatched.get(key) ?? 0;
    if (left) unmatched.set(key, left - 1);
    return !left;
  });
  return { ...outcome, findings, knownCount: outcome.knownCount + outcome.findings.length - findings.length };
}

function entriesOf(findings: readonly Finding[], root: string, cwd: string): EntriesByFile {
  const files = new Map<string, Map<string, Entry>>();
  for (const finding of findings) {
    const file = storedPath(finding.file, root, cwd);
    const text = storedText(finding.markedText);
    const key = keyOf(file, finding.rule, text);
    const entries = files.get(file) ?? new Map<string, Entry>();
    entries.set(key, { rule: finding.rule, text, count: (entries.get(key)?.count ?? 0) + 1 });
    files.set(file, entries);
  }
  return new Map([...files].map(([file, entries]) => [file, [...entries.values()]]));
}

/** Records the findings of the files that were checked. Other files keep their entries for as long as they exist. */
export function writeBaseline(root: string, outcome: Outcome, cwd: string): void {
  // Reading refuses a link out of the project, and a file that would be lost by writing over it.
  const { files } = readBaseline(root);
  const { checkedFiles, declarationFiles = [] } = outcome;
  const checked = new Set([...checkedFiles, ...declarationFiles].map((file) => storedPath(file, root, cwd)));
  const kept = [...files].filter(([file]) => !checked.has(file) && existsSync(join(root, file)));
  const text = printBaseline(new Map([...kept, ...entriesOf(outcome.findings, root, cwd)]));
  attempt('written', () => writeFileSync(join(root, BASELINE_FILE), text));
}

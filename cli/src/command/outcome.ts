// What a run found.
import { extname } from 'node:path';
import {
  type Finding,
  findingsOf,
  groupBy,
  isDeclarationPath,
  pathFrom,
  placeReports,
  remarksOn,
  type SkipCause,
  type Snapshot,
  unreadableReport,
  withheldOf,
} from '../engine/index.js';

/** A file or a folder that was left out. */
export interface Skipped {
  readonly file: string;
  readonly cause: SkipCause | 'link' | 'repository';
}

export interface Outcome {
  /** By file, then by place. A file that could not be read or parsed has a warning of `valid-color`, of the kind `unreadable`. */
  readonly findings: readonly Finding[];
  readonly checkedFiles: readonly string[];
  /** These are checked only for being out of date. */
  readonly declarationFiles?: readonly string[];
  readonly colorCount: number;
  readonly skipped: readonly Skipped[];
  /** How many files of each kind that may hold colors have no reader, by extension: `.sass`, `.styl`, `.pug`. */
  readonly unreadKinds: ReadonlyMap<string, number>;
  /** What would be findings, if something that could not be read did not explain them. */
  readonly withheld: readonly Finding[];
  /** What else was not judged, in sentences. */
  readonly remarks: readonly string[];
  /** How many findings the baseline took out. */
  readonly knownCount: number;
  readonly milliseconds: number;
}

/** Kinds of file that often hold colors, and that no language reads. */
const UNREAD_KINDS = new Set(
  `.sass .styl .stylus .sss .pug .jade .haml .slim .cshtml .razor .marko .gjs .gts .coffee .elm`.split(/\s+/),
);

const byFile = (first: { file: string }, second: { file: string }): number =>
  Number(first.file > second.file) - Number(first.file < second.file);

export function outcomeOf(snapshot: Snapshot, startedAt: number): Outcome {
  const { listing, cwd } = snapshot;
  const shown = (path: string): string => pathFrom(cwd, path);
  const findings = listing.closedFolders.map(({ path, cause }) =>
    placeReports([unreadableReport(`Could not read this folder: ${cause}`)], { path, text: '' }, snapshot),
  );
  const skipped = [
    ...listing.outwardLinks.map((path): Skipped => ({ file: shown(path), cause: 'link' })),
    ...listing.innerRepositories.map((path): Skipped => ({ file: shown(path), cause: 'repository' })),
  ];
  const kinds = listing.files.map((path) => extname(path).toLowerCase()).filter((kind) => UNREAD_KINDS.has(kind));
  const checkedFiles: string[] = [];
  const withheld: Finding[][] = [];
  let colorCount = 0;
  for (const file of listing.files.flatMap((path) => snapshot.files.get(path) ?? [])) {
    const { status, colors, unreadKinds } = file.facts;
    const ofFile = findingsOf(file, snapshot);
    findings.push(ofFile);
    withheld.push(withheldOf(file, snapshot));
    if (status === 'skimmed' || status === 'unreadable') continue;
    if (status !== 'checked') skipped.push({ file: shown(file.path), cause: status });
    else {
      checkedFiles.push(shown(file.path));
      kinds.push(...new Set(unreadKinds));
      // A mistyped name does not look like a color, but it was checked as one.
      const mistyped = ofFile.filter(({ rule, kind }) => rule === 'valid-color' && kind !== 'unreadable');
      colorCount += Math.max(colors.length, mistyped.length);
    }
  }
  return {
    findings: findings.flat().sort(byFile),
    checkedFiles,
    declarationFiles: listing.files.filter(isDeclarationPath).map(shown),
    colorCount,
    skipped: skipped.sort(byFile),
    unreadKinds: new Map([...groupBy(kinds, (kind) => kind)].map(([kind, { length }]) => [kind, length])),
    withheld: withheld.flat(),
    remarks: remarksOn(snapshot),
    knownCount: 0,
    milliseconds: performance.now() - startedAt,
  };
}

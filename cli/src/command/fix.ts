// `truehue check --fix`: makes the safe repairs, and checks again until none is left.
import { readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  causeOf,
  decode,
  type Finding,
  groupBy,
  isInside,
  type KnownFile,
  type PlacedEdit,
  Project,
  safeFixesOf,
  type Snapshot,
  withEdits,
} from '../engine/index.js';
import { CHANGED, replaceFile } from './replace-file.js';
import { harmless } from './reporters/harmless.js';
import { counted } from './reporters/summary.js';

/** A repair may uncover another, as in a function that has two faults. */
const MAX_ROUNDS = 10;

export interface Repairs {
  /** How many findings were repaired in each file. */
  readonly made: Map<string, number>;
  /** Why each file was left as it is. */
  readonly refused: Map<string, string>;
}

function write({ path, text }: KnownFile, edits: readonly PlacedEdit[], root: string): void {
  const real = realpathSync(path);
  if (!isInside(realpathSync(root), real)) throw new Error('a link leads to it out of the project');
  const before = readFileSync(real);
  if (decode(before) !== text) throw new Error(CHANGED);
  const after = withEdits(before, edits);
  const meant = edits.reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
  if (decode(after) !== meant) throw new Error('its encoding cannot hold the repair');
  replaceFile(real, before, after);
}

/** `reportedIn` gives the findings that the user would be shown. */
export async function repair(
  project: Project,
  root: string,
  reportedIn: (snapshot: Snapshot) => readonly Finding[],
): Promise<Repairs> {
  const { made, refused }: Repairs = { made: new Map(), refused: new Map() };
  for (let round = 0, isDone = false; round < MAX_ROUNDS && !isDone; round++) {
    isDone = true;
    const snapshot = await project.snapshot();
    for (const [name, findings] of groupBy(reportedIn(snapshot), ({ file }) => file)) {
      const fixes = safeFixesOf(findings);
      const file = snapshot.files.get(resolve(snapshot.cwd, name));
      if (!file || !fixes.length || refused.has(name)) continue;
      try {
        write(
          file,
          fixes.flatMap(({ edits }) => edits),
          root,
        );
        made.set(name, (made.get(name) ?? 0) + fixes.length);
      } catch (error) {
        refused.set(name, causeOf(error));
      }
      project.change(file.path);
      isDone = false;
    }
  }
  return { made, refused };
}

export function describeRepairs({ made, refused }: Repairs): string {
  const count = [...made.values()].reduce((sum, each) => sum + each, 0);
  const left = [...refused].map(([file, cause]) => harmless(`Could not repair ${file}: ${cause}.`));
  return [...left, `Repaired ${counted(count, 'finding')} in ${counted(made.size, 'file')}.\n`].join('\n');
}

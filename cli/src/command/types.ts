import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  causeOf,
  declaredBy,
  decode,
  disk,
  Files,
  foldersUpFrom,
  isDeclarationPath,
  isInside,
  isTypesFile,
  parseDeclared,
  pathFrom,
  printDeclared,
  Project,
  readSettings,
  type Snapshot,
  TYPES_FILE,
  UsageError,
} from '../engine/index.js';
import type { Host } from './host.js';
import type { TypesOptions } from './options.js';
import { harmless } from './reporters/harmless.js';
import { counted } from './reporters/summary.js';
import { findRoot } from './targets.js';
import { findBlindConfig } from './tsconfig.js';

/** Why the file must not be written, if there is a reason. */
function obstacleTo(path: string, root: string): string | undefined {
  if (!isDeclarationPath(path)) return 'its name must end in .d.ts';
  // Unlike existsSync, lstatSync sees a link that leads nowhere.
  const nearest = foldersUpFrom(path).find((each) => lstatSync(each, { throwIfNoEntry: false })) ?? root;
  if (!existsSync(nearest) || !isInside(realpathSync(root), realpathSync(nearest)))
    return 'it lies outside the project, or a link leads out of it';
  if (nearest === path && !isTypesFile(new Files(disk), path, root))
    return 'it exists, and "truehue types" did not write it. Remove it, or name another file with --out';
  return undefined;
}

/** Writes the file unless its facts are the same, so that a formatter's layout stays. Gives a line that says what it did. */
function update(path: string, { root, cwd, variables }: Snapshot): string {
  const shown = pathFrom(cwd, path);
  try {
    const obstacle = obstacleTo(path, root);
    if (obstacle) throw new Error(obstacle);
    const earlier = existsSync(path) ? decode(readFileSync(path)) : undefined;
    const written = parseDeclared(earlier ?? '');
    const facts = declaredBy(variables(), [...variables().usedNames], written);
    const text = printDeclared(facts);
    const count = counted([...facts.values()].filter((kind) => kind !== 'pattern').length, 'variable');
    if (earlier && text === printDeclared(written)) return `${shown} is up to date, with ${count}.`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return `Wrote ${count} to ${shown}.`;
  } catch (error) {
    throw new UsageError(`Cannot write ${shown}: ${causeOf(error)}.`, { cause: error });
  }
}

/** `truehue types`. Gives the exit code. */
export async function types({ out }: TypesOptions, { cwd, stdout }: Host): Promise<number> {
  const targets = [{ path: cwd, isFolder: true }];
  const settings = readSettings(disk, findRoot(targets, cwd));
  const snapshot = await new Project({ fileSystem: disk, root: cwd, cwd, settings, targets }).snapshot();
  const { root, typesFiles: existing } = snapshot;
  const usual = existing.length ? existing : [join(root, TYPES_FILE)];
  for (const path of out === undefined ? usual : [resolve(cwd, out)]) {
    stdout.write(`${harmless(update(path, snapshot))}\n`);
    const config = findBlindConfig(path);
    if (!config) continue;
    const advice = 'Add it to "include", or move it into a folder that is included: later runs find it there.';
    stdout.write(
      `${harmless(pathFrom(cwd, config))} does not include this file, so the compiler will not see it. ${advice}\n`,
    );
  }
  if (out === undefined) return 0;
  const written = realpathSync(resolve(cwd, out));
  for (const path of existing.filter((each) => realpathSync(each) !== written))
    stdout.write(
      `${harmless(pathFrom(cwd, path))} is left from an earlier run. Delete it: a project needs only one.\n`,
    );
  return 0;
}

import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  causeOf,
  foldersUpFrom,
  isInside,
  nearestChoice,
  SETTINGS_FILE,
  type Target,
  UsageError,
} from '../engine/index.js';
import { BASELINE_FILE } from './baseline-format.js';

const ROOT_MARKS = [SETTINGS_FILE, BASELINE_FILE];

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function adviceForMissing(written: string, path: string): string {
  if (written.includes('*')) return ' Name a folder or files: patterns are not expanded.';
  const near = nearestChoice(basename(path), namesIn(dirname(path)));
  return near && near !== basename(path) ? ` Did you mean "${join(dirname(written), near)}"?` : '';
}

export function readTarget(written: string, cwd: string): Target {
  const path = resolve(cwd, written);
  try {
    return { path, isFolder: statSync(path).isDirectory() };
  } catch (error) {
    throw new UsageError(`Cannot check ${written}: ${causeOf(error)}.${adviceForMissing(written, path)}`);
  }
}

/** The folder of the project: where its settings and its baseline are, or would be. */
export function findRoot(targets: readonly Target[], cwd: string): string {
  const folders = targets.map(({ path, isFolder }) => (isFolder ? path : dirname(path)));
  const holdsAll = (folder: string): boolean => folders.every((each) => isInside(folder, each));
  const candidates = foldersUpFrom(folders[0]).filter(holdsAll);
  const marked = candidates.find((folder) => ROOT_MARKS.some((name) => existsSync(join(folder, name))));
  return marked ?? (holdsAll(cwd) ? cwd : (candidates[0] ?? cwd));
}

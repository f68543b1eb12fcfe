import { spawnSync } from 'node:child_process';
import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Entry, FileSystem } from './file-system.js';

function kindOf(entry: Dirent | Stats): Entry['kind'] {
  if (entry.isSymbolicLink()) return 'link';
  return entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';
}

function readStart(path: string, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const start = Buffer.alloc(length);
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}

export const disk: FileSystem = {
  stat(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && { kind: kindOf(stats), size: stats.size };
  },
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  read: (path, length) => (length === undefined ? readFileSync(path) : readStart(path, length)),
  realPath: (path) => realpathSync(path),
  listByGit(folder) {
    // A repository may name a program as its monitor, and Windows would take a git.exe from the current folder.
    const args = ['-C', folder, '-c', 'core.fsmonitor=', 'ls-files', '-z', '-co', '--exclude-standard'];
    // In a hook, these would make git take the folder for the top of the work tree.
    const ofHook = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
    // A partial clone fetches what it lacks, with a program that its config may name. Older gits know only the second.
    const env = { ...process.env, ...ofHook, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };
    const options = {
      cwd: dirname(process.execPath),
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 60_000,
    } as const;
    const { status, stdout } = spawnSync('git', args, options);
    return status === 0 ? stdout.split('\0').filter(Boolean) : undefined;
  },
};

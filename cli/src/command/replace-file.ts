import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export const CHANGED = 'it has changed since it was read';

/**
 * Replaces a file whole or not at all, and only if it still holds `before`. The new bytes are written beside it, under
 * a name that no tool reads, and then take its place in one step.
 */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  accessSync(path, constants.W_OK);
  const { mode, uid, gid } = statSync(path);
  const draft = join(dirname(path), `.truehue-${process.pid}.tmp`);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, after);
      const made = statSync(draft);
      if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (!readFileSync(path).equals(before)) throw new Error(CHANGED);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

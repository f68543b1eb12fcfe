// Follows the disk for a client that does not.
import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { attempt, type FileSystem, isInside } from '../engine/index.js';

/** Watches each folder that is listed through it, since those are what a project is made of. */
export function watching(system: FileSystem, onChange: (path: string) => void): FileSystem {
  const watchers = new Map<string, FSWatcher>();

  function stop(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  function start(folder: string): void {
    const watcher = watch(folder, { persistent: false }, (event, name) => {
      const path = join(folder, name ?? '');
      // A folder that is made anew needs a new watcher.
      if (event === 'rename') for (const each of watchers.keys()) if (isInside(path, each)) stop(each);
      onChange(path);
    });
    watchers.set(
      folder,
      watcher.on('error', () => stop(folder)),
    );
  }

  return {
    ...system,
    list(folder) {
      // The system may have no watcher left. The folder is then read all the same.
      if (!watchers.has(folder) && !folder.includes('node_modules')) attempt(() => start(folder));
      return system.list(folder);
    },
  };
}

// The disk as the editor sees it: an open file has the text of its buffer, whether it is saved or not.
import { relative, sep } from 'node:path';
import { type FileSystem, isInside } from '../engine/index.js';

/** The text of each open file, by its path. */
export type Buffers = ReadonlyMap<string, { getText(): string }>;

/** The engine drops a byte-order mark, which in a buffer takes a column. */
export const bytesOf = (text: string): Buffer => Buffer.from(text.replace(/^\ufeff/, ' '));

export function withBuffers(system: FileSystem, buffers: Buffers): FileSystem {
  const openIn = (folder: string): string[] => [...buffers.keys()].filter((path) => isInside(folder, path));
  const isUnsaved = (path: string): boolean => !system.stat(path);
  return {
    stat(path) {
      const buffer = buffers.get(path);
      if (buffer) return { kind: 'file', size: Buffer.byteLength(buffer.getText()) };
      return system.stat(path) ?? (openIn(path).length ? { kind: 'folder', size: 0 } : undefined);
    },
    list(folder) {
      const ways = openIn(folder).map((path) => relative(folder, path).split(sep));
      const entries = ways.length && isUnsaved(folder) ? [] : [...system.list(folder)];
      for (const [name, ...rest] of ways)
        if (!entries.some((entry) => entry.name === name))
          entries.push({ name, kind: rest.length ? 'folder' : 'file' });
      return entries;
    },
    read(path, length) {
      const buffer = buffers.get(path);
      return buffer ? bytesOf(buffer.getText()).subarray(0, length) : system.read(path, length);
    },
    realPath: (path) => system.realPath(path),
    listByGit(folder) {
      const listed = system.listByGit(folder);
      return (
        listed && [
          ...listed,
          ...openIn(folder)
            .filter(isUnsaved)
            .map((path) => relative(folder, path)),
        ]
      );
    },
  };
}

/** A file with no project may lie in a home folder, which is not to be walked. Only its neighbours count. */
export const withoutSubfolders = (system: FileSystem, root: string): FileSystem => ({
  ...system,
  list: (folder) => system.list(folder).filter(({ kind }) => folder !== root || kind === 'file'),
});

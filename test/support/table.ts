// Projects whose files are a table in memory.
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { FileSystem } from '../../cli/src/engine/files/file-system.js';
import { disk } from '../../cli/src/engine/files/disk.js';
import { Project } from '../../cli/src/engine/project/project.js';
import { findingsOf } from '../../cli/src/engine/rules/index.js';
import { readSettings } from '../../cli/src/engine/settings/read.js';

export const ROOT = resolve('/project');

export function openFolder(root: string, fileSystem: FileSystem = disk) {
  const targets = [{ path: root, isFolder: true }];
  return new Project({ fileSystem, root, cwd: root, settings: readSettings(fileSystem, root), targets });
}

/** A name that ends in `/` is a folder that cannot be opened. */
export function openTable(files: Record<string, string>) {
  const table = new Map(Object.entries(files).map(([name, text]) => [join(ROOT, name), text]));
  const reads: string[] = [];
  const inside = (folder: string) => [...table.keys()].filter((path) => path.startsWith(join(folder, sep)));
  const fileSystem: FileSystem = {
    stat(path) {
      if (table.has(path)) return { kind: 'file', size: table.get(path)!.length };
      return inside(path).length || path === dirname(path) ? { kind: 'folder', size: 0 } : undefined;
    },
    list(folder) {
      if (table.has(folder + sep)) throw new Error('permission denied');
      const names = new Set(inside(folder).map((path) => relative(folder, path).split(sep)[0]));
      return [...names].map((name) => ({ name, kind: table.has(join(folder, name)) ? 'file' : 'folder' }));
    },
    read(path) {
      reads.push(relative(ROOT, path).replaceAll(sep, '/'));
      return Buffer.from(table.get(path)!);
    },
    realPath: (path) => path,
    listByGit: () => undefined,
  };
  const project = openFolder(ROOT, fileSystem);
  return {
    project,
    reads,
    /** Without a text, the file is deleted. */
    edit(name: string, text?: string) {
      if (text === undefined) table.delete(join(ROOT, name));
      else table.set(join(ROOT, name), text);
      project.change(join(ROOT, name));
    },
    async findings() {
      const snapshot = await project.snapshot();
      return [...snapshot.files.values()].flatMap((file) => findingsOf(file, snapshot));
    },
  };
}

export const factsOf = async (name: string, text: string) =>
  (await openTable({ [name]: text }).project.read(join(ROOT, name))).facts;

export const indexOf = async (files: Record<string, string>) => (await openTable(files).project.snapshot()).variables();

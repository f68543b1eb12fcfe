import { dirname, isAbsolute, relative, sep } from 'node:path';

/** The way from a folder to a path, with `/` on every system. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

/** Whether `path` is the folder or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

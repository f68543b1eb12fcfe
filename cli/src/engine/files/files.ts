// A file system as the project sees it: nothing throws, and nothing is asked twice.
import { dirname, join, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, type ParseError } from 'jsonc-parser';
import type { Source } from '../facts/facts.js';
import { perKey } from '../memo.js';
import { causeOf } from './cause.js';
import { decode } from './decode.js';
import type { Entry, FileSystem } from './file-system.js';
import { MAX_SCANNED_BYTES } from './limits.js';
import { foldersUpFrom } from './paths.js';

export interface Unreadable {
  readonly cause: string;
}

export type Reading = Pick<Source, 'text' | 'size'> | Unreadable;

export interface Manifest {
  readonly fields: Readonly<Record<string, unknown>>;
  /** Whether it is no valid JSON. The fields are then those that could be told. */
  readonly isBroken: boolean;
}

/** The start of a huge file tells whether it is data, which is not worth naming, or a file for its language. */
const HEAD_BYTES = 64 * 1024;

export function attempt<Result>(action: () => Result): Result | Unreadable {
  try {
    return action();
  } catch (error) {
    return { cause: causeOf(error) };
  }
}

export const fieldsOf = (value: unknown): Manifest['fields'] =>
  typeof value === 'object' && value ? { ...value } : {};

function parseManifest(text: string): Manifest {
  const errors: ParseError[] = [];
  const read = attempt(() => ({ fields: fieldsOf(parse(text, errors)) }));
  return 'cause' in read ? { fields: {}, isBroken: true } : { ...read, isBroken: errors.length > 0 };
}

/** It stands for one layout of folders. When a file is added or deleted, `afresh` gives the next. */
export class Files {
  readonly system: FileSystem;
  readonly #readings: Map<string, Reading>;

  constructor(system: FileSystem, readings = new Map<string, Reading>()) {
    this.system = system;
    this.#readings = readings;
  }

  afresh = (): Files => new Files(this.system, this.#readings);

  wasRead = (path: string): boolean => this.#readings.has(path);

  /** Reads a file again if it was read before. If it is as it was, it keeps its reading, and so its facts. */
  reread(path: string): 'same' | 'changed' | 'other' {
    const known = this.#readings.get(path);
    if (!known || !('text' in known)) return 'other';
    const reading = attempt(() => this.#readAnew(path));
    if (isDeepStrictEqual(known, reading)) return 'same';
    this.#readings.set(path, reading);
    return 'text' in reading ? 'changed' : 'other';
  }

  /** Drops the text of a file, or those of a folder's files. */
  forget(path: string): void {
    if (this.#readings.delete(path)) return;
    for (const known of this.#readings.keys()) if (known.startsWith(path + sep)) this.#readings.delete(known);
  }

  kindOf = perKey((path: string): Entry['kind'] | undefined => {
    const stats = attempt(() => this.system.stat(path));
    return stats && 'kind' in stats ? stats.kind : undefined;
  });

  isFile = (path: string): boolean => this.kindOf(path) === 'file';

  holds = (folder: string, name: string): boolean => this.kindOf(join(folder, name)) !== undefined;

  list = perKey((folder: string): readonly Entry[] | Unreadable => attempt(() => this.system.list(folder)));

  entriesOf(folder: string): readonly Entry[] {
    const entries = this.list(folder);
    return 'cause' in entries ? [] : entries;
  }

  listByGit = perKey((folder: string) => this.system.listByGit(folder));

  realPathOf = perKey((path: string): string => {
    const real = attempt(() => this.system.realPath(path));
    return typeof real === 'string' ? real : path;
  });

  /** It gives the same object until the file is forgotten. */
  read(path: string): Reading {
    const reading = this.#readings.get(path) ?? attempt(() => this.#readAnew(path));
    this.#readings.set(path, reading);
    return reading;
  }

  #readAnew(path: string): Reading {
    const stats = this.system.stat(path);
    if (!stats) return { cause: 'no such file or directory' };
    // Reading a pipe would wait for ever.
    if (stats.kind !== 'file') return { cause: 'it is not an ordinary file' };
    const { size } = stats;
    return { size, text: decode(this.system.read(path, size > MAX_SCANNED_BYTES ? HEAD_BYTES : undefined)) };
  }

  /** A file that cannot be read tells nothing. */
  textOf(path: string): string {
    const reading = this.isFile(path) ? this.read(path) : undefined;
    return reading && 'text' in reading ? reading.text : '';
  }

  manifestIn = perKey((folder: string): Manifest => {
    const path = join(folder, 'package.json');
    return parseManifest(this.isFile(path) ? this.textOf(path) : '{}');
  });

  #packageAt = perKey((folder: string): string | undefined => {
    if (this.isFile(join(folder, 'package.json'))) return folder;
    return dirname(folder) === folder ? undefined : this.#packageAt(dirname(folder));
  });

  /** The folder of the package that a file belongs to. */
  packageAround = (path: string): string | undefined => this.#packageAt(dirname(path));

  /** A folder and those above it, up to the top of its repository. */
  foldersAround(folder: string): string[] {
    const folders = foldersUpFrom(folder);
    const top = folders.findIndex((each) => this.holds(each, '.git'));
    return top < 0 ? folders : folders.slice(0, top + 1);
  }
}

// The packages that a project asks for, and where they are installed.
import { basename, dirname, join } from 'node:path';
import { fieldsOf, Files, type Manifest } from '../../files/files.js';
import { foldersUpFrom } from '../../files/paths.js';
import { perObject } from '../../memo.js';

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export interface Dependency {
  readonly name: string;
  /** The installed major version, or else the one that is asked for. */
  readonly major: number | undefined;
  /** Its real path, if it is installed. */
  readonly folder: string | undefined;
}

export interface Manifests {
  /** Without the project's own packages. A name stands once for each version. */
  readonly dependencies: readonly Dependency[];
  /** The folders of the project's own packages, by name. */
  readonly workspaces: ReadonlyMap<string, string>;
}

/** The versions that a manifest asks for, by package. */
export const rangesIn = perObject(({ fields }: Manifest): Manifest['fields'] =>
  Object.fromEntries(FIELDS.flatMap((field) => Object.entries(fieldsOf(fields[field])))),
);

/** Node's search. The real path lets a package of pnpm's find its own dependencies. */
export function findInstalled(files: Files, name: string, from: string): string | undefined {
  const home = foldersUpFrom(from).find(
    (each) => files.holds(each, 'node_modules') && files.holds(each, `node_modules/${name}`),
  );
  return home && files.realPathOf(join(home, 'node_modules', name));
}

export function nameOfPackage(files: Files, folder: string): string {
  const { name } = files.manifestIn(folder).fields;
  return typeof name === 'string' ? name : basename(folder);
}

function dependencyOf(files: Files, name: string, folder: string | undefined, range?: unknown): Dependency {
  const version = folder ? files.manifestIn(folder).fields.version : range;
  const digits = typeof version === 'string' ? /^[\^~=v]?(\d+)/.exec(version)?.[1] : undefined;
  return { name, folder, major: digits === undefined ? undefined : Number(digits) };
}

/** A package that is imported counts as a dependency, whether or not a manifest lists it. */
export function withImported(
  files: Files,
  listed: readonly Dependency[],
  imported: ReadonlyMap<string, string | undefined>,
): Dependency[] {
  const names = new Set(listed.map(({ name }) => name));
  const unlisted = [...imported].filter(([name]) => !names.has(name));
  return [...listed, ...unlisted.map(([name, folder]) => dependencyOf(files, name, folder))];
}

export function readManifests(files: Files, root: string, paths: Iterable<string>): Manifests {
  const inner = [...paths].filter((path) => basename(path) === 'package.json').map((path) => dirname(path));
  const homes = new Set([...inner, ...files.foldersAround(root)]);
  const workspaces = new Map<string, string>();
  for (const home of homes) {
    const { name } = files.manifestIn(home).fields;
    if (typeof name === 'string') workspaces.set(name, home);
  }
  const dependencies = new Map<string, Dependency>();
  for (const home of homes)
    for (const [name, range] of Object.entries(rangesIn(files.manifestIn(home)))) {
      if (workspaces.has(name)) continue;
      const dependency = dependencyOf(files, name, findInstalled(files, name, home), range);
      dependencies.set(dependency.folder ?? `${name}@${dependency.major}`, dependency);
    }
  return { dependencies: [...dependencies.values()], workspaces };
}

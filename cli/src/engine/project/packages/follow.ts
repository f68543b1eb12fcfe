// Follows a project's imports into its packages, and theirs in turn.
import { basename, dirname, join, sep } from 'node:path';
import type { Import, KnownFile } from '../../facts/facts.js';
import { isSheetPath } from '../../files/kinds.js';
import { librariesOf } from '../libraries.js';
import type { Surroundings } from '../surroundings.js';
import { type Manifests, nameOfPackage } from './manifests.js';
import { candidatesFor, packageNameOf, plainSpecifier, resolveImport } from './resolve.js';

const MAX_SHEETS = 1000;
const MAX_CHARACTERS = 12_000_000;

/** A stylesheet or a plugin that could not be read. */
export interface Gap {
  /** Its package, or else its address. */
  readonly subject: string;
  readonly unseen: string;
}

export interface Followed {
  readonly sheets: KnownFile[];
  readonly gaps: Gap[];
  /** The folders of packages that a stylesheet loads as programs. */
  readonly plugins: Set<string>;
  /** The libraries that scripts import, with their folders. No manifest need list them. */
  readonly modules: Map<string, string | undefined>;
}

/** Tells whether an import names one of the project's own sheets, through an alias or a load path. */
function createAliasLookup(projectFiles: readonly string[]): (request: Import) => boolean {
  const names = new Set<string>();
  for (const path of projectFiles.filter(isSheetPath))
    for (const depth of [1, 2, 3]) names.add(path.split(sep).slice(-depth).join(sep));
  return ({ specifier, from }) => {
    // The first step may be the alias. CSS may be compiled from a source of the same name.
    const steps = plainSpecifier(specifier)
      .replace(/(?:\.min)?\.css$/, '')
      .split('/');
    const tail = join(...steps.slice(steps.length > 2 && !/^[./]/.test(specifier) ? -2 : -1));
    return [`${tail}.min.css`, ...candidatesFor(tail, from)].some((candidate) => names.has(candidate));
  };
}

export function followImports(
  { files, layout, skim }: Surroundings,
  imports: readonly Import[],
  { dependencies, workspaces }: Manifests,
): Followed {
  const followed: Followed = { sheets: [], gaps: [], plugins: new Set(), modules: new Map() };
  const listed = new Set(dependencies.map(({ name }) => name));
  const isAlias = createAliasLookup([...layout.paths]);
  const queue = [...imports];
  const seen = new Set<string>();
  const asked = new Set<string>();
  let characters = 0;
  const miss = (subject: string, unseen: string): void => void followed.gaps.push({ subject, unseen });

  function read(path: string): void {
    if (layout.paths.has(path) || seen.has(path)) return;
    seen.add(path);
    const sheet = seen.size <= MAX_SHEETS && characters <= MAX_CHARACTERS ? skim(path, 'package') : undefined;
    if (!sheet || sheet.facts.lacks) {
      const name = nameOfPackage(files, files.packageAround(path) ?? dirname(path));
      miss(name, `${basename(path)} of ${name} could not be read`);
    }
    if (!sheet) return;
    characters += sheet.text.length;
    followed.sheets.push(sheet);
    for (const each of sheet.facts.imports) queue.push(each);
  }

  function missFile(request: Import, name: string | undefined): void {
    const { specifier, from } = request;
    const isInPackage = name && (listed.has(name) || specifier.includes('node_modules/'));
    if (isInPackage) return miss(name, `${name} is not installed`);
    const isPlugin = /\.[cm]?[jt]s$/.test(specifier);
    if (isPlugin || (!from.includes(`${sep}node_modules${sep}`) && isAlias(request))) return;
    // What a package lacks of its own files, or a library in the table of any, holds that package's names.
    const home = from.includes(`${sep}node_modules${sep}`) ? files.packageAround(from) : undefined;
    const owner = home && nameOfPackage(files, home);
    const isOwners = owner && (!name || librariesOf({ name: owner, major: undefined }).length > 0);
    miss(isOwners ? owner : plainSpecifier(specifier), `${specifier} was not found`);
  }

  /** A package may give a stylesheet under a name that does not show it, as `swiper/css` does. */
  function followModule(request: Import): void {
    const name = packageNameOf(request.specifier);
    if (!name && !request.specifier.startsWith('#')) return;
    const key = `${files.packageAround(request.from)}\n${request.specifier}`;
    if (asked.has(key)) return;
    asked.add(key);
    const found = resolveImport(files, request, workspaces);
    if (found.kind === 'sheet') read(found.path);
    if (found.kind === 'package' && !workspaces.has(found.name)) followed.modules.set(found.name, found.folder);
    if (found.kind !== 'missing' || !name || !librariesOf({ name, major: undefined }).length) return;
    followed.modules.set(name, undefined);
    if (librariesOf({ name, major: undefined }).some(({ source }) => source !== 'open host'))
      miss(name, `${name} is not installed`);
  }

  for (const request of queue) {
    const { specifier, kind } = request;
    const plain = plainSpecifier(specifier);
    // Sass's own modules, a bundler's virtual ones, and addresses that a template computes.
    if (!plain || /^(?!https?:)[\w-]+:|[{<]/i.test(plain)) continue;
    if (kind === 'script' && !isSheetPath(plain)) {
      followModule(request);
      continue;
    }
    const found = resolveImport(files, request, workspaces);
    if (found.kind === 'sheet') read(found.path);
    else if (found.kind === 'remote') miss(specifier, `${plain} is not part of the project`);
    else if (found.kind === 'missing') missFile(request, found.name);
    // What one of the project's own packages builds, it builds from sheets that are read anyway.
    else if (workspaces.has(found.name)) continue;
    else if (isSheetPath(plain)) miss(found.name, `${plain} was not found`);
    else followed.plugins.add(found.folder);
  }
  return followed;
}

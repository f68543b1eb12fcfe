// What a project's dependencies say of a name that none of the imported stylesheets defines.
import { join } from 'node:path';
import type { Definition } from '../../facts/facts.js';
import { Files } from '../../files/files.js';
import { once, perKey } from '../../memo.js';
import { LIBRARIES, librariesOf, NARROW, TOOLS } from '../libraries.js';
import { doubt, SET, type Witness } from '../model.js';
import { standingBy } from '../standing.js';
import type { Surroundings } from '../surroundings.js';
import type { Gap } from './follow.js';
import type { Dependency, Manifests } from './manifests.js';
import { isNamedAfter, prefixOf } from './prefixes.js';
import type { Allowance } from './search.js';

/** Shared among all dependencies. */
const WHOLE_ALLOWANCE: Allowance = { files: 6000, bytes: 60_000_000 };
/** For one that the name, or a stylesheet, points to. */
const CLOSE_ALLOWANCE: Allowance = { files: 1500, bytes: 12_000_000 };

/** jsDelivr, unpkg and cdnjs put the package and its version in the path. */
const CDN_PATH =
  /(?:\/npm|unpkg\.com|esm\.sh|\/ajax\/libs|bootstrapcdn\.com)\/((?:@[\w.-]+\/)?[\w.-]+)(?:[@/]\^?(\d+))?/;

type Installed = Dependency & { readonly folder: string };

const isInstalled = (dependency: Dependency): dependency is Installed => dependency.folder !== undefined;

/** Speaks of the names that a stylesheet may define which could not be read. */
export function witnessOfGap(
  { subject, unseen }: Gap,
  dependencies: readonly Dependency[],
  workspaces: Manifests['workspaces'],
): Witness {
  const [, published, major] = CDN_PATH.exec(subject) ?? [];
  // A published copy of one of the project's own packages holds nothing that its sources do not.
  if (workspaces.has(published)) return () => undefined;
  const listed = dependencies.filter(({ name }) => name === subject);
  const packages = listed.length ? listed : [{ name: published ?? subject, major: major ? Number(major) : undefined }];
  const known = packages.flatMap(librariesOf).filter(({ source }) => source !== 'open host');
  function reaches(name: string): boolean {
    if (known.length) return known.some(({ names }) => names.test(name));
    return !NARROW.test(subject) || packages.some((each) => isNamedAfter(name, each.name));
  }
  return (name) => (reaches(name) ? doubt(unseen) : undefined);
}

/** Speaks of the names that the table of libraries knows to be set with no stylesheet. */
export function witnessOfLibraries(files: Files, dependencies: readonly Dependency[]): Witness {
  const hosts = LIBRARIES.filter(({ source }) => source === 'host');
  const present = dependencies.flatMap((dependency) =>
    librariesOf(dependency)
      .filter(({ source }) => source !== 'stylesheet')
      .map((library) => {
        const { folder } = dependency;
        const listed = once(
          () => library.catalog && folder && files.textOf(join(folder, library.catalog)).match(/--[\w-]+/g),
        );
        return {
          library,
          owner: dependency.name,
          catalog: once(() => (listed() ? new Set(listed() || []) : undefined)),
        };
      }),
  );
  return (name) => {
    const fitting = present.filter(({ library }) => library.names.test(name));
    const isSet = fitting.some(
      ({ library, catalog }) => library.source === 'program' && (catalog()?.has(name) ?? true),
    );
    if (isSet || hosts.some(({ names }) => names.test(name))) return SET;
    const [first] = fitting;
    if (first?.library.source === 'open host') return doubt(`${first.library.title} sets variables of its own`);
    return first && doubt(`${first.owner} has no such name, unless a custom build adds it`);
  };
}

/** What installed libraries put in their variables, where a stylesheet of theirs shows it. */
export const sampleDefinitions = ({ skim }: Surroundings, dependencies: readonly Dependency[]): Definition[] =>
  dependencies
    .filter(isInstalled)
    .flatMap((dependency) =>
      librariesOf(dependency).flatMap(({ sample }) =>
        sample ? skim(join(dependency.folder, sample), 'package').facts.definitions : [],
      ),
    );

/** Speaks of the names that installed packages hold. `plugins` are the folders of those that a stylesheet loads. */
export function witnessOfSearch(
  { files, search }: Surroundings,
  dependencies: readonly Dependency[],
  plugins: ReadonlySet<string>,
): Witness {
  const libraries = dependencies.filter(({ name }) => !TOOLS.test(name));
  const commands = new Set(libraries.filter(({ folder }) => folder && files.manifestIn(folder).fields.bin));
  const shares = Math.max(libraries.filter(isInstalled).length - commands.size, 5);
  const share = { files: WHOLE_ALLOWANCE.files / shares, bytes: WHOLE_ALLOWANCE.bytes / shares };

  const witnesses = libraries.map((dependency): Witness => (name) => {
    const { name: owner, folder } = dependency;
    const isNamesake = isNamedAfter(name, owner);
    if (!folder) return isNamesake ? doubt(`${owner} is not installed`) : undefined;
    const isClose = plugins.has(folder) || isNamesake;
    if (!isClose && commands.has(dependency)) return undefined;
    const isPlugin = plugins.has(folder) || owner.includes('tailwind');
    const { inScripts, inSheets, heads, importsSheets } = search(folder, isClose ? CLOSE_ALLOWANCE : share);
    const isBuilt = [...heads].some((head) => name.startsWith(head) && (isPlugin || prefixOf(head)));
    const isFound = inScripts.has(name) || (importsSheets && inSheets.has(name));
    // A widget's own `--background` is seldom the one that the project means.
    if (isBuilt || (isFound && (isPlugin || prefixOf(name)))) return SET;
    if (isFound || (isNamesake && !inSheets.size)) return doubt(`${owner} may set it from a script`);
    return inSheets.has(name) ? doubt(`${owner} has it in a stylesheet that no import leads to`) : undefined;
  });
  return perKey((name: string) => {
    const standing = standingBy(witnesses, name);
    return standing.kind === 'known' ? undefined : standing;
  });
}

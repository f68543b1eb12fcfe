// What a project's dependencies say of a name that none of the imported stylesheets defines.
import { join } from 'node:path';
import type { Definition } from '../../facts/facts.js';
import { perKey } from '../../memo.js';
import { LIBRARIES, librariesOf, type Library, NARROW, PALETTES, TOOLS } from '../libraries.js';
import { doubt, presume, SET, type Witness } from '../model.js';
import { standingBy } from '../standing.js';
import type { Surroundings } from '../surroundings.js';
import type { Catalog } from './catalogs.js';
import type { Gap } from './follow.js';
import type { Dependency, Manifests } from './manifests.js';
import { isNamedAfter, prefixOf } from './prefixes.js';
import type { Allowance, Traces } from './search.js';

/** Shared among all dependencies. */
const WHOLE_ALLOWANCE: Allowance = { files: 6000, bytes: 60_000_000 };
/** For one that the name, or a stylesheet, points to. */
const CLOSE_ALLOWANCE: Allowance = { files: 1500, bytes: 12_000_000 };

/** jsDelivr, unpkg and cdnjs put the package and its version in the path. */
const CDN_PATH =
  /(?:\/npm|unpkg\.com|esm\.sh|\/ajax\/libs|bootstrapcdn\.com)\/((?:@[\w.-]+\/)?[\w.-]+)(?:[@/]\^?(\d+))?/;

type Installed = Dependency & { readonly folder: string };

const isInstalled = (dependency: Dependency): dependency is Installed => dependency.folder !== undefined;

/** Whether a package holds a name, or others with its prefix. */
function mayHold({ inScripts, inSheets, heads, isPartial }: Traces, name: string): boolean {
  const prefix = prefixOf(name);
  const isAkin = (other: string): boolean => other === name || (prefix !== undefined && prefixOf(other) === prefix);
  return isPartial || [...inScripts, ...inSheets].some(isAkin) || [...heads].some((head) => name.startsWith(head));
}

/** Speaks of the names that a stylesheet may define which could not be read. */
export function witnessOfGap(
  { search }: Surroundings,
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
    if (packages.some((each) => isNamedAfter(name, each.name))) return true;
    if (NARROW.test(subject)) return false;
    return !listed.length || listed.some(({ folder }) => !folder || mayHold(search(folder, CLOSE_ALLOWANCE), name));
  }
  return (name) => (reaches(name) ? doubt(unseen) : undefined);
}

/** Speak of the names that the table of libraries knows to be set with no stylesheet. */
export function witnessesOfLibraries(dependencies: readonly Dependency[], catalog: Catalog): Witness[] {
  return dependencies.flatMap((dependency) =>
    librariesOf(dependency)
      .filter(({ source }) => source === 'program')
      .map((library): Witness => (name) => {
        const listed = catalog(library, dependency);
        const matched = library.names.exec(name)?.[0];
        if (matched === name || listed.has(name)) return SET;
        if (!matched) return undefined;
        return library.isClosed && listed.size
          ? doubt(`${dependency.name} has no such name, unless a custom build adds it`)
          : presume(`${dependency.name} sets its variables as it runs`);
      }),
  );
}

/** Speaks of the names that the host of the page, or a build tool, may set. */
export function witnessOfHosts({ files, layout }: Surroundings, dependencies: readonly Dependency[]): Witness {
  const listed = new Set(dependencies.flatMap(librariesOf));
  const isPresent = (library: Library): boolean =>
    listed.has(library) ||
    (!!library.marker && files.textOf(join(layout.own, library.marker[0])).includes(library.marker[1]));
  return (name) => {
    const prefix = LIBRARIES.find(({ source, names }) => source === 'host' && names.test(name))?.names.exec(name)?.[0];
    if (prefix) return presume(`a host or a build tool sets ${prefix}*`);
    const host = LIBRARIES.find((library) => library.source === 'open host' && isPresent(library));
    return host && doubt(`${host.title} sets variables of its own`);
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
  const tabled = new Set(libraries.filter((dependency) => librariesOf(dependency).length));
  const shares = Math.max(libraries.filter(isInstalled).length - commands.size, 5);
  const share = { files: WHOLE_ALLOWANCE.files / shares, bytes: WHOLE_ALLOWANCE.bytes / shares };

  const witnesses = libraries.map((dependency): Witness => (name) => {
    const { name: owner, folder } = dependency;
    const isNamesake = isNamedAfter(name, owner);
    const isPalette = PALETTES.test(owner) && !NARROW.test(owner) && !tabled.has(dependency);
    if (!folder) return isNamesake || isPalette ? doubt(`${owner} is not installed`) : undefined;
    const isClose = plugins.has(folder) || isNamesake;
    if (!isClose && commands.has(dependency)) return undefined;
    const isPlugin = plugins.has(folder) || owner.includes('tailwind');
    const { inScripts, inSheets, heads, importsSheets } = search(folder, isClose ? CLOSE_ALLOWANCE : share);
    const isBuilt = [...heads].some((head) => name.startsWith(head) && (isPlugin || prefixOf(head)));
    const isFound = inScripts.has(name) || (importsSheets && inSheets.has(name));
    // A widget's own `--background` is seldom the one that the project means.
    if (isFound && (isPlugin || prefixOf(name))) return SET;
    if (isBuilt) return presume(`${owner} sets its variables as it runs`);
    if (isFound || (isNamesake && !inSheets.size)) return doubt(`${owner} may set it from a script`);
    return inSheets.has(name) ? doubt(`${owner} has it in a stylesheet that no import leads to`) : undefined;
  });
  return perKey((name: string) => {
    const standing = standingBy(witnesses, name);
    return standing.kind === 'known' ? undefined : standing;
  });
}

// The variables that come from a project's packages. Their files are read, and never run.
import { basename, dirname } from 'node:path';
import type { SheetBlock } from '../../../../../src/check/index.js';
import type { Definition, Facts, KnownFile } from '../../facts/facts.js';
import { Files } from '../../files/files.js';
import { isPreprocessed } from '../../files/kinds.js';
import { isInside } from '../../files/paths.js';
import { groupBy } from '../../group.js';
import { perObject } from '../../memo.js';
import { librariesOf, TOOLS } from '../libraries.js';
import type { Witness } from '../model.js';
import type { Surroundings } from '../surroundings.js';
import { createCatalog } from './catalogs.js';
import { followImports } from './follow.js';
import { readManifests, withImported } from './manifests.js';
import { packageNameOf } from './resolve.js';
import { readSassNames } from './sass.js';
import { sampleDefinitions, witnessesOfLibraries, witnessOfGap, witnessOfHosts, witnessOfSearch } from './witnesses.js';

/** What one of the project's files asks of packages. */
export interface Requests extends Pick<Facts, 'imports'> {
  readonly path: string;
  readonly sass: Pick<Facts['sass'], 'prefixes' | 'keys'>;
  readonly resets: readonly string[];
}

export const requestsOf = perObject(({ path, facts: { imports, sass, tailwind } }: KnownFile): Requests => ({
  path,
  imports,
  sass: { prefixes: sass.prefixes, keys: sass.keys },
  resets: tailwind.resets,
}));

export interface Packages {
  readonly definitions: readonly Definition[];
  readonly patterns: readonly string[];
  /** Of the plain CSS, for finding themes. */
  readonly outlines: readonly SheetBlock[];
  /** The dependencies that might set variables, and are not installed. */
  readonly missing: readonly string[];
  /** The names in the catalogs of installed libraries. */
  listed(): string[];
  /** The costliest comes last: it searches the installed packages. */
  readonly witnesses: readonly Witness[];
}

/** Tells whether each package of the project that imports Tailwind drops a name, as `--color-*: initial` does. */
function createResetLookup(files: Files, requests: readonly Requests[]): (name: string) => boolean {
  const importers = requests.filter(({ imports }) =>
    imports.some(({ specifier }) => packageNameOf(specifier) === 'tailwindcss'),
  );
  const resets = [...new Set(importers.map(({ path }) => files.packageAround(path)))].map((home) =>
    requests
      .filter(({ path, resets }) => resets.length && (!home || isInside(home, path)))
      .flatMap(({ resets }) => resets),
  );
  return (name) => resets.length > 0 && resets.every((each) => each.some((reset) => name.startsWith(reset)));
}

export function readPackages(surroundings: Surroundings, requests: readonly Requests[]): Packages {
  const { files, layout } = surroundings;
  const manifests = readManifests(files, layout.own, layout.paths);
  const followed = followImports(
    surroundings,
    requests.flatMap(({ imports }) => imports),
    manifests,
  );
  const dependencies = withImported(files, manifests.dependencies, followed.modules);
  const ownSass = {
    prefixes: requests.flatMap(({ sass }) => sass.prefixes),
    keys: requests.flatMap(({ sass }) => sass.keys),
  };
  const built = [
    ...groupBy(
      followed.sheets.filter(({ path }) => isPreprocessed(path)),
      ({ path }) => files.packageAround(path) ?? dirname(path),
    ),
  ].flatMap(([folder, sheets]) => readSassNames(surroundings, folder, sheets, ownSass) ?? []);
  const catalog = createCatalog(files);
  const isReset = createResetLookup(files, requests);
  const isDropped = ({ name, scope, path }: Definition): boolean =>
    scope.kind === 'theme' && basename(dirname(path)) === 'tailwindcss' && isReset(name);
  const gaps = [...groupBy(followed.gaps, ({ subject }) => subject).values()].map(([gap]): Witness => {
    const witness = witnessOfGap(surroundings, gap, dependencies, manifests.workspaces);
    return (name) => (gap.subject === 'tailwindcss' && isReset(name) ? undefined : witness(name));
  });
  return {
    definitions: [
      ...followed.sheets.flatMap(({ facts }) => facts.definitions).filter((each) => !isDropped(each)),
      ...built.flatMap(({ definitions }) => definitions),
      ...sampleDefinitions(surroundings, dependencies),
    ],
    patterns: built.flatMap(({ patterns }) => patterns),
    outlines: followed.sheets.flatMap(({ path, facts }) => (isPreprocessed(path) ? [] : facts.outlines)),
    missing: dependencies.filter(({ name, folder }) => !folder && !TOOLS.test(name)).map(({ name }) => name),
    listed: () => dependencies.flatMap((each) => librariesOf(each).flatMap((library) => [...catalog(library, each)])),
    witnesses: [
      ...gaps,
      ...witnessesOfLibraries(dependencies, catalog),
      witnessOfHosts(surroundings, dependencies),
      ...built.map(({ witness }) => witness),
      witnessOfSearch(surroundings, dependencies, followed.plugins),
    ],
  };
}

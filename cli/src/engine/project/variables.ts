// The index of a project's variables, made of the facts of its files.
import { join } from 'node:path';
import { type Cascade, collect } from '../../../../src/check/index.js';
import type { BuiltName, Definition, KnownFile } from '../facts/facts.js';
import { scopeOfKind } from '../facts/scope.js';
import { pathFrom } from '../files/paths.js';
import { addTo } from '../group.js';
import { hasFixedWord } from '../languages/text/names.js';
import { createStage, once, perKey } from '../memo.js';
import { type Settings, SETTINGS_FILE } from '../settings/read.js';
import { computedParts, witnessOfPatterns } from './built-names.js';
import { witnessOfFamilies } from './families.js';
import { doubt, SET, type Standing, type VariableIndex, type Witness } from './model.js';
import { type Packages, readPackages, requestsOf } from './packages/index.js';
import { slipsAmong } from './slips.js';
import { standingBy } from './standing.js';
import type { Surroundings } from './surroundings.js';

export type Indexer = (sources: readonly KnownFile[]) => VariableIndex;

const NONE: readonly Definition[] = [];

interface Gathered {
  readonly definitions: Map<string, Definition[]>;
  readonly used: Set<string>;
  readonly handed: Set<string>;
  readonly builtNames: BuiltName[];
}

function gather(files: readonly KnownFile[]): Gathered {
  const gathered: Gathered = { definitions: new Map(), used: new Set(), handed: new Set(), builtNames: [] };
  for (const { facts } of files) {
    for (const definition of facts.definitions) addTo(gathered.definitions, definition.name, definition);
    for (const built of facts.builtNames) gathered.builtNames.push(built);
    for (const { name, role } of facts.references) {
      if (role === 'handed') gathered.handed.add(name);
      else if (role !== 'read' && !name.includes('*')) gathered.used.add(name);
    }
  }
  return gathered;
}

/** With `prefix(tw)`, Tailwind writes `--color-x` as `--tw-color-x`. */
function prefixedCopies(definitions: Iterable<readonly Definition[]>, sources: readonly KnownFile[]): Definition[] {
  const prefixes = [...new Set(sources.flatMap(({ facts }) => facts.tailwind.prefixes))];
  const ofTheme = prefixes.length ? [...definitions].flat().filter(({ scope }) => scope.kind === 'theme') : [];
  return prefixes.flatMap((prefix) => ofTheme.map((each) => ({ ...each, name: `--${prefix}${each.name.slice(1)}` })));
}

function definitionsBySettings({ variables }: Settings, root: string): Definition[] {
  const place = { path: join(root, SETTINGS_FILE), line: 1, start: 0, end: 0, valueStart: 0 };
  return variables
    .filter((name) => !name.includes('*'))
    .map((name) => ({ name, value: undefined, origin: 'settings', scope: scopeOfKind('settings'), ...place }));
}

/** What in the project itself could not be read may define any name. */
function witnessOfBlindSpot({ files, layout }: Surroundings, sources: readonly KnownFile[]): Witness {
  const homes = new Set(sources.flatMap(({ path }) => files.packageAround(path) ?? []));
  const broken = [...homes].find((home) => files.manifestIn(home).isBroken);
  if (broken) return () => doubt(`${pathFrom(layout.own, join(broken, 'package.json'))} is not valid JSON`);
  const unread = layout.closedFolders.at(0) ?? sources.find(({ facts }) => facts.lacks === 'variables')?.path;
  return () => (unread ? doubt(`${pathFrom(layout.own, unread)} could not be read`) : undefined);
}

/** The costly steps run again only if the facts that they depend on have changed. */
export function createIndexer(
  surroundings: Surroundings,
  { settings, root }: { settings: Settings; root: string },
): Indexer {
  const { files, layout, skim } = surroundings;
  const [packagesStage, cascadeStage, namesStage, slipsStage] = [
    createStage<Packages>(),
    createStage<Cascade>(),
    createStage<string[]>(),
    createStage<string[]>(),
  ];
  const further = once(() => gather(layout.furtherPaths().map((path) => skim(path, 'project'))));
  const givenPatterns = settings.variables.filter((name) => name.includes('*'));

  return (sources) => {
    const requests = sources.map(requestsOf);
    const packages = packagesStage(requests, () => readPackages(surroundings, requests));
    const { definitions, used, handed, builtNames } = gather(sources);
    const add = (more: readonly Definition[]): void => more.forEach((each) => addTo(definitions, each.name, each));
    add(packages.definitions);
    add(prefixedCopies(definitions.values(), sources));
    add(definitionsBySettings(settings, root));

    const ownNames = once(
      () => new Set([...used, ...sources.flatMap(({ facts }) => facts.definitions.map(({ name }) => name))]),
    );
    const isLacking = (name: string): boolean =>
      !definitions.has(name) && standingBy(packages.witnesses, name).kind === 'known';
    const byFamily = once(() => witnessOfFamilies(packages.missing, [...ownNames()], isLacking));
    const byFurther = once(() =>
      witnessOfPatterns(
        further().builtNames.filter(({ pattern }) => hasFixedWord(pattern)),
        sources,
      ),
    );
    const byBlindSpot = once(() => witnessOfBlindSpot(surroundings, sources));
    const witnesses: Witness[] = [
      (name) => (givenPatterns.some((pattern) => computedParts(pattern, name)) ? SET : undefined),
      ...packages.witnesses,
      witnessOfPatterns(builtNames, sources),
      // The further files are read only for a name that nothing nearer is known to set.
      (name) => (further().handed.has(name) ? SET : byFurther()(name)),
      (name) => byFamily()(name),
      (name) => byBlindSpot()(name),
    ];

    const slips = once(() => {
      const usedFurther = [...used].filter((name) => !definitions.has(name) && further().definitions.has(name));
      const names = [...new Set([...definitions.keys(), ...usedFurther, ...packages.listed()])];
      return slipsAmong(
        slipsStage(names, () => names),
        sources,
      );
    });
    const slipOf = (name: string): string | undefined => (further().definitions.has(name) ? undefined : slips()(name));

    const standingOf = perKey((name: string): Standing => {
      if (handed.has(name)) return SET;
      if (definitions.has(name)) return { kind: 'known' };
      const standing = standingBy(witnesses, name, (each) => slipOf(each) !== undefined);
      return standing.kind !== 'set' && further().definitions.has(name) ? { kind: 'known' } : standing;
    });
    const definitionsOf = (name: string): readonly Definition[] =>
      definitions.get(name) ??
      (standingOf(name).kind === 'known' ? further().definitions.get(name) : undefined) ??
      NONE;

    return {
      slipOf,
      mayBeSetUnseen: (name) => handed.has(name) || standingBy(witnesses, name).kind !== 'known',
      usedNames: used,
      definitionsOf,
      standingOf,
      packageOf: files.packageAround,
      names: once(() => {
        const names = [
          ...definitions.keys(),
          ...[...used].filter((name) => !definitions.has(name) && definitionsOf(name).length),
        ];
        return namesStage(names, () => names);
      }),
      patterns: () => [
        ...new Set([
          ...builtNames.map(({ pattern }) => pattern).filter(hasFixedWord),
          ...packages.patterns,
          ...givenPatterns,
        ]),
      ],
      cascade: once(() => {
        const sheets = [...packages.outlines, ...sources.flatMap(({ facts }) => facts.outlines)];
        return cascadeStage(sheets, () => collect(sheets));
      }),
    };
  };
}

// Names that a package's Sass or Less builds from parts, as in `--#{$prefix}primary`.
import type { Definition, Facts, KnownFile } from '../../facts/facts.js';
import { computedParts } from '../built-names.js';
import { librariesOf } from '../libraries.js';
import { doubt, presume, type Witness } from '../model.js';
import type { Surroundings } from '../surroundings.js';
import { nameOfPackage } from './manifests.js';
import { compiledSheetOf } from './resolve.js';

interface SassNames {
  readonly definitions: readonly Definition[];
  readonly patterns: readonly string[];
  readonly witness: Witness;
}

type Sass = Pick<Facts['sass'], 'prefixes' | 'keys'>;

const INTERPOLATION = /[#@]\{[$]?([^{}]*)\}/g;

const computes = (owner: string): string => `${owner} computes the names of its variables`;

const withoutDashes = (prefix: string): string => prefix.replace(/^--/, '');

/** A package may also have a prefix or a namespace for its classes, and one setting may stand for another. */
function prefixSettingsOf({ prefixes: all }: Sass): Sass['prefixes'] {
  const settings = all.filter(([key]) => !/^(?:class|state)-prefix$/.test(key));
  const prefixes = settings.filter(([key]) => key !== 'namespace');
  return prefixes.length ? prefixes : settings;
}

/** The compiled CSS tells the names. The project may give them another prefix, and add keys to the package's maps. */
function fromCompiled(owner: string, compiled: readonly Definition[], theirs: Sass, ours: Sass): SassNames {
  const own = new Map(ours.prefixes);
  const settings = prefixSettingsOf(theirs);
  const usual = withoutDashes(settings[0]?.[1] ?? '');
  const chosen = settings.map(([key]) => own.get(key)).find((value) => value !== undefined);
  const prefix = `--${withoutDashes(chosen ?? usual)}`;
  const renamed = (prefix === `--${usual}` ? [] : compiled).map((definition) => ({
    ...definition,
    name: definition.name.replace(`--${usual}`, prefix),
    value: definition.value?.replaceAll(`--${usual}`, prefix),
  }));
  // The package's usual names stay, since the setting may be meant for another package.
  const definitions = [...compiled, ...renamed];
  const names = new Set(definitions.map(({ name }) => name));
  const added = [...new Set(ours.keys)].filter((key) => !names.has(prefix + key));
  const isAdded = (name: string): boolean =>
    name.startsWith(prefix) && added.some((key) => `-${name.slice(prefix.length)}-`.includes(`-${key}-`));
  return { definitions, patterns: [], witness: (name) => (isAdded(name) ? presume(computes(owner)) : undefined) };
}

function fromSources(owner: string, theirs: Facts['sass'], ours: Sass): SassNames {
  const prefixes = new Map([...theirs.prefixes, ...ours.prefixes]);
  const written = theirs.names.map((name) =>
    name.replace(INTERPOLATION, (_, variable: string) => prefixes.get(variable) ?? '*').replace(/\*+/g, '*'),
  );
  const patterns = [...new Set(written.filter((pattern) => /^--\w/.test(pattern)))];
  const isOpen = written.some((pattern) => !/^--\w/.test(pattern));
  const keys = new Set([...theirs.keys, ...ours.keys]);
  const rows = librariesOf({ name: owner, major: undefined });
  return {
    definitions: [],
    patterns,
    witness(name) {
      if (patterns.some((pattern) => computedParts(pattern, name))) return presume(computes(owner));
      // Of a library in the table, the row tells which names it may compute.
      if (!isOpen || (rows.length && !rows.some(({ names }) => names.test(name)))) return undefined;
      return (keys.has(name.slice(2)) ? presume : doubt)(computes(owner));
    },
  };
}

/** `sheets` are those that the project imports from the package in `folder`, and `ours` is the project's own Sass. */
export function readSassNames(
  { files, skim }: Surroundings,
  folder: string,
  sheets: readonly KnownFile[],
  ours: Sass,
): SassNames | undefined {
  const all = sheets.map(({ facts }) => facts.sass);
  const theirs = {
    prefixes: all.flatMap(({ prefixes }) => prefixes),
    keys: all.flatMap(({ keys }) => keys),
    names: all.flatMap(({ names }) => names),
  };
  // A project may import a package's settings alone, to change its prefix, and leave the rest to a build plugin.
  const own = new Map(ours.prefixes);
  if (!theirs.names.length && prefixSettingsOf(theirs).every(([key, usual]) => (own.get(key) ?? usual) === usual))
    return undefined;
  const path = compiledSheetOf(files, folder);
  const compiled = path ? skim(path, 'package').facts.definitions : [];
  const owner = nameOfPackage(files, folder);
  return compiled.length ? fromCompiled(owner, compiled, theirs, ours) : fromSources(owner, theirs, ours);
}

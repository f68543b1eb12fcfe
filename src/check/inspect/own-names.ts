import { indexNames, mergeNameSets, type NameSet } from '../../core/api/names.js';
import type { NameIndex } from '../../core/parse/state.js';

/** Sets of own names as `createColor` takes them, or bare names whose colors the rules need not know. */
export type NamesOption = NameSet | readonly (NameSet | string)[];

export interface OwnNames {
  readonly names: NameIndex;
  readonly localNames: ReadonlySet<string>;
}

// ESLint hands the same option to each file.
const known = new WeakMap<object, OwnNames>();
const NO_NAMES: NamesOption = [];

export function readNames(option: NamesOption = NO_NAMES): OwnNames {
  const entries = [option].flat();
  const read = known.get(option) ?? {
    names: indexNames(mergeNameSets(entries.filter((entry) => typeof entry !== 'string'))),
    localNames: new Set(entries.filter((entry) => typeof entry === 'string')),
  };
  known.set(option, read);
  return read;
}

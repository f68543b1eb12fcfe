// Whether undefined names look like the work of a package that is not installed, rather than like slips.
import { groupBy } from '../group.js';
import { doubt, type Witness } from './model.js';
import { abbreviates, prefixOf } from './packages/prefixes.js';

/** Fewer undefined names than these may all be slips. */
const LEAST_UNDER_A_PREFIX = 3;
const LEAST_IN_A_PROJECT = 10;

/** `names` are all that the project uses or defines. */
export function witnessOfFamilies(
  missing: readonly string[],
  names: readonly string[],
  isLacking: (name: string) => boolean,
): Witness {
  function lacksMost(group: readonly string[], least: number): boolean {
    const lacking = group.filter(isLacking).length;
    return lacking >= least && lacking > group.length / 2;
  }
  if (!missing.length) return () => undefined;
  if (lacksMost(names, LEAST_IN_A_PROJECT))
    return () => doubt('most names in use may belong to a package that is not installed');

  const foreign = new Set<string>();
  for (const [prefix, family] of groupBy(names, prefixOf)) {
    if (!prefix) continue;
    const least = missing.some((packageName) => abbreviates(prefix, packageName)) ? 1 : LEAST_UNDER_A_PREFIX;
    if (lacksMost(family, least)) foreign.add(prefix);
  }
  return (name) => {
    const prefix = prefixOf(name);
    return prefix && foreign.has(prefix)
      ? doubt(`--${prefix}-* may belong to a package that is not installed`)
      : undefined;
  };
}

// A world gives each variable one definition: that of a theme or a rule where it has one, and else the root's.
import { createSubstitution, type SubstitutionFailure } from '../../../../src/check/index.js';
import type { Definition } from '../facts/facts.js';
import { isOfRoot, keyOfScope } from '../facts/scope.js';
import { groupBy } from '../group.js';
import { perObject } from '../memo.js';
import { referencesIn, UNKNOWN, valueOf } from './values.js';
import type { View } from './views.js';

export interface World {
  definitionOf(name: string): Definition | undefined;
  /** Puts the variables into a text. Each is worked out once. */
  fill(text: string): string | SubstitutionFailure;
}

const grouped = perObject((definitions: readonly Definition[]) => ({
  byScope: groupBy(definitions, ({ scope }) => keyOfScope(scope)),
  ofRoot: definitions.filter(({ scope }) => isOfRoot(scope)),
}));

/** Definitions of one scope go together, and the root's fill the gaps. Of equals, the last one wins. */
function companionOf(lead: Definition | undefined, definitions: readonly Definition[]): Definition | undefined {
  if (definitions.length < 2) return definitions[0];
  const { byScope, ofRoot } = grouped(definitions);
  const closest = (lead && byScope.get(keyOfScope(lead.scope))) ?? (ofRoot.length ? ofRoot : definitions);
  // A registration gives only the initial value.
  const isDeclared = ({ syntax }: Definition): boolean => syntax === undefined;
  return (
    closest.findLast((each) => isDeclared(each) && each.path === lead?.path) ??
    closest.findLast(isDeclared) ??
    closest.at(-1)
  );
}

/** The world in which `lead` holds. */
export function createWorld(view: View, lead?: Definition): World {
  const definitionOf = (name: string): Definition | undefined =>
    name === lead?.name ? lead : companionOf(lead, view.definitionsOf(name));
  const fill = createSubstitution((name) => {
    const definition = definitionOf(name);
    if (definition) return valueOf(definition);
    return name.includes(UNKNOWN) || view.isOpen(name) ? UNKNOWN : undefined;
  });
  return { definitionOf, fill };
}

/** Gives the world of each definition. Those of one rule share it, unless another of the same name would win there. */
export function createWorlds(view: View): (lead: Definition) => World {
  const shared = new Map<string, World>();
  return (lead) => {
    if (companionOf(lead, view.definitionsOf(lead.name)) !== lead) return createWorld(view, lead);
    const key = `${lead.path}\n${keyOfScope(lead.scope)}`;
    const world = shared.get(key) ?? createWorld(view, lead);
    shared.set(key, world);
    return world;
  };
}

/** The definitions that a text takes its value from, outermost first. */
export function sourcesOf(text: string, world: World): Definition[] {
  const names = new Set(referencesIn(text));
  const sources: Definition[] = [];
  for (const name of names) {
    const definition = world.definitionOf(name);
    if (!definition) continue;
    sources.push(definition);
    for (const next of referencesIn(valueOf(definition))) names.add(next);
  }
  return sources;
}

// What the project asks of each variable, directly and through aliases.
import { nameOf, type Node, significant, sourceOf } from '../../../../../src/check/index.js';
import type { KnownFile, Use } from '../../facts/facts.js';
import { groupBy } from '../../group.js';
import { perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import { fallbackOf, isColorDeclaration, isVar, sitesOf, slotsIn, variableOf } from '../../values/sites.js';
import { mayHaveValue } from '../../values/trials.js';
import { nodesOf, referencesIn } from '../../values/values.js';
import { type View, wholeView, withSources } from '../../values/views.js';

export interface Demand {
  /** Some declaration is dropped if the variable has no value. */
  readonly needed: ReadonlySet<string>;
  /** Some declaration names it, with a fallback or without. */
  readonly used: ReadonlySet<string>;
  readonly usedAsColor: ReadonlySet<string>;
}

/** The variable that a value is the definition of. */
export const ownerOf = ({ property }: Use): string | undefined => (property?.startsWith('--') ? property : undefined);

function neededIn(node: Node, view: View): string[] {
  if (node.type !== 'function') return [];
  if (!isVar(node)) return node.nodes.flatMap((child) => neededIn(child, view));
  const fallback = fallbackOf(node);
  if (!fallback) return [variableOf(node)];
  const names = fallback.flatMap((child) => neededIn(child, view));
  return names.length && !mayHaveValue(variableOf(node), view) ? names : [];
}

const demandOfFile = perObject(({ facts: { uses } }: KnownFile) => {
  const functions: [variable: string, called: string][] = [];
  const colors = new Set<string>();
  for (const { text, property = '', place } of uses)
    if (isColorDeclaration(property, place)) for (const name of referencesIn(text)) colors.add(name);
  for (const use of uses)
    for (const { node, role, saysColor } of sitesOf(use)) {
      if (saysColor && role !== 'alias') for (const name of referencesIn(sourceOf(use.text, node))) colors.add(name);
      for (const { node: variable, parent } of slotsIn(node))
        if (parent && significant(parent.nodes).indexOf(variable) === Number(nameOf(parent) === 'color'))
          functions.push([variableOf(variable), nameOf(parent).replace(/a$/, '')]);
    }
  const values = new Set(uses.filter((use) => !ownerOf(use)).map(({ text }) => text));
  return { functions, colors: [...colors], values: [...values] };
});

/** The color functions that each variable gives all their channels to, itself or through an alias. */
export const functionsByVariable = perObject((snapshot: Snapshot): ReadonlyMap<string, ReadonlySet<string>> => {
  const view = wholeView(snapshot.variables());
  const calls = snapshot.sources.flatMap((file) => demandOfFile(file).functions);
  const functions = new Map<string, Set<string>>();
  const aliased = (value: string): string[] => /^var\(\s*(--[\w-]+)\s*\)$/.exec(value)?.slice(1) ?? [];
  for (const [called, group] of groupBy(calls, ([, each]) => each))
    for (const name of withSources(
      group.map(([variable]) => variable),
      view,
      aliased,
    ))
      functions.set(name, (functions.get(name) ?? new Set<string>()).add(called));
  return functions;
});

export const demandOf = perObject((snapshot: Snapshot): Demand => {
  const view = wholeView(snapshot.variables());
  const files = snapshot.sources.filter(({ facts }) => facts.uses.length).map(demandOfFile);
  const values = [...new Set(files.flatMap((each) => each.values))];
  const neededBy = (text: string): string[] => nodesOf(text).flatMap((node) => neededIn(node, view));
  return {
    needed: withSources(values.flatMap(neededBy), view, neededBy),
    used: withSources(values.flatMap(referencesIn), view),
    usedAsColor: withSources(
      files.flatMap(({ colors }) => colors),
      view,
    ),
  };
});

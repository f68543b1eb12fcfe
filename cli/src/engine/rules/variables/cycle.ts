// CSS Variables 1 §2.3: every variable in a cycle is left without a value.
import { isDeepStrictEqual } from 'node:util';
import { createSubstitution, type Node, type Report, sourceOf, spanOf } from '../../../../../src/check/index.js';
import type { Definition, Use } from '../../facts/facts.js';
import { describeScope, keyOfScope } from '../../facts/scope.js';
import type { Snapshot, VariableIndex } from '../../project/model.js';
import { isOfPage, themesFor } from '../../values/themes.js';
import { cyclesIn, type Trial, tryDefinitions } from '../../values/trials.js';
import { referencesIn } from '../../values/values.js';
import { type View, wholeView } from '../../values/views.js';
import { sourcesOf } from '../../values/worlds.js';
import { placeOf } from './valid.js';

const isInCycle = (result: Trial['result']): boolean => typeof result !== 'string' && result.cause === 'cycle';

/** An element inherits values that are already worked out, so definitions for two elements make no cycle. */
function certaintyOf(members: readonly Definition[], index: VariableIndex): 'certain' | 'likely' | 'none' {
  if (members.every(({ scope }) => keyOfScope(scope) === keyOfScope(members[0].scope))) return 'certain';
  // With no other definitions there is nothing to inherit.
  if (members.every(({ name }) => index.definitionsOf(name).length === 1)) return 'certain';
  const isTheme = themesFor(index, new Set(members.map(({ name }) => name))).themes.some(
    ({ theme, variables }) =>
      isOfPage(theme) && members.every((each) => isDeepStrictEqual(each, variables.get(each.name))),
  );
  return isTheme ? 'likely' : 'none';
}

/** Reports a cycle at one of its definitions: the one whose name comes first. */
export function reportCycle(use: Use, node: Node, view: View, snapshot: Snapshot): Report | undefined {
  const { property = '' } = use;
  if (!property.startsWith('--') || !cyclesIn(wholeView(snapshot.variables()))(property)) return undefined;
  const own = view
    .definitionsOf(property)
    .findLast(
      ({ path, valueStart }) =>
        path === use.path && valueStart >= use.start - 1 && valueStart <= use.start + use.text.length,
    );
  const named = referencesIn(sourceOf(use.text, node));
  if (!own || named.every((name) => name < own.name)) return undefined;
  const pinned: View = {
    ...view,
    definitionsOf: (name) => (name === own.name ? pinnedDefinitions : view.definitionsOf(name)),
  };
  const pinnedDefinitions = [own];
  const text = `var(${own.name})`;
  const { trials, isComplete } = tryDefinitions(text, pinned);
  const alwaysFails = trials.every(({ result }) => typeof result !== 'string');
  for (const { world } of trials.filter(({ result }) => isInCycle(result))) {
    const leadsBack = ({ value = '' }: Definition): boolean => sourcesOf(value, world).includes(own);
    const members = sourcesOf(text, world).filter(leadsBack);
    if (!members.some(({ name }) => named.includes(name)) || members.some(({ name }) => name < own.name)) continue;
    const certainty = certaintyOf(members, snapshot.variables());
    // The words name the cycle from the variable at which it is entered.
    const failure = createSubstitution((name) => world.definitionOf(name)?.value)(text);
    if (certainty === 'none' || typeof failure === 'string') continue;
    const other = members.find(({ scope }) => keyOfScope(scope) !== keyOfScope(own.scope)) ?? members.at(1) ?? own;
    return {
      ...spanOf(node),
      rule: 'valid-variable',
      kind: 'cycle',
      reason: `${alwaysFails ? '' : `in ${describeScope(other.scope)}, `}${failure.reason} (${placeOf(other, snapshot.cwd)})`,
      advice: other === own ? 'give the new value another name' : 'give one of them a value of its own',
      isLikely: certainty === 'likely' || !isComplete || !alwaysFails,
    };
  }
  return undefined;
}

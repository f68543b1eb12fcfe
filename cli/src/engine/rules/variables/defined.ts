// The rule `defined-variable`: a `var()` in a color's place that nothing defines and that has no fallback.
import { fill, isWithin, Message, type Report, significant } from '../../../../../src/check/index.js';
import type { VariableIndex } from '../../project/model.js';
import { fallbackOf, type Slot, slotsIn, variableOf } from '../../values/sites.js';
import { mayHaveValue } from '../../values/trials.js';
import { ESCAPED_NAME } from '../../values/values.js';
import type { View } from '../../values/views.js';
import { suggestVariable } from './suggest.js';

export interface Lookup {
  readonly index: VariableIndex;
  readonly view: View;
  /** The value as it is written, and the variable that it defines. */
  readonly text: string;
  readonly owner: string | undefined;
}

/** Offsets count from the start of the value. */
export function findUndefined({ node, parent }: Slot, lookup: Lookup): Report[] {
  const { index, view, text, owner } = lookup;
  const name = variableOf(node);
  if (!/^--[-\w\x80-\uffff]+$/.test(name)) return [];
  const fallback = fallbackOf(node);
  if (fallback) {
    const inner = fallback.flatMap((child) => slotsIn(child, parent)).flatMap((slot) => findUndefined(slot, lookup));
    return inner.length && !mayHaveValue(name, view) ? inner : [];
  }
  if (index.definitionsOf(name).length) return [];
  const standing = index.standingOf(name);
  if (standing.kind === 'set') return [];
  const start = significant(node.nodes)[0].sourceIndex;
  const span = { start, end: start + (text.slice(start).match(ESCAPED_NAME)?.[0] ?? name).length };
  const nearest = suggestVariable(name, parent ? 'channels' : 'color', owner, index);
  // A doubtful name may well be right, so only a slip of one letter gets a suggestion.
  const meant = nearest && (standing.kind === 'known' || isWithin(name, nearest, 1)) ? nearest : undefined;
  const reason = fill(Message.UNKNOWN_VARIABLE, name);
  return [
    {
      ...span,
      rule: 'defined-variable',
      kind: 'unknownVariable',
      reason: standing.kind === 'doubtful' ? `${reason} in what could be read: ${standing.unseen}` : reason,
      repair: meant === undefined ? undefined : { ...span, text: meant },
      isLikely: standing.kind === 'doubtful',
    },
  ];
}

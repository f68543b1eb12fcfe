// The rule `defined-variable`: a `var()` that nothing defines and that has no fallback.
import {
  fill,
  type FunctionNode,
  isWithin,
  Message,
  type Replacement,
  type Report,
  significant,
  type Span,
} from '../../../../../src/check/index.js';
import type { Use } from '../../facts/facts.js';
import type { VariableIndex } from '../../project/model.js';
import { fallbackOf, type Slot, slotsIn, variableOf } from '../../values/sites.js';
import { mayHaveValue } from '../../values/trials.js';
import { ESCAPED_NAME } from '../../values/values.js';
import type { View } from '../../values/views.js';
import { suggestVariable } from './suggest.js';
import { findThemeGap } from './themes.js';

export interface Lookup {
  readonly index: VariableIndex;
  readonly view: View;
  readonly use: Use;
  /** Whether a color is sure to stand there. */
  readonly saysColor: boolean;
}

function nameSpanOf(node: FunctionNode, { text }: Use): Span {
  const start = significant(node.nodes)[0].sourceIndex;
  return { start, end: start + (text.slice(start).match(ESCAPED_NAME)?.[0] ?? variableOf(node)).length };
}

/** Offsets count from the start of the value. */
export function findUndefined({ node, parent }: Slot, lookup: Lookup): Report[] {
  const { index, view, use, saysColor } = lookup;
  const name = variableOf(node);
  if (!/^--[-\w\x80-\uffff]+$/.test(name)) return [];
  const fallback = fallbackOf(node);
  const inner = (fallback ?? [])
    .flatMap((child) => slotsIn(child, parent))
    .flatMap((slot) => findUndefined(slot, lookup));
  if (inner.length && !mayHaveValue(name, view)) return inner;

  const span = nameSpanOf(node, use);
  const report = { ...span, rule: 'defined-variable', variable: name } as const;
  if (index.definitionsOf(name).length) {
    const reason = !fallback && findThemeGap(name, use, index);
    return reason
      ? [
          {
            ...report,
            kind: 'notInTheme',
            reason,
            advice: 'define it there too, or give it a fallback',
            isLikely: true,
          },
        ]
      : [];
  }
  if (fallback && !index.slipOf(name)) return [];
  const standing = index.standingOf(name);
  const reason = fill(Message.UNKNOWN_VARIABLE, name);
  if (standing.kind === 'set')
    return standing.unseen && !fallback
      ? [{ ...report, kind: 'unknownVariable', reason, doubt: { cause: standing.unseen, isWithheld: true } }]
      : [];

  const slip = index.slipOf(name);
  const repairWith = (text: string | undefined): Replacement | undefined =>
    text && text !== use.property ? { ...span, text } : undefined;
  if (fallback) {
    const repair = repairWith(slip);
    return repair
      ? [
          {
            ...report,
            kind: 'unusedFallback',
            reason: `${reason}, so its fallback always wins`,
            repair,
            isLikely: true,
          },
        ]
      : [];
  }
  const wanted = parent ? 'channels' : saysColor ? 'color' : 'anything';
  // A doubtful name may well be right, so only a slip gets a suggestion. A library may list a name that no sheet defines.
  const nearest =
    suggestVariable(name, wanted, use.property, index) ??
    (slip && !index.definitionsOf(slip).length ? slip : undefined);
  if (standing.kind === 'known') return [{ ...report, kind: 'unknownVariable', reason, repair: repairWith(nearest) }];
  return [
    {
      ...report,
      kind: 'unknownVariable',
      reason: `${reason} in what could be read: ${standing.unseen}`,
      repair: repairWith(nearest && isWithin(name, nearest, 1) ? nearest : undefined),
      isLikely: true,
      doubt: { cause: standing.unseen, isWithheld: false },
    },
  ];
}

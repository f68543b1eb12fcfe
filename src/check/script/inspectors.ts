import type { RuleName } from '../inspect/inspection.js';
import { colorInput } from './color-input.js';
import type { NodeType } from './nodes.js';
import type { Inspector } from './script.js';
import { strings } from './strings.js';
import { styleObjects } from './style-objects.js';
import { readers, styleSetters, truehueCalls } from './whole-script.js';

const INSPECTORS: readonly Inspector[] = [
  // Each host calls these for every node of their types.
  strings,
  styleObjects,
  readers,
  styleSetters,
  colorInput,
  truehueCalls,
];

/** The inspectors that some rules need, by the type of node that they look at. */
export function inspectorsFor(rules: ReadonlySet<RuleName>): ReadonlyMap<NodeType, readonly Inspector[]> {
  const byType = new Map<NodeType, Inspector[]>();
  for (const inspector of INSPECTORS.filter((each) => each.rules.some((rule) => rules.has(rule))))
    for (const type of inspector.types) byType.set(type, [...(byType.get(type) ?? []), inspector]);
  return byType;
}

// The inspectors that follow names, and so need all nodes of a script at once.
import type { TSESTree } from '@typescript-eslint/types';
import { bindingsIn } from './bindings.js';
import { defineInspector } from './script.js';
import { inspectStyleSetters } from './style-setters.js';
import { inspectCalls } from './suspicious.js';
import { inspectReaders } from './usable.js';

type Node = TSESTree.Node;

// What ESLint's parsers hang on a tree besides its children.
const NO_CHILDREN = new Set(['parent', 'range', 'loc', 'tokens', 'comments', 'templateBody']);

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

export function nodesOf(program: TSESTree.Program): Node[] {
  const nodes: Node[] = [program];
  for (const node of nodes)
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== 'object' || NO_CHILDREN.has(key)) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (isNode(child)) nodes.push(child);
    }
  return nodes;
}

// Most files have no reader and append nothing, and are spared the walk.
const MAY_HAVE_READER = /(?:fill|stroke)Style|shadowColor|addColorStop|react-native|<input\b/;
const MAY_APPEND = /(?:\}|\+\s*["'`])[\da-f]{2}\b/i;
const MAY_NAME_DIGITS = /[=:]\s*["'`][\da-f]{2}["'`]/i;

export const readers = defineInspector(
  ['usable-color', 'valid-variable'],
  ['Program'],
  (program, { inspection, nodes: listed }) => {
    const code = inspection.source.slice(...program.range);
    if (![MAY_HAVE_READER, MAY_APPEND, MAY_NAME_DIGITS].some((sign) => sign.test(code))) return;
    const nodes = listed ?? nodesOf(program);
    inspectReaders(inspection, nodes, bindingsIn(nodes));
  },
);

export const styleSetters = defineInspector(['usable-color'], ['Program'], (program, { inspection, nodes: listed }) => {
  const code = inspection.source.slice(...program.range);
  if (!code.includes('style') || !/(?:;|important) *["'`]/i.test(code)) return;
  const nodes = listed ?? nodesOf(program);
  inspectStyleSetters(inspection, nodes, bindingsIn(nodes));
});

export const truehueCalls = defineInspector(
  ['suspicious-call'],
  ['Program'],
  (program, { inspection, nodes: listed }) => {
    if (!inspection.source.slice(...program.range).includes('truehue')) return;
    const nodes = listed ?? nodesOf(program);
    inspectCalls(inspection, nodes, bindingsIn(nodes));
  },
);

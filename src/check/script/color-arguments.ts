// The literals that provably go to truehue's `color` or `cssColor`.
import type { TSESTree } from '@typescript-eslint/types';
import { bindingsIn, importOf } from './bindings.js';
import { branchesOf } from './known-text.js';
import type { Node } from './nodes.js';
import type { Script } from './script.js';
import { nodesOf } from './whole-script.js';

type Taker = 'color' | 'cssColor';

/** Whether the text in the file is the string's value: it has no hole and no escape. */
const isPlain = (node: TSESTree.Node, source: string): boolean =>
  (node.type === 'Literal' || (node.type === 'TemplateLiteral' && !node.expressions.length)) &&
  !source.slice(...node.range).includes('\\');

/** A test of types may stand in a file of any name. */
function isMeantToFail({ range }: TSESTree.Node, source: string): boolean {
  const lineEnd = source.lastIndexOf('\n', range[0]);
  return lineEnd > 0 && source.slice(source.lastIndexOf('\n', lineEnd - 1) + 1, lineEnd).includes('@ts-expect-error');
}

function findArguments({ inspection: { source }, program, nodes: listed, isTest }: Script): Map<Node, Taker> {
  const takers = new Map<Node, Taker>();
  if (isTest || !/["']truehue["']/.test(source.slice(...program.range))) return takers;
  const nodes = listed ?? nodesOf(program);
  const bindings = bindingsIn(nodes);
  for (const node of nodes) {
    if (node.type !== 'CallExpression' || !node.arguments.length) continue;
    const imported = importOf(node.callee, bindings);
    const name = imported?.module === 'truehue' && imported.path.join('.');
    if (name !== 'color' && name !== 'cssColor') continue;
    for (const branch of branchesOf(node.arguments[0]))
      if (isPlain(branch, source) && !isMeantToFail(branch, source)) takers.set(branch, name);
  }
  return takers;
}

const known = new WeakMap<Script, ReadonlyMap<Node, Taker>>();

/** Which of the two functions has the node as its first argument, if either has. */
export function takerOf(node: Node, script: Script): Taker | undefined {
  let takers = known.get(script);
  if (!takers) known.set(script, (takers = findArguments(script)));
  return takers.get(node);
}

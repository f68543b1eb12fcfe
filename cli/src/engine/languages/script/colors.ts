// The colors that truehue's calls give, where their arguments are written out.
import type { TSESTree } from '@typescript-eslint/types';
import {
  type Bindings,
  bindingsIn,
  givesColor,
  MAKES,
  MAX_STEPS,
  originOf,
  type Span,
  type TruehueCall,
  truehueCallAt,
} from '../../../../../src/check/index.js';
import * as truehue from '../../../../../src/index.js';
import { Notes } from '../../facts/notes.js';
import { attempt } from '../../files/files.js';

type Node = TSESTree.Node;

/** These are given bad colors on purpose, so the compiler lets them pass. */
const TAKES_ANY_TEXT = /^(?:try|is|assert|parse|resolve)/;

const spanOfText = ({ range }: Node): Span => ({ start: range[0] + 1, end: range[1] - 1 });

function createEvaluator(bindings: Bindings): (node: Node) => unknown {
  function evaluateCall({ name, subject, rest }: TruehueCall, depth: number): unknown {
    const [first, ...others] = [subject ?? [], ...rest].flat().map((each) => evaluate(each, depth + 1));
    if (!givesColor(name) || [first, ...others].includes(undefined)) return undefined;
    return attempt(() => {
      if (MAKES.test(name)) return Reflect.apply(Reflect.get(truehue, name), undefined, [first, ...others]);
      const color = first instanceof truehue.Color ? first : truehue.parseColor(String(first));
      return Reflect.apply(Reflect.get(color, name), color, others);
    });
  }

  function evaluate(written: Node, depth = 0): unknown {
    const node = originOf(written, bindings);
    if (depth > MAX_STEPS) return undefined;
    if (node.type === 'Literal') return node.value;
    if (node.type === 'UnaryExpression' && node.operator === '-') return -Number(evaluate(node.argument, depth + 1));
    const call = truehueCallAt(node, bindings);
    return call && evaluateCall(call, depth);
  }

  return evaluate;
}

export function noteTruehueCalls({ facts, source }: Notes, nodes: readonly Node[]): void {
  if (!/["']truehue(?:\/lite)?["']/.test(source.text)) return;
  const bindings = bindingsIn(nodes);
  const evaluate = createEvaluator(bindings);
  for (const node of nodes) {
    const call = truehueCallAt(node, bindings);
    if (!call) continue;
    const {
      name,
      node: { callee },
    } = call;
    const texts = call.node.arguments.filter((each) => each.type === 'Literal' && typeof each.value === 'string');
    if (!TAKES_ANY_TEXT.test(name)) facts.typedTexts.push(...texts.map(spanOfText));
    for (const span of texts.map(spanOfText)) {
      const text = source.text.slice(span.start, span.end);
      if (truehue.tryColor(text).ok) facts.furtherColors.push({ ...span, text });
    }
    // The literal in `color('red')` has the swatch.
    const color = MAKES.test(name) && texts.length ? undefined : evaluate(node);
    const [start, end] = (callee.type === 'MemberExpression' ? callee.property : callee).range;
    if (color instanceof truehue.Color) facts.furtherColors.push({ start, end, text: color.toJSON() });
  }
}

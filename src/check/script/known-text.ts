// The strings that an expression is known to give.
import type { TSESTree } from '@typescript-eslint/types';
import { lookUp } from '../../core/arguments.js';
import type { KnownText } from '../inspect/usable.js';
import { bare, type Bindings, MAX_STEPS, originOf } from './bindings.js';
import { truehueCallAt } from './truehue-calls.js';

type Node = TSESTree.Node;

/** The form of what truehue prints, where that need not be six-digit hex. */
const PRINTED_FORMS: Readonly<Record<string, string>> = {
  toCss: '#00000000',
  toHex8: '#00000000',
  toRgbString: 'rgb(0, 0, 0)',
  toRgbaString: 'rgba(0, 0, 0, 1)',
  toRgbModern: 'rgb(0 0 0)',
  toHslString: 'hsl(0, 0%, 0%)',
  toHslaString: 'hsla(0, 0%, 0%, 1)',
  toHslModern: 'hsl(0 0% 0%)',
  toOklchString: 'oklch(0 0 0)',
  toP3String: 'color(display-p3 0 0 0)',
};

export function knownTextOf(node: Node, bindings: Bindings): KnownText | undefined {
  const [start, end] = node.range;
  const origin = originOf(node, bindings);
  const call = truehueCallAt(origin, bindings);
  const form = call && lookUp(PRINTED_FORMS, call.name);
  if (form) return { start, end, text: form, printer: call.name };
  const text =
    origin.type === 'TemplateLiteral'
      ? origin.quasis.map(({ value }) => value.cooked).join('$_')
      : origin.type === 'Literal' && origin.value;
  if (typeof text !== 'string') return undefined;
  return origin === node ? { start: start + 1, end: end - 1, text, isInPlace: true } : { start, end, text };
}

/** The operands that may become an expression's value. Those of a choice that `isPassedOver` tells are left out. */
export function branchesOf(node: Node, isPassedOver?: (condition: Node) => boolean): Node[] {
  const [open, branches]: Node[][] = [[node], []];
  for (let step = 0; step < open.length && step < MAX_STEPS; step++) {
    const each = bare(open[step]);
    if (each.type === 'JSXExpressionContainer') open.push(each.expression);
    else if (each.type === 'ConditionalExpression') {
      if (!isPassedOver?.(each.test)) open.push(each.consequent, each.alternate);
    } else if (each.type === 'LogicalExpression') {
      if (!isPassedOver?.(each.left)) open.push(...(each.operator === '&&' ? [each.right] : [each.left, each.right]));
    } else branches.push(each);
  }
  return branches;
}

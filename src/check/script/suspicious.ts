// The rule `suspicious-call`: a call of truehue that loses what was meant.
import type { TSESTree } from '@typescript-eslint/types';
import { Message } from '../../core/grammar/messages.js';
import { readForeignInput, readInput } from '../../core/parse/input.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import type { Inspection, Report } from '../inspect/inspection.js';
import type { Span } from '../stylesheet/nodes.js';
import { bare, type Bindings, keyOf, MAX_STEPS, originOf } from './bindings.js';
import { givesColor, isChange, KEEPS_ALPHA, MAKES, type TruehueCall, truehueCallAt } from './truehue-calls.js';

type Node = TSESTree.Node;
type Suspicion = Omit<Report, 'rule' | 'isLikely'>;

const spanOf = ({ range: [start, end] }: Node): Span => ({ start, end });

function nameSpanOf({ node }: TruehueCall): Span {
  const callee = bare(node.callee);
  return spanOf(callee.type === 'MemberExpression' ? callee.property : callee);
}

function literalOf(node: Node | undefined, bindings: Bindings): unknown {
  const origin = node && originOf(node, bindings);
  if (origin?.type === 'UnaryExpression' && origin.operator === '-' && origin.argument.type === 'Literal')
    return -Number(origin.argument.value);
  return origin?.type === 'Literal' ? origin.value : undefined;
}

/** Whether a color was given an alpha on its way. One in `measured` has its alpha read, so nothing is lost. */
function isTranslucent(color: Node | undefined, bindings: Bindings, measured: ReadonlySet<Node>): boolean {
  for (let step = 0, node = color; node && step < MAX_STEPS; step++) {
    const origin = originOf(node, bindings);
    if (measured.has(origin)) return false;
    if (origin.type === 'Literal' && typeof origin.value === 'string') {
      const parsed = scanText(origin.value, 'lenient');
      return !isFailure(parsed) && parsed.opacity < 1;
    }
    const call = truehueCallAt(origin, bindings);
    if (!call) return false;
    const [first, second] = call.rest.map((each) => literalOf(each, bindings));
    if (call.name === 'alpha') return first !== 1;
    if (call.name === 'transparentize') return typeof first !== 'number' || first > 0;
    if (call.name === 'fromCoords') return typeof second === 'number' && second < 1;
    node = KEEPS_ALPHA.test(call.name) || MAKES.test(call.name) ? call.subject : undefined;
  }
  return false;
}

function lostAlpha(call: TruehueCall, bindings: Bindings, measured: ReadonlySet<Node>): Suspicion | undefined {
  const { name, node, subject, rest } = call;
  const order = rest.length ? literalOf(rest[0], bindings) : 'rgb';
  const dropsAlpha = name === 'toHex' || (name === 'toInt' && (order === 'rgb' || order === 'bgr'));
  if (!dropsAlpha || !isTranslucent(subject, bindings, measured)) return undefined;
  const span = nameSpanOf(call);
  const { callee } = node;
  // A function under another name would need an import.
  const canRename =
    name === 'toHex' && callee.type === 'MemberExpression' && !callee.computed && keyOf(callee) === name;
  return {
    ...span,
    kind: 'lostAlpha',
    reason: `${name}() leaves out the alpha of this color`,
    advice: name === 'toHex' ? 'toHex8() and toCss() keep it' : "an order such as 'rgba' keeps it",
    repair: canRename ? { ...span, text: 'toHex8' } : undefined,
  };
}

/** The argument that runs from 0 to 1. */
function fractionOf({ name, rest }: TruehueCall, bindings: Bindings): Node | undefined {
  if (/^(?:lighten|darken|(?:de)?saturate|alpha|opacify|transparentize|setLuminance)$/.test(name)) return rest[0];
  const setsLightness = name === 'set' && /^okl(?:ch|ab)\.l$/.test(String(literalOf(rest[0], bindings)));
  return name === 'mix' || setsLightness ? rest[1] : undefined;
}

function percentage(call: TruehueCall, bindings: Bindings): Suspicion | undefined {
  const argument = fractionOf(call, bindings);
  const amount = literalOf(argument, bindings);
  // With { relative: true }, a dark or dull color can well gain a few times what it has.
  const largest = /^(?:lighten|saturate)$/.test(call.name) && call.rest.length > 1 ? 4 : 1;
  if (!argument || typeof amount !== 'number' || Math.abs(amount) <= largest) return undefined;
  const meant = Math.abs(amount) <= 100 ? String(+(amount / 100).toPrecision(12)) : undefined;
  const isWritten = argument.type === 'Literal' || argument.type === 'UnaryExpression';
  return {
    ...spanOf(argument),
    kind: 'percentage',
    reason: `${call.name}() takes a fraction here, and ${amount} is ${+(amount * 100).toPrecision(12)}%`,
    advice: meant && `for ${amount}%, write ${meant}`,
    repair: meant && isWritten ? { ...spanOf(argument), text: meant } : undefined,
  };
}

/** An array or an object as the run time gets it, with nothing for a member that the file does not tell. */
function dataOf(node: Node, bindings: Bindings): unknown[] | Record<string, unknown> | undefined {
  if (node.type === 'ArrayExpression') {
    if (node.elements.some((each) => each?.type === 'SpreadElement')) return undefined;
    return node.elements.map((each) => literalOf(each ?? undefined, bindings));
  }
  if (node.type !== 'ObjectExpression') return undefined;
  const entries: [string, unknown][] = [];
  for (const property of node.properties) {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    if (property.type !== 'Property' || key === undefined) return undefined;
    const value = literalOf(property.value, bindings);
    // Any other member may name the space in which fractions are right.
    if (value === undefined && !/^(?:a|alpha|opacity)$/.test(key)) return undefined;
    entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

/** Channels that `tryColor` refuses as ambiguous, and that these two take for bytes. */
function fractionsAsBytes({ name, subject }: TruehueCall, bindings: Bindings): Suspicion | undefined {
  if (!subject || (name !== 'color' && name !== 'parseColor')) return undefined;
  const data = dataOf(originOf(subject, bindings), bindings);
  if (!data || isFailure(readInput(data, 'css')) || !isFailure(readForeignInput(data, 'css'))) return undefined;
  return { ...spanOf(subject), kind: 'fractions', reason: Message.AMBIGUOUS_FRACTIONS };
}

function misusedResult(call: TruehueCall): Suspicion | undefined {
  const { name, node } = call;
  const used = node.parent.type === 'ChainExpression' ? node.parent : node;
  const { parent } = used;
  const span = nameSpanOf(call);
  if (parent.type === 'ExpressionStatement' && isChange(name))
    return {
      ...span,
      kind: 'unusedResult',
      reason: `${name}() changes nothing in place`,
      advice: 'use the color that it returns',
    };
  if (parent.type === 'BinaryExpression' && /^[!=]==$/.test(parent.operator) && givesColor(name) && !MAKES.test(name))
    return {
      ...span,
      kind: 'identity',
      reason: `${parent.operator} compares objects, not colors`,
      advice: 'use equals()',
    };
  const isTested =
    ('test' in parent && parent.test === used) || (parent.type === 'UnaryExpression' && parent.operator === '!');
  if (isTested && /^tryColors?$/.test(name))
    return {
      ...span,
      kind: 'untestedResult',
      reason: `${name}() gives an object for a bad color too`,
      advice: 'test its ok',
    };
  return undefined;
}

export function inspectCalls(inspection: Inspection, nodes: readonly Node[], bindings: Bindings): void {
  const calls = nodes.flatMap((node) => truehueCallAt(node, bindings) ?? []);
  const measured = new Set(
    calls.flatMap(({ name, subject }) => (name === 'getAlpha' && subject ? originOf(subject, bindings) : [])),
  );
  for (const call of calls) {
    const suspicion =
      lostAlpha(call, bindings, measured) ??
      percentage(call, bindings) ??
      fractionsAsBytes(call, bindings) ??
      misusedResult(call);
    if (suspicion) inspection.report({ ...suspicion, rule: 'suspicious-call', isLikely: true });
  }
}

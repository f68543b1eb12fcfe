// Where a script hands a color to a reader that takes less than CSS does.
import type { TSESTree } from '@typescript-eslint/types';
import type { Inspection } from '../inspect/inspection.js';
import type { Reader } from '../inspect/readers.js';
import { inspectAppendedDigits, inspectColorFor } from '../inspect/usable.js';
import { bare, type Bindings, keyOf, originOf } from './bindings.js';
import { branchesOf, knownTextOf } from './known-text.js';
import { isForWeb, nativeColorsIn } from './react-native.js';

type Node = TSESTree.Node;

const DRAWS = /^(?:(?:fill|stroke|clear)Rect|(?:fill|stroke)Text|beginPath|drawImage)$/;

function methodCalledBy(node: Node): TSESTree.MemberExpression | undefined {
  const callee = node.type === 'CallExpression' ? bare(node.callee) : undefined;
  return callee?.type === 'MemberExpression' ? callee : undefined;
}

function callsMethod(node: Node, name: RegExp): boolean {
  const method = methodCalledBy(node);
  return !!method && name.test(keyOf(method) ?? '');
}

/** The colors that are set on a canvas. Other objects have a `fillStyle` or a `shadowColor` too. */
function canvasColorsIn(nodes: readonly Node[], bindings: Bindings, source: string): Node[] {
  const codeOf = (node: Node): string => source.slice(...bare(node).range);
  const drawnOn = new Set<string>();
  const settings: { object: Node; value: Node }[] = [];
  for (const node of nodes) {
    const method = methodCalledBy(node);
    if (method && DRAWS.test(keyOf(method) ?? '')) drawnOn.add(codeOf(method.object));
    if (node.type !== 'AssignmentExpression' || node.operator !== '=' || node.left.type !== 'MemberExpression')
      continue;
    if (/^(?:fillStyle|strokeStyle|shadowColor)$/.test(keyOf(node.left) ?? ''))
      settings.push({ object: bare(node.left.object), value: node.right });
  }

  function isCanvas(object: Node): boolean {
    const code = codeOf(object);
    if (drawnOn.has(code) || /(?:ctx|context)(?:2d)?$/i.test(code)) return true;
    const declaration = bindings.declarations.get(code);
    const type = declaration?.typeAnnotation;
    if (type && codeOf(type).includes('CanvasRenderingContext2D')) return true;
    const init = declaration?.parent.type === 'VariableDeclarator' ? declaration.parent.init : undefined;
    return callsMethod(originOf(init ?? object, bindings), /^getContext$/);
  }

  return settings.flatMap(({ object, value }) => (isCanvas(object) ? branchesOf(value) : []));
}

function colorInputValues({ name, attributes }: TSESTree.JSXOpeningElement, bindings: Bindings): Node[] {
  if (name.type !== 'JSXIdentifier' || name.name !== 'input') return [];
  const values = new Map<unknown, Node[]>();
  for (const each of attributes)
    if (each.type === 'JSXAttribute') values.set(each.name.name, each.value ? branchesOf(each.value) : [each]);
  const isColor = values.get('type')?.every((type) => knownTextOf(type, bindings)?.text === 'color');
  if (!isColor || values.has('alpha') || values.has('colorspace')) return [];
  return values.get('value') ?? values.get('defaultValue') ?? [];
}

/** Each operand of a template or a sum, with the text that follows it. */
function joinsIn(node: Node, bindings: Bindings): [operand: Node, after: string][] {
  const textOf = (each: Node): string => {
    const known = knownTextOf(each, bindings);
    return known && !known.printer ? known.text : '$_';
  };
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const { left, right } = node;
    return [[left.type === 'BinaryExpression' && left.operator === '+' ? left.right : left, textOf(right)]];
  }
  if (node.type !== 'TemplateLiteral') return [];
  const { expressions, quasis } = node;
  return expressions.flatMap((operand, index): [Node, string][] => {
    // Where text touches its start, it is a part of a word, such as a class.
    if (/[\w#.$/-]$/.test(quasis[index].value.raw.slice(-1))) return [];
    const next = expressions[index + 1];
    const { raw } = quasis[index + 1].value;
    return [[operand, raw.length > 2 || !next ? raw : raw + textOf(next) + quasis[index + 2].value.raw]];
  });
}

function inspectJoins(inspection: Inspection, node: Node, bindings: Bindings): void {
  const { parent } = node;
  if (parent?.type === 'MemberExpression' && parent.property === node) return;
  for (const [operand, after] of joinsIn(node, bindings)) {
    const digits = /^[\da-f]{2}(?![\w%.$-])/i.exec(after)?.[0];
    if (!digits) continue;
    for (const branch of branchesOf(operand)) {
      const known = knownTextOf(branch, bindings);
      if (known) inspectAppendedDigits(inspection, known, digits);
    }
  }
}

export function inspectReaders(inspection: Inspection, nodes: readonly Node[], bindings: Bindings): void {
  const { path, source } = inspection;

  function inspect(reader: Reader, values: readonly Node[]): void {
    for (const value of values) {
      const known = knownTextOf(value, bindings);
      if (known) inspectColorFor(inspection, reader, known);
    }
  }

  inspect('canvas', canvasColorsIn(nodes, bindings, source));
  if (source.includes('react-native') && !isForWeb(path, source))
    inspect('native', nativeColorsIn(nodes, bindings, source));
  for (const node of nodes) {
    if (node.type === 'JSXOpeningElement') inspect('input', colorInputValues(node, bindings));
    else if (node.type === 'CallExpression' && node.arguments.length === 2 && callsMethod(node, /^addColorStop$/))
      inspect('gradient', branchesOf(node.arguments[1]));
    else if (node.type === 'TemplateLiteral' || node.type === 'BinaryExpression')
      inspectJoins(inspection, node, bindings);
  }
}

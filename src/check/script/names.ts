import { isCall, type Node, type NodeOf } from './nodes.js';

/** The last name in an identifier, a member access, a key or an attribute's name; `''` if there is none. */
export function lastName(node: Node | null | undefined): string {
  switch (node?.type) {
    case 'Literal':
    case 'VLiteral':
    case 'SvelteLiteral':
      return `${node.value}`;
    case 'Identifier':
    case 'PrivateIdentifier':
    case 'JSXIdentifier':
    case 'SvelteName':
      return node.name;
    case 'VIdentifier':
      return node.rawName;
    case 'MemberExpression':
      return node.computed && node.property.type !== 'Literal' ? '' : lastName(node.property);
    case 'TSQualifiedName':
      return node.right.name;
    case 'VDirectiveKey':
      return node.name.name === 'bind' ? lastName(node.argument) : '';
    case 'JSXNamespacedName':
      return node.name.name;
    default:
      return '';
  }
}

function innerOf(node: Node): Node | undefined {
  if (isCall(node)) return node.callee;
  if (node.type === 'MemberExpression') return node.object;
  return 'expression' in node && typeof node.expression === 'object' ? node.expression : undefined;
}

/** The first name in a chain such as `styled.div.attrs({})`. */
export function firstName(node: Node | undefined): string {
  let first = node;
  for (let inner = node; inner; inner = innerOf(inner)) first = inner;
  return lastName(first);
}

/** The name of what a member is taken from: `style` in `node.style.color`. */
export const ownerName = (node: Node | undefined): string =>
  node?.type === 'MemberExpression' ? lastName(node.object) : '';

/** A key's name. One that a call makes, as in `[variable('bg-color')]`, goes by its argument. */
export function keyOf({ computed, key }: NodeOf<'Property' | 'TSPropertySignature'>): string {
  let written: Node = (key.type === 'CallExpression' && key.arguments[0]) || key;
  // ['--ink' as string]
  if (written.type === 'TSAsExpression') written = written.expression;
  return computed && written.type !== 'Literal' ? '' : lastName(written);
}

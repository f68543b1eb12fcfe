import { firstName, keyOf, lastName, type AstNode } from './ast.js';

// Follows a value outwards, to the code that says what it is for.

/** The way from a value to what holds it. */
export interface Holding {
  /** The keys of the objects on the way, innermost first. An array is `undefined`. */
  readonly path: readonly (string | undefined)[];
  /** The innermost object, array or enum. */
  readonly container: AstNode | undefined;
  /** The outermost expression, and the node that it is a part of. */
  readonly root: AstNode;
  readonly holder: AstNode;
  /** The types that the code on the way states, each with the length of the path inside it. */
  readonly annotations: readonly (readonly [type: AstNode, depth: number])[];
}

const PASSES_ON =
  /^(?:LogicalExpression|ChainExpression|TSNonNullExpression|ParenthesizedExpression|JSXExpressionContainer|VExpressionContainer|SpreadElement)$/;

// The calls with which React, Vue, Solid, Svelte, Angular and Jotai keep a value. It is for whatever they are for.
const KEEPS =
  /^(?:use(?:State|Ref|Memo|Signal)|(?:shallowR|r)ef|computed|(?:createS|s)ignal|writable|\$state|atom|freeze)$/;

const isKeptBy = (call: AstNode, value: AstNode): boolean =>
  call.type === 'CallExpression' && call.arguments?.[0] === value && KEEPS.test(lastName(call.callee));

function functionAround(node: AstNode): AstNode | undefined {
  let outer: AstNode | undefined = node;
  while (outer && !outer.type.includes('Function')) outer = outer.parent;
  return outer;
}

function holdingInEnum(node: AstNode): Holding {
  const container = node.parent.parent;
  // Older parsers give an enum no body of its own.
  const holder = container.id ? container : container.parent;
  return { path: [lastName(node.parent.id)], container, root: node, holder, annotations: [] };
}

export function holdingOf(node: AstNode): Holding {
  if (node.parent.initializer === node) return holdingInEnum(node);
  const path: (string | undefined)[] = [];
  const annotations: [AstNode, number][] = [];
  let container: AstNode | undefined;
  for (let root = node; ;) {
    const { parent } = root;
    let next: AstNode | undefined = parent;
    if (parent.type === 'Property' && parent.value === root && parent.parent.type === 'ObjectExpression') {
      path.push(keyOf(parent));
      next = parent.parent;
      container ??= next;
    } else if (parent.type === 'ArrayExpression') {
      path.push(undefined);
      container ??= parent;
    } else if (/^TS(?:As|Satisfies)Expression$/.test(parent.type))
      annotations.push([parent.typeAnnotation as AstNode, path.length]);
    else if (isKeptBy(parent, root)) {
      const stated = parent.typeArguments?.params?.[0];
      if (stated) annotations.push([stated, path.length]);
    } else if (
      parent.type === 'ReturnStatement' ||
      (parent.type === 'ArrowFunctionExpression' && parent.body === root)
    ) {
      // What a function returns is for whatever the function is for.
      next = functionAround(parent);
      if (next?.returnType) annotations.push([next.returnType, path.length]);
      if (next?.type === 'FunctionDeclaration') return { path, container, root, holder: next, annotations };
    } else if (
      parent.type === 'ConditionalExpression'
        ? parent.test === root
        : !PASSES_ON.test(parent.type) && root.type !== 'SpreadElement'
    )
      next = undefined;
    if (!next) {
      const stated = (parent.id ?? parent.left ?? parent).typeAnnotation ?? parent.typeArguments?.params?.[0];
      if (stated) annotations.push([stated, path.length]);
      return { path, container, root, holder: parent, annotations };
    }
    root = next;
  }
}

export const isAttribute = ({ type }: AstNode): boolean => type === 'JSXAttribute' || type === 'VAttribute';

export const attributeName = (attribute: AstNode): string => lastName(attribute.key ?? (attribute.name as AstNode));

/** The name that a holder gives to its value: a variable's, a field's, an attribute's or a function's. */
export function nameGivenBy(holder: AstNode, root: AstNode): string {
  if (isAttribute(holder)) return attributeName(holder);
  if (holder.type === 'BinaryExpression') return lastName(holder.left === root ? holder.right : holder.left);
  if (holder.type === 'SwitchCase') return lastName(holder.parent.discriminant);
  // In `{ fill: paint = 'red' }`, the key is the name that counts.
  if (holder.type === 'AssignmentPattern' && holder.parent.type === 'Property') return keyOf(holder.parent);
  // const [tint, setTint] = useState(…)
  if (holder.id?.type === 'ArrayPattern' && root.type === 'CallExpression')
    return lastName(holder.id.elements?.[0] ?? undefined);
  return lastName(holder.id ?? holder.left ?? holder.key ?? holder.callee);
}

/** The name of what a value stands in for, as in `props.tint ?? 'red'`; `''` if it is no fallback. */
export function nameReplacedBy(node: AstNode): string {
  const { type, operator, left, right } = node.parent;
  if (type !== 'LogicalExpression' || operator === '&&' || right !== node) return '';
  const last = left?.type === 'LogicalExpression' ? left.right : left;
  return lastName(last?.type === 'ChainExpression' ? last.expression : last);
}

/** Whether an object is a style that goes to the page as it is, or one whose values may be keys of a theme. */
export function styleKindOf({ holder, root, path, annotations }: Holding): 'plain' | 'themed' | undefined {
  const name = nameGivenBy(holder, root);
  const keys = path.filter((key) => key !== undefined).length;
  const isPlain =
    (isAttribute(holder) && name === 'style') ||
    (name === 'create' && lastName(holder.callee?.object) === 'StyleSheet') ||
    (name === 'assign' && lastName(holder.arguments?.[0]) === 'style') ||
    annotations.some(
      ([type, depth]) => depth === keys && lastName((type.typeAnnotation ?? type).typeName) === 'CSSProperties',
    );
  if (isPlain) return 'plain';
  const isThemed =
    /^(?:sx|css|keyframes)$|styles?$/i.test(name) ||
    /^(?:styled|stylex|makeStyles|createStyles)$/.test(firstName(holder.callee)) ||
    path.some((key) => /^(?:sx|style|styles|styleOverrides)$/.test(key ?? ''));
  return isThemed ? 'themed' : undefined;
}

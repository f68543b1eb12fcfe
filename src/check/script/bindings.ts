// What a name stands for, told without scopes: a name that a file declares twice stands for nothing known.
import type { TSESTree } from '@typescript-eslint/types';

type Node = TSESTree.Node;

/** How many names, members and calls are followed. It also ends a circle of constants. */
export const MAX_STEPS = 24;

export interface Bindings {
  /** The identifier that declares each name, or `null` where there are several. */
  readonly declarations: ReadonlyMap<string, TSESTree.Identifier | null>;
  /** The names of objects that the file writes to. */
  readonly changed: ReadonlySet<string>;
}

/** An export of a module, or a member of one. The path is empty for the module itself. */
export interface Imported {
  readonly module: string;
  readonly path: readonly string[];
}

/** The node without the assertions and optional chains around it. */
export function bare(node: Node): Node {
  let inner = node;
  while (
    inner.type === 'TSAsExpression' ||
    inner.type === 'TSSatisfiesExpression' ||
    inner.type === 'TSNonNullExpression' ||
    inner.type === 'TSTypeAssertion' ||
    inner.type === 'ChainExpression'
  )
    inner = inner.expression;
  return inner;
}

/** The name of a member or a property, unless it is computed. */
export function keyOf(node: TSESTree.MemberExpression | TSESTree.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return node.computed || !('name' in key) ? undefined : key.name;
}

function patternsDeclaredBy(node: Node): (Node | null)[] {
  if (node.type === 'ArrowFunctionExpression') return node.params;
  if (node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression') return [node.id, ...node.params];
  if (node.type === 'CatchClause') return [node.param];
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local);
  const hasId =
    node.type === 'VariableDeclarator' || node.type === 'ClassDeclaration' || node.type === 'TSEnumDeclaration';
  return hasId ? [node.id] : [];
}

function partsOfPattern(pattern: Node): (Node | null)[] {
  if (pattern.type === 'ObjectPattern') return pattern.properties;
  if (pattern.type === 'ArrayPattern') return pattern.elements;
  if (pattern.type === 'Property') return [pattern.value];
  if (pattern.type === 'RestElement') return [pattern.argument];
  if (pattern.type === 'TSParameterProperty') return [pattern.parameter];
  return pattern.type === 'AssignmentPattern' ? [pattern.left] : [];
}

function objectChangedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  const isAssign =
    node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && keyOf(node.callee) === 'assign';
  return isAssign ? node.arguments[0] : undefined;
}

export function bindingsIn(nodes: readonly Node[]): Bindings {
  const declarations = new Map<string, TSESTree.Identifier | null>();
  const changed = new Set<string>();
  for (const node of nodes) {
    const patterns = [...patternsDeclaredBy(node)];
    for (const pattern of patterns) {
      if (pattern?.type === 'Identifier')
        declarations.set(pattern.name, declarations.has(pattern.name) ? null : pattern);
      else if (pattern) for (const part of partsOfPattern(pattern)) patterns.push(part);
    }
    let target = objectChangedBy(node);
    while (target?.type === 'MemberExpression') target = bare(target.object);
    if (target?.type === 'Identifier') changed.add(target.name);
  }
  return { declarations, changed };
}

/** Where the value of a constant comes from: an expression, and the keys that a pattern takes from it. */
function sourceOf(name: string, { declarations, changed }: Bindings): { init: Node; keys: string[] } | undefined {
  const keys: string[] = [];
  let holder: Node | undefined = declarations.get(name)?.parent;
  for (; holder?.type === 'Property'; holder = holder.parent.parent) {
    const key = keyOf(holder);
    if (key === undefined) return undefined;
    keys.unshift(key);
  }
  if (holder?.type !== 'VariableDeclarator' || !holder.init || changed.has(name)) return undefined;
  return holder.parent.kind === 'const' ? { init: holder.init, keys } : undefined;
}

function memberOf(object: Node, key: string): Node | undefined {
  if (object.type === 'ArrayExpression')
    return object.elements.some((each) => each?.type === 'SpreadElement')
      ? undefined
      : (object.elements[+key] ?? undefined);
  if (object.type !== 'ObjectExpression') return undefined;
  for (let index = object.properties.length - 1; index >= 0; index--) {
    const property = object.properties[index];
    // A later spread or computed key may replace it.
    if (property.type !== 'Property' || keyOf(property) === undefined) return undefined;
    if (keyOf(property) === key) return property.value;
  }
  return undefined;
}

/** Follows constants and their members as far as the file tells. `keys` are the members still to be taken. */
function follow(start: Node, bindings: Bindings): { node: Node; keys: string[] } {
  const keys: string[] = [];
  let node = bare(start);
  for (let step = 0; step < MAX_STEPS; step++) {
    let next: Node | undefined;
    if (node.type === 'Identifier') {
      const source = sourceOf(node.name, bindings);
      keys.unshift(...(source?.keys ?? []));
      next = source?.init;
    } else if (node.type === 'MemberExpression') {
      const key = keyOf(node);
      if (key === undefined) break;
      keys.unshift(key);
      next = node.object;
    } else if (keys.length) {
      next = memberOf(node, keys[0]);
      if (next) keys.shift();
    }
    if (!next) break;
    node = bare(next);
  }
  return { node, keys };
}

/** The expression that gives a node its value. That is the node itself where the file does not tell. */
export function originOf(start: Node, bindings: Bindings): Node {
  const { node, keys } = follow(start, bindings);
  return keys.length ? bare(start) : node;
}

function moduleLoadedBy(node: Node): Node | undefined {
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression') return node.argument.source;
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

export function importNamed(name: string, { declarations }: Bindings): Imported | undefined {
  const specifier = declarations.get(name)?.parent;
  if (specifier?.parent?.type !== 'ImportDeclaration') return undefined;
  const module = specifier.parent.source.value;
  if (specifier.type !== 'ImportSpecifier') return { module, path: [] };
  return { module, path: ['name' in specifier.imported ? specifier.imported.name : specifier.imported.value] };
}

export function importOf(start: Node, bindings: Bindings): Imported | undefined {
  const { node, keys } = follow(start, bindings);
  const loaded = moduleLoadedBy(node);
  if (loaded?.type === 'Literal') return { module: String(loaded.value), path: keys };
  const imported = node.type === 'Identifier' ? importNamed(node.name, bindings) : undefined;
  return imported && { module: imported.module, path: [...imported.path, ...keys] };
}

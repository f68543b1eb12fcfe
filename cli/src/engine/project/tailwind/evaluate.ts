// Works a module's exports out from its tree. Nothing of it is run: what is not plain data, or a small function of
// such data, is unknown.
import { basename } from 'node:path';
import type { TSESTree } from '@typescript-eslint/types';
import { bare, lastName, shorten } from '../../../../../src/check/index.js';
import type { Source } from '../../facts/facts.js';
import { hasDeepBrackets, MAX_BYTES } from '../../files/limits.js';
import { isTooDeep } from '../../languages/script/depth.js';
import { linkNodes, parseScript } from '../../languages/script/tree.js';
import { methodOfList, OBJECT } from './built-ins.js';
import { type Callable, type Data, fieldOf, isPrimitive, mainExportOf, Table, Unknown } from './data.js';

type Node = TSESTree.Node;
type Scopes = readonly Map<string, Data>[];

const MAX_STEPS = 300_000;
const MAX_CALL_DEPTH = 40;

/** Gives a module's exports, with `default` among them. */
export type Importer = (specifier: string) => Data;

class Evaluation {
  readonly exports = new Table();
  readonly #source: Pick<Source, 'path' | 'text'>;
  readonly #import: Importer;
  #steps = 0;
  #depth = 0;

  constructor(source: Pick<Source, 'path' | 'text'>, importer: Importer) {
    this.#source = source;
    this.#import = importer;
  }

  #unknown = ({ range }: Node): Unknown =>
    new Unknown(shorten(this.#source.text.slice(...range).replace(/\s+/g, ' '), 40));

  #keyOf(node: TSESTree.Property | TSESTree.MemberExpression, scopes: Scopes): string | Unknown {
    const key = 'key' in node ? node.key : node.property;
    const value = key.type === 'Identifier' && !node.computed ? key.name : this.value(key, scopes);
    return isPrimitive(value) ? String(value) : this.#unknown(key);
  }

  #list(nodes: readonly (Node | null)[], scopes: Scopes): Data[] {
    return nodes.flatMap((node) =>
      node?.type === 'SpreadElement' ? this.value(node.argument, scopes) : [node && this.value(node, scopes)],
    );
  }

  #table({ properties }: TSESTree.ObjectExpression, scopes: Scopes): Table {
    const table = new Table();
    for (const property of properties)
      if (property.type === 'SpreadElement') table.spread(this.value(property.argument, scopes));
      else this.#set(table, this.#keyOf(property, scopes), property.value, scopes);
    return table;
  }

  #set(table: Table, key: string | Unknown, node: Node, scopes: Scopes): Data {
    const value = this.value(node, scopes);
    if (key instanceof Unknown) return (table.open = key);
    table.values.set(key, value);
    table.spots.set(key, { path: this.#source.path, start: node.range[0], end: node.range[1] });
    return value;
  }

  #bind(pattern: Node, value: Data, scopes: Scopes): void {
    if (pattern.type === 'Identifier') scopes[0].set(pattern.name, value);
    else if (pattern.type === 'AssignmentPattern')
      this.#bind(pattern.left, value ?? this.value(pattern.right, scopes), scopes);
    else if (pattern.type === 'RestElement') this.#bind(pattern.argument, value, scopes);
    else if (pattern.type === 'ArrayPattern')
      pattern.elements.forEach((each, at) => each && this.#bind(each, fieldOf(value, `${at}`), scopes));
    else if (pattern.type === 'ObjectPattern') {
      const rest = new Table().spread(value);
      for (const each of pattern.properties) {
        const key = each.type === 'Property' && this.#keyOf(each, scopes);
        if (each.type === 'RestElement') this.#bind(each, rest, scopes);
        else this.#bind(each.value, typeof key === 'string' ? fieldOf(value, key) : key, scopes);
        if (typeof key === 'string') rest.values.delete(key);
      }
    }
  }

  #function(node: TSESTree.FunctionLike, scopes: Scopes): Callable {
    return (...args) => {
      if (!node.body || this.#depth >= MAX_CALL_DEPTH) return this.#unknown(node);
      const inner = [new Map<string, Data>(), ...scopes];
      node.params.forEach((each, at) =>
        this.#bind(each, each.type === 'RestElement' ? args.slice(at) : args[at], inner),
      );
      this.#depth++;
      const result =
        node.body.type === 'BlockStatement' ? this.run(node.body.body, inner)?.value : this.value(node.body, inner);
      this.#depth--;
      return result;
    };
  }

  #call(node: TSESTree.CallExpression, scopes: Scopes): Data {
    const callee = this.value(node.callee, scopes);
    const args = this.#list(node.arguments, scopes);
    if (typeof callee === 'function') return callee(...args);
    // What cannot be followed may fill an object that a callback of it writes to.
    const isLoop = node.callee.type === 'MemberExpression' && lastName(node.callee) === 'forEach';
    if (isLoop && typeof args[0] === 'function') args[0](this.#unknown(node), this.#unknown(node));
    return callee instanceof Unknown ? callee : this.#unknown(node);
  }

  #assign({ left, right }: TSESTree.AssignmentExpression, scopes: Scopes): Data {
    if (left.type === 'Identifier')
      return void scopes.find((each) => each.has(left.name))?.set(left.name, this.value(right, scopes));
    const owner = left.type === 'MemberExpression' && this.value(left.object, scopes);
    return owner instanceof Table && left.type === 'MemberExpression'
      ? this.#set(owner, this.#keyOf(left, scopes), right, scopes)
      : undefined;
  }

  #joined(parts: readonly Data[], node: Node): Data {
    return parts.every(isPrimitive) ? parts.join('') : this.#unknown(node);
  }

  #binary(node: TSESTree.BinaryExpression, scopes: Scopes): Data {
    const [left, right] = [this.value(node.left, scopes), this.value(node.right, scopes)];
    if (left instanceof Unknown || right instanceof Unknown) return this.#unknown(node);
    if (/^[!=]==?$/.test(node.operator)) return (left === right) === node.operator.startsWith('=');
    if (typeof left !== 'number' || typeof right !== 'number')
      return node.operator === '+' ? this.#joined([left, right], node) : this.#unknown(node);
    const results: Record<string, Data> = {
      '+': left + right,
      '-': left - right,
      '*': left * right,
      '/': left / right,
      '<': left < right,
      '<=': left <= right,
    };
    return results[node.operator] ?? this.#unknown(node);
  }

  value(written: Node, scopes: Scopes): Data {
    const node = bare(written);
    if (this.#steps++ > MAX_STEPS) return this.#unknown(node);
    switch (node.type) {
      case 'Literal':
        return node.value instanceof RegExp || typeof node.value === 'bigint' ? this.#unknown(node) : node.value;
      case 'TemplateLiteral': {
        const holes = this.#list(node.expressions, scopes);
        return this.#joined(
          node.quasis.flatMap(({ value, tail }, at) => (tail ? [value.cooked] : [value.cooked, holes[at]])),
          node,
        );
      }
      case 'Identifier': {
        const scope = scopes.find((each) => each.has(node.name));
        return scope ? scope.get(node.name) : this.#unknown(node);
      }
      case 'ObjectExpression':
        return this.#table(node, scopes);
      case 'ArrayExpression':
        return this.#list(node.elements, scopes);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#function(node, scopes);
      case 'MemberExpression': {
        const [owner, key] = [this.value(node.object, scopes), this.#keyOf(node, scopes)];
        if (key instanceof Unknown) return key;
        return (Array.isArray(owner) && methodOfList(owner, key)) || fieldOf(owner, key);
      }
      case 'CallExpression':
        return this.#call(node, scopes);
      case 'AssignmentExpression':
        return this.#assign(node, scopes);
      case 'BinaryExpression':
        return this.#binary(node, scopes);
      case 'SequenceExpression':
        return this.#list(node.expressions, scopes).at(-1);
      case 'ConditionalExpression': {
        const test = this.value(node.test, scopes);
        return test instanceof Unknown ? test : this.value(test ? node.consequent : node.alternate, scopes);
      }
      case 'LogicalExpression': {
        const left = this.value(node.left, scopes);
        const goesOn = node.operator === '&&' ? !!left : node.operator === '||' ? !left : (left ?? null) === null;
        return left instanceof Unknown || !goesOn ? left : this.value(node.right, scopes);
      }
      default:
        return this.#unknown(node);
    }
  }

  #loop(node: TSESTree.ForOfStatement | TSESTree.ForInStatement | TSESTree.ForStatement, scopes: Scopes): void {
    const head = node.type === 'ForStatement' ? node.init : node.left;
    const over = node.type === 'ForStatement' ? undefined : this.value(node.right, scopes);
    const items =
      node.type === 'ForInStatement' && over instanceof Table && !over.open ? [...over.values.keys()] : over;
    // One turn with an unknown item leaves open whatever the loop fills.
    for (const item of Array.isArray(items) ? [...items] : [this.#unknown(node)]) {
      const inner = [new Map<string, Data>(), ...scopes];
      if (head?.type === 'VariableDeclaration') this.#bind(head.declarations[0].id, item, inner);
      this.run([node.body], inner);
    }
  }

  #importFrom({ source, specifiers }: TSESTree.ImportDeclaration, scopes: Scopes): void {
    const module = this.#import(source.value);
    for (const each of specifiers) {
      const named = each.type === 'ImportSpecifier' && lastName(each.imported);
      const value = named ? (fieldOf(module, named) ?? fieldOf(mainExportOf(module), named)) : module;
      scopes[0].set(each.local.name, each.type === 'ImportDefaultSpecifier' ? mainExportOf(module) : value);
    }
  }

  #export({ declaration, specifiers, source }: TSESTree.ExportNamedDeclaration, scopes: Scopes): void {
    if (declaration) this.run([declaration], scopes);
    const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    for (const each of declared)
      if (each && 'id' in each && each.id?.type === 'Identifier')
        this.exports.values.set(each.id.name, scopes[0].get(each.id.name));
    for (const { local, exported } of specifiers)
      this.exports.values.set(
        lastName(exported),
        source ? fieldOf(this.#import(source.value), lastName(local)) : this.value(local, scopes),
      );
  }

  #step(node: Node, scopes: Scopes): { value: Data } | undefined {
    if (node.type === 'ReturnStatement') return { value: node.argument && this.value(node.argument, scopes) };
    if (node.type === 'BlockStatement') return this.run(node.body, [new Map(), ...scopes]);
    if (node.type === 'IfStatement') {
      const test = this.value(node.test, scopes);
      const taken =
        test instanceof Unknown ? [node.consequent, node.alternate] : [test ? node.consequent : node.alternate];
      const [result] = taken.flatMap((branch) => (branch && this.#step(branch, scopes)) ?? []);
      return result && test instanceof Unknown ? { value: test } : result;
    }
    if (node.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) this.#bind(id, init ? this.value(init, scopes) : undefined, scopes);
    else if (node.type === 'ExpressionStatement') this.value(node.expression, scopes);
    else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement' || node.type === 'ForStatement')
      this.#loop(node, scopes);
    else if (node.type === 'ImportDeclaration') this.#importFrom(node, scopes);
    else if (node.type === 'ExportNamedDeclaration') this.#export(node, scopes);
    else if (node.type === 'ExportAllDeclaration') this.exports.spread(this.#import(node.source.value));
    else if (node.type === 'ExportDefaultDeclaration')
      this.exports.values.set('default', this.value(node.declaration, scopes));
    else if (/^(?:Switch|Try|While|DoWhile)Statement$/.test(node.type) && this.#depth)
      return { value: this.#unknown(node) };
    return undefined;
  }

  /** Gives what the statements return, if they do. */
  run(statements: readonly Node[], scopes: Scopes): { value: Data } | undefined {
    for (const node of statements)
      if (node.type === 'FunctionDeclaration' && node.id) scopes[0].set(node.id.name, this.#function(node, scopes));
    for (const node of statements) {
      const result = this.#step(node, scopes);
      if (result) return result;
    }
    return undefined;
  }
}

export function exportsOfModule(source: Pick<Source, 'path' | 'text'>, importer: Importer): Data {
  const text = source.path.endsWith('.json') ? `export default ${source.text}` : source.text;
  const unread = new Unknown(basename(source.path));
  if (text.length > MAX_BYTES || hasDeepBrackets(text) || isTooDeep(text, 'ts')) return unread;
  const { program, errors } = parseScript(text, { lang: 'ts', sourceType: 'module' });
  if (errors.length) return unread;
  linkNodes(program, 0);
  const evaluation = new Evaluation({ ...source, text }, importer);
  const common = new Table();
  const module = new Table([['exports', common]]);
  const require: Callable = (specifier) => mainExportOf(importer(String(specifier)));
  const globals: [string, Data][] = [
    ['module', module],
    ['exports', common],
    ['require', require],
    ['Object', OBJECT],
    ['undefined', undefined],
  ];
  evaluation.run(program.body, [new Map(), new Map(globals)]);
  return evaluation.exports.values.size ? evaluation.exports : module.get('exports');
}

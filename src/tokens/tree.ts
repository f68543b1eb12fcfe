import { MAX_DEPTH, MAX_MEMBERS } from '../core/grammar/limits.js';
import { isHex } from '../core/parse/hex.js';
import { isValue } from '../core/value.js';
import type { Modes } from './modes.js';

// Gathers the JSON documents into one tree of groups and tokens, whatever their format.

export type Fields = Readonly<Record<string, unknown>>;

export const isRecord = (value: unknown): value is Fields => typeof value === 'object' && !!value;

export interface Token {
  readonly value: unknown;
  /** The type that it states itself. */
  readonly type: unknown;
  /** The object that it was written as. A member of a plain palette has none. */
  readonly fields?: Fields;
}

export interface Group {
  readonly members: Map<string, Group | Token>;
  type?: unknown;
  /** DTCG's `$extends`, or a `$ref` in the place of a token or a group. */
  base?: unknown;
}

export const isGroup = (node: Group | Token | undefined): node is Group => !!node && 'members' in node;

export const childPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

export type Complain = (path: string, error: Error) => void;

/** Gives a function that counts a member, and throws a `RangeError` once there are too many. */
export function createCounter(): () => void {
  let count = 0;
  return () => {
    if (++count > MAX_MEMBERS) throw new RangeError(`there are more than ${MAX_MEMBERS} tokens and groups`);
  };
}

// Under these, a word such as Red is a label.
const LABELS = /^(?:name|displayName|title|label|description|comment|author|id|scope|fontStyle)$/;

export const isColorObject = (node: Fields): boolean =>
  isValue(node) ||
  typeof node.colorSpace === 'string' ||
  ['rgb', 'hsl', 'lch'].some((keys) => [...keys].every((key) => typeof node[key] === 'number'));

/** Whether `value` is that of a Style Dictionary token, and no member that happens to have this name. */
function hasPlainValue(node: Fields): boolean {
  const { value } = node;
  if (isRecord(value) && ('$value' in value || ('value' in value && !('unit' in value)))) return false;
  return (
    value !== undefined &&
    (typeof node.type === 'string' ||
      !Object.keys(node).some(
        (key) => key !== 'value' && !/value|hex|^(?:comment|description)$/i.test(key) && isHex(node[key]),
      ))
  );
}

/** Whether Style Dictionary wrote a token: it adds the token's `path`, and a copy of it as `original`. */
export const isBuiltToken = (node: unknown): node is Fields & { readonly path: readonly unknown[] } =>
  isRecord(node) && isRecord(node.original) && Array.isArray(node.path);

/** The mode that was asked for, or else the first of `usual` that is on offer, or else the first of all. */
const modeAmong = (names: readonly string[], usual: readonly string[], modes: Modes): string =>
  modes.choose(names) ?? usual.find((name) => names.includes(name)) ?? names[0];

/** The value for the chosen scheme, where there is one for each: `{ light, dark }`, or `{ base, _dark }` in Panda and Chakra. */
function valueInScheme(value: unknown, modes: Modes): unknown {
  if (!isRecord(value) || !('dark' in value || '_dark' in value)) return value;
  const byName = new Map(Object.entries(value).map(([key, each]) => [key.replace(/^_/, ''), each]));
  return byName.get(modeAmong([...byName.keys()], ['light', 'base', 'default'], modes));
}

function tokenOf(node: unknown, modes: Modes, depth = 0): Token | undefined {
  if (!isRecord(node) || isColorObject(node)) return { value: node, type: undefined };
  if ('$value' in node) return { value: valueInScheme(node.$value, modes), type: node.$type, fields: node };
  if (hasPlainValue(node))
    return { value: valueInScheme(node.value, modes), type: node.type ?? node.$type, fields: node };
  // Adobe Spectrum
  const { sets } = node;
  if (
    !isRecord(sets) ||
    depth > MAX_DEPTH ||
    !Object.values(sets).every((set) => isRecord(set) && ('value' in set || 'sets' in set))
  )
    return undefined;
  return tokenOf(sets[modeAmong(Object.keys(sets), ['light'], modes)], modes, depth + 1);
}

/** Gives the tree, and the function that lays a document over it. A later token replaces an earlier one whole. */
export function createTree(modes: Modes, complain: Complain): { root: Group; add: (document: Fields) => void } {
  const root: Group = { members: new Map() };
  const count = createCounter();
  const ancestors: unknown[] = [];

  function addMember(group: Group, key: string, node: unknown, path: string): void {
    count();
    const token = tokenOf(node, modes);
    if (token) {
      const hasMembers =
        token.fields &&
        '$value' in token.fields &&
        !isBuiltToken(token.fields) &&
        Object.entries(token.fields).some(([name, field]) => name[0] !== '$' && isRecord(field) && '$value' in field);
      if (hasMembers) complain(path, new TypeError('a token cannot hold other tokens: move its value to $root'));
      if (!(LABELS.test(key) && typeof node === 'string' && /^\w+$/.test(node))) group.members.set(key, token);
    } else if (ancestors.includes(node)) complain(path, new TypeError('a group contains itself'));
    else if (ancestors.length >= MAX_DEPTH)
      complain(path, new RangeError(`groups are nested more than ${MAX_DEPTH} deep`));
    else {
      const earlier = group.members.get(key);
      const inner = isGroup(earlier) ? earlier : { members: new Map() };
      group.members.set(key, inner);
      addGroup(inner, node as Fields, path);
    }
  }

  function addGroup(group: Group, fields: Fields, path: string): void {
    group.type = fields.$type ?? group.type;
    group.base = fields.$extends ?? fields.$ref ?? group.base;
    ancestors.push(fields);
    for (const [written, member] of Object.entries(fields)) {
      const key = Array.isArray(fields) && isBuiltToken(member) ? member.path.join('.') : written;
      if (key[0] !== '$' || key === '$root' || isHex(member)) addMember(group, key, member, childPath(path, key));
    }
    ancestors.pop();
  }

  return { root, add: (document) => addGroup(root, document, '') };
}

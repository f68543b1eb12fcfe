import { MAX_DEPTH, MAX_MEMBERS } from '../grammar/limits.js';
import { isValue } from '../value.js';
import type { Failure } from './error.js';
import { spaceNameOf } from './object.js';

/** The path to a member, as code would write it: `text.muted`, `chart[1]`, `["a.b"]`. */
export function joinPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (/^[\p{L}\p{N}_$-]+$/u.test(key)) return path ? `${path}.${key}` : key;
  return `${path}[${JSON.stringify(key).replace(/\p{C}/gu, '\ufffd')}]`;
}

/** The members of a group. A parsed color is no group, and neither are channels such as `[255, 0, 0]`. */
function membersOf(node: unknown): [string | number, unknown][] | undefined {
  try {
    if (typeof node !== 'object' || !node || isValue(node)) return undefined;
    if (!Array.isArray(node) && Object.prototype.toString.call(node) !== '[object Object]') return undefined;
    const members = Array.isArray(node) ? [...node.entries()] : Object.entries(node);
    const isNumber = ([, member]: [unknown, unknown]): boolean => typeof member === 'number';
    // A group may have a color called `mode`, but then no numbers beside it.
    const { components, coords } = node as Record<string, unknown[] | undefined>;
    const holdsChannels =
      members.some(isNumber) || [components, coords].some((list) => Array.isArray(list) && list.some(Number.isFinite));
    const isColor =
      (members.length && members.every(isNumber)) || (holdsChannels && typeof spaceNameOf(node as never) === 'string');
    return isColor ? undefined : members;
  } catch {
    return undefined;
  }
}

/** How many members a copy would have. It stops counting past `limit`, and builds nothing meanwhile. */
function countMembers(node: unknown, ancestors: unknown[], limit: number): number {
  const members = ancestors.length < MAX_DEPTH && !ancestors.includes(node) && membersOf(node);
  if (!members) return 0;
  let count = members.length;
  ancestors.push(node);
  for (const [, member] of members) if (count <= limit) count += countMembers(member, ancestors, limit - count);
  ancestors.pop();
  return count;
}

/** Copies nested objects and arrays, with what `read` gives in place of each leaf. */
export function mapTree(
  tree: unknown,
  read: (leaf: unknown, path: string) => unknown,
  refuse: (failure: Failure, path: string) => void,
): unknown {
  if (countMembers(tree, [], MAX_MEMBERS) > MAX_MEMBERS)
    return refuse({ code: 'TOO_LONG', reason: `there are more than ${MAX_MEMBERS} members`, offset: 0 }, '');
  const visit = (node: unknown, path: string, ancestors: readonly unknown[]): unknown => {
    const members = membersOf(node);
    if (!members) return read(node, path);
    if (ancestors.includes(node))
      return refuse({ code: 'INVALID_INPUT', reason: 'a group contains itself', offset: 0 }, path);
    if (ancestors.length === MAX_DEPTH)
      return refuse({ code: 'TOO_LONG', reason: `groups are nested more than ${MAX_DEPTH} deep`, offset: 0 }, path);
    const copies = members.map(
      ([key, member]) => [key, visit(member, joinPath(path, key), [...ancestors, node])] as const,
    );
    return Array.isArray(node) ? copies.map(([, copy]) => copy) : Object.fromEntries(copies);
  };
  return visit(tree, '', []);
}

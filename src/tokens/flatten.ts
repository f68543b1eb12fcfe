import { MAX_CHAIN, MAX_DEPTH } from '../core/grammar/limits.js';
import { describe } from '../core/text.js';
import { childPath, createCounter, isGroup, isRecord, type Complain, type Group, type Token } from './tree.js';

// Lists a tree's tokens by path, with what they inherit (DTCG Format 2025.10, "Groups").

/** The keys that a `{group.token}` or a JSON Pointer (RFC 6901) leads through. A file's name before the `#` is passed over. */
export function keysOf(reference: unknown): string[] {
  const text = `${(isRecord(reference) ? reference.$ref : reference) as string}`;
  if (text[0] === '{') return text.slice(1, -1).split('.');
  const decode = (key: string): string =>
    key
      .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replaceAll('~1', '/')
      .replaceAll('~0', '~');
  return text
    .slice(text.indexOf('#') + 1)
    .split('/')
    .slice(1)
    .map(decode);
}

/** Throws a `RangeError` if the groups that extend each other make too many tokens. */
export function flatten(root: Group, complain: Complain): Map<string, Token> {
  const tokens = new Map<string, Token>();
  const count = createCounter();
  const extended = new Map<Group, Group | Token>();
  const open: Group[] = [];

  /** Own members win. Groups of the same name are merged, and tokens replaced whole. */
  function merge(base: Group, own: Group, depth: number): Group {
    const members = new Map(base.members);
    members.forEach(count);
    for (const [key, member] of own.members) {
      const inherited = members.get(key);
      const isBoth = isGroup(inherited) && isGroup(member) && member.base === undefined && depth < MAX_DEPTH;
      members.set(key, isBoth ? { ...merge(inherited, member, depth + 1), base: inherited.base } : member);
    }
    return { members, type: own.type ?? base.type };
  }

  /** Throws where the group's base is missing, or leads back to it. */
  function extend(node: Group | Token): Group | Token {
    if (!isGroup(node) || node.base === undefined) return node;
    const known = extended.get(node);
    if (known) return known;
    if (open.includes(node) || open.length > MAX_CHAIN)
      throw new TypeError(`${describe(node.base)} leads back to this group`);
    open.push(node);
    try {
      let base: Group | Token | undefined = root;
      let type: unknown;
      for (const key of keysOf(node.base)) {
        if (!isGroup(base)) break;
        type = base.type ?? type;
        base = base.members.get(key) ?? (extend(base) as Group).members?.get(key);
      }
      if (!base) throw new TypeError(`${describe(node.base)} names no group or token`);
      if (isGroup(base)) base = extend(base);
      const result = isGroup(base)
        ? merge({ ...base, type: base.type ?? type }, node, 0)
        : { value: { $ref: node.base }, type: node.type };
      extended.set(node, result);
      return result;
    } finally {
      open.pop();
    }
  }

  function visit(written: Group | Token, path: string, inheritedType: unknown, ancestors: readonly unknown[]): void {
    count();
    let node = written;
    try {
      node = extend(written);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      complain(path, error);
    }
    const type = node.type ?? inheritedType;
    if (!isGroup(node)) return void tokens.set(path, type === node.type ? node : { ...node, type });
    if (ancestors.includes(written)) return complain(path, new TypeError('this group extends one that holds it'));
    const inside = [...ancestors, written];
    for (const [key, member] of node.members) visit(member, childPath(path, key), type, inside);
  }

  visit(root, '', undefined, []);
  return tokens;
}

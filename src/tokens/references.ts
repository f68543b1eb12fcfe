import { lookUp } from '../core/arguments.js';
import { toJSON } from '../core/format/css.js';
import { MAX_DEPTH, MAX_LENGTH } from '../core/grammar/limits.js';
import { shorten } from '../core/text.js';
import { isValue } from '../core/value.js';
import { isStudioToken } from './studio.js';
import { isRecord, type Fields } from './shapes.js';
import type { Token } from './tree.js';

// How references are written, and what they name (DTCG Format 2025.10, "Aliases / References").

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // A bare percent sign, as in a token named 50%.
    return fragment;
  }
}

/** The keys that a `{group.token}` or a JSON Pointer (RFC 6901) leads through. A file's name before the `#` is passed over. */
export function keysOf(reference: unknown): string[] {
  const text = `${(isRecord(reference) ? reference.$ref : reference) as string}`;
  if (text[0] === '{') return text.slice(1, -1).split('.');
  return decodeFragment(text.slice(text.indexOf('#') + 1))
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export const pointerTo = (keys: readonly string[]): string =>
  ['#', ...keys.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25'))].join('/');

export const partAt = (whole: unknown, keys: readonly string[]): unknown =>
  keys.reduce((part, key) => (isRecord(part) ? lookUp(part, key) : undefined), whole);

// Braces with a declaration or JSON between them are no alias.
const ALIAS = /\{(?![^{}]*(?:: |[";]))[^{}\s][^{}]*\}/g;

/** Tokens Studio once wrote `$group.token`. */
const withBraces = (text: string): string => text.replace(/^\$([\w-]+(?:\.[\w-]+)+)$/, '{$1}');

/** Copies a value with each reference replaced. One inside a longer text is replaced by its text. */
export function mapReferences(value: unknown, replace: (reference: string) => unknown, depth = 0): unknown {
  if (typeof value === 'string') {
    const text = withBraces(value.trim());
    if (!text.includes('{')) return text;
    if (text.match(ALIAS)?.[0] === text) return replace(text);
    return text.replace(ALIAS, (alias) => {
      const found = replace(alias);
      return isRecord(found) ? (isValue(found) ? toJSON(found) : alias) : shorten(`${found as string}`, MAX_LENGTH);
    });
  }
  // A color's components lie two levels down.
  if (!isRecord(value) || isValue(value) || depth > 2) return value;
  if (typeof value.$ref === 'string') return replace(value.$ref);
  const mapMember = (member: unknown): unknown => mapReferences(member, replace, depth + 1);
  return Array.isArray(value)
    ? value.map(mapMember)
    : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, mapMember(member)]));
}

/** The reference that is the whole of a value, if one is. */
export function wholeReference(value: unknown): string | undefined {
  if (isRecord(value)) return typeof value.$ref === 'string' ? value.$ref : undefined;
  const text = typeof value === 'string' ? withBraces(value.trim()) : '';
  return text[0] === '{' && text.match(ALIAS)?.[0] === text ? text : undefined;
}

/** The alias in `{red}/50`, where an opacity seems to follow it and nothing else does. */
export function aliasBeforeSlash(value: unknown): string | undefined {
  return typeof value === 'string' ? wholeReference(/^(\{[^{}]+\})\s*\/\s*\S+$/.exec(value.trim())?.[1]) : undefined;
}

/** The token that a reference names, and the way on into that token's value. */
export interface Target {
  readonly path: string;
  readonly keys: readonly string[];
  /** What the color's alpha is multiplied by: 0.5 in Panda's and Chakra's `{colors.red/50}`. */
  readonly opacity?: number;
}

export interface Finder {
  /** `from` is the path of the token that holds the reference. */
  readonly find: (reference: string, from: string) => Target | undefined;
  readonly tokenAt: (path: string) => Token;
}

export function createFinder(tokens: ReadonlyMap<string, Token>, documents: readonly Fields[]): Finder {
  const tops = [...new Set([...tokens.keys()].map((path) => path.split('.', 1)[0]))];
  const isFromStudio = [...tokens.values()].some(isStudioToken);
  // A pointer may name any place in a document, such as one in `$extensions`. That is then a token which is not listed.
  const places = new Map<string, Token>();
  const tokenAt = (path: string): Token => (tokens.get(path) ?? places.get(path)) as Token;

  function findPlace(keys: readonly string[]): string | undefined {
    const path = pointerTo(keys);
    for (let index = documents.length - 1; index >= 0 && !places.has(path); index--) {
      const place = partAt(documents[index], keys);
      if (isRecord(place) && '$value' in place)
        places.set(path, { value: place.$value, type: place.$type, fields: place });
      else if (place !== undefined) places.set(path, { value: place, type: undefined });
    }
    return places.has(path) ? path : undefined;
  }

  function findPointer(pointer: string): Target | undefined {
    const keys = keysOf(pointer);
    const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
    const way = keys.slice(0, end);
    const isOutsideTree = way.some((key) => key[0] === '$');
    const path = tokens.has(way.join('.')) ? way.join('.') : isOutsideTree ? findPlace(way) : undefined;
    return path === undefined ? undefined : { path, keys: keys.slice(end + 1) };
  }

  function findName(name: string, from: string): Target | undefined {
    if (tokens.has(name)) return { path: name, keys: [] };
    // Style Dictionary 3 added `.value`, and Tokens Studio leaves out the name of the set.
    const mayOmitSet = isFromStudio || tokenAt(from).fields?.$value === undefined;
    const sets = mayOmitSet ? [from.split('.', 1)[0], ...(tops.length > MAX_DEPTH ? [] : tops)] : [];
    const path = [
      name.replace(/\.\$?value$/, ''),
      `${name}.$root`,
      ...(mayOmitSet ? [`${name}.DEFAULT`] : []),
      ...sets.map((set) => `${set}.${name}`),
    ].find((each) => each !== from && tokens.has(each));
    return path === undefined ? undefined : { path, keys: [] };
  }

  function findFaded(name: string, from: string): Target | undefined {
    const [, whole, percent] = /^(.+)\/(100|\d\d?(?:\.\d+)?)$/.exec(name) ?? [];
    const target = whole && tokenAt(from).fields?.$value === undefined ? findName(whole, from) : undefined;
    return target && { ...target, opacity: Number(percent) / 100 };
  }

  function find(reference: string, from: string): Target | undefined {
    if (reference[0] !== '{') return findPointer(reference);
    const name = reference.slice(1, -1);
    return findName(name, from) ?? findFaded(name, from);
  }

  return {
    find,
    tokenAt,
  };
}

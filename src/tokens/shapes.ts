import { MAX_DEPTH } from '../core/grammar/limits.js';
import { isHex } from '../core/parse/hex.js';
import { readInput } from '../core/parse/input.js';
import { isFailure } from '../core/parse/text.js';
import { isValue } from '../core/value.js';
import { schemeNamedBy } from '../core/guesses/scheme.js';
import { nameOfScheme, type Modes } from './modes.js';

// Tells tokens from groups. Outside DTCG no name is reserved, so `value` or `title` may also be a member of a palette.

export type Fields = Readonly<Record<string, unknown>>;

export const isRecord = (value: unknown): value is Fields => typeof value === 'object' && !!value;

/** A token as it is written. */
export interface WrittenToken {
  readonly value: unknown;
  /** The type that it states itself. */
  readonly type: unknown;
  /** The object that it was written as. A member of a plain palette has none. */
  readonly fields?: Fields;
}

export const isColorObject = (node: Fields): boolean =>
  isValue(node) ||
  typeof node.colorSpace === 'string' ||
  ['rgb', 'hsl', 'lch'].some((keys) => [...keys].every((key) => typeof node[key] === 'number'));

/** Whether Style Dictionary wrote a token: it adds the token's `path`, and a copy of it as `original`. */
export const isBuiltToken = (node: unknown): node is Fields & { readonly path: readonly unknown[] } =>
  isRecord(node) && isRecord(node.original) && Array.isArray(node.path);

/** The `alpha` beside a token's value, as it is written. A built token has it in its value already. */
export function alphaBeside(fields: Fields | undefined): unknown {
  return isBuiltToken(fields) || isRecord(fields?.alpha) ? undefined : (fields?.alpha ?? undefined);
}

const isWord = (text: unknown): text is string => typeof text === 'string' && /^\w+$/.test(text);

/** A capital gives a label away: `Red`. */
const isColorText = (text: unknown): boolean =>
  typeof text === 'string' &&
  (isHex(text) || (/^[a-z]+$|^[a-z]+\(/.test(text) && !isFailure(readInput(text, 'strict'))));

// Under these, a word is never a color.
const NAMES = /^(?:name|displayName|author|id|scope|fontStyle)$/;
// These are also kinds of text, which have colors.
const CAPTIONS = /^(?:title|label|description|comment)$/;
// What tools keep beside a token's value.
const METADATA =
  /value|hex|dark|light|mode|theme|^(?:\$.*|comment|description|name|id|key|path|group|category|family|attributes|original|extensions|meta(?:data)?|modify|sets|deprecated|rgba?|hsla?)$/i;

/** Whether a member is a label such as `name: 'Red'`, and no color. */
export function isLabel(key: string, member: unknown, group: Fields): boolean {
  if (!isWord(member)) return false;
  return NAMES.test(key) || (CAPTIONS.test(key) && (!isColorText(member) || 'hex' in group || 'color' in group));
}

/** Whether a color beside `value` makes a palette of the object. */
function isFellowColor(key: string, { [key]: member, value }: Fields): boolean {
  if (/value|hex|^(?:comment|description)$/i.test(key) || !isColorText(member)) return false;
  if (isHex(member)) return true;
  if (/^(?:light|dark)$/.test(key)) return true;
  return !METADATA.test(key) && !(CAPTIONS.test(key) && isWord(member) && (!isWord(value) || value === member));
}

const hasSchemes = (value: Fields): boolean =>
  !isColorObject(value) && Object.keys(value).some((key) => schemeNamedBy(key) === 'dark');

/** Whether what stands under `value` is itself a token or a palette. */
function isMember(value: Fields): boolean {
  const isModifier = typeof value.type === 'string' && /^(?:lighten|darken|mix|alpha)$/.test(value.type);
  return '$value' in value || ('value' in value && !('unit' in value) && !isModifier);
}

/** Whether `value` is that of a Style Dictionary token, and no member that happens to have this name. */
function hasPlainValue(node: Fields): boolean {
  const { value, type } = node;
  if (value === undefined || (isRecord(value) && isMember(value))) return false;
  if (typeof type === 'string') return !isColorText(type);
  if (isRecord(value) && !hasSchemes(value) && Object.values(value).every(isColorText)) return false;
  return !Object.keys(node).some((key) => isFellowColor(key, node));
}

const mayHoldColor = ({ type, value }: Fields): boolean =>
  type === 'color' ||
  (isRecord(value)
    ? isColorObject(value)
    : typeof value === 'string' && (value[0] === '{' || isColorText(value.toLowerCase())));

/** Whether a token also holds DTCG tokens or colors, which are then out of reach. */
export function holdsMembers({ fields, type }: WrittenToken): boolean {
  if (!fields || isBuiltToken(fields)) return false;
  const isDtcg = '$value' in fields;
  const seen = new Set<unknown>();
  const holds = (node: unknown, depth: number): boolean => {
    if (!isRecord(node)) return !isDtcg && type === undefined && isColorText(node) && !isWord(node);
    if ('$value' in node || '$ref' in node) return true;
    if (!isDtcg && 'value' in node) return mayHoldColor(node);
    if (depth > MAX_DEPTH || seen.has(node)) return false;
    seen.add(node);
    return Object.values(node).some((member) => holds(member, depth + 1));
  };
  const mayBeMember = (key: string): boolean =>
    isDtcg ? key[0] !== '$' || key === '$root' : !METADATA.test(key) || /^(?:light|dark)$/.test(key);
  return Object.keys(fields).some((key) => isRecord(fields[key]) && mayBeMember(key) && holds(fields[key], 0));
}

/** The mode that was asked for, or else the first of `usual` that is on offer, or else the first of all. */
const modeAmong = (names: readonly string[], usual: readonly string[], modes: Modes): string =>
  modes.choose(names) ?? usual.find((name) => names.includes(name)) ?? nameOfScheme(names, 'light') ?? names[0];

/** The value for the chosen scheme, where there is one for each: `{ light, dark }`, or `{ base, _dark }` in Panda and Chakra. */
function valueInScheme(value: unknown, modes: Modes): unknown {
  if (!isRecord(value) || !hasSchemes(value)) return value;
  const byName = new Map(Object.entries(value).map(([key, each]) => [key.replace(/^_/, ''), each]));
  return byName.get(modeAmong([...byName.keys()], ['light', 'base', 'default'], modes));
}

/** A token's value, or the one beside it for the chosen mode: Terrazzo's `$extensions.mode`, or Style Dictionary's `darkValue`. */
function valueInMode(node: Fields, value: unknown, modes: Modes): unknown {
  const { $extensions, darkValue } = node;
  const others = isRecord($extensions) && isRecord($extensions.mode) ? $extensions.mode : undefined;
  if (!others && darkValue === undefined) return valueInScheme(value, modes);
  const values: Fields = { default: value, ...(others ?? { dark: darkValue }) };
  const names = Object.keys(values);
  // The modes of a size, such as `mobile`, need not fit the scheme.
  const chosen = mayHoldColor({ value }) ? modes.choose(names) : modes.find(names);
  return values[chosen ?? 'default'];
}

export function tokenOf(node: unknown, modes: Modes, depth = 0): WrittenToken | undefined {
  if (!isRecord(node) || isColorObject(node)) return { value: node, type: undefined };
  if ('$value' in node) return { value: valueInMode(node, node.$value, modes), type: node.$type, fields: node };
  if (hasPlainValue(node))
    return {
      value: valueInMode(node, node.value, modes),
      type: isRecord(node.type) ? node.$type : (node.type ?? node.$type),
      fields: node,
    };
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

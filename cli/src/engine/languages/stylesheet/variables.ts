// The variables that a stylesheet sets and names, and what it imports.
import type { AtRule, ChildNode, Declaration, Root } from 'postcss';
import { expandAlpha, partOf, spanOfWritten, unquote, type Written } from '../../../../../src/check/index.js';
import type { Definition, NameAt, Reference } from '../../facts/facts.js';
import { Notes } from '../../facts/notes.js';
import { scopeOfKind } from '../../facts/scope.js';
import { once } from '../../memo.js';
import { noteClassWords } from '../classes/words.js';
import { NAME, patternOf, plainValue, withoutOwnNames } from '../text/names.js';
import { scanNames } from '../text/scan.js';
import { outlineOf } from './outline.js';
import type { SheetSyntax } from './parse.js';
import { constantsOf, expandName } from './sass.js';
import { localsInside, scopeInside } from './scopes.js';
import { reportSwallowed, reportUninterpolated } from './slips.js';

const PREFIX_SETTING = /[$@]((?:[\w-]{0,40}-)?prefix|namespace)\s*:\s*["']?([\w-]*)["']?\s*(?:!default\s*)?[;,)]/g;
const MAP_KEY = /[(,]\s*["']?([\w-]+)["']?\s*:/g;
/** A name that is computed, in part or as a whole, as by `#{name($key)}: …`. */
const INTERPOLATED_NAME = /^--.*[#@]\{|^#\{[$\w.-]*(?:var[\w-]*\(|prefix\})/i;

function specifiersOf({ name, params }: AtRule): string[] {
  const isImport = /^(?:import|use|forward|reference|plugin)$/.test(name);
  if (!isImport && !(name === 'include' && /^(?:\w+\.)?load-css\(/.test(params))) return [];
  const address = /^url\(\s*([^\s"')]+)/i.exec(params)?.[1];
  const quoted = params.replace(/\bsource\(.*/s, '').matchAll(/(["'])(.+?)\1/g);
  // Only `@import` takes a list. What follows in the others is configuration.
  return address ? [address] : [...quoted].map(([, , text]) => text).slice(0, name === 'import' ? undefined : 1);
}

/** What a name does in the value of a property. Few properties but these take a variable's name without `var()`. */
function roleIn(property: string): Reference['role'] {
  if (property.startsWith('--')) return 'aliased';
  if (/^[$@]/.test(property)) return 'handed';
  return /(?:transition(?:-property)?|will-change)$/i.test(property) ? 'read' : 'used';
}

/** Reads one sheet. `sheet` is its text without comments. */
export function noteSheet(
  notes: Notes,
  sheet: Written,
  root: Root,
  syntax: SheetSyntax,
  ownNames: ReadonlySet<string>,
): void {
  const { tailwind, sass, outlines } = notes.facts;
  const constants = once(() => constantsOf(root));
  const definitions = new Map<Declaration, Definition>();
  const startOf = ({ source }: ChildNode): number => sheet.start + (source?.start?.offset ?? 0);
  const textOf = (node: ChildNode, from: number): Written =>
    partOf(sheet, from - sheet.start, node.source?.end?.offset ?? sheet.text.length);
  const valueStartOf = (node: Declaration): number =>
    startOf(node) + node.prop.length + (node.raws.between?.length ?? 1);

  /** Gives `take` each name that a written one stands for, unless it cannot be worked out. */
  function resolve(written: string, node: ChildNode, take: (name: string) => void): void {
    for (const name of written.includes('{') ? expandName(written, node, constants()) : [written]) {
      const pattern = patternOf(name);
      if (pattern.includes('*')) notes.build(pattern, 'preprocessor');
      else if (name !== '--') take(name);
    }
  }

  function define(at: NameAt, node: Declaration, more?: Pick<Definition, 'scope' | 'syntax'>): void {
    const { parent = root } = node;
    const isOption = parent.type === 'atrule' && parent.name === 'plugin';
    const scope = scopeInside(parent);
    const written = textOf(node, valueStartOf(node));
    if (syntax === 'scss' && node.prop.startsWith('--')) reportUninterpolated(notes, at.name, written);
    const hasSwallowed = node.value.includes(':') && reportSwallowed(notes, at.name, written, scope);
    // Less works sums out.
    const isUnknown = hasSwallowed || (syntax === 'less' && /^(?!.*calc\().*[*+~]/.test(node.value));
    const value = isUnknown
      ? undefined
      : plainValue(withoutOwnNames(expandAlpha(isOption ? unquote(node.value.trim()) : node.value), ownNames));
    definitions.set(node, notes.define({ ...at, value, valueStart: valueStartOf(node), scope, ...more }));
  }

  /** In Sass and Less, a name may also be handed to a mixin, or be the key of a map. */
  function noteNames({ text, start }: Written, node: ChildNode, role: Reference['role']): void {
    for (const { 0: name, index } of text.includes('--') ? text.matchAll(NAME) : []) {
      const end = index + name.length;
      const span = { start: start + index, end: start + end };
      if (name === '--' && !/^["']?\s*\+/.test(text.slice(end))) continue;
      if (localsInside(node.parent ?? root)?.has(name) || text[end] === '(') continue;
      if (/(?<![\w-])var\(\s*(?:#\{)?$/i.test(text.slice(Math.max(index - 60, 0), index)))
        notes.refer({ ...span, name: patternOf(name), role: role === 'aliased' ? role : 'used' });
      else if (role === 'read') notes.refer({ ...span, name: patternOf(name), role });
      else if (role !== 'handed') continue;
      else if (/^["']?\s*\+/.test(text.slice(end))) notes.build(`${patternOf(name)}*`, 'preprocessor');
      else resolve(name, node, (each) => notes.refer({ ...span, name: each, role }));
    }
  }

  function noteDeclaration(node: Declaration): void {
    const { prop, value, parent = root } = node;
    const name = prop.replace(/^#\{["']?(--[\w-]*)["']?(?:\}|\s*\+\s*([^{}]*)\})/, (_, head: string, rest?: string) =>
      rest ? `${head}#{${rest}}` : head,
    );
    const isCustom = name.startsWith('--');
    if (INTERPOLATED_NAME.test(prop)) sass.names.push(prop);
    if (value.includes('--')) noteNames(textOf(node, valueStartOf(node)), node, roleIn(name));
    if (!isCustom || localsInside(parent)?.has(name)) return;
    // `--color-*: initial` empties a namespace of Tailwind's.
    if (name.endsWith('*')) return void (value.trim() === 'initial' && tailwind.resets.push(name.slice(0, -1)));
    const start = startOf(node) + Math.max(prop.indexOf(name), 0);
    resolve(name, node, (each) => define({ name: each, start, end: start + name.length }, node));
  }

  function noteRegistration(rule: AtRule, params: Written): void {
    const descriptor = (wanted: string): Declaration | undefined =>
      rule.nodes?.find((node): node is Declaration => node.type === 'decl' && node.prop.toLowerCase() === wanted);
    const more = { scope: scopeOfKind('registration'), syntax: unquote(descriptor('syntax')?.value.trim() ?? '*') };
    const initial = descriptor('initial-value');
    resolve(params.text, rule, (name) => {
      const at = { name, ...spanOfWritten(params) };
      if (initial) define(at, initial, more);
      else notes.define({ ...at, value: undefined, valueStart: at.start, ...more });
    });
  }

  function noteAtRule(rule: AtRule): void {
    const { name } = rule;
    const from = Math.max(sheet.text.indexOf(rule.params, startOf(rule) - sheet.start + name.length), 0);
    // Less's parser takes all of `@name:--ink` for a name.
    if (name.includes(':--')) noteNames({ text: name, start: startOf(rule) + 1 }, rule, 'handed');
    const params = { text: rule.params, start: sheet.start + from };
    for (const specifier of specifiersOf(rule)) notes.import(specifier, 'stylesheet');
    const prefix = /^(?:import|theme)$/.test(name) && /\bprefix\(([a-z]+)\)/.exec(params.text)?.[1];
    if (prefix) tailwind.prefixes.push(prefix);
    if (name === 'property') noteRegistration(rule, params);
    else if (name === 'apply') {
      scanNames(notes, params);
      noteClassWords(notes, params);
    } else if (!localsInside(rule)) noteNames(params, rule, /^(?:container|supports)$/.test(name) ? 'read' : 'handed');
  }

  root.walk((node) => {
    if (node.type === 'decl') noteDeclaration(node);
    else if (node.type === 'atrule') noteAtRule(node);
  });
  const nodes = outlineOf(root, definitions);
  if (nodes.length) outlines.push({ nodes });
  if (syntax === 'css') return;
  for (const [, key, value] of sheet.text.matchAll(PREFIX_SETTING)) sass.prefixes.push([key, value]);
  for (const [, key] of sheet.text.matchAll(MAP_KEY)) sass.keys.push(key);
}

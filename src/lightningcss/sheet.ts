// What is read from the whole stylesheet. A hook for rules would be sent each nested rule once for every rule around it.
import type { Declaration, DeclarationBlock, Location2, ReturnedDeclaration, Rule, StyleSheet } from 'lightningcss';
import { serialize } from './serialize.js';

/** A declaration that Lightning CSS could not read. One that it could holds no typo and nothing of ours. */
export function unread(declaration: Declaration): [property: string, value: string] | undefined {
  if (declaration.property === 'custom') return [declaration.value.name, serialize(declaration.value.value)];
  if (declaration.property !== 'unparsed') return undefined;
  const { propertyId, value } = declaration.value;
  // Its declarations call this field `vendorPrefix`; version 1.33 sends `vendor_prefix`.
  const { vendorPrefix, vendor_prefix: prefixes = vendorPrefix ?? [] } = propertyId as Partial<
    Record<'vendorPrefix' | 'vendor_prefix', string[]>
  >;
  return [
    (prefixes.length === 1 && prefixes[0] !== 'none' ? `-${prefixes[0]}-` : '') + propertyId.property,
    serialize(value),
  ];
}

/** What rules of any kind may have. */
interface RuleParts {
  readonly loc?: Location2;
  readonly rules?: readonly Rule[];
  readonly declarations?: DeclarationBlock;
  readonly keyframes?: readonly RuleParts[];
}

/** Every rule in the order of the source, and how deep they nest. */
function allRules(sheet: StyleSheet | undefined): { rules: Rule[]; depth: number } {
  const found = { rules: [] as Rule[], depth: 0 };
  const collect = (rules: readonly Rule[], depth: number): void => {
    found.depth = Math.max(found.depth, depth);
    for (const rule of rules) {
      found.rules.push(rule);
      collect(partsOf(rule).rules ?? [], depth + 1);
    }
  };
  collect(sheet?.rules ?? [], 0);
  return found;
}

const partsOf = (rule: Rule): RuleParts => (rule as { value?: RuleParts }).value ?? {};

/** A rule's lists of declarations. */
function listsOf(rule: Rule): Declaration[][] {
  const parts = partsOf(rule);
  const lists: Declaration[][] = [];
  for (const { declarations: block } of parts.keyframes ?? [parts])
    if (block) lists.push(block.declarations ?? [], block.importantDeclarations ?? []);
  return lists;
}

/** For each property and value, where the rules that have it start, the last first. */
function indexPlaces(rules: readonly Rule[]): Map<string, Location2[]> {
  const places = new Map<string, Location2[]>();
  for (const rule of [...rules].reverse()) {
    const { loc } = partsOf(rule);
    for (const declaration of listsOf(rule).flat()) {
      const key = unread(declaration)?.join(':');
      if (key && loc && !places.get(key)?.push(loc)) places.set(key, [loc]);
    }
  }
  return places;
}

export interface SheetFacts {
  /** The custom properties that `@property` registers as a `<color>`. */
  readonly registered: ReadonlySet<string>;
  readonly depth: number;
  forEach(visit: (declaration: Declaration) => void): void;
  /** Does in the sheet itself what a hook for declarations would. Returns whether anything has changed. */
  replaceEach(visit: (declaration: Declaration) => ReturnedDeclaration[] | undefined): boolean;
  /** Where the rule of the next such declaration starts. One that another visitor has changed is placed with the one before. */
  locate(property: string, value: string): { file: string; line: number; column: number };
}

export function readSheet(sheet?: StyleSheet): SheetFacts {
  const { rules, depth } = allRules(sheet);
  const registered = new Set<string>();
  for (const rule of rules) {
    if (rule.type !== 'property') continue;
    const { name, syntax } = rule.value;
    const kinds = syntax.type === 'components' ? syntax.value.map(({ kind }) => kind.type) : [];
    registered[kinds.includes('color') && !kinds.includes('custom-ident') ? 'add' : 'delete'](name);
  }
  let places: Map<string, Location2[]> | undefined;
  let place: Location2 = { source_index: 0, line: 0, column: 1 };
  return {
    registered,
    depth,
    forEach(visit) {
      for (const rule of rules) for (const list of listsOf(rule)) list.forEach(visit);
    },
    replaceEach(visit) {
      let hasChanged = false;
      for (const list of rules.flatMap(listsOf)) {
        const results = list.map(visit);
        hasChanged ||= results.some(Boolean);
        list.splice(
          0,
          Infinity,
          ...(results.flatMap((result, index) => (result as unknown) ?? list[index]) as Declaration[]),
        );
      }
      return hasChanged;
    },
    locate(property, value) {
      place = (places ??= indexPlaces(rules)).get(`${property}:${value}`)?.pop() ?? place;
      return { file: sheet?.sources[place.source_index] ?? '', line: place.line + 1, column: place.column };
    },
  };
}

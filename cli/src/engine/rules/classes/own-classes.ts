// The classes and variants that a project or a package defines by itself.
import { HAS_ROOT } from '../../facts/utility.js';
import { perObject } from '../../memo.js';

/** A selector, `@utility`, or a key that a plugin gives to `matchUtilities`. A `*` or an interpolation leaves the end open. */
const DEFINED = /(?:\.|@utility\s+)((?:[\w-]|\\[:/.])+)(\*|[#@$]\{)?/g;
const MATCHED = /["']?([\w-]+)["']?\s*:\s*(?:\([\w\s:,{}]*\)|\w+)\s*=>/g;
const VARIANT = /(?:@custom-variant\s+|@variant\s+|(?:add|match)Variant\(\s*["'`])([\w-]+)/g;

export interface OwnNames {
  readonly classes: ReadonlySet<string>;
  readonly stems: readonly string[];
  readonly variants: readonly string[];
}

export const ownNamesIn = perObject(({ text }: { readonly text: string }): OwnNames => {
  const [classes, stems] = [new Set<string>(), new Set<string>()];
  for (const { 1: name, 2: hole, 0: whole, index } of text.matchAll(DEFINED)) {
    const after = text.slice(index + whole.length, index + whole.length + 400);
    // In Sass, `.bg { &-brand {} }` defines `.bg-brand`.
    if (/^\s*\{[^}]*&-/.test(after) && HAS_ROOT.test(`${name}-`)) stems.add(`${name}-`);
    if (HAS_ROOT.test(name)) (hole ? stems : classes).add(name.replaceAll('\\', ''));
  }
  for (const [, name] of text.includes('matchUtilities') ? text.matchAll(MATCHED) : []) stems.add(`${name}-`);
  const variants = text.includes('ariant') ? [...text.matchAll(VARIANT)].map(([, name]) => name) : [];
  return { classes, stems: [...stems], variants };
});

export function mergedNames(texts: readonly { readonly text: string }[]): OwnNames {
  const all = texts.map(ownNamesIn);
  return {
    classes: new Set(all.flatMap(({ classes }) => [...classes])),
    stems: all.flatMap(({ stems }) => stems),
    variants: all.flatMap(({ variants }) => variants),
  };
}

// What Tailwind 4 and daisyUI 5 make of their own at-rules and functions.
import { list } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { SheetBlock, SheetAtRule, SheetDeclaration, SheetNode } from './sheet.js';

export const unquote = (text: string): string => text.replace(/^(["'])([^]*)\1$/, '$2');

export const declarationsOf = (block: SheetBlock): SheetDeclaration[] =>
  (block.nodes ?? []).filter((node) => node.type === 'decl');

/** `--alpha(red / 50%)` as the `color-mix()` that it compiles to. */
export function expandAlpha(value: string): string {
  if (!value.includes('--alpha(')) return value;
  const expand = (node: parseValue.Node): string | undefined => {
    if (node.type !== 'function' || node.value !== '--alpha') return undefined;
    const slash = node.nodes.findIndex(({ type, value }) => type === 'div' && value === '/');
    if (slash < 0) return undefined;
    const [color, alpha] = [node.nodes.slice(0, slash), node.nodes.slice(slash + 1)].map((part) =>
      parseValue.stringify(part, expand),
    );
    const share = Number.isNaN(+alpha) ? alpha : `${+alpha * 100}%`;
    return share === '100%' ? color : `color-mix(in oklab, ${color} ${share}, transparent)`;
  };
  try {
    return parseValue.stringify(parseValue(value).nodes, expand);
  } catch {
    // Nested too deeply for the stack. The color reader refuses it with a reason.
    return value;
  }
}

/** Namespaces of their own, which `--text-*: initial` and its like leave alone. */
const INNER_NAMESPACES =
  /^--(?:text-(?:color|decoration-color|shadow)|inset-(?:shadow|ring)|font-(?:weight|size))(?=-|$)/;

/** The declarations that remain of all `@theme` blocks, which Tailwind merges into one rule. */
export function mergeThemes(blocks: readonly SheetAtRule[]): SheetDeclaration[] {
  const entries = new Map<string, { node: SheetDeclaration; isDefault: boolean; time: number }>();
  const clearedAt = new Map<string, number>();
  const lengths = new Set<number>();
  let time = 0;

  function isCleared(name: string, since: number): boolean {
    const shortest = INNER_NAMESPACES.exec(name)?.[0].length ?? 0;
    // Any name that begins with the namespace goes, `--colorful` with `--color-*` too. `--*` spares none.
    return [...lengths].some(
      (length) => (length === 1 || length >= shortest) && (clearedAt.get(name.slice(0, length)) ?? 0) > since,
    );
  }

  for (const block of blocks) {
    const isDefault = list.space(block.params).includes('default');
    for (const node of declarationsOf(block)) {
      time++;
      const earlier = entries.get(node.prop);
      if (isDefault && earlier && !earlier.isDefault && !isCleared(node.prop, earlier.time)) continue;
      if (node.prop.endsWith('-*')) {
        clearedAt.set(node.prop.slice(0, -2), time);
        lengths.add(node.prop.length - 2);
      } else if (node.value.trim() === 'initial') entries.delete(node.prop);
      else entries.set(node.prop, { node, isDefault, time });
    }
  }
  return [...entries.values()].filter(({ node, time }) => !isCleared(node.prop, time)).map(({ node }) => node);
}

/** Each `@custom-variant` as a block in which `@slot` stands for the content. */
export function customVariantsIn(sheets: readonly SheetBlock[]): Map<string, SheetBlock> {
  const variants = new Map<string, SheetBlock>();
  for (const node of sheets.flatMap(({ nodes = [] }) => nodes)) {
    if (node.type !== 'atrule') continue;
    const [, name, shorthand] = /^([\w-]+)\s*(?:\(([^]*)\))?$/.exec(node.params) ?? [];
    // Early versions of Tailwind 4 spell the definition `@variant`.
    if (!name || !(node.name === 'custom-variant' || (node.name === 'variant' && shorthand))) continue;
    if (!shorthand) variants.set(name, node);
    else {
      const wrappers = list.comma(shorthand).map((each): SheetNode => {
        const [, name, params] = /^@([\w-]+)\s*([^]*)$/.exec(each) ?? [];
        const nodes = [{ type: 'atrule', name: 'slot', params: '' }] as const;
        return name ? { type: 'atrule', name, params, nodes } : { type: 'rule', selector: each, nodes };
      });
      variants.set(name, { nodes: wrappers });
    }
  }
  return variants;
}

/** The selectors that `@plugin "daisyui/theme"` writes its declarations under, always and for a dark preference. */
export function daisySelectors(plugin: SheetAtRule): { always: string[]; whenDark: string[] } {
  const options = new Map(declarationsOf(plugin).map(({ prop, value }) => [prop, unquote(value.trim())]));
  const isOn = (name: string): boolean => !/^(?:false|null|0|)$/.test(options.get(name) ?? '');
  const root = options.get('root') ?? ':root';
  const named = `[data-theme=${JSON.stringify(options.get('name') ?? 'custom-theme')}]`;
  return {
    always: isOn('default') ? [`:where(${root})`, named] : [named],
    whenDark: isOn('prefersdark') ? [`${root}:not([data-theme])`] : [],
  };
}

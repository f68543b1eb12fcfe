// One pass over the stylesheets, which notes each custom property with the rules, queries and layers around it.
import { list } from 'postcss';
import { MAX_DEPTH } from '../../core/grammar/limits.js';
import type { Scheme } from '../../core/guesses/scheme.js';
import { isMediaMet, isSupported } from './conditions.js';
import { createLayer, type Layer, mentionLayer } from './layers.js';
import { highestSpecificity, parseSelector, type Selector } from './selectors.js';
import type { SheetBlock, SheetAtRule, SheetDeclaration } from './sheet.js';
import { customVariantsIn, daisySelectors, declarationsOf, expandAlpha, mergeThemes, unquote } from './tailwind.js';

export interface Variable {
  /** As the browser gets it, which differs from the node's for Tailwind's `--alpha()`. */
  readonly value: string;
  readonly node: SheetDeclaration;
  /** Tailwind writes a value of `@theme inline` into each utility, so its `var()` is filled where it is used. */
  readonly isInlined?: boolean;
}

export interface StyleRule {
  readonly texts: readonly string[];
  readonly parent: StyleRule | undefined;
  /** Filled by `selectorsOf`. Most rules set no variable, and are never parsed. */
  parsed?: readonly Selector[];
}

export interface Context {
  readonly rule?: StyleRule | undefined;
  readonly layer: Layer;
  /** The preferences under which the enclosing media queries are met. */
  readonly schemes: readonly Scheme[];
  /** Inside `@variant dark`, where no sheet says what that variant is. */
  readonly isDarkVariant?: boolean;
  readonly variantDepth: number;
}

export interface Entry extends Variable {
  readonly name: string;
  readonly context: Context;
}

/** An `@property` rule, with its initial value. */
export interface Registration extends Entry {
  readonly syntax: string | undefined;
  /** Missing where the rule does not say, which makes a browser drop it. */
  readonly inherits: boolean | undefined;
}

/** What `collect` finds. It serves any number of themes. */
export interface Cascade {
  /** Custom properties and `color-scheme`, in source order. */
  readonly entries: readonly Entry[];
  /** The initial values of `@property` rules. */
  readonly initials: readonly Registration[];
  readonly rules: readonly StyleRule[];
  readonly topLayer: Layer;
}

export function selectorsOf(rule: StyleRule): readonly Selector[] {
  if (rule.parsed) return rule.parsed;
  const parentSpecificity = rule.parent && highestSpecificity(selectorsOf(rule.parent));
  return (rule.parsed = rule.texts.map((text) => parseSelector(text, parentSpecificity)));
}

/** A variant with several slots multiplies its content each time that it is nested. */
const MAX_VARIANT_DEPTH = 4;

export function collect(sheets: readonly SheetBlock[]): Cascade {
  const entries: Entry[] = [];
  const initials: Registration[] = [];
  const rules: StyleRule[] = [];
  const topLayer = createLayer();
  const variants = customVariantsIn(sheets);
  const themeBlocks: SheetAtRule[] = [];
  let firstTheme: { index: number; context: Context } | undefined;

  const entryOf = (node: SheetDeclaration, context: Context): Entry => ({
    name: node.prop.startsWith('--') ? node.prop : 'color-scheme',
    value: expandAlpha(node.value.trim()),
    node,
    context,
  });
  const isKept = ({ prop }: SheetDeclaration): boolean => prop.startsWith('--') || /^color-scheme$/i.test(prop);

  function inRule(context: Context, texts: readonly string[]): Context {
    const rule = { texts, parent: context.rule };
    rules.push(rule);
    return { ...context, rule };
  }
  const inLayer = (context: Context, path: string): Context => ({
    ...context,
    layer: mentionLayer(context.layer, path, context.schemes),
  });
  const whenDark = (context: Context): Context => ({
    ...context,
    schemes: context.schemes.filter((scheme) => scheme === 'dark'),
  });

  function addDaisyTheme(plugin: SheetAtRule, context: Context): void {
    const base = inLayer(context, 'base');
    const selectors = daisySelectors(plugin);
    for (const inner of [inRule(whenDark(base), selectors.whenDark), inRule(base, selectors.always)])
      for (const node of declarationsOf(plugin).filter(isKept))
        entries.push({ ...entryOf(node, inner), value: unquote(node.value.trim()) });
  }

  function addRegistration(rule: SheetAtRule, context: Context): void {
    const descriptors = new Map(declarationsOf(rule).map((node) => [node.prop.toLowerCase(), node]));
    const initial = descriptors.get('initial-value');
    if (!initial) return;
    const [syntax, inherits] = ['syntax', 'inherits'].map((name) => descriptors.get(name)?.value.trim());
    initials.push({
      ...entryOf(initial, context),
      name: rule.params,
      syntax: syntax && unquote(syntax),
      inherits: inherits && /^(?:true|false)$/i.test(inherits) ? /^true$/i.test(inherits) : undefined,
    });
  }

  /** `slots` holds the `@variant` blocks whose definitions are being walked. */
  function visitAtRule(node: SheetAtRule, context: Context, depth: number, slots: readonly SheetAtRule[]): void {
    const { params } = node;
    const enter = (inner: Context): void => visit(node, inner, depth + 1, slots);
    switch (node.name.toLowerCase()) {
      case 'media':
        return enter({ ...context, schemes: context.schemes.filter((scheme) => isMediaMet(params, scheme)) });
      case 'supports':
        return isSupported(params) ? enter(context) : undefined;
      case 'layer':
        if (node.nodes) return enter(inLayer(context, params));
        return list.comma(params).forEach((path) => inLayer(context, path));
      case 'import': {
        const layer = /\slayer\(([^()]+)\)/i.exec(params)?.[1];
        if (layer) inLayer(context, layer);
        else if (/^["']tailwindcss["']/.test(params))
          for (const name of ['theme', 'base', 'components', 'utilities']) inLayer(context, name);
        return;
      }
      case 'property':
        return addRegistration(node, context);
      case 'theme':
        themeBlocks.push(node);
        firstTheme ??= {
          index: entries.length,
          context: inRule(context.layer === topLayer ? inLayer(context, 'theme') : context, [':root']),
        };
        return;
      case 'plugin':
        return /^daisyui\/theme(?:\/index\.js)?$/.test(unquote(params)) ? addDaisyTheme(node, context) : undefined;
      case 'variant': {
        const definition = variants.get(params);
        if (!definition) return params === 'dark' ? enter({ ...context, isDarkVariant: true }) : undefined;
        const variantDepth = context.variantDepth + 1;
        if (variantDepth <= MAX_VARIANT_DEPTH)
          visit(definition, { ...context, variantDepth }, depth + 1, [...slots, node]);
        return;
      }
      case 'slot':
        if (slots.length) visit(slots[slots.length - 1], context, depth + 1, slots.slice(0, -1));
    }
  }

  function visit(block: SheetBlock, context: Context, depth: number, slots: readonly SheetAtRule[]): void {
    if (depth > MAX_DEPTH || !context.schemes.length) return;
    for (const node of block.nodes ?? []) {
      if (node.type === 'rule') visit(node, inRule(context, list.comma(node.selector)), depth + 1, slots);
      else if (node.type === 'atrule') visitAtRule(node, context, depth, slots);
      else if (node.type === 'decl' && context.rule && isKept(node)) entries.push(entryOf(node, context));
    }
  }

  for (const sheet of sheets) visit(sheet, { layer: topLayer, schemes: ['light', 'dark'], variantDepth: 0 }, 0, []);
  if (!firstTheme) return { entries, initials, rules, topLayer };
  const { index, context } = firstTheme;
  const inlined = new Set(themeBlocks.filter(({ params }) => /\binline\b/.test(params)).flatMap(declarationsOf));
  const merged = mergeThemes(themeBlocks)
    .filter(isKept)
    .map((node) => ({ ...entryOf(node, context), isInlined: inlined.has(node) }));
  return { entries: entries.slice(0, index).concat(merged, entries.slice(index)), initials, rules, topLayer };
}

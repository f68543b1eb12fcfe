// Media Queries 4 and `@supports`, for a current browser on an sRGB desktop screen of 1280 by 720 pixels.
import parseValue from 'postcss-value-parser';
import { MAX_DEPTH } from '../../core/grammar/limits.js';
import type { Scheme } from '../../core/guesses/scheme.js';

type Node = parseValue.Node;
/** `undefined` is the "unknown" of Media Queries 4 §3.1, which stays unknown under `not`. */
type Truth = boolean | undefined;

const FEATURES = new Map<string, string | number>(
  Object.entries({
    width: 1280,
    height: 720,
    'aspect-ratio': 1280 / 720,
    resolution: 1,
    'device-pixel-ratio': 1,
    color: 8,
    monochrome: 0,
    orientation: 'landscape',
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    'color-gamut': 'srgb',
    'dynamic-range': 'standard',
    'display-mode': 'browser',
    'forced-colors': 'none',
    scripting: 'enabled',
    update: 'fast',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
    'prefers-reduced-transparency': 'no-preference',
  }),
);
const UNITS = new Map(Object.entries({ '': 1, px: 1, em: 16, rem: 16, dppx: 1, x: 1, dpi: 1 / 96 }));

const isWord = (node: Node | undefined, word: string): boolean => node?.type === 'word' && node.value === word;
const significant = (nodes: readonly Node[]): Node[] =>
  nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

/** Works out `not`, `and`, `or` and brackets, and asks `test` about the rest. */
function evaluate(written: readonly Node[], test: (node: Node) => Truth, depth = 0): Truth {
  const nodes = significant(written);
  if (!nodes.length || depth > MAX_DEPTH) return undefined;
  if (isWord(nodes[0], 'not')) return not(evaluate(nodes.slice(1), test, depth + 1));
  if (nodes.length > 1) {
    const isEither = isWord(nodes[1], 'or');
    if (!isEither && !isWord(nodes[1], 'and')) return undefined;
    const truths =
      isWord(nodes[2], 'not') && !isEither
        ? [nodes.slice(0, 1), nodes.slice(2)].map((part) => evaluate(part, test, depth + 1))
        : nodes.filter((_, index) => index % 2 === 0).map((node) => evaluate([node], test, depth + 1));
    return truths.includes(isEither) ? isEither : truths.includes(undefined) ? undefined : !isEither;
  }
  const [node] = nodes;
  if (node.type !== 'function' || node.value) return test(node);
  const [first] = significant(node.nodes);
  return first?.type === 'function' || isWord(first, 'not') ? evaluate(node.nodes, test, depth + 1) : test(node);
}

function numberOf(text: string): number {
  const feature = FEATURES.get(text);
  if (typeof feature === 'number') return feature;
  const [amount, divisor = '1'] = text.split('/');
  const dimension = parseValue.unit(amount.trim());
  return dimension ? (+dimension.number * (UNITS.get(dimension.unit) ?? NaN)) / +divisor : NaN;
}

/** `400px <= width < 60em`, split at its operators. */
function isInRange(parts: readonly string[]): Truth {
  for (let index = 1; index < parts.length; index += 2) {
    const difference = numberOf(parts[index - 1].trim()) - numberOf(parts[index + 1].trim());
    if (Number.isNaN(difference)) return undefined;
    if (!parts[index].includes(difference < 0 ? '<' : difference > 0 ? '>' : '=')) return false;
  }
  return true;
}

function hasFeature(text: string, scheme: Scheme): Truth {
  const range = text.split(/([<>]=?|=)/);
  if (range.length > 1) return isInRange(range);
  const [written, wanted] = text.split(':').map((part) => part.trim());
  const [, bound, name] = /^(?:-webkit-)?(min-|max-)?([^]*)$/.exec(written) ?? [];
  const value = name === 'prefers-color-scheme' ? scheme : FEATURES.get(name);
  if (value === undefined) return undefined;
  if (wanted === undefined) return !!value && value !== 'none' && value !== 'no-preference';
  if (typeof value === 'string') return value === wanted;
  return isInRange([name, bound === 'min-' ? '>=' : bound ? '<=' : '=', wanted]);
}

export function isMediaMet(queries: string, scheme: Scheme): boolean {
  if (!queries.trim()) return true;
  const list: Node[][] = [[]];
  for (const node of parseValue(queries.toLowerCase()).nodes) {
    if (node.type === 'div' && node.value === ',') list.push([]);
    else if (!isWord(node, 'only')) list[list.length - 1].push(node);
  }
  const test = (node: Node): Truth => {
    if (node.type !== 'function') return node.value === 'screen' || node.value === 'all';
    const isFlat = !node.value && node.nodes.every(({ type }) => type !== 'function');
    return isFlat ? hasFeature(parseValue.stringify(node.nodes), scheme) : undefined;
  };
  return list.some((query) => evaluate(query, test));
}

/** Everything is supported, except what has the prefix of Firefox, Internet Explorer or Opera. */
export function isSupported(condition: string): boolean {
  const test = (node: Node): Truth =>
    node.type === 'function' ? !node.nodes.some(({ value }) => /^-(?:moz|ms|o)-/.test(value)) : undefined;
  return !!evaluate(parseValue(condition.toLowerCase()).nodes, test);
}

// What in a value belongs to another tool, and so cannot be judged as CSS.
import { lookUp } from '../../core/arguments.js';
import { CONTEXT_FUNCTIONS } from '../../core/grammar/context.js';
import { MATH_FUNCTIONS } from '../../core/grammar/math.js';
import { holdsFunction, nameOf, significant, sourceOf, withoutComments, type FunctionNode } from './nodes.js';
import { isColorFunction } from './places.js';

/** What a stylesheet is written in. */
export interface Dialect {
  /** Sass or Less, whose color functions take more than CSS's do. */
  readonly isPreprocessed?: boolean;
  /** Names that the stylesheet defines for itself: the values of CSS Modules, and the functions of Sass. */
  readonly localNames?: ReadonlySet<string>;
}

// Preprocessors' variables, Tailwind's placeholders and functions, vendors' keywords, and the `from` of CSS Modules.
const FOREIGN = /[$@<{]|(?<![\w-])(?:--[\w-]*|theme)\(|(?<![\w-])-(?:webkit|moz|ms|apple)-|var\(\s*--[\w-]+\s+from\s/i;

// Strings, spreads, brackets, sums, a comma before the closing bracket, and a division among commas.
const PREPROCESSED = /["'~`*+]|\.\.\.|\s[-%]\s|[\d%)]-[\d.]|(?<![\w-])\(|\/\/|,\s*\)|,[^(),]*\d\s*\/\s*[\d.]/;

export const INTERPOLATION = /#\{(?:[^{}]|\{[^{}]*\})*\}/g;

/** Puts a variable of the same length in the place of each of Sass's `#{…}`. */
export const withoutInterpolation = (text: string): string =>
  text.replace(INTERPOLATION, ({ length }) => '$'.padEnd(length, '_'));

export const hasVariables = (text: string): boolean => /[$@{]/.test(text);

export function isCssFunction(node: FunctionNode): boolean {
  const name = nameOf(node);
  return (
    isColorFunction(node) || !!lookUp(MATH_FUNCTIONS, name) || (CONTEXT_FUNCTIONS as readonly string[]).includes(name)
  );
}

/** Whether another tool works a function, or a part of it, out. */
export function isForeign(source: string, node: FunctionNode, { isPreprocessed, localNames }: Dialect): boolean {
  const text = withoutComments(sourceOf(source, node));
  if (FOREIGN.test(text) || (localNames?.size && text.match(/[\w-]+/g)?.some((word) => localNames.has(word))))
    return true;
  if (!isPreprocessed) return false;
  const isSassCall = (inner: FunctionNode): boolean => {
    const name = nameOf(inner);
    const args = significant(inner.nodes).filter(({ type }) => type !== 'div');
    // Many projects have a color() or a contrast-color() of their own, and rgba() takes a color first.
    if (name === 'color') return args.length < 4 && !holdsFunction(args, isSubstitution);
    if (/^(?:rgb|hsl)a?$/.test(name) && args.length < 3)
      return args[0]?.type === 'function' ? isColorFunction(args[0]) : /^[#a-z]/i.test(nameOf(args[0]));
    return name === 'contrast-color' || name === 'if' || !isCssFunction(inner);
  };
  return PREPROCESSED.test(text) || holdsFunction(isColorFunction(node) ? [node] : node.nodes, isSassCall);
}

export const isSubstitution = (node: FunctionNode): boolean => /^(?:var|env|attr|if)$/i.test(node.value);

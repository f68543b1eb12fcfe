// Writes a value again for a browser that knows only hex, names, rgb() and hsl().
import valueParser from 'postcss-value-parser';
import { toCss, toRgbString } from '../../core/format/css.js';
import { toHex } from '../../core/format/hex.js';
import { getChroma } from '../../core/ops/channels.js';
import { inGamut } from '../../core/ops/gamut.js';
import { pageFailure } from '../../core/page-reader/scan.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import { quote } from '../../core/text.js';
import type { ColorValue } from '../../core/value.js';
import { isForeign, isSubstitution, type Dialect } from './dialect.js';
import {
  holdsFunction,
  isWord,
  nameOf,
  replaceSpans,
  significant,
  sourceOf,
  spanOf,
  type FunctionNode,
  type Node,
  type Replacement,
  type Span,
} from './nodes.js';
import { isColorFunction, isGradient, nestedColors, walkPlaces } from './places.js';

export interface Lowering {
  /** The value for current browsers: as it was, but for the colors that were worked out. */
  readonly current: string;
  /** The value in sRGB. It is `current` if an old browser reads that. */
  readonly fallback: string;
  /** The `@supports` condition under which a browser reads `current`. */
  readonly condition: string;
  /** Why there can be no fallback, if there can be none. */
  readonly obstacle: string | undefined;
  /** With `var()` a declaration always parses, so an earlier one is no fallback for it. */
  readonly alwaysParses: boolean;
}

const formatSrgb = (value: ColorValue): string => (value.opacity === 1 ? toHex(value) : toRgbString(value));

const isComputed = (node: FunctionNode): boolean => isColorFunction(node) && nestedColors(node).length > 0;

const isModern = (node: FunctionNode): boolean =>
  isComputed(node) || (isColorFunction(node) && !/^(?:rgb|hsl)a?$/i.test(node.value));

/** Tests for the color's notation, so that properties in one notation can share a rule. */
function supportsTest(color: string): string {
  const opening = /^(?:color\(\s*[\w-]+ |(?:hwb|(?:ok)?l(?:ab|ch))\()(?!\s*from\b)/i.exec(color)?.[0].toLowerCase();
  return `(color: ${opening && !opening.includes('from') ? `${opening}0 0 0)` : color})`;
}

function staticColor(text: string): ColorValue | undefined {
  const result = scanText(text, 'css');
  return isFailure(result) ? undefined : result;
}

/** Whether browsers work a color out otherwise than the drafts say. See the table in docs/grammar.md. */
function isDisputed(source: string, node: FunctionNode): boolean {
  const startsFromGray = (inner: FunctionNode): boolean => {
    const origin = isWord(significant(inner.nodes)[0], 'from') && /h/i.test(inner.value) && nestedColors(inner)[0];
    const value = origin && staticColor(sourceOf(source, origin));
    return !!value && getChroma(value) < 0.001;
  };
  const isUnevenMix = (inner: FunctionNode): boolean =>
    nameOf(inner) === 'color-mix' && nestedColors(inner).filter(({ type }) => type === 'div').length !== 1;
  return (
    /\b(?:none|rec2020|prophoto)\b/i.test(sourceOf(source, node)) ||
    holdsFunction([node], (inner) => startsFromGray(inner) || isUnevenMix(inner))
  );
}

/** A gradient's `in oklch shorter hue`: its words, and the stretch to take out. */
function methodOf(gradient: FunctionNode): { words: string[]; span: Span } | undefined {
  const args = significant(gradient.nodes);
  const first = args.findIndex((arg) => isWord(arg, 'in'));
  if (first < 0 || !args[first + 1]) return undefined;
  const last = first + (isWord(args[first + 3], 'hue') ? 3 : 1);
  // Where it is the whole first argument, the comma goes with it.
  const next = args[last + 1]?.type === 'div' ? args[last + 2] : args[last + 1];
  return {
    words: args.slice(first, last + 1).map(nameOf),
    span: first
      ? { start: args[first - 1].sourceEndIndex, end: args[last].sourceEndIndex }
      : { start: args[first].sourceIndex, end: next?.sourceIndex ?? args[last].sourceEndIndex },
  };
}

/**
 * With `mayWorkOut`, a mix or a relative color that stands alone is replaced by its result. Elsewhere it must stay:
 * a hex color blends in sRGB, in gradients and transitions, where a computed one blends in OKLab.
 */
export function lower(source: string, mayWorkOut: boolean, dialect: Dialect): Lowering {
  const { nodes } = valueParser(source);
  const outermost = new Set<Node>(mayWorkOut ? nodes : []);
  const [current, fallback]: Replacement[][] = [[], []];
  const tests = new Set<string>();
  let obstacle: string | undefined;

  function lowerGradient(node: FunctionNode): void {
    const { words, span } = methodOf(node) ?? {};
    if (!words || !span) return;
    if (words.length > 2 && words[2] !== 'shorter')
      obstacle ??= `an old browser cannot draw '${quote(words.slice(2).join(' '))}'`;
    fallback.push({ ...span, text: '' });
    tests.add(`(background-image: linear-gradient(in ${words[1]}, red, red))`);
  }

  function lowerColor(node: FunctionNode): void {
    const text = sourceOf(source, node);
    const value = staticColor(text);
    if (!value) {
      const verdict = pageFailure(text, 'css');
      if (!verdict || verdict.code === 'NEEDS_CONTEXT') obstacle ??= `${nameOf(node)}() depends on the page`;
      return;
    }
    const isWorkedOut = outermost.has(node) && isComputed(node) && !isDisputed(source, node);
    const result = !isWorkedOut ? text : inGamut(value) ? formatSrgb(value) : toCss(value);
    if (isWorkedOut) current.push({ ...spanOf(node), text: result });
    if (!isWorkedOut || !inGamut(value)) tests.add(supportsTest(result));
    fallback.push({ ...spanOf(node), text: formatSrgb(value) });
  }

  walkPlaces(nodes, 'no', (node) => {
    if (node.type !== 'function') return false;
    if (isGradient(nameOf(node))) lowerGradient(node);
    if (!isModern(node)) return false;
    if (!isForeign(source, node, dialect)) lowerColor(node);
    return true;
  });
  return {
    current: replaceSpans(source, current),
    fallback: replaceSpans(source, fallback),
    condition: [...tests].join(' and ') || '(color: red)',
    obstacle,
    alwaysParses: holdsFunction(nodes, isSubstitution),
  };
}

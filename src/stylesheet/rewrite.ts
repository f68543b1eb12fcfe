// One pass over a declaration's value: it checks each color, and writes the value again with what it could work out.
import { lookUp } from '../core/arguments.js';
import { toCss, toRgbString } from '../core/format/css.js';
import { toHex } from '../core/format/hex.js';
import { CONTEXT_FUNCTIONS, PAGE_COLORS, WIDE_KEYWORDS } from '../core/grammar/context.js';
import { MAX_DEPTH } from '../core/grammar/limits.js';
import { Message } from '../core/grammar/messages.js';
import { COMPOUND_FUNCTIONS } from '../core/grammar/mixing.js';
import { COLOR_NAMES } from '../core/grammar/names.js';
import { type Notation, NOTATIONS } from '../core/grammar/notations.js';
import { inGamut } from '../core/ops/gamut.js';
import { ColorParseError, errorWithoutStack } from '../core/parse/error.js';
import { readInput, toValue } from '../core/parse/input.js';
import { isWithin } from '../core/parse/suggest.js';
import { isFailure } from '../core/parse/text.js';
import { fill } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import { evaluateLegacy, isLegacyFunction } from './adjusters.js';
import { type FunctionNode, isWord, nameOf, type Node, significant, sourceOf, withoutComments } from './nodes.js';
import { isColorFunction, isKeyword, nestedColors, type Place, placeInside } from './places.js';

/** Something wrong in a value, from `start` up to `end`. */
export interface Finding {
  readonly start: number;
  readonly end: number;
  readonly reason: string;
  readonly suggestion?: string | undefined;
  /** Adjusters that only a page could work out: no typo, so never an error. */
  readonly needsCustomProperty?: boolean;
}

export interface Pass {
  readonly source: string;
  /** The user's names, where they may be used: each as CSS, the preferred spelling last. */
  readonly names: ReadonlyMap<string, readonly string[]> | undefined;
  readonly nameIndex: ReadonlyMap<string, ColorValue> | undefined;
  /** How many spellings before the preferred one to take. */
  readonly stepsBack: number;
  /** `'evaluate'` works out static mixes and relative colors; `'srgb'` also rewrites what older browsers cannot read. */
  readonly lowering: 'none' | 'evaluate' | 'srgb';
  readonly readEgal: (source: string, node: FunctionNode) => string;
  readonly findings: Finding[];
  /** The colors written out that an older browser cannot read. */
  readonly modern: Set<string>;
  /** The most spellings that a name in the value has. */
  spellings: number;
}

// Besides what needs a page: preprocessors' variables, and functions that other tools resolve.
const UNRESOLVED = /[$@<{]|(?<![\w-])(?:--[\w-]*|theme)\(|(?<![\w-])-(?:webkit|moz|ms|apple)-/i;

const isNearColorFunction = (name: string): boolean =>
  [
    ...NOTATIONS.flatMap((row: Notation) => [row.name, ...(row.aliases ?? [])]),
    ...Object.keys(COMPOUND_FUNCTIONS),
  ].some((known) => name !== known && isWithin(name, known, 1));

function needsPage(text: string): boolean {
  return (text.toLowerCase().match(/[a-z][\w-]*\(?/g) ?? []).some((word) =>
    word.endsWith('(')
      ? (CONTEXT_FUNCTIONS as readonly string[]).includes(word.slice(0, -1))
      : ([...PAGE_COLORS, ...WIDE_KEYWORDS] as readonly string[]).includes(word),
  );
}

/** The color, if the text is a valid one. A fault is noted, and so is a value that a browser would clamp. */
function check(pass: Pass, node: Node, text: string, onlyIfLikely?: boolean): ColorValue | undefined {
  const plain = withoutComments(text);
  const strict = readInput(plain, 'strict', pass.nameIndex);
  if (!isFailure(strict)) return strict;
  const loose = readInput(text, 'css', pass.nameIndex);
  const isOutOfRange = strict.code === 'OUT_OF_RANGE';
  const failure = isOutOfRange ? strict : loose;
  if (!isFailure(failure)) return failure;
  const { reason, suggestion, offset } = errorWithoutStack(failure);
  const start = node.sourceIndex + (text === sourceOf(pass.source, node) && offset < text.length ? offset : 0);
  if (failure.code !== 'NEEDS_CONTEXT' && (suggestion || !onlyIfLikely))
    pass.findings.push({ start, end: node.sourceEndIndex, reason, suggestion });
  return undefined;
}

const formatSrgb = (value: ColorValue): string => (value.opacity === 1 ? toHex(value) : toRgbString(value));

/** A valid color as this pass writes it. */
function lower(pass: Pass, text: string, value: ColorValue, isComputed: boolean): string {
  const isEvaluated = isComputed && pass.lowering !== 'none';
  const result = !isEvaluated ? text : inGamut(value) ? formatSrgb(value) : toCss(value);
  if (!/^(?:hwb|lab|lch|oklab|oklch|color|color-mix)\(/i.test(result)) return result;
  if (pass.lowering === 'srgb') return formatSrgb(value);
  pass.modern.add(result);
  return result;
}

function rewriteWord(pass: Pass, node: Node, place: Place): string {
  const word = node.value;
  if (place === 'no') return word;
  if (word[0] === '#') {
    // In a custom property, `#main` is more likely an id.
    if (/^#\w*$/.test(word) && (place !== 'anything' || /\d|^#[a-f]+$/i.test(word))) check(pass, node, word);
    return word;
  }
  const name = word.toLowerCase();
  if (
    place === 'anything' ||
    lookUp(COLOR_NAMES, name) ||
    isKeyword(name) ||
    ([...PAGE_COLORS, ...WIDE_KEYWORDS] as readonly string[]).includes(name)
  )
    return word;
  const spellings = pass.names?.get(name);
  if (spellings) {
    pass.spellings = Math.max(pass.spellings, spellings.length);
    const text = spellings[Math.max(spellings.length - 1 - pass.stepsBack, 0)];
    return lower(pass, text, toValue(text), /^[\w-]+\(\s*from|^(?:color-mix|contrast-color)/i.test(text));
  }
  // An escape can hold a space, and the value parser then cuts its word in two.
  if (/^[a-z][\w-]*$|^[\da-f]{6}$/.test(name) && !pass.source.includes('\\'))
    check(pass, node, word, place === 'among');
  return word;
}

/** A function with its arguments rewritten, and everything between them as it was. */
function rewriteInside(pass: Pass, node: FunctionNode, placeOf: (child: Node) => Place, depth: number): string {
  return rewriteNodes(pass, node.nodes, placeOf, depth + 1, node.sourceIndex, node.sourceEndIndex);
}

function rewriteColorFunction(pass: Pass, node: FunctionNode, original: string, depth: number): string {
  const found = pass.findings.length;
  const nested = new Set(nestedColors(node));
  const plain = withoutComments(original);
  const isStatic = !needsPage(plain) && !UNRESOLVED.test(plain);
  // The parts of a static color are lowered with it, not one by one.
  const inner: Pass = isStatic ? { ...pass, lowering: 'none', modern: new Set() } : pass;
  const text = nested.size
    ? rewriteInside(inner, node, (child) => (nested.has(child) ? 'only' : 'no'), depth)
    : original;
  pass.spellings = inner.spellings;
  if (pass.findings.length > found) return original;
  if (!isStatic) return text;
  const value = check(pass, node, text);
  return value ? lower(pass, text, value, nested.size > 0) : original;
}

/** `egal()` and the legacy adjusters, which no browser reads. */
function rewriteOwnFunction(pass: Pass, node: FunctionNode, original: string, depth: number): string {
  const read = (arg: Node): ColorValue => {
    const inner: Pass = { ...pass, lowering: 'none', modern: new Set(), findings: [] };
    const text = arg.type === 'word' && arg.value[0] === '#' ? arg.value : rewriteNode(inner, arg, 'only', depth + 1);
    pass.spellings = inner.spellings;
    const result = readInput(text, 'css', pass.nameIndex);
    if (!isFailure(result)) return result;
    throw inner.findings.length && arg.type === 'function'
      ? new RangeError(inner.findings[0].reason)
      : errorWithoutStack(result);
  };
  const span = { start: node.sourceIndex, end: node.sourceEndIndex };
  const isEgal = nameOf(node) === 'egal';
  if (/(?<![\w-])var\(/i.test(withoutComments(original))) {
    pass.findings.push({
      ...span,
      reason: `${nameOf(node)}() cannot be worked out: 'var()' needs a page to resolve`,
      needsCustomProperty: !isEgal,
    });
    return original;
  }
  try {
    const text = isEgal ? pass.readEgal(pass.source, node) : toRgbString(evaluateLegacy(node, read));
    return lower(pass, text, toValue(text), false);
  } catch (error) {
    if (error instanceof ColorParseError)
      pass.findings.push({ ...span, reason: error.reason, suggestion: isEgal ? undefined : error.suggestion });
    else if (error instanceof RangeError) pass.findings.push({ ...span, reason: error.message });
    else throw error;
    return original;
  }
}

function rewriteNode(pass: Pass, node: Node, place: Place, depth: number): string {
  if (node.type === 'word') return rewriteWord(pass, node, place);
  const original = sourceOf(pass.source, node);
  const name = nameOf(node);
  if (node.type !== 'function' || name === 'url' || name === 'expression' || name.startsWith('progid')) return original;
  if (depth >= MAX_DEPTH) {
    pass.findings.push({
      start: node.sourceIndex,
      end: node.sourceEndIndex,
      reason: fill(Message.TOO_DEEP, MAX_DEPTH),
    });
    return original;
  }
  if (name === 'egal' || isLegacyFunction(node)) return rewriteOwnFunction(pass, node, original, depth);
  if (isColorFunction(node)) return rewriteColorFunction(pass, node, original, depth);
  if (place !== 'no' && name !== 'var' && name !== 'calc' && isNearColorFunction(name) && !needsPage(original))
    check(pass, node, original, place !== 'only');
  const inside = placeInside(name, place);
  // In a gradient, `in oklch` names a space and no color.
  const args = significant(node.nodes);
  const space = args[args.findIndex((arg) => isWord(arg, 'in')) + 1 || -1];
  return rewriteInside(pass, node, (child) => (child === space ? 'no' : inside), depth);
}

export function rewriteNodes(
  pass: Pass,
  nodes: readonly Node[],
  placeOf: (node: Node) => Place,
  depth = 0,
  start = 0,
  end = pass.source.length,
): string {
  let text = '';
  let copied = start;
  for (const node of nodes) {
    if (node.type !== 'word' && node.type !== 'function') continue;
    const rewritten = rewriteNode(pass, node, placeOf(node), depth);
    if (rewritten === sourceOf(pass.source, node)) continue;
    text += pass.source.slice(copied, node.sourceIndex) + rewritten;
    copied = node.sourceEndIndex;
    // A bracket may touch what follows it, and hex digits may not.
    if (!rewritten.endsWith(')') && /[^\s,)/]/.test(pass.source.charAt(copied))) text += ' ';
  }
  return text + pass.source.slice(copied, end);
}

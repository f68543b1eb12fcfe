// Finds the mistyped colors in a CSS value. The plugins and the lint rule all ask here.
import valueParser from 'postcss-value-parser';
import { lookUp } from '../../core/arguments.js';
import { WIDE_KEYWORDS } from '../../core/grammar/context.js';
import { MAX_DEPTH } from '../../core/grammar/limits.js';
import { Message } from '../../core/grammar/messages.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';
import { nearFunctions } from '../../core/guesses/functions.js';
import { isBareHex, isLikelyHex } from '../../core/guesses/hex.js';
import { isLikelyHintedName, isLikelyName, nearNames } from '../../core/guesses/names.js';
import { isSlipOf, oneEditFrom } from '../../core/guesses/slips.js';
import { isPageColor } from '../../core/page-reader/loose.js';
import { pageFailure } from '../../core/page-reader/scan.js';
import { findLenient } from '../../core/parse/color.js';
import type { Failure } from '../../core/parse/error.js';
import type { NameIndex } from '../../core/parse/state.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import { fill, quote } from '../../core/text.js';
import { maskBindings } from './bindings.js';
import { type Dialect, hasVariables, isCssFunction, isForeign } from './dialect.js';
import { findGrammarMisfit, takesColor } from './grammar/index.js';
import {
  findTooDeep,
  type FunctionNode,
  holdsFunction,
  nameOf,
  type Node,
  sourceOf,
  type Span,
  spanOf,
  withoutComments,
} from './nodes.js';
import {
  isColorFunction,
  isVariablePlace,
  keywords,
  type Place,
  type PlaceVisitor,
  walkArguments,
  walkPlaces,
} from './places.js';
import { findMalformedVar, withMissingVar } from './references.js';
import { withAgreeingSeparators } from './separators.js';
import { findSurplus } from './surplus.js';

/** Something wrong in a value. */
export interface Finding extends Span {
  readonly reason: string;
  readonly suggestion?: string | undefined;
  /** Whether the text can mean nothing but the suggestion. */
  readonly isSafe?: boolean | undefined;
  /** The whole color that the suggestion is to replace. */
  readonly color?: Span | undefined;
}

export interface CheckOptions extends Dialect {
  /** The CSS property that has the value, which tells how many colors it may hold. */
  readonly property?: string | undefined;
  /** The user's own names. */
  readonly names?: NameIndex | undefined;
  /** Whether separators and percent signs are free, as in Sass, Less and React Native. */
  readonly isLenient?: boolean;
  /** Tells the functions that somebody else reads. */
  readonly isOwn?: (node: FunctionNode) => boolean;
}

export const isBuiltInColor = (name: string): boolean =>
  !!lookUp(COLOR_NAMES, name) || isPageColor(name) || (WIDE_KEYWORDS as readonly string[]).includes(name);

/** Why the text is no color, or holds a value that a browser would clamp. */
function failureOf(
  text: string,
  { names, isPreprocessed, isLenient = isPreprocessed }: CheckOptions,
): Failure | undefined {
  const strict = pageFailure(withoutComments(text), 'strict', names);
  if (!strict || strict.code === 'OUT_OF_RANGE') return strict;
  const failure = pageFailure(text, 'css', names);
  if (!failure || failure.code === 'NEEDS_CONTEXT') return undefined;
  const lenient = isLenient && /^(?:rgb|hsl|hwb)a?\(/i.test(text) ? scanText(text, 'lenient') : failure;
  return isFailure(lenient) && lenient.code !== 'AMBIGUOUS' ? failure : undefined;
}

// Outside color properties a color can only be a hash or a function, and most values have neither.
const MAY_HOLD_COLOR = /#|(?<![\w-])(?!(?:var|calc|url)\()[\w-]+\(/i;

export function mayHoldColor(source: string, place: Place, property = ''): boolean {
  if (takesColor(property)) return true;
  return place === 'no' || place === 'names' || place === 'anything'
    ? MAY_HOLD_COLOR.test(source) || (place === 'anything' && /(?<![\w-])[a-z]{4,}(?![\w(-])/i.test(source))
    : true;
}

/** A value's nodes, or the fault of one that is nested too deeply to be read. */
export function parseValue(source: string): Node[] | Finding {
  const { nodes } = valueParser(source);
  const tooDeep = findTooDeep(nodes, MAX_DEPTH);
  return tooDeep ? { ...spanOf(tooDeep), reason: fill(Message.TOO_DEEP, MAX_DEPTH) } : nodes;
}

export function checkNodes(source: string, nodes: readonly Node[], outer: Place, options: CheckOptions): Finding[] {
  const { names, localNames, isPreprocessed, isOwn = () => false } = options;
  const findings: Finding[] = [];
  // An escape can hold a space, and the value parser then cuts its word in two.
  const hasEscapes = source.includes('\\');
  const isComputed = hasVariables(source);

  /** Notes the node's fault. `doubt` is asked first, with the suggestion. */
  function check(node: Node, doubt?: (suggestion: string | undefined) => boolean): void {
    const text = sourceOf(source, node);
    const failure = failureOf(text, options);
    if (!failure) return;
    const agreeing = node.type === 'function' ? withAgreeingSeparators(source, node) : [];
    const parted = failure.code === 'OUT_OF_RANGE' ? undefined : agreeing.find((each) => !pageFailure(each, 'strict'));
    const {
      reason = failure.reason,
      suggestion,
      isSafe,
    } = withMissingVar(text) ?? { reason: undefined, suggestion: parted ?? failure.suggest?.(), isSafe: !!parted };
    if (doubt?.(suggestion)) return;
    const color = spanOf(node);
    const start = color.start + (failure.offset < text.length ? failure.offset : 0);
    findings.push({ start, end: color.end, reason, suggestion, isSafe, color });
  }

  function checkWord(node: Node, place: Place): void {
    const word = node.value.toLowerCase();
    if (word[0] === '#') {
      const isSure = place !== 'anything' && place !== 'names';
      if (/^#[\w#\x80-\uffff]*$/.test(word) && (isSure || isLikelyHex(word))) check(node);
      return;
    }
    if (place === 'names') return;
    if (word.startsWith('--'))
      return void (!isVariablePlace(place) && withMissingVar(word) && /^[\w-]+$/.test(word) && check(node));
    const isNumber = /^\d+$/.test(word);
    if (
      !/^[a-z][\w-]*$|^[\da-f]{3,8}$/.test(word) ||
      hasEscapes ||
      (isNumber && !isBareHex(word) && (place !== 'only' || nodes.length > 1))
    )
      return;
    if (isBuiltInColor(word) || keywords().has(word) || names?.has(word) || localNames?.has(node.value)) return;
    if (isPreprocessed && /^(?:null|true|false|and|or|not)$/.test(word)) return;
    if (isVariablePlace(place)) {
      if (
        place === 'hinted' ? isLikelyHintedName(node.value) || (!isNumber && isBareHex(word)) : isLikelyName(node.value)
      )
        check(node);
    } else if ((place === 'only' && !isComputed) || nearNames(word).length) check(node);
    // A misspelled keyword is somebody else's to report.
    else check(node, (suggestion) => !suggestion || oneEditFrom(word, keywords()).length > 0);
  }

  /** Whether a function that is no color function was meant as one. If so, it is noted. */
  function checkName(node: FunctionNode, place: Place): boolean {
    const name = nameOf(node);
    if (isCssFunction(node) || localNames?.has(node.value) || name === (isPreprocessed ? 'argb' : 'device-cmyk'))
      return false;
    const near = node.nodes[0]?.value.startsWith('--') ? oneEditFrom(name, ['var']) : nearFunctions(name);
    const isLenient = !!findLenient(name);
    if (!near.length && !isLenient) return false;
    const isUnknown = isForeign(source, node, options);
    const args = sourceOf(source, node).slice(node.value.length);
    // hsv() is no misspelled hsl(): the same numbers are another color.
    const meant = isLenient
      ? undefined
      : near.find((known) => (isUnknown ? isSlipOf(name, known) : !failureOf(known + args, options)));
    if (!meant && (isUnknown || isPreprocessed || (isVariablePlace(place) && !isLenient))) return false;
    const reason = fill(Message.UNKNOWN_FUNCTION, quote(`${node.value}(`));
    findings.push({ ...spanOf(node), reason, suggestion: meant && meant + args, color: spanOf(node) });
    return true;
  }

  const visit: PlaceVisitor = (node, place) => {
    if (node.type !== 'function') return void (place !== 'no' && checkWord(node, place));
    if (isOwn(node)) return true;
    const malformed =
      nameOf(node) === 'var' && /^(?:only|among|hinted)$/.test(place) && findMalformedVar(source, node, options);
    if (malformed) return findings.push({ ...malformed, color: spanOf(node) }) > 0;
    if (!isColorFunction(node)) return place !== 'no' && checkName(node, place);
    if (!isForeign(source, node, options) && !holdsFunction(node.nodes, isOwn)) check(node);
    // What can be judged of it are the colors inside.
    else walkArguments(node, place, (child, inside) => visit(child, inside === 'no' ? 'anything' : inside));
    return true;
  };
  walkPlaces(nodes, outer, visit);
  const { property } = options;
  if (!property || findings.length || isVariablePlace(outer)) return findings;
  const surplus = outer === 'only' && findSurplus(property, source, nodes, options);
  if (surplus) return [surplus];
  const misfit = options.isLenient ? undefined : findGrammarMisfit(property, source, options);
  return misfit ? [{ ...misfit, color: misfit.suggestion ? misfit : undefined }] : [];
}

/** The faults of a value at a place. */
export function checkValue(value: string, place: Place, options: CheckOptions = {}): Finding[] {
  const { source, restore } = maskBindings(value);
  if (!mayHoldColor(source, place, options.property)) return [];
  const nodes = parseValue(source);
  if (!Array.isArray(nodes)) return [nodes];
  return checkNodes(source, nodes, place, options).map((finding) =>
    finding.suggestion ? { ...finding, suggestion: restore(finding.suggestion) } : finding,
  );
}

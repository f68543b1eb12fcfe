// A value as the grammars see it. What another tool or the page works out is `unknown`, and may be any tokens or none.
import { lookUp } from '../../../core/arguments.js';
import { LIGHT_DARK } from '../../../core/grammar/context.js';
import { MATH_FUNCTIONS } from '../../../core/grammar/math.js';
import { COLOR_NAMES } from '../../../core/grammar/names.js';
import { ANGLE_UNITS, LENGTH_UNITS, relativeUnits } from '../../../core/grammar/units.js';
import { oneEditFrom } from '../../../core/guesses/slips.js';
import { isPageColor } from '../../../core/page-reader/loose.js';
import { isHex } from '../../../core/parse/hex.js';
import type { NameIndex } from '../../../core/parse/state.js';
import { type Dialect, isForeign } from '../dialect.js';
import { type FunctionNode, nameOf, type Node, significant, type Span, spanOf } from '../nodes.js';
import { isColorFunction, isGradient } from '../places.js';
import { GRAMMARS } from './table.js';

export interface Token extends Span {
  readonly type:
    | 'unknown'
    | 'color'
    | 'keyword'
    | 'function'
    | 'url'
    | 'string'
    | 'math'
    | 'number'
    | 'length'
    | 'percentage'
    | 'angle'
    | 'resolution'
    | 'flex'
    | 'other';
  /** In lower case. Of a function it is the name. */
  readonly text: string;
  readonly inside?: readonly Token[];
}

export interface TokenOptions extends Dialect {
  readonly names?: NameIndex | undefined;
}

/** CSS needs no space in `solid#fff`. */
const PART = /#[\w\x80-\uffff-]*|[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:%|[a-z][\w-]*)?|[\w\x80-\uffff-]+|[^]/gi;

function typeOfUnit(unit: string): Token['type'] {
  if (!unit) return 'number';
  if (unit === '%') return 'percentage';
  if (lookUp(ANGLE_UNITS, unit)) return 'angle';
  // The builds of mini programs turn rpx and upx into pixels.
  if (lookUp(LENGTH_UNITS, unit) || relativeUnits().includes(unit) || /^[ru]px$/.test(unit)) return 'length';
  return /^(?:x|dppx|dpi|dpcm)$/.test(unit) ? 'resolution' : unit === 'fr' ? 'flex' : 'other';
}

function typeOfPart(written: string, { names, localNames, isPreprocessed }: TokenOptions): Token['type'] {
  const text = written.toLowerCase();
  const unit = /^[+-]?[\d.]*\d(?:e[+-]?\d+)?(.*)/.exec(text)?.[1];
  if (unit !== undefined) return typeOfUnit(unit);
  if (localNames?.has(written) || /^-[a-z]+-/.test(text) || (isPreprocessed && /^(?:null|true|false)$/.test(text)))
    return 'unknown';
  if (isHex(text) || lookUp(COLOR_NAMES, text) || isPageColor(text) || names?.has(text)) return 'color';
  return /^[\w\x80-\uffff-]{2,}$|^[a-z]/.test(text) ? 'keyword' : 'other';
}

let functions: readonly string[] | undefined;

/** A function that no grammar names is taken for a plugin's, unless it is a slip for one that does. */
function isForGrammar(name: string, { isPreprocessed }: Dialect): boolean {
  functions ??= [
    ...new Set(
      Object.values(GRAMMARS)
        .join(' ')
        .match(/[\w-]+(?=\( )/g),
    ),
  ];
  // Sass has its own invert(), saturate() and the like.
  if (isPreprocessed) return name === 'drop-shadow' || (isGradient(name) && functions.includes(name));
  return functions.includes(name) || (name.length > 6 && oneEditFrom(name, functions).length > 0);
}

function tokenOfFunction(source: string, node: FunctionNode, options: TokenOptions): Token {
  const text = nameOf(node);
  const token = { ...spanOf(node), text };
  if (text === 'url') return { ...token, type: 'url' };
  if (options.localNames?.has(node.value) || text === 'color-mod') return { ...token, type: 'unknown' };
  const inside = (): Token[] => tokensOf(source, node.nodes, options);
  // light-dark() around variables may give an image too.
  if (isColorFunction(node) && !(options.isPreprocessed && isForeign(source, node, options)))
    return { ...token, type: 'color', inside: text === LIGHT_DARK ? inside() : undefined };
  if (lookUp(MATH_FUNCTIONS, text) && !options.isPreprocessed) return { ...token, type: 'math' };
  return isForGrammar(text, options) ? { ...token, type: 'function', inside: inside() } : { ...token, type: 'unknown' };
}

export function tokensOf(source: string, nodes: readonly Node[], options: TokenOptions): Token[] {
  return significant(nodes).flatMap((node): Token[] => {
    if (node.type === 'function') return [tokenOfFunction(source, node, options)];
    const { value, sourceIndex } = node;
    if (node.type === 'string') return [{ ...spanOf(node), type: 'string', text: '' }];
    if (node.type === 'div') {
      const start = sourceIndex + node.before.length;
      return [{ start, end: start + 1, type: value === ':' ? 'other' : 'keyword', text: value }];
    }
    if (/[$@]/.test(value)) return [{ ...spanOf(node), type: 'unknown', text: value }];
    return [...value.matchAll(PART)].map(({ 0: part, index }) => ({
      start: sourceIndex + index,
      end: sourceIndex + index + part.length,
      type: typeOfPart(part, options),
      text: part.toLowerCase(),
    }));
  });
}

// Finds what follows the last color that a property takes.
import { quote } from '../../core/text.js';
import { hasVariables, type Dialect } from './dialect.js';
import { nameOf, significant, sourceOf, spanOf, type Node, type Span } from './nodes.js';
import { isColorFunction } from './places.js';

const TAKES_ONE =
  /^(?:(?:(?:background|outline|accent|flood|lighting|stop|text-(?:decoration|emphasis)|-webkit-(?:text-(?:fill|stroke)|tap-highlight)|border-(?:top|right|bottom|left|(?:block|inline)-(?:start|end)))-)?color|fill|stroke)$/;
// CSS UI 4 gives the caret a second color, for the text under it.
const TAKES_TWO = /^(?:border-(?:block|inline)|scrollbar|caret)-color$/;

function mostColors(property: string): number | undefined {
  if (TAKES_ONE.test(property)) return 1;
  if (TAKES_TWO.test(property)) return 2;
  return property === 'border-color' ? 4 : undefined;
}

/** Whether Sass or Less may join the node with its neighbors, or drop it. */
const isOperator = (node: Node): boolean =>
  node.type === 'function' ? !node.value : node.value !== ',' && !/^(?!(?:null|and|or|not)$)#?\w+$/.test(node.value);

/** The first part of a value for which the property has no room. */
export function findSurplus(
  property: string,
  source: string,
  nodes: readonly Node[],
  { isPreprocessed, localNames }: Dialect,
): (Span & { readonly reason: string }) | undefined {
  const name = nodes.length > 1 ? property.toLowerCase() : '';
  const most = mostColors(name);
  // A backslash is a hack for old browsers, as in `red \9`.
  if (!most || hasVariables(source) || source.includes('\\')) return undefined;
  const all = significant(nodes);
  const flag = all.findIndex(({ type, value }) => type === 'word' && value.startsWith('!'));
  const parts = flag < 0 ? all : all.slice(0, flag);
  if (isPreprocessed && parts.some(isOperator)) return undefined;
  // The color that follows a paint server is its fallback.
  const hasServer = (name === 'fill' || name === 'stroke') && nameOf(parts[0]) === 'url';
  // A var(), or whatever another tool works out, may come to nothing.
  const certain = parts
    .slice(hasServer ? 1 : 0)
    .filter((node) => !localNames?.has(node.value))
    .filter((node) => node.type !== 'function' || isColorFunction(node) || nameOf(node) === 'url')
    .filter((node) => !isPreprocessed || node.type !== 'div');
  const surplus = certain.find(({ type }, index) => index >= most || type === 'div');
  if (!surplus) return undefined;
  const room = most === 1 ? 'one color' : `up to ${most} colors, with spaces between them`;
  return {
    ...spanOf(surplus),
    reason: `unexpected '${quote(sourceOf(source, surplus).trim())}': ${name} takes ${room}`,
  };
}

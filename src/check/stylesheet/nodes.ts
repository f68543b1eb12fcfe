import type { FunctionNode, Node } from 'postcss-value-parser';

export type { FunctionNode, Node };

export const nameOf = (node: Node | undefined): string => node?.value.toLowerCase() ?? '';

/** A function's arguments, without spaces and comments. */
export function significant(nodes: readonly Node[]): Node[] {
  return nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
}

export const isWord = (node: Node | undefined, word: string): boolean => node?.type === 'word' && nameOf(node) === word;

export const sourceOf = (source: string, node: Node): string => source.slice(node.sourceIndex, node.sourceEndIndex);

/** Blanks out comments, keeping every offset. */
export const withoutComments = (text: string): string =>
  text.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));

/** Whether any function at any depth passes `test`. */
export function holdsFunction(nodes: readonly Node[], test: (node: FunctionNode) => boolean): boolean {
  return nodes.some((node) => node.type === 'function' && (test(node) || holdsFunction(node.nodes, test)));
}

/** The first function that is nested deeper than `room` allows. Once there is none, a value is safe to recurse into. */
export function findTooDeep(nodes: readonly Node[], room: number): Node | undefined {
  for (const node of nodes) {
    const found = node.type === 'function' && (room ? findTooDeep(node.nodes, room - 1) : node);
    if (found) return found;
  }
  return undefined;
}

/** A stretch of a value, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const spanOf = (node: Node): Span => ({ start: node.sourceIndex, end: node.sourceEndIndex });

export interface Replacement extends Span {
  readonly text: string;
}

/** A stretch of the source with replacements made, which are in order and apart. */
export function replaceSpans(
  source: string,
  replacements: readonly Replacement[],
  { start, end }: Span = { start: 0, end: source.length },
): string {
  let result = '';
  let copied = start;
  for (const { text, ...span } of replacements) {
    result += source.slice(copied, span.start) + text;
    copied = span.end;
    // A bracket may touch what follows it, and hex digits may not.
    if (text && copied < end && !text.endsWith(')') && /[^\s,)/]/.test(source[copied])) result += ' ';
  }
  return result + source.slice(copied, end);
}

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

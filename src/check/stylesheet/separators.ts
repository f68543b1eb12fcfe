import { type FunctionNode, significant, sourceOf } from './nodes.js';

const NUMBER = /^[+-]?[\d.]+(?:%|deg|g?rad|turn)?$/i;

/** The ways to write a color function with separators that agree, the oldest first. */
export function withAgreeingSeparators(source: string, node: FunctionNode): string[] {
  const numbers = significant(node.nodes)
    .filter(({ type }) => type !== 'div')
    .map(({ value }) => value);
  const text = sourceOf(source, node);
  const isPlain = (numbers.length === 3 || numbers.length === 4) && numbers.every((each) => NUMBER.test(each));
  // In `20,5%` the comma may be a decimal mark, and a slash before the third number may mean that one is missing.
  const slash = significant(node.nodes).findIndex(({ value }) => value === '/');
  const isDoubtful =
    (/\d,\d/.test(text) && /[\d%]\s+[\d.]/.test(text)) ||
    (slash >= 0 && (numbers.length < 4 || slash !== significant(node.nodes).length - 2));
  if (!isPlain || isDoubtful || node.unclosed) return [];
  const [first, second, third, alpha] = numbers;
  const spaced = `${node.value}(${first} ${second} ${third}${alpha ? ` / ${alpha}` : ''})`;
  return text.includes(',') ? [`${node.value}(${numbers.join(', ')})`, spaced] : [spaced];
}

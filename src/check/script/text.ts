import { holeOf, type Written } from '../inspect/written.js';
import type { SvelteAttribute, SvelteStyleDirective, TextNode } from './nodes.js';

const ESCAPE = /\\(?:u\{\w*\}|u\w{4}|x\w\w|[^])/g;

/** Text of the same length for an escape: its white space or its quote, or else a hole. */
function standInFor(escape: string): string {
  if (/^\\["']/.test(escape)) return ` ${escape[1]}`;
  if (escape === '\\n') return ' \n';
  return /^\\[tr\r\n]/.test(escape) ? '  ' : holeOf(escape.length);
}

function svelteText({ value: parts, range }: SvelteAttribute | SvelteStyleDirective, source: string): Written {
  const texts = parts.map(({ type, range: [from, to] }) =>
    type === 'SvelteLiteral' ? source.slice(from, to) : holeOf(to - from),
  );
  return { text: texts.join(''), start: (parts[0]?.range ?? range)[0] };
}

/** The text of a string or a template, with a hole for whatever the program computes. */
export function writtenText(node: TextNode, source: string): Written {
  if (node.type === 'SvelteAttribute' || node.type === 'SvelteStyleDirective') return svelteText(node, source);
  const quoted = +/["'`]/.test(source[node.range[0]]);
  const [start, end] = [node.range[0] + quoted, node.range[1] - quoted];
  let text = '';
  for (const { range } of node.type === 'TemplateLiteral' ? node.expressions : []) {
    const opening = source.lastIndexOf('${', range[0] - 2);
    text += source.slice(start + text.length, opening) + holeOf(source.indexOf('}', range[1]) + 1 - opening);
  }
  text += source.slice(start + text.length, end);
  return { text: text.includes('\\') ? text.replace(ESCAPE, standInFor) : text, start };
}

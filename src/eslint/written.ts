import type { Rule } from 'eslint';
import type { Replacement, Span } from '../stylesheet/nodes.js';
import type { AstNode } from './ast.js';

/** A string as it stands in the file, so that each character keeps its place. */
export interface Written {
  readonly text: string;
  /** Where the text begins in the file. */
  readonly start: number;
}

/** The text of a string or a template. A hole becomes a variable of the same length, `$___`, which the checker passes over. */
export function writtenText(node: AstNode, source: string): Written {
  const quoted = +/["'`]/.test(source[node.range[0]]);
  const [start, end] = [node.range[0] + quoted, node.range[1] - quoted];
  let text = '';
  for (const { range } of node.expressions ?? []) {
    const opening = source.lastIndexOf('${', range[0]);
    const closing = source.indexOf('}', range[1]);
    text += `${source.slice(start + text.length, opening)}$${'_'.repeat(closing - opening)}`;
  }
  return { text: text + source.slice(start + text.length, end), start };
}

export function partOf({ text, start }: Written, from: number, to: number): Written {
  return { text: text.slice(from, to), start: start + from };
}

/** Reports a stretch of the file. A repair is offered, and never made unasked. */
export function reportAt(context: Rule.RuleContext, { start, end }: Span, message: string, repair?: Replacement): void {
  const { sourceCode } = context;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: 'fault',
    data: { message },
    suggest: repair && [
      {
        messageId: 'repair',
        data: { color: repair.text },
        fix: (fixer) => fixer.replaceTextRange([repair.start, repair.end], repair.text),
      },
    ],
  });
}

export const MESSAGES = { fault: '{{message}}', repair: 'Replace it with {{color}}' };

import type { TSESTree } from '@typescript-eslint/types';
import {
  type BindingTarget,
  branchesOf,
  createScript,
  holeOf,
  type MarkupBinding,
  type MarkupElement,
  type Written,
} from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import { scanNames } from '../text/scan.js';
import { isTooDeep } from './depth.js';
import { inspectNodes, linkNodes, parseScript } from './tree.js';

interface ParsedExpression {
  readonly program: TSESTree.Program;
  readonly statement: TSESTree.ExpressionStatement;
  readonly nodes: readonly TSESTree.Node[];
}

function parseExpression(code: Written): ParsedExpression | undefined {
  // Without a string there is no color, and most expressions have none.
  if (!/["'`]/.test(code.text) || isTooDeep(code.text, 'tsx')) return undefined;
  const { program, errors } = parseScript(`(${code.text}\n)`, { lang: 'tsx', sourceType: 'module' });
  const [statement] = program.body;
  if (errors.length || statement?.type !== 'ExpressionStatement') return undefined;
  return { program, statement, nodes: linkNodes(program, code.start - 1) };
}

/** The texts that code gives an attribute whose meaning depends on the rest of its element, as a color input's do. */
export function boundAttributes(name: string, code: Written): MarkupElement['attributes'] {
  if (name === 'alpha' || name === 'colorspace')
    return [{ name, value: { text: holeOf(code.text.length), start: code.start } }];
  const parsed = name === 'value' || name === 'content' ? parseExpression(code) : undefined;
  return (parsed ? branchesOf(parsed.statement.expression) : []).flatMap((node) =>
    node.type === 'Literal' && node.value === node.raw.slice(1, -1)
      ? [{ name, value: { text: node.value, start: node.range[0] + 1 } }]
      : [],
  );
}

/**
 * An expression in markup, judged as it would be in JSX: as the value of an attribute or a CSS property, if one is given.
 * One that cannot be parsed only tells its variables.
 */
export function inspectExpression(file: SourceFile, code: Written, boundTo?: BindingTarget): void {
  const parsed = parseExpression(code);
  if (!parsed) return scanNames(file.notes, code);
  const { program, statement, nodes } = parsed;
  if (boundTo) {
    const parent: MarkupBinding = { type: 'MarkupBinding', range: statement.range, parent: program, target: boundTo };
    Object.assign(statement.expression, { parent });
  }
  inspectNodes(file, nodes, { ...createScript(file, program), guessesWidely: true });
}

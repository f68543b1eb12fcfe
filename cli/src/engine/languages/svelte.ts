import { type AST, parse } from 'svelte/compiler';
import {
  type BindingTarget,
  holeOf,
  inspectStyle,
  type StyleEntry,
  type Written,
} from '../../../../src/check/index.js';
import type { Language, SourceFile } from './language.js';
import { inspectBinding, inspectInterpolations, inspectProperty } from './markup/bindings.js';
import { inspectBlock } from './markup/blocks.js';
import { isNestedTooDeep } from './markup/depth.js';
import { readElement } from './markup/element.js';
import { type Block, tagsIn } from './markup/tags.js';
import { between, blankOf, withoutEntities } from './markup/text.js';
import { boundAttributes, inspectExpression } from './script/expression.js';

// A comment, or a block that a preprocessor may have to translate before Svelte's parser can read it.
// An attribute in braces may hold a `>`.
const BLOCK =
  /<!--[^]*?(?:-->|$)|(<(script|style|template(?=\s+lang=["']?(?!["']|html)))(?:\s(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[^"'<>{])*)?(?<!\/)>)([^]*?)(?=<\/\2\s*>|$)/g;

/** The blocks by their offsets, and the file with their contents blanked. */
function splitBlocks(source: string): { blocks: Map<number, Block>; markup: string } {
  const blocks = new Map<number, Block>();
  const markup = source.replace(BLOCK, (whole, tag: string | undefined, name: string, text: string, start: number) => {
    if (!tag || start + whole.length === source.length) return whole;
    const attributes = tagsIn({ text: tag, start })[0]?.attributes ?? [];
    blocks.set(start, { name, attributes, content: { text, start: start + tag.length } });
    return tag + blankOf(text);
  });
  return { blocks, markup };
}

/** Svelte's types leave out the offsets that its parser gives each node of a script. */
function codeOf({ source }: SourceFile, node: object): Written {
  const { start, end } = node as { start: number; end: number };
  return between(source, start, end);
}

/** Checks the expressions in a value, and gives its text if it has any. */
function inspectParts(file: SourceFile, value: AST.Attribute['value'], target: BindingTarget): Written | undefined {
  const parts = value === true ? [] : [value].flat();
  const [first, last] = [parts[0], parts.at(-1)];
  if (!last) return undefined;
  if (first === last && first.type === 'ExpressionTag') {
    inspectBinding(file, codeOf(file, first.expression), target);
    return undefined;
  }
  const interpolations = parts.flatMap((part) =>
    part.type === 'Text' ? [] : [{ start: part.start, end: part.end, code: codeOf(file, part.expression) }],
  );
  return inspectInterpolations(
    file,
    withoutEntities(between(file.source, first.start, last.end)),
    interpolations,
    target,
  );
}

function inspectTag(file: SourceFile, { name: element, attributes }: AST.ElementLike): void {
  const texts = [];
  const style: StyleEntry[] = [];
  for (const node of attributes) {
    if (node.type !== 'Attribute' && node.type !== 'StyleDirective') {
      if (node.expression) inspectExpression(file, codeOf(file, node.expression));
    } else if (node.type === 'StyleDirective' || node.name.startsWith('--')) {
      const value =
        node.value === true
          ? { text: holeOf(node.end - node.start), start: node.start }
          : inspectParts(file, node.value, { property: node.name });
      if (value) inspectProperty(file, node.name, value);
      style.push([node.name, value]);
    } else {
      const value = inspectParts(file, node.value, { element, attribute: node.name });
      if (value) texts.push({ name: node.name, value });
      else if (node.value === true) texts.push({ name: node.name, value: { text: '', start: node.end } });
      else
        for (const part of [node.value].flat())
          if (part.type === 'ExpressionTag') texts.push(...boundAttributes(node.name, codeOf(file, part.expression)));
    }
  }
  readElement(file, { name: element, attributes: texts });
  inspectStyle(file, style);
}

type TemplateNode = AST.Fragment['nodes'][number];

function fragmentsOf(node: TemplateNode): (AST.Fragment | null | undefined)[] {
  if (node.type === 'IfBlock') return [node.consequent, node.alternate];
  if (node.type === 'EachBlock') return [node.body, node.fallback];
  if (node.type === 'AwaitBlock') return [node.pending, node.then, node.catch];
  if (node.type === 'SnippetBlock') return [node.body];
  return 'fragment' in node ? [node.fragment] : [];
}

function expressionsOf(node: TemplateNode): readonly object[] {
  if ('declaration' in node) return node.declaration.declarations;
  if (node.type === 'IfBlock') return [node.test];
  return 'expression' in node ? [node.expression] : [];
}

function inspectFragment(file: SourceFile, { nodes }: AST.Fragment, blocks: ReadonlyMap<number, Block>): void {
  for (const node of nodes) {
    const block = blocks.get(node.start);
    if (block) inspectBlock(file, block);
    if ('attributes' in node) inspectTag(file, node);
    for (const expression of expressionsOf(node)) inspectExpression(file, codeOf(file, expression));
    for (const fragment of fragmentsOf(node)) if (fragment) inspectFragment(file, fragment, blocks);
  }
}

function parseMarkup(file: SourceFile, markup: string): AST.Root | undefined {
  try {
    return parse(markup, { modern: true });
  } catch (error) {
    const { message, position } = error as Error & { position?: [start: number, end: number] };
    if (error instanceof RangeError) file.skipAsTooDeep();
    else file.reportUnparsed(message.split('\n')[0], position?.[0] ?? 0);
    return undefined;
  }
}

export const svelte: Language = {
  inspect(file) {
    if (isNestedTooDeep(file.source)) return file.skipAsTooDeep();
    const { blocks, markup } = splitBlocks(file.source);
    const root = parseMarkup(file, markup);
    // Only the tree tells a block from a string in `{@html …}`. Without one, a block is what begins a line.
    const topLevel = root && [root.module, root.instance, root.css].map((node) => node?.start);
    for (const [start, block] of blocks)
      if (topLevel ? topLevel.includes(start) : start === 0 || markup[start - 1] === '\n') inspectBlock(file, block);
    if (root) inspectFragment(file, root.fragment, blocks);
  },
};

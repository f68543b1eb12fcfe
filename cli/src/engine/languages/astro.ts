import type { AttributeNode, ExpressionNode, Node, TagLikeNode } from '@astrojs/compiler/types';
import { parseSync } from 'oxc-parser';
import { holeOf, partOf, type Written } from '../../../../src/check/index.js';
import { parseAstro } from './astro-parser.js';
import type { Language, SourceFile } from './language.js';
import { inspectBlock } from './markup/blocks.js';
import { isNestedTooDeep } from './markup/depth.js';
import { readElement } from './markup/element.js';
import { withoutPlaceholders } from './markup/templates.js';
import { between, withoutEntities } from './markup/text.js';
import { isTooDeep } from './script/depth.js';
import { boundAttributes, inspectExpression } from './script/expression.js';
import { inspectScript } from './script/index.js';
import { scanTools } from './text/tools.js';

interface Component {
  readonly file: SourceFile;
  /** The text that the compiler was given. */
  readonly masked: string;
}

/** The compiler counts bytes and decodes entities. In ASCII with no `&`, its offsets and lengths are the file's. */
const maskOf = (source: string): string => source.replace(/[^\t-~]/g, 'x').replaceAll('&', '|');

/** A node's position may lie a little before its text. */
function locate({ file, masked }: Component, text: string, from: number): Written | undefined {
  const start = masked.indexOf(text, from);
  return start < 0 ? undefined : between(file.source, start, start + text.length);
}

const offsetOf = ({ position }: Node | AttributeNode): number => position?.start.offset ?? 0;

function valueOf(component: Component, attribute: AttributeNode): Written | undefined {
  const { kind, name, value } = attribute;
  if (kind === 'empty' || kind === 'shorthand') return undefined;
  if (kind === 'spread') return locate(component, name, offsetOf(attribute));
  return locate(component, kind === 'template-literal' ? `\`${value}\`` : value, offsetOf(attribute) + name.length);
}

/** Each key of a style's `define:vars` becomes a custom property. */
function inspectVariables(file: SourceFile, code: Written): void {
  if (isTooDeep(code.text, 'ts')) return file.skipAsTooDeep();
  const [statement] = parseSync('vars.ts', `(${code.text}\n)`, { preserveParens: false }).program.body;
  if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'ObjectExpression') return;
  for (const entry of statement.expression.properties) {
    if (entry.type !== 'Property' || entry.computed) continue;
    const { key, value } = entry;
    const name = key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : undefined;
    if (name) inspectExpression(file, partOf(code, value.start - 1, value.end - 1), { property: `--${name}` });
  }
}

function inspectTag(component: Component, node: TagLikeNode): void {
  const { file } = component;
  const attributes = [];
  for (const attribute of node.attributes) {
    const { kind, name } = attribute;
    const value = valueOf(component, attribute);
    if (kind === 'empty') attributes.push({ name, value: { text: '', start: offsetOf(attribute) } });
    if (!value) continue;
    if (kind === 'expression') attributes.push(...boundAttributes(name, value));
    if (kind === 'quoted') attributes.push({ name, value: withoutPlaceholders(withoutEntities(value)) });
    else if (kind === 'spread') inspectExpression(file, value);
    else if (name === 'define:vars' && node.name === 'style') inspectVariables(file, value);
    else inspectExpression(file, value, { element: node.name, attribute: name === 'class:list' ? 'class' : name });
  }
  readElement(file, { name: node.name, attributes });
  const [child] = node.children;
  if ((node.name !== 'script' && node.name !== 'style') || child?.type !== 'text') return;
  const content = locate(component, child.value, offsetOf(child));
  const hasComputedType = node.attributes.some(({ name, kind }) => name === 'type' && kind !== 'quoted');
  if (content && !hasComputedType) inspectBlock(file, { name: node.name, attributes, content }, 'ts');
}

/** The code between a pair of braces, with a hole for each run of elements in it. */
function codeOf(component: Component, { children }: ExpressionNode): Written | undefined {
  let code: Written | undefined;
  let endsInElement = false;
  for (const child of children) {
    if (child.type !== 'text') endsInElement = true;
    if (child.type !== 'text' || !child.value.trim()) continue;
    const end = code ? code.start + code.text.length : 0;
    const part = locate(component, child.value, Math.max(end, offsetOf(child)));
    if (!part) return undefined;
    const gap = endsInElement ? holeOf(part.start - end) : ' '.repeat(part.start - end);
    code = code ? { text: code.text + gap + part.text, start: code.start } : part;
    endsInElement = false;
  }
  return code && endsInElement ? { ...code, text: code.text + holeOf(1) } : code;
}

function inspectNode(component: Component, node: Node): void {
  if (node.type === 'frontmatter') {
    const code = locate(component, node.value, component.masked.indexOf('---') + 3);
    if (code) inspectScript(component.file, code, 'ts');
  } else if (node.type === 'expression' && 'children' in node) {
    // A brace at the very end has no children, whatever the types say.
    const code = codeOf(component, node);
    if (code) inspectExpression(component.file, code);
  } else if ('attributes' in node) inspectTag(component, node);
  if ('children' in node) for (const child of node.children) inspectNode(component, child);
}

/** The number of `DiagnosticSeverity.Error`, which the compiler exports only as a type. */
const ERROR: number = 1;

export const astro: Language = {
  async inspect(file) {
    if (isNestedTooDeep(file.source)) return file.skipAsTooDeep();
    const masked = maskOf(file.source);
    const result = await parseAstro(masked);
    if (!result) return file.reportUnparsed('Astro’s compiler cannot read it', 0);
    const failure = result.diagnostics?.find(({ severity }) => Number(severity) === ERROR);
    if (failure) {
      const linesBefore = masked.split('\n', Math.max(failure.location.line - 1, 0));
      file.reportUnparsed(
        failure.text,
        linesBefore.reduce((offset, { length }) => offset + length + 1, 0),
      );
    }
    inspectNode({ file, masked }, result.ast);
    scanTools(file.notes, { text: file.source, start: 0 });
  },
};

import {
  type DirectiveNode,
  type ElementNode,
  ErrorCodes,
  NodeTypes,
  parse,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom';
import type { MarkupElement, Written } from '../../../../src/check/index.js';
import type { Language, SourceFile } from './language.js';
import { inspectHandler } from './markup/bindings.js';
import { inspectBlock, languageOfBlock } from './markup/blocks.js';
import { isNestedTooDeep } from './markup/depth.js';
import { readElement } from './markup/element.js';
import { withoutPlaceholders } from './markup/templates.js';
import { between, unquoted, withoutEntities } from './markup/text.js';
import { boundAttributes, inspectExpression } from './script/expression.js';

const writtenAt = (file: SourceFile, { start, end }: SourceLocation): Written =>
  between(file.source, start.offset, end.offset);

const attributeBoundBy = ({ name, arg }: DirectiveNode): string | undefined =>
  name === 'bind' && arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined;

function attributesOf(file: SourceFile, { props }: ElementNode): MarkupElement['attributes'] {
  return props.flatMap((prop) => {
    if (prop.type === NodeTypes.DIRECTIVE) {
      const bound = attributeBoundBy(prop);
      return bound ? boundAttributes(bound, withoutEntities(writtenAt(file, (prop.exp ?? prop).loc))) : [];
    }
    const written = prop.value ? unquoted(writtenAt(file, prop.value.loc)) : { text: '', start: prop.loc.end.offset };
    return [{ name: prop.name, value: withoutPlaceholders(withoutEntities(written)) }];
  });
}

function inspectDirective(file: SourceFile, element: string, directive: DirectiveNode): void {
  const { name, exp } = directive;
  if (!exp || name === 'slot') return;
  const code = withoutEntities(writtenAt(file, exp.loc));
  if (name === 'on') return inspectHandler(file, code);
  const attribute = attributeBoundBy(directive);
  inspectExpression(file, code, attribute ? { element, attribute } : undefined);
}

function inspectTemplate(file: SourceFile, nodes: readonly TemplateChildNode[]): void {
  for (const node of nodes) {
    if (node.type === NodeTypes.INTERPOLATION) inspectExpression(file, writtenAt(file, node.content.loc));
    if (node.type !== NodeTypes.ELEMENT) continue;
    readElement(file, { name: node.tag, attributes: attributesOf(file, node) });
    for (const prop of node.props) if (prop.type === NodeTypes.DIRECTIVE) inspectDirective(file, node.tag, prop);
    inspectTemplate(file, node.children);
  }
}

export const vue: Language = {
  inspect(file) {
    if (isNestedTooDeep(file.source)) return file.skipAsTooDeep();
    let hasFailed = false;
    const { children } = parse(file.source, {
      parseMode: 'sfc',
      onWarn: () => undefined,
      onError({ code, message, loc }) {
        // Vue 2 allows an attribute twice, and later errors mostly follow from the first.
        if (hasFailed || code === ErrorCodes.DUPLICATE_ATTRIBUTE) return;
        hasFailed = true;
        file.reportUnparsed(message, loc?.start.offset ?? 0);
      },
    });
    for (const node of children) {
      if (node.type !== NodeTypes.ELEMENT || !/^(?:template|script|style)$/.test(node.tag) || !node.innerLoc) continue;
      const block = { name: node.tag, attributes: attributesOf(file, node), content: writtenAt(file, node.innerLoc) };
      if (node.tag === 'template' && /^(?:html)?$/.test(languageOfBlock(block))) inspectTemplate(file, node.children);
      else inspectBlock(file, block, 'jsx');
    }
  },
};

// The tags of HTML, SVG and Angular's templates, which share their syntax.
import { partOf, type Written } from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import { boundAttributes, inspectExpression } from '../script/expression.js';
import { inspectBinding, inspectHandler, inspectInterpolations, type Interpolation } from './bindings.js';
import { isNestedTooDeep } from './depth.js';
import { isDirective, isHandler, targetOfDirective } from './directives.js';
import { readElement } from './element.js';
import { inspectOptions } from './options.js';
import { inspectAnimation, withoutPrintColors } from './svg.js';
import { type Block, type Tag, tagsIn } from './tags.js';
import { withoutPlaceholders, withoutTemplateTags } from './templates.js';
import { withoutEntities } from './text.js';

/** The span that a part of the page had before its template tags were blanked. */
const originalOf = (part: Written, page: Written): Written =>
  partOf(page, part.start - page.start, part.start - page.start + part.text.length);

function interpolationsIn({ text, start }: Written): Interpolation[] {
  return [...text.matchAll(/\{\{((?:(?!\{\{)[^])*?)\}\}/g)].map(({ 0: whole, 1: code, index }) => ({
    start: start + index,
    end: start + index + whole.length,
    code: { text: code, start: start + index + 2 },
  }));
}

function plainNameOf(attribute: string, element: string): string {
  // These take the same legacy colors as `bgcolor`.
  if (element === 'body' && /^(?:text|[av]?link)$/.test(attribute)) return 'bgcolor';
  return attribute.replace(/^(?:attr\.|ng-attr-)/, '');
}

function inspectAttributes(file: SourceFile, { name: element, attributes }: Tag, page: Written): void {
  const texts = attributes.flatMap(({ name, value }) => {
    const plain = withoutEntities(value);
    if (isHandler(name)) {
      inspectHandler(file, plain);
      return [];
    }
    if (isDirective(name)) {
      const target = targetOfDirective(element, name);
      if (target) inspectBinding(file, plain, target);
      else inspectExpression(file, plain);
      return target && 'attribute' in target ? boundAttributes(target.attribute, plain) : [];
    }
    const attribute = plainNameOf(name, element);
    const text = inspectInterpolations(file, plain, interpolationsIn(originalOf(value, page)), { element, attribute });
    return [{ name: attribute, value: withoutPrintColors(withoutPlaceholders(text)) }];
  });
  // A prefix marks the elements of an editor or of Office, which a browser does not draw.
  if (element.includes(':')) return;
  readElement(file, { name: element, attributes: texts });
  inspectAnimation(file, { name: element, attributes: texts });
}

/** In Angular's `@if (a<b) {`, the bracket opens no tag. */
const withoutComparisons = (markup: string): string =>
  markup.replace(/@(?:if|else if|for|switch|case|defer) ?\([^{}@]*\{|@let [^;@]*;/g, (head) =>
    head.endsWith(';') || /\)\s*\{$/.test(head) ? head.replaceAll('<', ' ') : head,
  );

/** Checks every attribute of a page, and gives its scripts and styles as they are written. */
export function inspectTags(file: SourceFile, page: Written): Block[] {
  const text = withoutComparisons(withoutTemplateTags(page.text));
  if (isNestedTooDeep(text)) {
    file.skipAsTooDeep();
    return [];
  }
  const tags = tagsIn({ text, start: page.start });
  inspectOptions(file, tags);
  return tags.flatMap((tag) => {
    inspectAttributes(file, tag, page);
    return tag.content ? [{ ...tag, content: originalOf(tag.content, page) }] : [];
  });
}

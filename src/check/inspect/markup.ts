// HTML and SVG text with no parser of its own: an html`` template, `innerHTML`.
import { inspectDeclarations } from './declarations.js';
import { inspectElement, type MarkupElement } from './element.js';
import type { Inspection } from './inspection.js';
import { partOf, type Written } from './written.js';

const PIECES =
  /<!--[^]*?(?:-->|$)|<style\b[^<>]*>([^<]*)|<([\w-]+)|\s([\w-]+)= ?(?:"([^"]*)"|'([^']*)'|(#\w+)(?=[\s>]))|\s(alpha)(?=[\s/>])/g;

/** Whether any string is markup that may set a color. */
export const mayHoldStyledMarkup = (text: string): boolean =>
  /<style\b|<[a-z][^<>]*\s(?:style|fill|stroke|[a-z-]{0,20}color)= ?["']/.test(text);

export function inspectMarkup(inspection: Inspection, markup: Written): void {
  let name = '';
  let attributes: MarkupElement['attributes'][number][] = [];
  for (const match of markup.text.matchAll(PIECES)) {
    const { 0: whole, 1: sheet, 2: tag, 3: attribute, 6: unquoted, 7: flag, index } = match;
    const end = index + whole.length;
    if (sheet) inspectDeclarations(inspection, partOf(markup, end - sheet.length, end));
    else if (tag) {
      inspectElement(inspection, { name, attributes });
      [name, attributes] = [tag, []];
    } else if (attribute) {
      const text = unquoted ?? match[4] ?? match[5];
      const start = end - text.length - (unquoted ? 0 : 1);
      attributes.push({ name: attribute, value: partOf(markup, start, start + text.trimEnd().length) });
    }
    // Of the attributes that have no value, only a color input's `alpha` matters.
    if (flag) attributes.push({ name: flag, value: partOf(markup, end, end) });
  }
  inspectElement(inspection, { name, attributes });
}

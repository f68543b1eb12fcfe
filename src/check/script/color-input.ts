// The color input in the templates that ESLint's parsers for Vue and Svelte give.
import { inspectColorInput } from '../inspect/usable.js';
import { attributeName, elementName } from './attributes.js';
import type { Node, TextNode } from './nodes.js';
import { defineInspector } from './script.js';
import { writtenText } from './text.js';

function textOf(attribute: Node): TextNode | undefined {
  if (attribute.type === 'SvelteAttribute') return attribute;
  return attribute.type === 'VAttribute' && attribute.value?.type === 'VLiteral' ? attribute.value : undefined;
}

export const colorInput = defineInspector(
  ['usable-color'],
  ['VAttribute', 'SvelteAttribute'],
  (node, { inspection }) => {
    if (attributeName(node) !== 'type') return;
    const attributes = node.parent.attributes.map((attribute) => {
      const text = textOf(attribute);
      // One without text counts too, as a bare `alpha` does.
      const value = text ? writtenText(text, inspection.source) : { text: '', start: attribute.range[1] };
      return { name: attributeName(attribute) ?? '', value };
    });
    inspectColorInput(inspection, { name: elementName(node), attributes });
  },
);

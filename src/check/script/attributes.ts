// An attribute, whichever markup it is written in.
import { lastName } from './names.js';
import type { Node } from './nodes.js';

/** The name of the attribute that a node is, or nothing if it is none. */
export function attributeName(node: Node): string | undefined {
  if (node.type === 'JSXAttribute') return lastName(node.name);
  if (node.type === 'VAttribute' || node.type === 'SvelteAttribute') return lastName(node.key);
  return node.type === 'MarkupBinding' && 'attribute' in node.target ? node.target.attribute : undefined;
}

/** The CSS property that markup sets by itself, as with Svelte's `style:color`. */
export function boundProperty(node: Node): string | undefined {
  if (node.type === 'SvelteStyleDirective') return lastName(node.key.name);
  return node.type === 'MarkupBinding' && 'property' in node.target ? node.target.property : undefined;
}

/** The name of an attribute's element. It is `''` for one such as `motion.path`. */
export function elementName(attribute: Node): string {
  switch (attribute.type) {
    case 'JSXAttribute':
      return attribute.parent.name.type === 'JSXIdentifier' ? attribute.parent.name.name : '';
    case 'VAttribute':
      return attribute.parent.parent.rawName;
    case 'SvelteAttribute':
      return lastName(attribute.parent.parent.name);
    default:
      return attribute.type === 'MarkupBinding' && 'element' in attribute.target ? attribute.target.element : '';
  }
}

function plainValueOf(attribute: Node): string {
  if (attribute.type === 'SvelteAttribute') return lastName(attribute.value[0]);
  return attribute.type === 'JSXAttribute' || attribute.type === 'VAttribute' ? lastName(attribute.value) : '';
}

/** The texts of all attributes of the same element. */
export function valuesBeside(attribute: Node): string[] {
  const isInTag =
    attribute.type === 'JSXAttribute' || attribute.type === 'VAttribute' || attribute.type === 'SvelteAttribute';
  return isInTag ? attribute.parent.attributes.map(plainValueOf) : [];
}

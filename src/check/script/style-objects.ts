// Finds the objects that set a text color, for `readable`.
import { toKebab } from '../inspect/site.js';
import { inspectStyle, isExempt, type StyleEntry } from '../inspect/style.js';
import { holdingOf, nameGivenBy, styleKindOf } from './holder.js';
import { keyOf } from './names.js';
import type { NodeOf } from './nodes.js';
import { defineInspector, type Script } from './script.js';
import { writtenText } from './text.js';

function inspectObject({ properties }: NodeOf<'ObjectExpression'>, { inspection, hasType }: Script): void {
  const color = properties.find((property) => property.type === 'Property' && keyOf(property) === 'color');
  if (color?.type !== 'Property') return;
  const holding = holdingOf(color.value);
  const names = [...holding.path, nameGivenBy(holding.holder, holding.root)];
  if (!styleKindOf(holding, hasType) || names.some((name) => isExempt(name ?? ''))) return;
  let entries: StyleEntry[] = [];
  for (const property of properties) {
    if (property.type === 'Property') {
      const { value } = property;
      const isWritten = value.type === 'Literal' || value.type === 'TemplateLiteral';
      entries.push([toKebab(keyOf(property)), isWritten ? writtenText(value, inspection.source) : undefined]);
      // A spread may replace whatever comes before it.
    } else entries = [];
  }
  inspectStyle(inspection, entries);
}

export const styleObjects = defineInspector(['readable'], ['ObjectExpression'], inspectObject);

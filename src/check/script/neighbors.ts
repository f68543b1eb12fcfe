import { isSureColor } from '../inspect/guess.js';
import type { Inspection } from '../inspect/inspection.js';
import type { Container } from './holder.js';
import type { Node } from './nodes.js';

function valuesOf(container: Container): readonly (Node | null | undefined)[] {
  if ('elements' in container) return container.elements;
  if ('properties' in container) return container.properties.map((each) => ('value' in each ? each.value : null));
  return container.members.map(({ initializer }) => initializer);
}

const colorCounts = new WeakMap<Container, number>();

/** How many members of an object, an array or an enum are colors. */
export function countColors(container: Container): number {
  let count = colorCounts.get(container);
  if (count === undefined) {
    const values = valuesOf(container);
    count = values.filter(
      (node) => node?.type === 'Literal' && typeof node.value === 'string' && isSureColor(node.value),
    ).length;
    // A long list of other things may have a few that are named like colors.
    if (container.type === 'ArrayExpression' && count * 10 < values.length) count = 0;
    colorCounts.set(container, count);
  }
  return count;
}

const QUOTED_COLOR = /["'`](?:#(?:[\da-f]{3}){1,2}["'`]|(?:rgb|hsl)a?\(|(?:white|black|red|green|blue)["'`])/i;

const coloredFiles = new WeakMap<Inspection, boolean>();

export function isColoredFile(inspection: Inspection): boolean {
  const isColored = coloredFiles.get(inspection) ?? QUOTED_COLOR.test(inspection.source);
  coloredFiles.set(inspection, isColored);
  return isColored;
}

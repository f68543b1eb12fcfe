// A stylesheet as plain data, with only what decides its variables.
import type { Container, Declaration } from 'postcss';
import { type SheetNode, unescapeName } from '../../../../../src/check/index.js';
import type { Definition, OutlinedDeclaration } from '../../facts/facts.js';

const KEPT_WHOLE = /^(?:property|plugin|theme|custom-variant)$/;
const KEPT_EMPTY = /^(?:layer|import|slot|variant|custom-variant)$/;

export function outlineOf(block: Container, definitions: ReadonlyMap<Declaration, Definition>): SheetNode[] {
  const isWhole = 'name' in block && KEPT_WHOLE.test(String(block.name));
  return (block.nodes ?? []).flatMap((node): (SheetNode | OutlinedDeclaration)[] => {
    if (node.type === 'comment') return [];
    if (node.type === 'decl') {
      const { prop, value, important } = node;
      const definition = definitions.get(node);
      if (!definition && !isWhole && prop !== 'color-scheme') return [];
      return [{ type: 'decl', prop: prop.startsWith('--') ? unescapeName(prop) : prop, value, important, definition }];
    }
    const nodes = node.nodes && outlineOf(node, definitions);
    if (node.type === 'rule') return nodes?.length ? [{ type: 'rule', selector: node.selector, nodes }] : [];
    const { name, params } = node;
    return nodes?.length || KEPT_EMPTY.test(name) ? [{ type: 'atrule', name, params, nodes }] : [];
  });
}

// JSON with the place of each part, for manifests and token files.
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Written } from '../../../../src/check/index.js';
import type { SourceFile } from './language.js';

/** The file's tree. If it has none, the file has been told why. */
export function parseJsonFile(file: SourceFile): Node | undefined {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(file.source, errors, { allowTrailingComma: true });
  } catch (error) {
    // The parser recurses.
    if (!(error instanceof RangeError)) throw error;
    file.skipAsTooDeep();
    return undefined;
  }
  if (!errors.length) return root;
  const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&');
  file.reportUnparsed(cause.toLowerCase(), errors[0].offset);
  return undefined;
}

/** An object's members by their keys, or an array's by their indexes. */
export function membersOf({ type, children = [] }: Node): [key: string, value: Node][] {
  if (type === 'array') return children.map((child, index) => [String(index), child]);
  return children.flatMap(({ children: [key, value] = [] }) => (value ? [[String(key.value), value]] : []));
}

export const memberOf = (node: Node, name: string): Node | undefined => new Map(membersOf(node)).get(name);

/** Every node from this one down, outermost first. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const [, member] of membersOf(node)) nodes.push(member);
  return nodes;
}

/** A string's text, unless escapes put its characters out of place. */
export function writtenOf({ type, value, offset, length }: Node): Written | undefined {
  const text = String(value);
  return type === 'string' && text.length === length - 2 ? { text, start: offset + 1 } : undefined;
}

// Parses scripts with oxc, and shows their nodes to the inspectors.
import type { TSESTree } from '@typescript-eslint/types';
import { type OxcError, parse, type ParseResult, type ParserOptions, parseSync, visitorKeys } from 'oxc-parser';
import { inspectorsFor, type Script } from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import { noteTruehueCalls } from './colors.js';
import { noteScript } from './variables.js';

export interface ParsedScript {
  readonly program: TSESTree.Program;
  readonly errors: readonly OxcError[];
}

/** A node as oxc makes it, while it is given what ESLint's nodes have. */
interface RawNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  [field: string]: unknown;
}

type Dialect = Pick<ParserOptions, 'lang' | 'sourceType'>;

// oxc makes the tree of typescript-eslint, but has types of its own for it. `linkNodes` adds what it lacks.
const treeOf = ({ program, errors }: ParseResult): ParsedScript => ({
  program: program as unknown as TSESTree.Program,
  errors,
});

export const parseScript = (code: string, dialect: Dialect): ParsedScript =>
  treeOf(parseSync('script', code, { ...dialect, preserveParens: false }));

/** The same on another thread. */
export const parseScriptAside = async (code: string, dialect: Dialect): Promise<ParsedScript> =>
  treeOf(await parse('script', code, { ...dialect, preserveParens: false }));

/** Gives each node its parent and its range in the file, and lists them all, each before its children. */
export function linkNodes(program: TSESTree.Program, offset: number): TSESTree.Node[] {
  const nodes = [program as unknown as RawNode];
  const adopt = (child: unknown, parent: RawNode): void => {
    if (!child) return;
    (child as RawNode).parent = parent;
    nodes.push(child as RawNode);
  };
  // The list grows while it is read, so no depth can overflow the stack.
  for (const node of nodes) {
    node.range = [node.start + offset, node.end + offset];
    for (const key of visitorKeys[node.type] ?? []) {
      const value = node[key];
      if (Array.isArray(value)) for (const child of value) adopt(child, node);
      else adopt(value, node);
    }
  }
  return nodes as unknown as TSESTree.Node[];
}

export function inspectNodes({ notes }: SourceFile, nodes: readonly TSESTree.Node[], host: Script): void {
  const script: Script = { ...host, nodes };
  noteScript(notes, script);
  noteTruehueCalls(notes, nodes);
  // The facts need the values, whichever rules are on.
  const inspectors = inspectorsFor(new Set([...script.inspection.rules, 'valid-color']));
  for (const node of nodes) inspectors.get(node.type)?.forEach((inspector) => inspector.inspect(node, script));
}

import { getNodeValue, type Node } from 'jsonc-parser';
import {
  AliasError,
  childPath,
  ColorParseError,
  type DataFault,
  isFailure,
  isTokenFile,
  keysOf,
  MAX_DEPTH,
  readTokens,
  scanText,
} from '../../../../src/check/index.js';
import type { FileReport } from '../facts/facts.js';
import { memberOf, membersOf, nodesIn, parseJsonFile, writtenOf } from './json.js';
import type { Language, SourceFile } from './language.js';
import { scanFile } from './text/scan.js';
import { noteTokenNames } from './token-names.js';

/** The nodes of a document by their dot paths, or nothing if it is nested too deeply. */
function nodesByPath(root: Node): Map<string, Node> | undefined {
  const found = [{ path: '', node: root, depth: 0 }];
  for (const { path, node, depth } of found) {
    if (depth > 2 * MAX_DEPTH) return undefined;
    for (const [key, member] of membersOf(node))
      found.push({ path: childPath(path, key), node: member, depth: depth + 1 });
  }
  return new Map(found.map(({ path, node }) => [path, node]));
}

/** Each set of a Tokens Studio export is read alone, since no theme has them all. */
function setsOf(root: Node): Node[] {
  const hasSets = memberOf(root, '$themes') ?? memberOf(memberOf(root, '$metadata') ?? root, 'tokenSetOrder');
  return hasSets
    ? membersOf(root).flatMap(([key, set]) => (key[0] !== '$' && set.type === 'object' ? [set] : []))
    : [root];
}

const valueOf = (token: Node): Node | undefined => memberOf(token, '$value') ?? memberOf(token, 'value');

function isRefused({ type, value }: Node, { reason }: ColorParseError): boolean {
  const result = type === 'string' ? scanText(value as string, 'strict') : undefined;
  return !!result && isFailure(result) && result.reason === reason;
}

function reportOf({ error, path }: DataFault, token: Node): FileReport | undefined {
  if (error instanceof AliasError && error.names !== 'no token') return undefined;
  const base = memberOf(token, '$extends') ?? memberOf(token, '$ref');
  const reference: unknown = error instanceof AliasError ? error.reference : base?.value;

  const isParseError = error instanceof ColorParseError;
  const value = valueOf(token) ?? base ?? token;
  // The page that uses a token may define its var(), and a form's color field may be empty.
  if (isParseError && (error.code === 'NEEDS_CONTEXT' || (value.value === '' && !memberOf(token, '$value'))))
    return undefined;
  // A token may have a value for each mode.
  const refused = isParseError ? [value, ...nodesIn(token)].find((node) => isRefused(node, error)) : undefined;
  const node = refused ?? value;
  const quotes = node.type === 'string' ? 1 : 0;
  const span = { start: node.offset + quotes, end: node.offset + node.length - quotes };
  const suggestion = isParseError && refused ? error.suggestion : undefined;
  return {
    ...span,
    rule: 'valid-color',
    kind: 'invalidToken',
    reason: isParseError ? error.reason : `${path}: ${error.message}`,
    repair: suggestion ? { ...span, text: suggestion } : undefined,
    token: typeof reference === 'string' ? keysOf(reference) : undefined,
  };
}

function inspectSet(file: SourceFile, set: Node, nodes: ReadonlyMap<string, Node>): void {
  const document = getNodeValue(set) as object;
  const reported = new Set<number>();
  const hasDarkValues = [...nodes.keys()].some((path) => /(?:value|mode|sets)\..*dark|darkValue$/i.test(path));
  for (const scheme of hasDarkValues ? (['light', 'dark'] as const) : (['light'] as const)) {
    const { colors, faults } = readTokens([document], { scheme });
    for (const fault of faults) {
      // A fault of the whole file, such as that it has no color, is none in a project.
      const token = fault.path ? nodes.get(fault.path) : undefined;
      const report = token && reportOf(fault, token);
      if (!report || reported.has(report.start)) continue;
      reported.add(report.start);
      file.report(report);
    }
    if (scheme === 'dark') continue;
    for (const [path, color] of Object.entries(colors)) {
      const token = nodes.get(path) ?? set;
      const value = (token === set ? undefined : valueOf(token)) ?? token;
      const written = writtenOf(value);
      if (written) file.noteValue({ ...written, place: 'only' });
      else file.notes.color({ start: value.offset, end: value.offset + value.length, text: color.toCss() });
    }
  }
}

/** Every file that `isTokenFile` takes has one of these, and few others do. */
const SIGNS =
  /"(?:\$value|\$themes|tokenSetOrder|valuesByMode)"\s*:|"\$?type"\s*:\s*"color"|"\$schema"\s*:\s*"[^"]*(?:design-?tokens|dtcg)/i;

const isNamedAsTokens = (path: string): boolean => /\.tokens(?:\.json)?$/i.test(path);

export const tokens: Language = {
  accepts: (source, path) => isNamedAsTokens(path) || SIGNS.test(source),
  inspect(file) {
    const { notes, source, path } = file;
    const root = parseJsonFile(file);
    const document: unknown = root && getNodeValue(root);
    // A malformed file counts only if there is no mistaking it.
    const isSure = root ? isTokenFile(document) : /"\$value"\s*:/.test(source) && /"\$type"\s*:/.test(source);
    if (!isSure && !isNamedAsTokens(path)) return void (notes.facts.status = 'skimmed');
    if (!root) return void (notes.facts.lacks = 'tokens');
    noteTokenNames(notes, document);
    scanFile(notes);
    for (const set of setsOf(root)) {
      const nodes = nodesByPath(set);
      if (!nodes) return file.skipAsTooDeep();
      inspectSet(file, set, nodes);
    }
  },
};

// The variables that a script sets, reads and hands on, and what it imports.
import type { TSESTree } from '@typescript-eslint/types';
import {
  bare,
  holdingOf,
  type Inspection,
  lastName,
  nameGivenBy,
  type Script,
  spanOfWritten,
  styleKindOf,
  writtenText,
} from '../../../../../src/check/index.js';
import type { NameAt } from '../../facts/facts.js';
import { Notes } from '../../facts/notes.js';
import { type Scope, scopeOfKind } from '../../facts/scope.js';
import { perObject } from '../../memo.js';
import { noteClassString } from '../classes/script.js';
import { noteLink, scanSheetImports } from '../text/imports.js';
import { hasFixedWord, looksLikeColorValue, patternOf, plainValue } from '../text/names.js';
import { scanNames } from '../text/scan.js';

type Node = TSESTree.Node;
type Text = TSESTree.StringLiteral | TSESTree.TemplateLiteral;

const READS = /^(?:(?:get|read|resolve|remove|has)\w*|includes|startsWith|endsWith|indexOf)$/;
const SETS = /^(?:setProperty|setStyle|css|style)$/;
const SPEAKS_OF_STYLE = /css|var(?!iant)|prop|token|theme|style|colou?r/i;

/** Code that gives a style a name which it does not spell out, and so may take one from anywhere in its file. */
const SETS_COMPUTED_NAME =
  /setProperty(?!\(\s*(["'`])[\w-]+\1\s*,)|attributeStyleMap|cssText|addBase|\w\s*\+\s*["']: ?["']\s*\+[^\n]*;["']|\$\{\w+\}: ?\$\{[^{}]+\};/;

const setsComputedName = perObject(({ source }: Inspection) => SETS_COMPUTED_NAME.test(source));

const isText = (node: Node | null | undefined): node is Text =>
  node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && typeof node.value === 'string');

const isSum = (node: Node | undefined): node is TSESTree.BinaryExpression =>
  node?.type === 'BinaryExpression' && node.operator === '+';

/** The node with the assertions around it. */
const wrapped = (node: Node): Node => (node.parent && node.parent !== bare(node.parent) ? wrapped(node.parent) : node);

/** The whole text that a string begins, with `$` for each computed part, and the expression that gives it. */
function joinedFrom(node: Text, source: string): { text: string; whole: Node } {
  const textOf = (part: Node): string => (isText(part) ? writtenText(part, source).text : '$_');
  let [text, whole]: [string, Node] = [textOf(node), node];
  if (isSum(whole.parent) && whole.parent.right === whole) whole = whole.parent;
  for (let { parent } = whole; parent; { parent } = whole) {
    const call = parent.type === 'MemberExpression' && lastName(parent) === 'concat' ? parent.parent : undefined;
    if (isSum(parent) && parent.left === whole) [text, whole] = [text + textOf(parent.right), parent];
    else if (call?.type === 'CallExpression') [text, whole] = [text + call.arguments.map(textOf).join(''), call];
    else break;
  }
  return { text, whole: wrapped(whole) };
}

/** The value that the code gives to the variable whose name `key` is. */
function assignmentTo(key: Node): { value: Node; kind: Scope['kind'] } | undefined {
  const { parent } = key;
  if (parent?.type === 'Property' && parent.key === key && parent.parent.type === 'ObjectExpression')
    return { value: parent.value, kind: 'object' };
  if (parent?.type === 'MemberExpression' && parent.property === key) {
    const outer = parent.parent;
    return outer.type === 'AssignmentExpression' && outer.left === parent
      ? { value: outer.right, kind: 'object' }
      : undefined;
  }
  if (parent?.type !== 'CallExpression' || !SETS.test(lastName(bare(parent.callee)))) return undefined;
  const value = parent.arguments[parent.arguments.indexOf(key as TSESTree.Expression) + 1];
  return value && { value, kind: 'script' };
}

function isOnlyRead({ parent }: Node): boolean {
  if (parent?.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  return parent?.type === 'CallExpression' && READS.test(lastName(bare(parent.callee)));
}

/** Whether a name that is all computed goes to a style. Elsewhere `--${x}` is a flag, or the boundary in a mail. */
function reachesStyle(name: Node, { inspection }: Script): boolean {
  const { holder, root } = holdingOf(name);
  // Object.fromEntries(entries.map(([key, value]) => [`--${key}`, value]))
  const isEntry = holder.parent?.type === 'CallExpression' && lastName(holder.parent.callee) === 'fromEntries';
  return isEntry || SPEAKS_OF_STYLE.test(nameGivenBy(holder, root)) || setsComputedName(inspection);
}

function noteName(notes: Notes, at: NameAt, key: Node, script: Script): void {
  const assignment = assignmentTo(key);
  if (!assignment && isOnlyRead(key)) return notes.refer({ ...at, role: 'read' });
  if (at.name.includes('*')) {
    if (assignment || hasFixedWord(at.name) || reachesStyle(key, script)) notes.build(at.name);
    return;
  }
  if (!assignment) return notes.refer({ ...at, role: 'handed' });
  const given = bare(assignment.value);
  const written = isText(given) ? writtenText(given, notes.source.text) : undefined;
  // An empty string takes the variable away.
  const value = written?.text ? plainValue(written.text) : undefined;
  // An object that is not surely a style may map names to anything.
  const isSure =
    assignment.kind === 'script' || looksLikeColorValue(value) || !!styleKindOf(holdingOf(given), script.hasType);
  const valueStart = written?.start ?? given.range[0];
  notes.define({ ...at, value: isSure ? value : undefined, valueStart, scope: scopeOfKind(assignment.kind) });
}

function noteText(notes: Notes, node: Text, script: Script): void {
  const source = notes.source.text;
  // setProperty(`${prefix}-ink`, …)
  const ending = node.type === 'TemplateLiteral' && /^`\$\{[^{}]*\}(-[\w-]+)`$/.exec(source.slice(...node.range))?.[1];
  if (ending && node.parent.type === 'CallExpression' && lastName(node.parent.callee) === 'setProperty')
    notes.build(`--*${ending}`, 'program');
  if (!/--|text-|bg-|-\$[a-z]|@import|<link/.test(source.slice(...node.range))) return;
  const written = writtenText(node, source);
  const { text, whole } = joinedFrom(node, source);
  scanSheetImports(notes, written.text);
  const name = /^--(?!-)[\w\u0080-\uffff$./-]+$/.test(text) && patternOf(text);
  if (text === '--' && reachesStyle(whole, script)) notes.build('--*');
  if (name) noteName(notes, { name, ...spanOfWritten(written) }, whole, script);
  // The end of the text ends its last declaration.
  else
    scanNames(notes, {
      text: `${written.text}${text.slice(written.text.length).replace(/\$_*/g, '$$_')};`,
      start: written.start,
    });
}

function importedBy(node: Node): Node | null | undefined {
  if (node.type === 'CallExpression') return lastName(node.callee) === 'require' ? node.arguments[0] : undefined;
  return 'source' in node && node.type !== 'TSImportType' ? node.source : undefined;
}

function noteJsxLink(notes: Notes, { attributes }: TSESTree.JSXOpeningElement): void {
  const valueOf = (wanted: string): string | undefined =>
    attributes.flatMap((each) =>
      each.type === 'JSXAttribute' && each.name.name === wanted ? lastName(each.value) : [],
    )[0];
  noteLink(notes, valueOf('rel'), valueOf('href'));
}

export function noteScript(notes: Notes, script: Script): void {
  for (const node of script.nodes ?? []) {
    const module = importedBy(node);
    if (module?.type === 'Literal') notes.import(String(module.value), 'script');
    else if (isText(node)) {
      noteText(notes, node, script);
      noteClassString(notes, node);
    }
    // A pattern that looks for a declaration shows that something sets it.
    else if ('regex' in node) scanNames(notes, { text: node.raw, start: node.range[0] });
    else if (node.type === 'JSXOpeningElement' && lastName(node.name) === 'link') noteJsxLink(notes, node);
  }
}

// A style property that a script sets takes a value alone. With a `;` or `!important` after it, the browser ignores it.
import type { TSESTree } from '@typescript-eslint/types';
import type { Inspection, Report } from '../inspect/inspection.js';
import { toKebab } from '../inspect/site.js';
import { placeOfProperty } from '../stylesheet/places.js';
import { bare, type Bindings, keyOf, originOf } from './bindings.js';
import { branchesOf, knownTextOf } from './known-text.js';
import { lastName, ownerName } from './names.js';

type Node = TSESTree.Node;

/** A property, its value, and what to do for a priority there. */
type Setting = readonly [property: string, value: Node, onPriority: string];

const USE_THIRD_ARGUMENT = "pass 'important' as the third argument of setProperty()";

// Their JSX takes a priority, or writes the style out as text.
const OTHER_JSX = ['vue', 'nuxt', 'solid-js', '@builder.io/qwik', '@qwik.dev/core', 'hono'];
const SHOWS_OTHER_JSX =
  /(?:from\s*["']|@jsxImportSource\s+)@?(?:vue|nuxt|solid|builder\.io|qwik|hono|react-email|jsx-email)|\sclass=["'{]/;
const SHOWS_REACT = /from\s*["'](?:p?react|next)["'/]|\sclassName=/;

/** Whether it is an element's own style, and no plain object that a framework will read. */
function isElementStyle(node: Node, bindings: Bindings, source: string): boolean {
  const declarator = node.type === 'Identifier' ? bindings.declarations.get(node.name)?.parent : undefined;
  const style = bare((declarator?.type === 'VariableDeclarator' && declarator.init) || node);
  if (style.type !== 'MemberExpression' || keyOf(style) !== 'style') return false;
  if (style.object.type === 'ThisExpression') return /extends (?:HTML\w*|Lit)Element\b/.test(source);
  const isPlain = originOf(style.object, bindings).type === 'ObjectExpression';
  return !isPlain && !/(?:props|attrs|data|state|options|config|theme|value)$/i.test(ownerName(style));
}

function settingsInObject(style: Node, bindings: Bindings, onPriority: string): Setting[] {
  return branchesOf(style)
    .map((branch) => originOf(branch, bindings))
    .flatMap((object) => (object.type === 'ObjectExpression' ? object.properties : []))
    .flatMap((each): Setting[] => (each.type === 'Property' ? [[keyOf(each) ?? '', each.value, onPriority]] : []));
}

function settingsInDom(node: Node, bindings: Bindings, source: string): Setting[] {
  if (node.type === 'AssignmentExpression' && node.operator === '=' && node.left.type === 'MemberExpression')
    return isElementStyle(node.left.object, bindings, source)
      ? [[keyOf(node.left) ?? '', node.right, USE_THIRD_ARGUMENT]]
      : [];
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || node.arguments.length < 2) return [];
  const { callee } = node;
  const [first, ...rest] = node.arguments;
  if (keyOf(callee) === 'setProperty')
    return ownerName(callee) === 'style' || isElementStyle(callee.object, bindings, source)
      ? [[knownTextOf(first, bindings)?.text ?? '', rest[0], USE_THIRD_ARGUMENT]]
      : [];
  const isAssigned = keyOf(callee) === 'assign' && isElementStyle(first, bindings, source);
  return isAssigned ? rest.flatMap((each) => settingsInObject(each, bindings, USE_THIRD_ARGUMENT)) : [];
}

/** A component may hand its `style` to anything, so only an element's counts. */
function settingsInJsx(node: Node, bindings: Bindings): Setting[] {
  if (node.type !== 'JSXAttribute' || !node.value || lastName(node.name) !== 'style') return [];
  const isElement = /^[a-z]/.test(lastName(node.parent.name));
  return isElement ? settingsInObject(node.value, bindings, 'drop it, or set the property in a stylesheet') : [];
}

function reportsOn([name, value, onPriority]: Setting, bindings: Bindings, source: string): Report[] {
  const property = toKebab(name);
  if (!/^(?:only|among|hinted)$/.test(placeOfProperty(property))) return [];
  return branchesOf(value).flatMap((branch): Report[] => {
    const isSum = branch.type === 'BinaryExpression' && branch.operator === '+';
    const known = knownTextOf(isSum ? branch.right : branch, bindings);
    if (!known) return [];
    const { text, start, end, isInPlace } = known;
    const hasPriority = /!\s*important[\s;]*$/i.test(text);
    if (!hasPriority && !text.trimEnd().endsWith(';')) return [];
    const rest = isInPlace && !hasPriority && /^([^]*[^\s;])\s*;\s*$/.exec(source.slice(start, end))?.[1];
    return [
      {
        start,
        end,
        rule: 'usable-color',
        kind: 'styleProperty',
        reason: `the browser ignores this ${property}, since its value ends in ${hasPriority ? '!important' : 'a semicolon'}`,
        advice: hasPriority ? onPriority : 'drop the semicolon',
        repair: rest ? { start, end, text: rest, isSafe: true } : undefined,
      },
    ];
  });
}

export function inspectStyleSetters(inspection: Inspection, nodes: readonly Node[], bindings: Bindings): void {
  const { path, source } = inspection;
  const mayBeReact = !/\.(?:vue|astro|svelte)$/i.test(path) && !SHOWS_OTHER_JSX.test(source);
  const writers = { packages: SHOWS_REACT.test(source) ? [] : OTHER_JSX };
  const judge = (settings: Setting[]): Report[] => settings.flatMap((each) => reportsOn(each, bindings, source));
  const reports = nodes.flatMap((node) => [
    ...judge(settingsInDom(node, bindings, source)),
    ...judge(mayBeReact ? settingsInJsx(node, bindings) : []).map((report) => ({ ...report, writers })),
  ]);
  // A style that several elements share is reported once.
  for (const report of new Map(reports.map((each) => [each.start, each])).values()) inspection.report(report);
}

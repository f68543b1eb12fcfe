// The values that certainly go to React Native's own reader of colors.
import type { TSESTree } from '@typescript-eslint/types';
import { type Bindings, importNamed, importOf, keyOf, MAX_STEPS, originOf } from './bindings.js';
import { branchesOf } from './known-text.js';

type Node = TSESTree.Node;

const COLOR_KEY = /^(?:color|[a-z][a-zA-Z]*Color)$/;
const STYLE_TYPE = /\b(?:View|Text|Image)Style\b/;
const NAMES_PLATFORM = /Platform\.|\b(?:is|IS_)?(?:web|Web|WEB|native|Native|NATIVE)\b|EXPO_OS/;

/** Whether the file is written for a browser, by its name or by Expo's directive. */
export const isForWeb = (path: string, source: string): boolean =>
  /\.web\.\w+$|\+html\.\w+$/i.test(path) || /^\s*['"]use dom['"]/m.test(source.slice(0, 2000));

function isNativeElement({ name }: TSESTree.JSXOpeningElement, bindings: Bindings): boolean {
  const root = name.type === 'JSXMemberExpression' ? name.object : name;
  const module = root.type === 'JSXIdentifier' && importNamed(root.name, bindings)?.module;
  return module === 'react-native';
}

/** What a function returns if it is a short arrow, as a themed style is. */
const resultOf = (node: Node): Node => (node.type === 'ArrowFunctionExpression' ? node.body : node);

function sheetOf(node: Node, bindings: Bindings): Node | undefined {
  if (node.type !== 'CallExpression' || !node.arguments.length) return undefined;
  const imported = importOf(node.callee, bindings);
  const isSheet = imported?.module === 'react-native' && imported.path.join('.') === 'StyleSheet.create';
  return isSheet ? originOf(node.arguments[0], bindings) : undefined;
}

const propertiesOf = (node: Node | undefined): TSESTree.Property[] =>
  node?.type === 'ObjectExpression' ? node.properties.filter((each) => each.type === 'Property') : [];

export function nativeColorsIn(nodes: readonly Node[], bindings: Bindings, source: string): Node[] {
  const namesPlatform = ({ range: [start, end] }: Node): boolean =>
    NAMES_PLATFORM.test(source.slice(start, Math.min(end, start + 200)));

  /** Code that is chosen by platform may be the web's. */
  function isChosenByPlatform(node: Node): boolean {
    for (let step = 0, outer = node.parent; outer && step < MAX_STEPS; step++, outer = outer.parent) {
      const condition = 'test' in outer ? outer.test : outer.type === 'LogicalExpression' ? outer.left : undefined;
      if (
        condition ? namesPlatform(condition) : outer.type === 'Property' && /^(?:web|default)$/.test(keyOf(outer) ?? '')
      )
        return true;
    }
    return false;
  }

  const styles = new Set<Node>();
  const values: Node[] = [];
  for (const node of nodes) {
    for (const { value } of propertiesOf(sheetOf(node, bindings))) styles.add(value);
    if (node.type === 'VariableDeclarator' && node.init && node.id.typeAnnotation) {
      const type = STYLE_TYPE.exec(source.slice(...node.id.typeAnnotation.range))?.[0];
      if (type && importNamed(type, bindings)?.module === 'react-native') styles.add(resultOf(node.init));
    } else if (node.type === 'JSXAttribute' && node.value && isNativeElement(node.parent, bindings)) {
      const name = node.name.type === 'JSXIdentifier' ? node.name.name : '';
      if (COLOR_KEY.test(name)) values.push(node.value);
      else if (/^style$|Style$/.test(name) && !isChosenByPlatform(node)) styles.add(node.value);
    }
  }
  // The set grows while it is read, and holds a style once however often it is used.
  for (const style of styles) {
    for (const branch of branchesOf(style, namesPlatform)) styles.add(resultOf(originOf(branch, bindings)));
    if (style.type === 'ArrayExpression') for (const element of style.elements) if (element) styles.add(element);
    for (const property of propertiesOf(style)) if (COLOR_KEY.test(keyOf(property) ?? '')) values.push(property.value);
  }
  return values.filter((value) => !isChosenByPlatform(value)).flatMap((value) => branchesOf(value, namesPlatform));
}

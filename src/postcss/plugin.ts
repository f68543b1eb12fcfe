import type { AtRule, Container, Declaration, Helpers, Node, Plugin, Root } from 'postcss';
import type { PluginOptions } from '../stylesheet/options.js';
import { createTransform, isColorSyntax, type Problem } from '../stylesheet/transform.js';
import { createEditor, rawValue } from './edits.js';

const atRuleName = (node: Node | undefined): string =>
  node?.type === 'atrule' ? (node as AtRule).name.toLowerCase() : '';

function registeredColors(root: Root): Set<string> {
  const registered = new Set<string>();
  root.walkAtRules(/^property$/i, (rule) => {
    const name = rule.params.trim();
    rule.walkDecls(
      /^syntax$/i,
      ({ value }) => void (isColorSyntax(value) ? registered.add(name) : registered.delete(name)),
    );
  });
  return registered;
}

function hasAncestor(node: Node, matches: (ancestor: AtRule) => boolean): boolean {
  const { parent } = node;
  return !!parent && ((parent.type === 'atrule' && matches(parent as AtRule)) || hasAncestor(parent, matches));
}

const testsColor = (rule: AtRule): boolean =>
  atRuleName(rule) === 'supports' && /(?:hwb|lab|lch|color|color-mix)\(/i.test(rule.params);

/** The nearest sibling before a node that is no comment. */
function previousSibling(siblings: readonly Node[], index: number): Node | undefined {
  let at = index - 1;
  while (siblings[at]?.type === 'comment') at--;
  return siblings[at];
}

function report(
  declaration: Declaration,
  { message, start, end, isError, needsCustomProperty }: Problem,
  { result }: Helpers,
): void {
  const valueStart = declaration.prop.length + (declaration.raws.between ?? ':').length;
  const place = { index: valueStart + start, endIndex: valueStart + end };
  if (isError) throw declaration.error(message, { ...place, plugin: 'truehue' });
  declaration.warn(result, message, place);
  // The message that postcss-color-function's users may be listening for.
  if (needsCustomProperty)
    result.messages.push({
      plugin: 'truehue',
      type: 'skipped-color-function-with-custom-property',
      word: declaration.value,
      message,
    });
}

/** Whether `@supports` may stand where a custom property's better value would have to go. */
function canGuard(declaration: Declaration): boolean {
  const { parent } = declaration;
  const isInStyle =
    parent?.type === 'rule' ||
    (/^(?:media|supports|container|layer)$/.test(atRuleName(parent)) && parent?.parent?.type !== 'root');
  return isInStyle && !hasAncestor(declaration, (rule) => atRuleName(rule).endsWith('keyframes'));
}

/** The declarations that a later one in their block overrides. */
function overriddenIn(block: Container, known: Map<Container, Set<Node>>): Set<Node> {
  let overridden = known.get(block);
  if (overridden) return overridden;
  const declarations = (block.nodes ?? []).filter((node) => node.type === 'decl');
  const keyOf = ({ prop, important }: Declaration): string => `${!!important}${prop}`;
  const last = new Set(new Map(declarations.map((declaration) => [keyOf(declaration), declaration])).values());
  known.set(block, (overridden = new Set(declarations.filter((declaration) => !last.has(declaration)))));
  return overridden;
}

export function createPlugin(options: PluginOptions = {}): Plugin {
  const transform = createTransform(options);
  return {
    postcssPlugin: 'truehue',
    Once(root, helpers) {
      const registered = registeredColors(root);
      const editor = createEditor(helpers);
      const overridden = new Map<Container, Set<Node>>();

      root.walkDecls((declaration, index) => {
        const { prop: property } = declaration;
        const parent = declaration.parent as Container;
        const isCustom = property.startsWith('--');
        const isDescriptor = atRuleName(parent) === 'property';
        const followsItself = (): boolean =>
          (previousSibling(parent.nodes ?? [], index) as Declaration | undefined)?.prop?.toLowerCase() ===
          property.toLowerCase();
        const outcome = transform({
          property,
          value: rawValue(declaration),
          isRegistered: isDescriptor
            ? /^initial-value$/i.test(property) && registered.has((parent as AtRule).params.trim())
            : isCustom && registered.has(property),
          hasFallback:
            !!options.fallbacks &&
            (isDescriptor || (!isCustom && followsItself()) || hasAncestor(declaration, testsColor)),
        });
        if (!outcome) return;

        const { alternatives, problems } = outcome;
        for (const problem of problems) report(declaration, problem, helpers);
        if (alternatives.length < 2 || !isCustom) editor.repeat(declaration, alternatives);
        else if (overriddenIn(parent, overridden).has(declaration)) editor.repeat(declaration, alternatives.slice(-1));
        else if (canGuard(declaration)) editor.guard(declaration, alternatives);
        else {
          declaration.warn(helpers.result, 'this custom property gets no fallback, since @supports cannot stand here');
          editor.repeat(declaration, alternatives.slice(-1));
        }
      });
      editor.finish();
    },
  };
}

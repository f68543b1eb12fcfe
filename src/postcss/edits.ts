// Puts a block's outcomes into PostCSS's tree. Each block is rebuilt once, since inserting into one takes time in
// proportion to its length.
import type { AtRule, ChildNode, Container, Declaration, Helpers, Rule } from 'postcss';
import { type Alternative, rawValue } from '../check/index.js';

export function setValue(declaration: Declaration, value: string): Declaration {
  if (value === rawValue(declaration)) return declaration;
  delete declaration.raws.value;
  return declaration.assign({ value });
}

/** Properties of one family may set the same longhand. */
function familyOf({ prop }: Declaration): string {
  return prop.startsWith('--')
    ? prop
    : prop
        .toLowerCase()
        .replace(/^-\w+-/, '')
        .split('-')[0];
}

function setChildren(container: Container, nodes: ChildNode[]): void {
  container.nodes = nodes;
  for (const node of nodes) node.parent = container as never;
}

export interface Editor {
  /** Gives a declaration one sibling for each alternative; with none it is removed. */
  repeat(declaration: Declaration, alternatives: readonly Alternative[]): void;
  /** Leaves the first alternative in its place, and puts the others under `@supports`. */
  guard(declaration: Declaration, alternatives: readonly Alternative[]): void;
  finish(root: Container): void;
}

export function createEditor({ atRule, rule }: Helpers): Editor {
  const replacements = new Map<ChildNode, ChildNode[]>();
  const guards = new Map<ChildNode, readonly Alternative[]>();
  const changed = new Set<Container>();

  function replace(node: ChildNode, nodes: ChildNode[]): void {
    replacements.set(node, nodes);
    changed.add(node.parent as Container);
  }

  /** Adds a declaration's better values to a run of `@supports` rules, within `selector` if there is one. */
  function addGuarded(run: AtRule[], declaration: Declaration, selector?: string): void {
    const { source } = declaration;
    for (const { value, condition } of guards.get(declaration) ?? []) {
      if (run.at(-1)?.params !== condition) {
        run.push(atRule({ name: 'supports', params: condition, source }));
        if (selector !== undefined) run[run.length - 1].append(rule({ selector, source }));
      }
      const supports = run[run.length - 1];
      const copy = setValue(declaration.clone(), value);
      // PostCSS then indents it for its new depth.
      delete copy.raws.before;
      (selector === undefined ? supports : (supports.first as Rule)).append(copy);
    }
  }

  /**
   * A rule's `@supports` follow it, since an old browser reads no nested ones. There they would win over what comes later
   * in the rule, so the rule is cut in two before anything that could set the same property.
   */
  function splitRule(block: Rule): ChildNode[] {
    const parts: ChildNode[] = [];
    let [part, children, run, families] = [block, [] as ChildNode[], [] as AtRule[], new Set<string>()];
    const close = (): void => {
      setChildren(part, children);
      parts.push(part);
      for (const supports of run) parts.push(supports);
    };
    for (const node of block.nodes) {
      const mayOverride =
        node.type === 'decl' ? families.has(familyOf(node)) || node.prop === 'all' : node.type !== 'comment';
      if (run.length && mayOverride) {
        close();
        [part, children, run, families] = [rule({ selector: block.selector, source: block.source }), [], [], new Set()];
      }
      for (const each of replacements.get(node) ?? [node]) children.push(each);
      if (node.type !== 'decl' || !guards.has(node)) continue;
      addGuarded(run, node, block.selector);
      families.add(familyOf(node));
    }
    close();
    return parts;
  }

  function rebuild(block: Container): void {
    if (block.type === 'rule') {
      const parts = splitRule(block as Rule);
      if (parts.length > 1) replace(block as Rule, parts);
      return;
    }
    const children = (block.nodes ?? []).flatMap((node) => {
      const run: AtRule[] = [];
      if (node.type === 'decl') addGuarded(run, node);
      return [...(replacements.get(node) ?? [node]), ...run];
    });
    setChildren(block, children);
  }

  return {
    repeat(declaration, alternatives) {
      const copies = alternatives.slice(0, -1).map(({ value }) => setValue(declaration.clone(), value));
      const last = alternatives.at(-1);
      if (last) copies.push(setValue(declaration, last.value));
      if (copies.length !== 1) replace(declaration, copies);
    },
    guard(declaration, [first, ...better]) {
      guards.set(declaration, better);
      changed.add(declaration.parent as Container);
      setValue(declaration, first.value);
    },
    finish(root) {
      if (!changed.size) return;
      const blocks: Container[] = [root];
      root.walk((node) => void ('nodes' in node && blocks.push(node as Container)));
      // Inner blocks first, since cutting a rule changes the block around it.
      for (const block of blocks.reverse()) if (changed.has(block)) rebuild(block);
    },
  };
}

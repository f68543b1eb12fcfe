// Puts a transform's outcome into PostCSS's tree. Changes are gathered and made once per container, since
// inserting into one takes time in proportion to its length.
import type { AtRule, ChildNode, Container, Declaration, Helpers, Rule } from 'postcss';
import type { Alternative } from '../stylesheet/transform.js';

/** PostCSS keeps a value's comments apart from it. */
export function rawValue({ value, raws }: Declaration): string {
  return raws.value?.value === value ? raws.value.raw : value;
}

function setValue(declaration: Declaration, value: string): Declaration {
  if (value === rawValue(declaration)) return declaration;
  delete declaration.raws.value;
  return declaration.assign({ value });
}

export interface Editor {
  /** Gives a declaration one sibling for each alternative; with none it is removed. */
  repeat(declaration: Declaration, alternatives: readonly Alternative[]): void;
  /** A custom property takes any value, so all but the first alternative go under `@supports`. */
  guard(declaration: Declaration, alternatives: readonly Alternative[]): void;
  finish(): void;
}

export function createEditor({ atRule, rule }: Helpers): Editor {
  const edits = new Map<Container, Map<ChildNode, ChildNode[]>>();

  /** The nodes that will stand in a node's place. */
  function slotOf(node: ChildNode): ChildNode[] {
    const parent = node.parent as Container;
    const slots = edits.get(parent) ?? new Map<ChildNode, ChildNode[]>();
    const slot = slots.get(node) ?? [node];
    edits.set(parent, slots.set(node, slot));
    return slot;
  }

  return {
    repeat(declaration, alternatives) {
      const copies = alternatives.slice(0, -1).map(({ value }) => setValue(declaration.clone(), value));
      const last = alternatives.at(-1);
      if (last) setValue(declaration, last.value);
      if (alternatives.length !== 1) slotOf(declaration).splice(0, last ? 0 : 1, ...copies);
    },
    guard(declaration, [first, ...better]) {
      const parent = declaration.parent as ChildNode;
      for (const { value, condition } of better) {
        const copy = setValue(declaration.clone(), value);
        const slot = slotOf(parent.type === 'rule' ? parent : declaration);
        if (slot.length < 2 || (slot.at(-1) as AtRule).params !== condition) {
          const supports = atRule({ name: 'supports', params: condition, source: declaration.source });
          slot.push(
            parent.type === 'rule'
              ? supports.append(rule({ selector: (parent as Rule).selector, source: parent.source }))
              : supports,
          );
        }
        const supports = slot.at(-1) as AtRule;
        // PostCSS then indents it for its new depth.
        delete copy.raws.before;
        (parent.type === 'rule' ? (supports.first as Rule) : supports).append(copy);
      }
      setValue(declaration, first.value);
    },
    finish() {
      for (const [container, slots] of edits) {
        container.nodes = container.nodes?.flatMap((node) => slots.get(node) ?? [node]);
        for (const node of container.nodes ?? []) node.parent = container as never;
      }
    },
  };
}

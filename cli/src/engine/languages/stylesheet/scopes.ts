import type { AtRule, Container, Document, Rule } from 'postcss';
import { type Scope, scopeOfKind } from '../../facts/scope.js';
import { perObject } from '../../memo.js';

const ROOT_SELECTOR = /^(?::root|html|:host)[\w\s,:-]*$/;

function headOf(block: Rule | AtRule): string | undefined {
  if (block.type === 'rule') return block.selector;
  if (block.name === 'layer') return undefined;
  if (block.name === 'theme') return '@theme';
  const name = block.name === 'plugin' && block.nodes?.find((each) => each.type === 'decl' && each.prop === 'name');
  return name && name.type === 'decl' ? `[data-theme=${name.value}]` : `@${block.name} ${block.params}`;
}

/** Where the declarations of a block apply. */
export const scopeInside: (block: Container | Document) => Scope = perObject((block): Scope => {
  if (!block.parent) return scopeOfKind('rule');
  const outer = scopeInside(block.parent);
  const head = headOf(block as Rule | AtRule)
    ?.replace(/\s+/g, ' ')
    .trim();
  if (!head) return outer;
  const heads = [...outer.heads, head];
  if (head === '@theme' || outer.kind === 'theme') return { kind: 'theme', heads };
  return { kind: heads.length === 1 && ROOT_SELECTOR.test(head) ? 'root' : 'rule', heads };
});

/** The parameters and locals of the `@function` or `@mixin` that a block lies in, if it lies in one (CSS Mixins 1 §2). */
export const localsInside: (block: Container | Document) => ReadonlySet<string> | undefined = perObject((block) => {
  const { type, name, params } = block as AtRule;
  if (type !== 'atrule' || !/^(?:function|mixin)$/.test(name) || !params.startsWith('--'))
    return block.parent && localsInside(block.parent);
  const locals = new Set(params.match(/(?<=[(,]\s*)--[\w-]+/g));
  if (name === 'function') (block as AtRule).walkDecls(/^--/, ({ prop }) => void locals.add(prop));
  return locals;
});

// Selectors 4, for one element: the root. `:host` stands for it too, and `body` has its marks.
import createParser from 'postcss-selector-parser';
import { MAX_DEPTH } from '../../core/grammar/limits.js';

/** A class, an id or an attribute. Without a value, the attribute only has to be there. */
export interface Mark {
  readonly attribute: string;
  readonly value?: string | undefined;
}

export interface MarkTest extends Mark {
  readonly kind: 'mark';
  readonly operator?: string | undefined;
  readonly ignoresCase?: boolean | undefined;
}

/** What a selector asks of the root. */
export type Test =
  | MarkTest
  | { readonly kind: 'root' | 'body' | 'always' | 'never' | 'parent' }
  | { readonly kind: 'all' | 'any' | 'none'; readonly tests: readonly Test[] };

export interface Selector {
  readonly test: Test;
  readonly specificity: number;
}

// Specificity as one number. A browser also stops counting at some size.
const TAG = 1;
const CLASS = 2 ** 16;
const ID = 2 ** 32;

const simple = (kind: 'root' | 'body' | 'always' | 'never' | 'parent', specificity: number): Selector => ({
  test: { kind },
  specificity,
});
const markTest = (mark: Omit<MarkTest, 'kind'>, specificity: number): Selector => ({
  test: { kind: 'mark', ...mark },
  specificity,
});
const allOf = (parts: readonly Selector[]): Selector => ({
  test: { kind: 'all', tests: parts.map(({ test }) => test) },
  specificity: parts.reduce((sum, { specificity }) => sum + specificity, 0),
});

export const highestSpecificity = (selectors: readonly Selector[]): number =>
  selectors.reduce((highest, { specificity }) => Math.max(highest, specificity), 0);

const isBody = (node: createParser.Node): boolean => node.type === 'tag' && node.value.toLowerCase() === 'body';

/** Reads one selector of a list. `parentSpecificity` is that of `&`, in a nested rule. What is no CSS matches nothing. */
export function parseSelector(text: string, parentSpecificity?: number): Selector {
  let hasNesting = false;

  function readPseudo(node: createParser.Pseudo, depth: number): Selector {
    const name = node.value.toLowerCase();
    if (name === ':root' || name === ':scope') return simple('root', CLASS);
    if (/^:(?:defined|(?:first|last|only)-(?:child|of-type))$/.test(name)) return simple('always', CLASS);
    if (!/^:(?:is|where|not|has|host|host-context)$/.test(name)) return simple('never', CLASS);
    const list = node.nodes.map((each) => readComplex(each, depth + 1));
    const specificity = name === ':where' ? 0 : highestSpecificity(list);
    if (name === ':has') return simple('never', specificity);
    const inner: Selector = {
      test: { kind: name === ':not' ? 'none' : 'any', tests: list.map(({ test }) => test) },
      specificity,
    };
    if (!name.startsWith(':host')) return inner;
    return list.length ? allOf([simple('root', CLASS), inner]) : simple('root', CLASS);
  }

  function readSimple(node: createParser.Node, depth: number): Selector {
    switch (node.type) {
      case 'class':
        return markTest({ attribute: 'class', operator: '~=', value: node.value }, CLASS);
      case 'id':
        return markTest({ attribute: 'id', operator: '=', value: node.value }, ID);
      case 'attribute': {
        const { attribute, operator, value, insensitive } = node;
        return markTest({ attribute: attribute.toLowerCase(), operator, value, ignoresCase: insensitive }, CLASS);
      }
      case 'tag':
        return simple(isBody(node) ? 'body' : /^html$/i.test(node.value) ? 'root' : 'never', TAG);
      case 'nesting':
        hasNesting = true;
        return parentSpecificity === undefined ? simple('root', 0) : simple('parent', parentSpecificity);
      case 'pseudo':
        return readPseudo(node, depth);
      default:
        return simple('always', 0);
    }
  }

  function readComplex({ nodes }: createParser.Selector, depth: number): Selector {
    if (!nodes.length || depth > MAX_DEPTH) return simple('never', 0);
    const parts = nodes.map((node) => readSimple(node, depth));
    const combinators = nodes.filter(({ type }) => type === 'combinator');
    if (!combinators.length) return allOf(parts);
    // The root has no ancestor, but `.dark body` means the page all the same.
    const place = nodes.indexOf(combinators[0]);
    const isOfBody =
      combinators.length === 1 &&
      /^\s*>?\s*$/.test(combinators[0].value ?? '') &&
      nodes.slice(place).some(isBody) &&
      !nodes.slice(0, place).some(isBody);
    return allOf(isOfBody ? parts : [...parts, simple('never', 0)]);
  }

  try {
    const list = createParser().astSync(text).nodes;
    if (list.length !== 1) return simple('never', 0);
    const selector = readComplex(list[0], 0);
    if (parentSpecificity === undefined || hasNesting || text.startsWith('&')) return selector;
    // CSS Nesting 1 §2.1: without `&`, a nested selector is that of a descendant.
    return parseSelector(`& ${text}`, parentSpecificity);
  } catch {
    return simple('never', 0);
  }
}

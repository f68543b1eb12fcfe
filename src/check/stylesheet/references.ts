// The ways to misspell a `var()`: CSS Variables 1 §3.
import { quote } from '../../core/text.js';
import type { Dialect } from './dialect.js';
import type { Misfit } from './grammar/index.js';
import { type FunctionNode, isWord, nameOf, significant, sourceOf, spanOf } from './nodes.js';

/** A variable's name where its value is meant. The name of a color profile follows `in` or opens `color()`. */
const BARE_NAME = /(?<![\w-]|(?:var|env|color)\(\s*|\bin\s+)--[\w\x80-\uffff-]+(?![\w\x80-\uffff(-])/gi;

/** The text with `var()` around each name that lacks it, and why. */
export function withMissingVar(text: string): Pick<Misfit, 'reason' | 'suggestion' | 'isSafe'> | undefined {
  const name = text.match(BARE_NAME)?.[0];
  return name
    ? {
        reason: `${quote(name)} is only the name of a variable: var() is missing`,
        suggestion: text.replace(BARE_NAME, 'var($&)'),
        isSafe: true,
      }
    : undefined;
}

/** What is wrong between the brackets of a `var()`, if no other tool writes it. */
export function findMalformedVar(source: string, node: FunctionNode, { isPreprocessed }: Dialect): Misfit | undefined {
  const comma = node.nodes.findIndex(({ type, value }) => type === 'div' && value === ',');
  const [name, ...more] = significant(comma < 0 ? node.nodes : node.nodes.slice(0, comma));
  const head = source.slice(node.sourceIndex, comma < 0 ? node.sourceEndIndex : node.nodes[comma].sourceIndex);
  const isCall = name?.type === 'function' && nameOf(name) !== 'var';
  // CSS Modules say where a name is from.
  if (
    node.unclosed ||
    /[$@{<\\]/.test(head) ||
    isWord(more[0], 'from') ||
    isCall ||
    (isPreprocessed && /["'+]/.test(head))
  )
    return undefined;
  const isName = name?.type === 'word' && /^--[\w\x80-\uffff-]+$/.test(name.value);
  if (isName && !more.length) return undefined;
  const rest = source.slice(name?.sourceEndIndex, node.sourceEndIndex);
  const fault = (reason: string, suggestion?: string): Misfit => ({
    ...spanOf(node),
    reason,
    suggestion,
    isSafe: !more.length,
  });
  if (isName) return fault('a comma must part the name in var() from its fallback', `var(${name.value},${rest}`);
  if (name?.type === 'function')
    return fault(
      'var() takes a name, and not another var()',
      comma < 0 && !more.length ? sourceOf(source, name) : undefined,
    );
  const bare = /^["']?-{0,2}([\w-]+)["']?$/.exec(name ? sourceOf(source, name) : '')?.[1];
  return fault(
    'var() takes a name that begins with two hyphens, and has only letters, digits, - and _',
    bare && !more.length ? `var(--${bare}${rest}` : undefined,
  );
}

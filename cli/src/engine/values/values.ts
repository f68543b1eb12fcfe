// Values as the rules read them: plain CSS, with `$` for whatever another tool or a program works out.
import {
  checkValue,
  type Failure,
  type FunctionNode,
  holdsFunction,
  isCssFunction,
  isGradient,
  type NameIndex,
  nameOf,
  type Node,
  pageFailure,
  parseValue,
  placeOfVariable,
  shorten,
  significant,
  unescapeName,
  withoutComments,
  withoutInterpolation,
} from '../../../../src/check/index.js';
import type { Definition } from '../facts/facts.js';
import { perObject, perText } from '../memo.js';

export const UNKNOWN = '$';

/** What all the values of a variable are. `'unknown'` is for one that is mixed, computed or something else. */
export type VariableForm = 'color' | 'channels' | 'comma channels' | 'unknown';

export const nodesOf = perText((text): readonly Node[] => {
  const nodes = parseValue(text);
  return Array.isArray(nodes) ? nodes : [];
});

/** As in `var(--x from global)` of CSS Modules. */
const MODULE_ORIGIN = /(?<=var\(\s*--[\w-]+)\s+from\s+(?:global|"[^"]*"|'[^']*')/g;

export const ESCAPED_NAME = /--(?:[\w\x80-\uffff-]|\\[\da-f]{2,6} ?)+/gi;

function spelledOut(written: string): string {
  const name = unescapeName(written);
  return /^[\w\x80-\uffff-]+$/.test(name) ? name.padEnd(written.length) : written;
}

/** Blanks out comments and interpolations, and spells escaped letters out, keeping every offset. */
export function masked(text: string): string {
  const plain = withoutComments(withoutInterpolation(text.replaceAll('@{', '#{'))).replace(
    MODULE_ORIGIN,
    ({ length }) => ' '.repeat(length),
  );
  return plain.includes('\\') ? plain.replace(ESCAPED_NAME, spelledOut) : plain;
}

const BUILT_NAME = /var\([^,()$@]*[$@][^()]*\)/gi;
const COMPUTED_WORD = /<alpha-value>|(?<![\w.#-])[\w.#-]*[$@][\w.$%-]*/g;

const isForeignFunction = (node: FunctionNode): boolean =>
  /^(?:env|attr|if)$/.test(nameOf(node)) ||
  !(isCssFunction(node) || isGradient(nameOf(node)) || /^(?:url)?$/.test(nameOf(node)));

export const toPlain = perText((text): string => {
  const plain = masked(text)
    .replace(/!\s*important\s*$/i, '')
    .replace(BUILT_NAME, UNKNOWN)
    .replace(COMPUTED_WORD, UNKNOWN)
    .trim();
  const isForeign = /[{}<~`\\]|(?<![\w-])-(?:webkit|moz|ms|apple)-/i.test(plain);
  return isForeign || (plain.includes('(') && holdsFunction(nodesOf(plain), isForeignFunction)) ? UNKNOWN : plain;
});

export const valueOf = perObject(({ name, value }: Definition): string => {
  // An empty value is a switch, and the keywords take a value from elsewhere.
  if (!value?.trim() || /^\s*(?:inherit|unset|revert(?:-\w+)?)\b/i.test(value)) return UNKNOWN;
  const plain = toPlain(value);
  // A typo is for `valid-color` to report.
  const isMistyped = shapeOf(plain) === 'unknown' && checkValue(plain, placeOfVariable(name)).length > 0;
  return isMistyped || !plain ? UNKNOWN : plain;
});

function findFailure(text: string, names?: NameIndex): Failure | undefined {
  const failure = pageFailure(text.replaceAll(UNKNOWN, 'var(--unknown)'), 'css', names);
  return failure?.code === 'NEEDS_CONTEXT' ? undefined : failure;
}

const plainFailure = perText(findFailure);

/** Why the text is no color, whatever its unknown parts are. */
export const colorFailure = (text: string, names?: NameIndex): Failure | undefined =>
  names?.size ? findFailure(text, names) : plainFailure(text);

const isChannel = (node: Node): boolean =>
  node.type === 'function'
    ? /^(?:calc|min|max|clamp)$/.test(nameOf(node))
    : /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|\$)$/i.test(node.value);

/** The form of a text whose variables have been put in. */
export function shapeOf(text: string, names?: NameIndex): VariableForm {
  const nodes = significant(nodesOf(text));
  if (nodes.length === 1) return nodes[0].value === UNKNOWN || colorFailure(text, names) ? 'unknown' : 'color';
  const outline = nodes.map((node) => (node.type === 'div' ? node.value : isChannel(node) ? 'n' : '?')).join('');
  if (!/\d/.test(text)) return 'unknown';
  if (/^nnn(?:\/n)?$/.test(outline)) return 'channels';
  return /^n,n,n(?:,n)?$/.test(outline) ? 'comma channels' : 'unknown';
}

export const isChannels = (form: VariableForm): boolean => form === 'channels' || form === 'comma channels';

/** The variables that a text names, in fallbacks too. */
export const referencesIn = perText((text): readonly string[] =>
  [...text.matchAll(/var\(\s*(--[^\s,()]+)/gi)].map(([, name]) => name),
);

/** A value in a message. */
export const shownValue = (value: string): string =>
  `'${shorten(withoutComments(value).replaceAll(UNKNOWN, '...').replace(/\s+/g, ' ').replace(/\p{C}/gu, '\ufffd'), 40)}'`;

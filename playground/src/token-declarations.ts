// The colors that stylesheets write out, in any rule. A theme shows only those that win on the root element.
import { type AtRule, type Declaration, list, type Node, type Rule } from 'postcss';
import { tryColor } from 'truehue';
import { hintsAtColor, hintsAtName, leansToColor } from '../../src/core/guesses/hints.js';
import { shorten } from '../../src/core/text.js';
import { rootPage } from '../../src/tokens/properties.js';
import { readValue } from '../../src/tokens/values.js';
import type { Sheet } from './token-files.js';

export interface WrittenColor {
  readonly name: string;
  readonly value: string;
  /** The rules around it, such as `@media print :root`. */
  readonly place: string;
  readonly file: string;
  readonly fault: string | undefined;
}

const EMPTY_PAGE = rootPage(() => undefined, new Map(), 'light');
const MAX_PLACE = 80;

function placeOf(node: Node | undefined): string {
  if (node?.type === 'rule') return `${placeOf(node.parent)} ${(node as Rule).selectors[0]}`.trim();
  if (node?.type !== 'atrule') return '';
  const { name, params } = node as AtRule;
  return `${placeOf(node.parent)} @${name} ${params}`.trim();
}

const holdsNextDeclaration = (value: string): boolean =>
  list.space(value).some((part) => /^[^('"{]*--[\w-]+:/.test(part));

/** As `--link-color: fff` is: a person sees a color in it, and a browser does not. */
const isPlainlyMeant = ({ prop, value }: Declaration): boolean =>
  (hintsAtColor(prop) || leansToColor(prop) || /[#(]/.test(value)) && !hintsAtName(prop) && tryColor(value).ok;

/** A name that is a color in one rule is held to be one in all. Values with `var()` are left to the themes. */
export function findWrittenColors(sheets: readonly Sheet[]): WrittenColor[] {
  const declarations: { node: Declaration; file: string }[] = [];
  for (const { root, file } of sheets)
    root.walkDecls(/^--/, (node) => {
      // daisyUI takes the quotes off the values in its plugin's block.
      const isOption = (node.parent as AtRule).name === 'plugin';
      if (node.value.trim() && !isOption) declarations.push({ node, file });
    });
  const read = ({ prop, value }: Declaration, isTyped: boolean): ReturnType<typeof readValue> =>
    /var\(|--alpha\(/i.test(value) ? {} : readValue(value, prop, isTyped, EMPTY_PAGE);
  const colorNames = new Set(declarations.filter(({ node }) => read(node, false).color).map(({ node }) => node.prop));

  return declarations.flatMap(({ node, file }) => {
    const { color, error } = read(node, colorNames.has(node.prop) || isPlainlyMeant(node));
    const cause = holdsNextDeclaration(node.value) ? 'a semicolon is missing after its value' : error?.message;
    if (!color && !cause) return [];
    const place = shorten(placeOf(node.parent), MAX_PLACE);
    return { name: node.prop, value: node.value.trim(), place, file, fault: cause && `${node.prop}: ${cause}` };
  });
}

import type { TokensInput, ValidTokens } from '../../types/valid-tree.js';
import { type ColorTree, defineColors } from '../core/api/color-tree.js';
import { Color } from '../core/color.js';
import { checkDistinct, type SheetOptions } from './css.js';
import { exactSwatch } from './swatch.js';
import { withWriters, type Writers } from './writers.js';

/** How a color set becomes a stylesheet. */
export interface ColorSetSheetOptions extends Omit<SheetOptions, 'wideGamut'> {
  /** A set with the same names, for the dark scheme. */
  readonly dark?: ColorSet;
}

/** Named colors that can be written out as a theme can. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ColorSet extends Writers<string, ColorSetSheetOptions> {}

type Leaf = readonly [path: readonly string[], color: Color];

/** As in Tailwind, a `DEFAULT` takes the name of its group. */
const nameOf = (path: readonly string[]): string => path.filter((key, at) => key !== 'DEFAULT' || !at).join('-');

function listLeaves(tree: ColorTree, path: readonly string[]): Leaf[] {
  if (tree instanceof Color) return [[path, tree]];
  return Object.entries(tree).flatMap(([key, member]) => {
    if (!key.trim()) throw new RangeError('a color or a group needs a name');
    return listLeaves(member, [...path, Array.isArray(tree) ? `${Number(key) + 1}` : key]);
  });
}

/**
 * Names ramps, chart colors and single colors, to write them as CSS, Tailwind's `@theme` or design tokens.
 * A name is the path to a color, joined by hyphens. An array counts from 1.
 *
 * ```ts
 * createColorSet({ brand: ramp('#0066ff'), chart: categorical(5) }).toCss(); // --brand-50, …, --chart-1, …
 * ```
 */
export function createColorSet<const Tokens extends TokensInput | object>(colors: ValidTokens<Tokens>): ColorSet {
  const tree = defineColors(colors as object) as ColorTree;
  if (tree instanceof Color || Array.isArray(tree))
    throw new TypeError('colors must be an object of names, such as { brand: ramp(…), chart: categorical(…) }');
  const leaves = listLeaves(tree, []);
  const paths = leaves.map(([path]) => path.join('.'));
  checkDistinct(paths, (_, index) => nameOf(leaves[index][0]));
  return withWriters(
    {},
    leaves.map(([path, color]) => exactSwatch(nameOf(path), color)),
  );
}

// What a project's build writes out before a browser sees it.
import { type FunctionNode, nameOf, significant } from '../../../../../src/check/index.js';

/** The packages that work out a function, by its name. */
const WRITERS = new Map<string, readonly string[]>([
  ['color', ['postcss-color-function', 'postcss-cssnext', 'cssnext', 'postcss-color-mod-function']],
  ['color-mod', ['postcss-color-mod-function', '@alexlafroscia/postcss-color-mod-function']],
  [
    'egal',
    ['@nauverse/postcss-egal', '@nauverse/lightningcss-plugin-egal', 'postcss-egal', 'lightningcss-plugin-egal'],
  ],
  ['gray', ['postcss-color-gray', 'postcss-cssnext', 'cssnext']],
  ['hwb', ['postcss-color-hwb', 'postcss-cssnext', 'cssnext']],
  ['cmyk', ['postcss-cmyk', 'postcss-color-cmyk']],
  ['hsv', ['postcss-color-hsv']],
  ['hsb', ['postcss-color-hsv', 'postcss-color-hsb']],
]);

/** These take a color as the first argument of `rgba()`, as Sass does. */
const ALPHA_WRITERS = [
  'postcss-hexrgba',
  'postcss-sass-color-functions',
  'postcss-sass-colors',
  '@csstools/postcss-sass',
];

/** With these a project defines functions of any name. */
export const FUNCTION_MAKERS = ['postcss-functions', 'postcss-define-function', 'postcss-plugin-context'];

/** The plugins other than truehue's that write the function out. */
export function writersOf(node: FunctionNode): readonly string[] {
  const name = nameOf(node);
  if (name !== 'rgb' && name !== 'rgba') return WRITERS.get(name) ?? [];
  return /^[#a-z]/.test(nameOf(significant(node.nodes)[0])) ? ALPHA_WRITERS : [];
}

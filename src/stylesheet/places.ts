// Where in a stylesheet a color can stand.
import { findNotation } from '../core/spaces/css-spaces.js';
import { type FunctionNode, isWord, nameOf, significant } from './nodes.js';

/** At a place there is `'only'` a color, a color `'among'` keywords and lengths, `'anything'` at all, or `'no'` color. */
export type Place = 'only' | 'among' | 'anything' | 'no';

const ONLY = /^(?:(?:.+-)?color|fill|stroke|override-colors)$/;
const AMONG =
  /^(?:-\w+-)?(?:background|border(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?|outline|(?:column|row)-rule|text-(?:decoration|emphasis|stroke|shadow)|box-shadow|caret)$/;

export function placeOfProperty(property: string): Place {
  if (property.startsWith('--')) return 'anything';
  const name = property.toLowerCase();
  return ONLY.test(name) ? 'only' : AMONG.test(name) ? 'among' : 'no';
}

// What else those properties and gradients take. None is a mistyped color, and no name of a user's replaces one.
const KEYWORDS = `
  none auto invert context-fill context-stroke dark light
  hidden dotted dashed solid double groove ridge inset outset wavy thin medium thick
  underline overline line-through blink from-font filled open dot circle triangle sesame bar block underscore manual
  left right top bottom center repeat repeat-x repeat-y no-repeat space round cover contain scroll fixed local text
  border-box padding-box content-box border-area to at from in hue shorter longer increasing decreasing ellipse
  closest-side closest-corner farthest-side farthest-corner linear radial`;

let keywords: ReadonlySet<string> | undefined;

export function isKeyword(word: string): boolean {
  return (keywords ??= new Set(KEYWORDS.trim().split(/\s+/))).has(word);
}

/** The place that the arguments of a function other than a color are in. */
export function placeInside(name: string, outer: Place): Place {
  if (name === 'var' || name === 'env' || name === '') return outer;
  if (name === 'light-dark') return 'only';
  return /gradient$|^(?:drop-shadow|image|cross-fade|stripes|color-stop|from|to)$/.test(name) ? 'among' : 'no';
}

export function isColorFunction(node: FunctionNode): boolean {
  const name = nameOf(node);
  // Internet Explorer had a filter called alpha().
  if (name === 'alpha') return isWord(significant(node.nodes)[0], 'from');
  return name === 'color' || name === 'color-mix' || name === 'contrast-color' || !!findNotation(name);
}

/** The arguments of a color function that may be colors themselves. */
export function nestedColors(node: FunctionNode): FunctionNode['nodes'] {
  const args = significant(node.nodes);
  if (isWord(args[0], 'from')) return args.slice(1, 2);
  if (isWord(args[0], 'in')) return args.slice(args.findIndex(({ type }) => type === 'div') + 1 || args.length);
  return nameOf(node).includes('-') ? args : [];
}

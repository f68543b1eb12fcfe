// Where in a stylesheet a color can stand.
import { LIGHT_DARK } from '../../core/grammar/context.js';
import { isFunctionName } from '../../core/parse/color.js';
import { hintsAtColor, hintsAtName } from '../../core/guesses/hints.js';
import { isWord, nameOf, significant, type FunctionNode, type Node } from './nodes.js';

/**
 * At a place there is `'only'` a color, a color `'among'` keywords and lengths, or `'no'` color. A variable may hold
 * `'anything'`, though its name may have `'hinted'` at a color, or say that its words are `'names'` of other things.
 */
export type Place = 'only' | 'among' | 'hinted' | 'anything' | 'names' | 'no';

export const isVariablePlace = (place: Place): boolean =>
  place === 'hinted' || place === 'anything' || place === 'names';

const ONLY = /^(?:(?:.+-)?color|fill|stroke|override-colors)$/;
const AMONG =
  /^(?:-\w+-)?(?:background(?:-image)?|border(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?|outline|(?:column|row)-rule|text-(?:decoration|emphasis|stroke|shadow)|box-shadow|caret)$/;

export const placeOfVariable = (name: string): Place =>
  hintsAtColor(name) ? 'hinted' : hintsAtName(name) ? 'names' : 'anything';

/** Custom properties, and the variables of Sass and Less. */
export const isVariable = (property: string): boolean => /^(?:--|@|(?:[\w-]+\.)?\$)/.test(property);

export function placeOfProperty(property: string): Place {
  // An interpolated name may become a custom property.
  if (isVariable(property) || property.includes('{')) return placeOfVariable(property);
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

let keywordSet: ReadonlySet<string> | undefined;

export const keywords = (): ReadonlySet<string> => (keywordSet ??= new Set(KEYWORDS.trim().split(/\s+/)));

export const isGradient = (name: string): boolean => name.endsWith('gradient');

/** CSS Color 5 lets `light-dark()` choose between images too. */
export function isPairOfImages(node: Node | undefined): boolean {
  if (node?.type !== 'function' || nameOf(node) !== LIGHT_DARK) return false;
  const sides = significant(node.nodes).filter((side) => side.type !== 'div' && !/^var$|[$@]/.test(nameOf(side)));
  const isImage = (side: Node): boolean =>
    /^(?:none|url|paint|cross-fade)$|image|gradient$/.test(nameOf(side)) || isPairOfImages(side);
  return sides.length > 0 && sides.every(isImage);
}

export function isColorFunction(node: FunctionNode): boolean {
  const name = nameOf(node);
  // Internet Explorer had a filter called alpha().
  if (name === 'alpha') return isWord(significant(node.nodes)[0], 'from');
  return isFunctionName(name) || (name === LIGHT_DARK && !isPairOfImages(node));
}

/** The arguments of a color function that may be colors themselves. */
export function nestedColors(node: FunctionNode): Node[] {
  const args = significant(node.nodes);
  if (isWord(args[0], 'from')) return args.slice(1, 2);
  if (isWord(args[0], 'in')) return args.slice(args.findIndex(({ type }) => type === 'div') + 1 || args.length);
  return nameOf(node).includes('-') ? args : [];
}

// Functions of Sass and Less. A project may have its own by these names, so they only hint.
const TAKES_COLOR_FIRST =
  /^(?:(?:dark|light)en|(?:de)?saturate|transparentize|opacify|fade(?:-?in|-?out)?|spin|tint|shade|adjust-hue|(?:adjust|scale|change)-color|(?:color\.)?mix|color\.(?:adjust|scale|change))$/;

/** A word in a map is judged by its key, as a variable's value is by its name. */
function placesInMap(map: FunctionNode): (child: Node) => Place {
  const parts = significant(map.nodes);
  const isNamedColor = (part: Node, index: number): boolean =>
    index > 1 &&
    parts[index - 1].value === ':' &&
    hintsAtColor(parts[index - 2].value) &&
    !/^[\da-f]+$/i.test(part.value);
  const hinted = new Set(parts.filter(isNamedColor));
  return (child) => (hinted.has(child) ? 'hinted' : 'anything');
}

/** Gives the place of each argument of a function. */
function placesInside(node: FunctionNode, outer: Place): (child: Node) => Place {
  const name = nameOf(node);
  if (isColorFunction(node)) {
    const nested = new Set(nestedColors(node));
    return (child) => (nested.has(child) ? 'only' : 'no');
  }
  if (name === 'var' || name === 'env') {
    const comma = node.nodes.find(({ type }) => type === 'div');
    return (child) => (comma && child.sourceIndex > comma.sourceIndex ? outer : 'no');
  }
  // A bracket alone holds a map or a sum of a preprocessor's.
  if (name === '') return outer === 'no' ? () => outer : placesInMap(node);
  if (TAKES_COLOR_FIRST.test(name) && outer !== 'no') {
    const [first] = significant(node.nodes);
    return (child) => (child === first ? 'hinted' : 'anything');
  }
  if (!isGradient(name) && !/^(?:drop-shadow|image|cross-fade|stripes|color-stop|from|to)$/.test(name))
    return () => (outer === 'no' || name.endsWith('element') ? 'no' : 'anything');
  // In a gradient, `in oklch` names a space and no color.
  const args = significant(node.nodes);
  const space = args[args.findIndex((arg) => isWord(arg, 'in')) + 1 || -1];
  return (child) => (child === space ? 'no' : 'among');
}

/** Returns `true` for a function whose arguments are to be passed over. */
export type PlaceVisitor = (node: Node, place: Place) => boolean | undefined;

export function walkArguments(node: FunctionNode, outer: Place, visit: PlaceVisitor): void {
  const placeOf = placesInside(node, outer);
  for (const child of node.nodes) walkPlaces([child], placeOf(child), visit);
}

/** Visits each word and function, outermost first. */
export function walkPlaces(nodes: readonly Node[], place: Place, visit: PlaceVisitor): void {
  for (const node of nodes) {
    if (node.type === 'word') visit(node, place);
    else if (node.type === 'function' && !/^(?:url|expression)$|^progid/i.test(node.value) && !visit(node, place))
      walkArguments(node, place, visit);
  }
}

// The parts of a value in which a variable gives a color, or may.
import {
  type FunctionNode,
  hintsAtColor,
  holdsFunction,
  isBuiltInColor,
  isColorFunction,
  isGradient,
  isVariable,
  leansToColor,
  nameOf,
  nestedColors,
  type Node,
  type Place,
  significant,
  takesColor,
} from '../../../../src/check/index.js';
import type { Use } from '../facts/facts.js';
import { perObject } from '../memo.js';
import { masked, nodesOf } from './values.js';

/**
 * A site is a color `'function'`, or a `var()` that must be a `'color'`, that stands `'among'` lengths and images, or
 * that is an `'alias'` and may hold anything.
 */
export type Role = 'function' | 'color' | 'among' | 'alias';

export interface Site {
  readonly node: FunctionNode;
  readonly role: Role;
  /** Whether its place, its neighbours or its name say that it is a color. */
  readonly saysColor: boolean;
  /** Whether it may give the three lengths of a shadow. */
  readonly mayBeLengths?: boolean;
  /** Two hex digits that touch its end. */
  readonly digits?: string | undefined;
}

export const isVar = (node: Node): boolean => node.type === 'function' && nameOf(node) === 'var';
export const variableOf = (node: FunctionNode): string => significant(node.nodes)[0]?.value ?? '';

export function fallbackOf(node: FunctionNode): Node[] | undefined {
  const comma = node.nodes.findIndex(({ type }) => type === 'div');
  return comma < 0 ? undefined : node.nodes.slice(comma + 1);
}

const OTHER_THING =
  /(?:^|-)(?:width|height|size|radius|style|offset|blur|spread|thickness|length|image|img|url|gradient|position|pos|angle|direction|stops?|opacity|alpha|percent|progress|shadow|font|[xyw])(?:-|$)/i;

export const namesColor = (name: string): boolean =>
  /colou?r$/i.test(name) || ((hintsAtColor(name) || leansToColor(name)) && !OTHER_THING.test(name));

const isLength = ({ value }: Node): boolean => /^(?:0|-?[\d.]+(?:px|r?em|pt)|thin|medium|thick)$/.test(value);
const isLineStyle = ({ value }: Node): boolean => /^(?:solid|dashed|dotted|double|groove|ridge)$/.test(value);
const isColor = (node: Node): boolean =>
  node.type === 'function' ? isColorFunction(node) : node.value[0] === '#' || isBuiltInColor(nameOf(node));

function layersOf(nodes: readonly Node[]): Node[][] {
  const layers: Node[][] = [[]];
  for (const node of significant(nodes)) {
    if (node.type === 'div' && node.value === ',') layers.push([]);
    else layers[layers.length - 1].push(node);
  }
  return layers;
}

/** Whether the parts before a layer's last one look like those of a line or a shadow, some of them computed. */
function leadsUpToColor(layer: readonly Node[]): boolean {
  const before = layer.slice(0, -1);
  const mayBeLength = (node: Node): boolean => isLength(node) || node.type === 'function' || /[$@]/.test(node.value);
  if (before.some(isLineStyle)) return before.length === 2 && before.some(mayBeLength);
  return before.filter((node) => mayBeLength(node) && !isVar(node)).length > 1;
}

/** `owner` is the property or the function that the layer is in. */
function siteAmong(node: FunctionNode, layer: readonly Node[], owner: string): Site {
  const name = variableOf(node);
  const lengths = layer.filter(isLength).length;
  const mayBeLengths = lengths < 2 && !isGradient(owner) && !/^(?:background|border|outline)/.test(owner);
  if (layer.some(isColor)) return { node, role: 'among', saysColor: false, mayBeLengths };
  const isLastGap = lengths === 4 || (lengths === 1 && layer.length === 3 && layer.some(isLineStyle));
  if (isLastGap && layer.length <= 5 && !owner.startsWith('background'))
    return { node, role: 'color', saysColor: true };
  const isUsual =
    /^(?:background)?$/.test(owner) || isGradient(owner)
      ? node === layer[0]
      : node === layer.at(-1) && leadsUpToColor(layer);
  return { node, role: 'among', mayBeLengths, saysColor: namesColor(name) || (isUsual && !OTHER_THING.test(name)) };
}

function sitesAmong(nodes: readonly Node[], role: Role | undefined, owner: string): Site[] {
  return layersOf(nodes).flatMap((layer) =>
    layer.flatMap((node, index): Site[] => {
      if (node.type !== 'function') return [];
      const name = nameOf(node);
      if (isColorFunction(node))
        return holdsFunction(node.nodes, isVar) ? [{ node, role: 'function', saysColor: true }] : [];
      if (name !== 'var')
        return sitesAmong(node.nodes, isGradient(name) || name === 'drop-shadow' ? 'among' : undefined, name);
      if (!role) return [];
      const next = layer.at(index + 1);
      const digits =
        next?.sourceIndex === node.sourceEndIndex && /^[\da-f]{2}$/i.test(next.value) ? next.value : undefined;
      if (digits) return [{ node, role, saysColor: true, digits }];
      if (role === 'among') return [siteAmong(node, layer, owner)];
      return [{ node, role, saysColor: role === 'color' || namesColor(owner) }];
    }),
  );
}

/** The sites in a text, which is a use's own after masking. */
export function sitesIn(text: string, { place, property = '' }: Pick<Use, 'place' | 'property'>): Site[] {
  const nodes = nodesOf(text);
  if (isVariable(property)) {
    const isShorthand = nodes.some((node) => isLineStyle(node) || (isLength(node) && node.value !== '0'));
    return sitesAmong(nodes, isShorthand ? 'among' : 'alias', property);
  }
  const role = place === 'only' ? 'color' : place === 'among' || place === 'hinted' ? 'among' : undefined;
  return sitesAmong(nodes, role, property.toLowerCase());
}

export const sitesOf = perObject((use: Use): readonly Site[] => sitesIn(masked(use.text), use));

/** A `var()` in a site. Where it gives channels, `parent` is their function. */
export interface Slot {
  readonly node: FunctionNode;
  readonly parent?: FunctionNode | undefined;
}

export function slotsIn(node: Node, parent?: FunctionNode): Slot[] {
  if (node.type !== 'function') return [];
  if (isVar(node)) return [{ node, parent }];
  if (!isColorFunction(node)) return node.nodes.flatMap((child) => slotsIn(child, parent));
  const colors = new Set(nestedColors(node));
  return node.nodes.flatMap((child) => slotsIn(child, colors.has(child) ? undefined : node));
}

/** Whether a color is lost with the declaration, whichever part of it fails. */
export const isColorDeclaration = (property: string, place: Place): boolean =>
  (place === 'only' || place === 'among') && takesColor(property);

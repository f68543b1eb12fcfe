// The calls that provably go to truehue.
import type { TSESTree } from '@typescript-eslint/types';
import { bare, type Bindings, importOf, keyOf, MAX_STEPS, originOf } from './bindings.js';

type Node = TSESTree.Node;

/** A method and its function twin, in one shape. */
export interface TruehueCall {
  readonly node: TSESTree.CallExpression;
  readonly name: string;
  /** The color that it works on, or what it makes one from. */
  readonly subject: Node | undefined;
  readonly rest: readonly Node[];
}

export const MAKES = /^(?:color|parseColor|parseHex|fromCoords|fromInt)$/;
export const KEEPS_ALPHA =
  /^(?:lighten|darken|(?:de)?saturate|grayscale|rotate|complement|invert(?:Lightness)?|toGamut|clampToP3Gamut)$/;
const MAY_CHANGE_ALPHA = /^(?:alpha|opacify|transparentize|mix|over|set|setLuminance|ensureContrast)$/;

export const isChange = (name: string): boolean => KEEPS_ALPHA.test(name) || MAY_CHANGE_ALPHA.test(name);
export const givesColor = (name: string): boolean => MAKES.test(name) || isChange(name);

export function truehueCallAt(node: Node, bindings: Bindings, depth = 0): TruehueCall | undefined {
  if (node.type !== 'CallExpression' || depth > MAX_STEPS) return undefined;
  const callee = bare(node.callee);
  const imported = importOf(callee, bindings);
  if (imported) {
    const isOurs = /^truehue(?:\/lite)?$/.test(imported.module) && imported.path.length === 1;
    const [subject, ...rest] = node.arguments;
    return isOurs ? { node, name: imported.path[0], subject, rest } : undefined;
  }
  if (callee.type !== 'MemberExpression') return undefined;
  const name = keyOf(callee);
  const before = truehueCallAt(originOf(callee.object, bindings), bindings, depth + 1);
  return name && before && givesColor(before.name)
    ? { node, name, subject: callee.object, rest: node.arguments }
    : undefined;
}

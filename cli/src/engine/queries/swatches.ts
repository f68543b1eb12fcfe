// The colors that a file shows, for an editor to draw.
import {
  Color,
  type FunctionNode,
  holdsFunction,
  isColorFunction,
  type Node,
  type Replacement,
  sourceOf,
  type Span,
} from '../../../../src/check/index.js';
import type { Definition, KnownFile, Use } from '../facts/facts.js';
import { keyOfScope, scopeOfKind } from '../facts/scope.js';
import { once, perKey, perObject } from '../memo.js';
import type { Snapshot } from '../project/model.js';
import { classesIn } from '../rules/classes/index.js';
import { ownerOf } from '../rules/variables/demand.js';
import type { Settings } from '../settings/read.js';
import { isVar } from '../values/sites.js';
import { masked, nodesOf, UNKNOWN } from '../values/values.js';
import { type View, viewsOf } from '../values/views.js';
import { createWorld } from '../values/worlds.js';
import { asWholeColor, colorOfCss, filledIn, functionOfChannels } from './paint.js';

export interface Swatch extends Span {
  readonly color: Color;
  /** What gives the color, as CSS. It may hold variables. */
  readonly css: string;
  /** A `'literal'` and bare `'channels'` can be rewritten. A `'derived'` color comes from elsewhere. */
  readonly kind: 'literal' | 'channels' | 'derived';
  readonly isInClass?: boolean | undefined;
}

/** A relative color and one with a sum in it are not what they seem to be. */
const IS_DERIVED = /\(\s*from\b|\(.*\(|^[\w-]+-(?:mix|dark|color)\(/is;

const writtenSwatches = perObject((settings: Settings) =>
  perObject(({ facts, text: source }: KnownFile): Swatch[] => {
    const byStart = new Map([...facts.colors, ...facts.furtherColors].map((each) => [each.start, each]));
    return [...byStart.values()].flatMap(({ start, end, text, isGuess, isInClass }): Swatch[] => {
      const color = isGuess || /var\(/i.test(text) ? undefined : colorOfCss(text, settings);
      const isAsWritten = source.slice(start, end).replaceAll('_', ' ') === text;
      const kind = isAsWritten && !IS_DERIVED.test(text) ? 'literal' : 'derived';
      return color ? [{ start, end, color, css: text, kind, isInClass }] : [];
    });
  }),
);

const functionsIn = (nodes: readonly Node[]): FunctionNode[] =>
  nodes.flatMap((node) => (node.type === 'function' ? [node, ...functionsIn(node.nodes)] : []));

/** The parts of a value that take their color from a variable, if they have one. */
const partsOfUse = perObject(({ text, start, shorthand }: Use): Replacement[] => {
  const nameStart = start + 'var('.length + Number(shorthand === 'dollar');
  if (shorthand) return [{ start: nameStart, end: start + text.length - 1, text }];
  return functionsIn(nodesOf(masked(text)))
    .filter((node) => isVar(node) || (isColorFunction(node) && holdsFunction(node.nodes, isVar)))
    .map((node) => ({ start: start + node.sourceIndex, end: start + node.sourceEndIndex, text: sourceOf(text, node) }));
});

/** A `var()` shows its value in the rule where it stands, and else the root's. */
function usedSwatches(file: KnownFile, snapshot: Snapshot): Swatch[] {
  if (!file.facts.uses.length) return [];
  const viewAt = viewsOf(snapshot.variables());
  const leads = new Map(file.facts.definitions.map((each) => [keyOfScope(each.scope), each]));
  const colorsOf = perObject((view: View) =>
    perKey((lead: Definition | undefined) => {
      const world = createWorld(view, lead);
      return perKey((text: string) => filledIn(world, text));
    }),
  );
  const colorOf = perKey((css: string) => colorOfCss(css, snapshot.settings));
  return file.facts.uses.flatMap((use) => {
    const fill = colorsOf(viewAt(file, use))(leads.get(keyOfScope(use.scope)));
    return partsOfUse(use).flatMap(({ start, end, text }): Swatch[] => {
      const value = fill(text);
      const owner = text === use.text.trim() ? ownerOf(use) : undefined;
      const color = value && colorOf(owner ? asWholeColor(owner, value, snapshot) : value);
      return color ? [{ start, end, color, css: text, kind: 'derived' }] : [];
    });
  });
}

function channelSwatches({ facts, text }: KnownFile, snapshot: Snapshot): Swatch[] {
  return facts.definitions.flatMap(({ name, value = '', valueStart: start }): Swatch[] => {
    const wrapper = /^[\d.]/.test(value) && text.startsWith(value, start) && functionOfChannels(name, value, snapshot);
    const css = `${wrapper}(${value})`;
    const color = wrapper && colorOfCss(css, snapshot.settings);
    const kind = IS_DERIVED.test(css) ? 'derived' : 'channels';
    return color ? [{ start, end: start + value.length, color, css, kind }] : [];
  });
}

function classSwatches(file: KnownFile, snapshot: Snapshot): Swatch[] {
  const world = once(() => createWorld(viewsOf(snapshot.variables())(file, { text: '', scope: scopeOfKind('root') })));
  return classesIn(snapshot)(file).flatMap(({ text, start, verdict }): Swatch[] => {
    if (verdict.kind !== 'color' || !verdict.color.value) return [];
    const { offset, opacity = '100' } = verdict.utility;
    const value = verdict.color.value.replaceAll('<alpha-value>', '1');
    const share = /^\[[\d.]+\]$/.test(opacity)
      ? Number(opacity.slice(1, -1)) * 100
      : parseFloat(opacity.replace('[', ''));
    const css = share < 100 ? `color-mix(in srgb, ${value} ${share}%, transparent)` : value;
    const color = colorOfCss(filledIn(world(), css) ?? UNKNOWN, snapshot.settings);
    return color ? [{ start: start + offset, end: start + text.length, color, css, kind: 'derived' }] : [];
  });
}

/** In the order of the text. A mix has one, and so has each color in it. */
export const swatchesOf = (file: KnownFile, snapshot: Snapshot): Swatch[] =>
  [
    ...writtenSwatches(snapshot.settings)(file),
    ...usedSwatches(file, snapshot),
    ...channelSwatches(file, snapshot),
    ...classSwatches(file, snapshot),
  ].sort((first, second) => first.start - second.start);

/** The innermost one. */
export const swatchAt = (file: KnownFile, offset: number, snapshot: Snapshot): Swatch | undefined =>
  swatchesOf(file, snapshot).findLast(({ start, end }) => start <= offset && offset <= end);

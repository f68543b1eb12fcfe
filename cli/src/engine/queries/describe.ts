// What is known of the color or the variable at a place.
import { Color, type Scheme, type Span } from '../../../../src/check/index.js';
import type { Definition, KnownFile } from '../facts/facts.js';
import { describeScope, isOfRoot, keyOfScope, scopeOfKind } from '../facts/scope.js';
import { groupBy } from '../group.js';
import type { Snapshot } from '../project/model.js';
import { pairsIn, type ThemePair } from '../rules/contrast/theme-pairs.js';
import { referencesIn, UNKNOWN } from '../values/values.js';
import { type View, viewsOf, withSources } from '../values/views.js';
import { createWorld } from '../values/worlds.js';
import { nameAt } from './occurrences.js';
import { asWholeColor, colorOfCss, filledIn } from './paint.js';
import { swatchAt } from './swatches.js';

/** A value in one theme. */
export interface Appearance {
  /** Missing for a color that is written out. */
  readonly theme?: string | undefined;
  readonly definition?: Definition | undefined;
  /** With its variables put in, unless a program computes it. */
  readonly value: string | undefined;
  readonly color: Color | undefined;
}

export interface Description extends Span {
  readonly title: string;
  readonly appearances: readonly Appearance[];
  readonly pairs: readonly ThemePair[];
}

/** For each scope that sets a variable of the text, the definition that is nearest to it. The root's comes first. */
function leadsOf(text: string, view: View): Definition[] {
  const names = referencesIn(text);
  const own = names.flatMap((name) => view.definitionsOf(name));
  const scopes = new Set(own.filter(({ scope }) => !isOfRoot(scope)).map(({ scope }) => keyOfScope(scope)));
  const further = [...withSources(names, view)]
    .filter((name) => !names.includes(name))
    .flatMap((name) => view.definitionsOf(name))
    .filter(({ scope }) => !isOfRoot(scope) && !scopes.has(keyOfScope(scope)));
  const firsts = [...groupBy(further, ({ scope }) => keyOfScope(scope)).values()].map(([first]) => first);
  return [...own, ...firsts].sort((first, second) => +isOfRoot(second.scope) - +isOfRoot(first.scope));
}

function appearancesOf(text: string, view: View, snapshot: Snapshot): Appearance[] {
  const leads = leadsOf(text, view);
  const [name = ''] = referencesIn(text);
  const appearances = (leads.length ? leads : [undefined]).flatMap((definition): Appearance[] => {
    const filled = filledIn(createWorld(view, definition), text);
    const value = filled?.includes(UNKNOWN) ? undefined : filled;
    const css = value && asWholeColor(name, value, snapshot);
    const theme = definition && describeScope(definition.scope);
    const colorIn = (scheme: Scheme): Color | undefined =>
      css ? colorOfCss(css, snapshot.settings, scheme) : undefined;
    if (!/light-dark\(/i.test(value ?? '')) return [{ theme, definition, value, color: colorIn('light') }];
    return (['light', 'dark'] as const).map((scheme) => ({
      theme: theme ? `${theme} (${scheme})` : scheme,
      definition,
      value,
      color: colorIn(scheme),
    }));
  });
  return [...groupBy(appearances, ({ theme, value }) => `${theme} ${value}`).values()].map(([first]) => first);
}

export function describeAt(file: KnownFile, offset: number, snapshot: Snapshot): Description | undefined {
  const swatch = swatchAt(file, offset, snapshot);
  const named = nameAt(file, offset);
  const subject = named ?? swatch;
  if (!subject) return undefined;
  const text = named ? `var(${named.name})` : (swatch?.css ?? '');
  const view = viewsOf(snapshot.variables())(file, { text, scope: scopeOfKind('root') });
  const appearances = appearancesOf(text, view, snapshot);
  if (!appearances.some(({ color }) => color)) return undefined;
  const defined = file.facts.definitions.find(({ valueStart }) => valueStart === swatch?.start);
  const name = named?.name ?? defined?.name ?? /^var\((--[\w-]+)\)$/.exec(text)?.[1];
  const isOfName = (each: Definition): boolean => (named || !defined ? each.name === name : each === defined);
  const pairs = name ? pairsIn(snapshot).pairs.filter((pair) => isOfName(pair.text) || isOfName(pair.background)) : [];
  return { start: subject.start, end: subject.end, title: named?.name ?? text, appearances, pairs };
}

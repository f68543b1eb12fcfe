// The variables of the root element in each theme.
import { type Theme, themesOf, variablesOf } from '../../../../src/check/index.js';
import type { Definition, OutlinedDeclaration } from '../facts/facts.js';
import { perObject } from '../memo.js';
import type { VariableIndex } from '../project/model.js';

/** Each theme costs a pass over the declarations that are asked about. */
export const MAX_THEMES = 256;

export interface ThemeVariables {
  readonly theme: Theme;
  readonly variables: ReadonlyMap<string, Definition>;
}

export const themesIn = perObject(themesOf);

/** The themes that bear on some names, with the definitions of those names that win in each. */
export function themesFor(
  index: VariableIndex,
  names: ReadonlySet<string>,
): { themes: ThemeVariables[]; leftOut: number } {
  const cascade = index.cascade();
  const isWanted = ({ name }: { readonly name: string }): boolean => names.has(name) || name === 'color-scheme';
  const part = { ...cascade, entries: cascade.entries.filter(isWanted), initials: cascade.initials.filter(isWanted) };
  const bearing = themesIn(cascade).filter(
    ({ marks, scheme, declared }) => !marks.length || scheme || [...declared].some((name) => names.has(name)),
  );
  const themes = bearing.slice(0, MAX_THEMES).map((theme) => {
    const variables = new Map<string, Definition>();
    for (const [name, { node }] of variablesOf(part, theme).variables) {
      const { definition } = node as OutlinedDeclaration;
      if (definition) variables.set(name, definition);
    }
    return { theme, variables };
  });
  return { themes, leftOut: bearing.length - themes.length };
}

// The variables of the root element in each theme.
import { type Cascade, type Theme, themesOf, type Variable, variablesOf } from '../../../../src/check/index.js';
import type { Definition, OutlinedDeclaration } from '../facts/facts.js';
import { perObject } from '../memo.js';
import type { VariableIndex } from '../project/model.js';

/** Each theme costs a pass over the declarations that are asked about. */
export const MAX_THEMES = 256;

export interface ThemeVariables {
  readonly theme: Theme;
  /** As the page's content has them. */
  readonly variables: ReadonlyMap<string, Definition>;
  /** Those that `body` sets hide the root's from the page, but not from the root's own `var()`. */
  readonly onRoot: ReadonlyMap<string, Definition>;
  readonly onBody: ReadonlyMap<string, Definition>;
}

const saysTheme = (marks: Theme['marks']): boolean =>
  marks.some(({ attribute, value }) => /theme/i.test(`${attribute} ${value}`));

export const themesIn = perObject((cascade: Cascade) => themesOf(cascade, saysTheme));

function definitionsIn(winners: Iterable<[string, Variable]>): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const [name, { node }] of winners) {
    const { definition } = node as OutlinedDeclaration;
    if (definition) definitions.set(name, definition);
  }
  return definitions;
}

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
    const { variables, onRoot, onBody } = variablesOf(part, theme);
    const ofBody = [...variables].filter(([name, { isInlined }]) => onBody.has(name) || isInlined);
    return { theme, variables: definitionsIn(variables), onRoot: definitionsIn(onRoot), onBody: definitionsIn(ofBody) };
  });
  return { themes, leftOut: bearing.length - themes.length };
}

/** Whether it is a theme of the whole page, and no component's rule. */
export const isOfPage = ({ scheme, marks }: Theme): boolean => !!scheme || saysTheme(marks);

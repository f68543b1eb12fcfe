// The themes of a set of stylesheets: the states of the root in which its custom properties differ.
import { type Scheme, schemeNamedBy } from '../../core/guesses/scheme.js';
import { type Cascade, selectorsOf, type StyleRule } from './collect.js';
import { nameOfMark, type Way, waysToMatch } from './match.js';
import type { Mark } from './selectors.js';
import { preferencesFor, type RootState, schemesIn, type Winners, winnersOf } from './winners.js';

export interface Theme extends RootState {
  /** Such as `:root`, `.dark` or `@media (prefers-color-scheme: dark)`. */
  readonly name: string;
  /** By its `color-scheme`, its name or its media query. */
  readonly scheme: Scheme | undefined;
  /** The variables that its own rules set. */
  readonly declared: ReadonlySet<string>;
}

interface Candidate {
  readonly marks: readonly Mark[];
  readonly query: Scheme | undefined;
  readonly declared: Set<string>;
  /** Rules that are not the bare root's as well. */
  readonly ownRules: Set<StyleRule>;
  namesRoot: boolean;
  colorSchemes?: readonly Scheme[];
}

export const opposite = (scheme: Scheme): Scheme => (scheme === 'dark' ? 'light' : 'dark');

/** The value speaks for an attribute: `[data-light-theme=dark]` is dark. */
export const wordsOf = (marks: readonly Mark[]): string =>
  marks.map(({ attribute, value }) => (!value || value === 'true' ? attribute : value)).join(' ');

/** Whether the marks say a scheme and nothing else, as `.dark`, `.theme-dark` and `[data-mode=dark]` do. */
export const isPlain = (marks: readonly Mark[]): boolean =>
  marks.length === 1 && /^(?:light|dark)$/i.test(wordsOf(marks).replace(/theme|mode|scheme|color|data|[-_]/gi, ''));

const queryFor = (scheme: Scheme): string => `@media (prefers-color-scheme: ${scheme})`;

/** Each takes note of every declaration of the rule, so this keeps the time linear. */
const MAX_THEMES_PER_RULE = 64;

function candidatesIn({ entries }: Cascade): Map<string, Candidate> {
  const known = new Map<StyleRule, readonly Way[]>();
  function waysOf(rule: StyleRule): readonly Way[] {
    const ways =
      known.get(rule) ??
      selectorsOf(rule)
        .flatMap(({ test }) => waysToMatch(test, rule.parent ? waysOf(rule.parent) : []))
        .slice(0, MAX_THEMES_PER_RULE);
    known.set(rule, ways);
    return ways;
  }

  const candidates = new Map<string, Candidate>();
  let current: Candidate[] = [];
  entries.forEach(({ name, value, context }, index) => {
    const { rule } = context;
    if (rule && context !== entries[index - 1]?.context) {
      const preferences = preferencesFor(context);
      const query = preferences.length === 1 ? preferences[0] : undefined;
      const ways = preferences.length ? waysOf(rule) : [];
      const isShared = ways.some(({ marks }) => !marks.length);
      current = ways.map(({ marks, namesRoot }) => {
        const key = [query && queryFor(query), marks.map(nameOfMark).join('')].filter(Boolean).join(' ') || ':root';
        const candidate = candidates.get(key) ?? { marks, query, declared: new Set(), ownRules: new Set(), namesRoot };
        candidates.set(key, candidate);
        candidate.namesRoot ||= namesRoot;
        if (!isShared) candidate.ownRules.add(rule);
        return candidate;
      });
    }
    for (const candidate of current) {
      if (name === 'color-scheme') candidate.colorSchemes = schemesIn(value);
      else candidate.declared.add(name);
    }
  });
  return candidates;
}

const only = (schemes: readonly Scheme[] = []): Scheme | undefined => (schemes.length === 1 ? schemes[0] : undefined);

/** `:root` comes first, if it has variables. A component's rule, which sets variables of its own only, is no theme. */
export function themesOf(cascade: Cascade, isAlsoTheme?: (marks: readonly Mark[]) => boolean): Theme[] {
  const candidates = candidatesIn(cascade);
  const onRoot = new Set(
    [':root', queryFor('light'), queryFor('dark')].flatMap((name) => [...(candidates.get(name)?.declared ?? [])]),
  );
  const themes: Theme[] = [];
  let sharedScheme: Scheme | undefined;
  for (const [name, { marks, query, declared, ownRules, namesRoot, colorSchemes }] of candidates) {
    const named = schemeNamedBy(wordsOf(marks));
    const scheme = only(colorSchemes) ?? named ?? query;
    // `:root, .light` tells the scheme of the root.
    if (marks.length && !query && !ownRules.size && declared.size) sharedScheme ??= named;
    const isTheme =
      !marks.length ||
      namesRoot ||
      isAlsoTheme?.(marks) ||
      !onRoot.size ||
      isPlain(marks) ||
      (named && /theme|mode(?!l)|scheme/i.test(name)) ||
      only(colorSchemes) ||
      [...declared].some((variable) => onRoot.has(variable));
    if (isTheme && name !== ':root')
      themes.push({ name, scheme, prefers: query ?? scheme ?? 'light', marks, declared });
  }
  const root = candidates.get(':root');
  if (!root?.declared.size && !cascade.initials.length) return themes;
  // A sheet whose only query is for light shows its `:root` to those who prefer dark.
  const prefers = candidates.has(queryFor('light')) && !candidates.has(queryFor('dark')) ? 'dark' : 'light';
  const scheme = only(root?.colorSchemes) ?? sharedScheme;
  return [{ name: ':root', scheme, prefers, marks: [], declared: root?.declared ?? new Set() }, ...themes];
}

/** The winning declarations of a theme, by variable name. Its time is linear in the size of the sheets. */
export function variablesOf(cascade: Cascade, theme: RootState): Winners {
  const winners = winnersOf(cascade, theme);
  if (!theme.marks.length || theme.laidOver) return winners;
  const { variables } = winners;
  const bare = winnersOf(cascade, { ...theme, marks: [] }).variables;
  const hasEffect = bare.size !== variables.size || [...variables].some(([name, each]) => bare.get(name) !== each);
  // A theme that loses everywhere to `:root` is meant for an element inside it.
  return hasEffect ? winners : winnersOf(cascade, { ...theme, laidOver: theme.marks.map(nameOfMark).join('') });
}

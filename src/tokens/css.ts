// The custom properties that the root element of a page has, as far as the stylesheets alone can tell.
import { type CssSyntaxError, parse, type Root } from 'postcss';
import {
  type Cascade,
  collect,
  hasRulesFor,
  layOver,
  normalize,
  type Registration,
  type RootState,
  stateForScheme,
  type Theme,
  themesOf,
  type Variable,
  variablesOf,
} from './cascade/index.js';
import { describe, shorten } from '../core/text.js';
import { printable, syntaxError } from './saved-file.js';

/** Throws a `SyntaxError` with the line and column. */
export function parseCss(text: string): Root {
  try {
    // Otherwise PostCSS would open the source map that a comment names.
    return parse(text, { map: { prev: false } });
  } catch (error) {
    const { reason, line, column } = error as CssSyntaxError;
    throw syntaxError('CSS', reason ?? `${error as Error}`, line, column);
  }
}

/** One of the sheets' themes, with the side of `light-dark()`. */
export interface ShownTheme {
  readonly state: RootState;
  readonly scheme: 'light' | 'dark';
}

export interface CssReading {
  readonly cascade: Cascade;
  readonly onRoot: ReadonlyMap<string, string>;
  /** These hide the root's from the page, but not from the root's own `var()`. */
  readonly onBody: ReadonlyMap<string, string>;
  readonly registrations: ReadonlyMap<string, Registration>;
  /** The scheme that `light-dark()` goes by. */
  readonly scheme: 'light' | 'dark';
  readonly faults: string[];
}

const MAX_LISTED = 20;
const show = (selector: string): string => `'${shorten(printable(normalize(selector)), 200)}'`;

function listThemes(themes: readonly Theme[]): string {
  const names = themes
    .slice(0, MAX_LISTED)
    .map(({ name }) => show(name))
    .join(', ');
  return themes.length > MAX_LISTED ? `${names} and ${themes.length - MAX_LISTED} more` : names;
}

/** A selector that has custom properties, for a sheet whose root has none. */
function suggestSelector({ entries }: Cascade): string | undefined {
  const texts = entries.flatMap(({ name, context: { rule } }) =>
    name.startsWith('--') && rule && !rule.parent ? rule.texts.slice(0, 1) : [],
  );
  return texts.find((text) => layOver(text, 'light').laidOver);
}

const valuesOf = (variables: Iterable<[string, Variable]>): Map<string, string> =>
  new Map([...variables].map(([name, { value }]) => [name, value]));

export function readCss(
  sheets: readonly Root[],
  { selector, scheme, state: given }: Partial<ShownTheme> & { readonly selector?: string },
): CssReading {
  const cascade = collect(sheets);
  const faults: string[] = [];
  let state: RootState = given ?? { prefers: scheme ?? 'light', marks: [] };
  if (selector) {
    state = layOver(selector, state.prefers);
    if (!hasRulesFor(cascade, state)) faults.push(`no rule has the selector ${describe(selector)}`);
  } else if (scheme && !given) {
    const themes = themesOf(cascade);
    const chosen = stateForScheme(cascade, themes, scheme);
    if (chosen) state = chosen;
    else faults.push(`no theme is known to be ${scheme}: pass a selector. The themes are ${listThemes(themes)}`);
  }

  const { variables, onRoot, onBody, registrations, colorSchemes } = variablesOf(cascade, state);
  const suggestion = !variables.size && !faults.length && suggestSelector(cascade);
  if (suggestion) faults.push(`no custom property is set on :root: pass a selector, such as ${show(suggestion)}`);
  return {
    cascade,
    onRoot: valuesOf(onRoot),
    onBody: valuesOf([...variables].filter(([name, variable]) => onBody.has(name) || variable.isInlined)),
    registrations,
    scheme: scheme ?? (colorSchemes.join() === 'dark' ? 'dark' : 'light'),
    faults,
  };
}

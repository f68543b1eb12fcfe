// The pairs of text and background in each theme, with their contrast.
import {
  Color,
  createResolver,
  createSubstitution,
  findPairs,
  isExempt,
  measureContrast,
  pageInside,
  readProperty,
  requiredContrast,
  type Scheme,
  type Theme,
} from '../../../../../src/check/index.js';
import type { Definition } from '../../facts/facts.js';
import { keyOfScope } from '../../facts/scope.js';
import { perObject, perText } from '../../memo.js';
import type { Snapshot, VariableIndex } from '../../project/model.js';
import { themesFor, type ThemeVariables } from '../../values/themes.js';
import { referencesIn } from '../../values/values.js';
import { withSources } from '../../values/views.js';

export interface ThemePair {
  readonly theme: Theme;
  readonly scheme: Scheme;
  /** Whether the theme is judged in both schemes. */
  readonly isSplit: boolean;
  readonly text: Definition;
  readonly background: Definition;
  /** A definition behind the pair whose rule is the theme, by what it excludes: `body:not(.dark)`. */
  readonly setter: Definition | undefined;
  readonly textColor: Color;
  readonly backgroundColor: Color;
  /** The text's value with its variables put in. */
  readonly written: string;
  readonly ratio: number;
  readonly required: number;
}

/**
 * Whether the definitions are sure to meet on one page. They are not if they come from several packages of a monorepo, or
 * if one of their files has its own value for another's variable, since the order of files is a guess.
 */
function belongTogether(names: readonly string[], { variables }: ThemeVariables, index: VariableIndex): boolean {
  const definitionsOf = (name: string): Definition[] => [variables.get(name) ?? []].flat();
  const own = [...withSources(names, { definitionsOf })]
    .flatMap(definitionsOf)
    .filter(({ origin }) => origin === 'project');
  const paths = new Set(own.map(({ path }) => path));
  if (paths.size < 2) return true;
  const hasRival = ({ name, path, scope }: Definition): boolean =>
    index
      .definitionsOf(name)
      .some((other) => other.path !== path && keyOfScope(other.scope) === keyOfScope(scope) && paths.has(other.path));
  return new Set([...paths].map(index.packageOf)).size === 1 && !own.some(hasRival);
}

const pairsAmong = perText((names) => findPairs(names.split('\n')));

/** Every pair that can be judged, whether it passes or not. */
function pairsOf(page: ThemeVariables, scheme: Scheme, isSplit: boolean, snapshot: Snapshot): ThemePair[] {
  const { theme, variables, onRoot, onBody } = page;
  const { level = 'AA', formula = 'wcag' } = snapshot.settings;
  // A computed value is no color here, and must not give way to a fallback.
  const valuesOf = (definitions: typeof onRoot): Map<string, string> =>
    new Map([...definitions].map(([name, { value }]) => [name, value ?? 'computed']));
  const ofRoot = valuesOf(onRoot);
  const root = { substitute: createSubstitution((name) => ofRoot.get(name)), resolve: createResolver({ scheme }) };
  const body = pageInside(root, valuesOf(onBody));
  const readerOf = (name: string): typeof body => (onBody.has(name) ? body : root);
  const colors = new Map<string, Color>();
  for (const [name, { value }] of variables) {
    const color = value && readProperty(name, value, readerOf(name)).color;
    // Transparent text is hidden on purpose.
    if (color && color.opacity) colors.set(name, new Color(color));
  }
  const found = findPairs([...colors.keys()]);
  const keys = new Set(found.map(([text, background]) => `${text} ${background}`));
  const aliased = ({ value = '' }: Definition): string => referencesIn(value).join();

  return found.flatMap(([textName, backgroundName]): ThemePair[] => {
    const [text, background] = [variables.get(textName), variables.get(backgroundName)];
    const [textColor, backgroundColor] = [colors.get(textName), colors.get(backgroundName)];
    if (!text || !background || !textColor || !backgroundColor || isExempt(textName + backgroundName)) return [];
    // What shows through a translucent background is not known.
    if (backgroundColor.opacity < 1 || (text.origin !== 'project' && background.origin !== 'project')) return [];
    // Tailwind's `--color-card: var(--card)` repeats each pair.
    if (keys.has(`${aliased(text)} ${aliased(background)}`)) return [];
    const ratio = measureContrast(textColor, backgroundColor, { formula });
    const required = requiredContrast({ level, formula });
    if (ratio < required && !belongTogether([textName, backgroundName], page, snapshot.variables())) return [];
    const filled = readerOf(textName).substitute(text.value ?? '');
    const written = typeof filled === 'string' ? filled.trim() : '';
    const definitionsOf = (name: string): Definition[] => [variables.get(name) ?? []].flat();
    const sources =
      ratio < required && !theme.marks.length
        ? [...withSources([textName, backgroundName], { definitionsOf })].flatMap(definitionsOf)
        : [];
    const setter = sources.find(
      ({ origin, scope }) => origin === 'project' && scope.heads.some((head) => /^[^,]*:not\([^,]*$/.test(head)),
    );
    return [{ theme, scheme, isSplit, setter, text, background, textColor, backgroundColor, written, ratio, required }];
  });
}

export const pairsIn = perObject((snapshot: Snapshot): { pairs: ThemePair[]; leftOut: number } => {
  const index = snapshot.variables();
  const { entries, initials } = index.cascade();
  const names = [...new Set([...entries, ...initials].map(({ name }) => name))];
  const paired = pairsAmong(names.join('\n')).flatMap(([text, background]) => [text, background]);
  if (!paired.length) return { pairs: [], leftOut: 0 };
  const { themes, leftOut } = themesFor(index, withSources(paired, index));
  const hasDarkTheme = themes.some(({ theme }) => theme.scheme === 'dark');
  const pairs = themes.flatMap((page) => {
    const { scheme } = page.theme;
    // A theme that uses `light-dark()` is two themes, unless it is dark or has a dark twin.
    const isSplit =
      !(scheme && hasDarkTheme) && [...page.variables.values()].some(({ value = '' }) => /light-dark\(/i.test(value));
    return (isSplit ? (['light', 'dark'] as const) : [scheme ?? 'light']).flatMap((each) =>
      pairsOf(page, each, isSplit, snapshot),
    );
  });
  return { pairs, leftOut };
});

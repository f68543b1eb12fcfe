// Which theme a light or a dark scheme means.
import { type Scheme, schemeNamedBy } from '../../core/guesses/scheme.js';
import { type Cascade, selectorsOf } from './collect.js';
import { excludedMarks, nameOfMark } from './match.js';
import type { Mark } from './selectors.js';
import { isPlain, opposite, type Theme, wordsOf } from './themes.js';
import { type RootState, winnersOf } from './winners.js';

/** Keeps the time linear, whatever the sheets hold. */
const MAX_SWITCHES = 16;

/** The words of a theme's name that tell it from others. */
const tellingWords = ({ marks }: Theme): string[] =>
  wordsOf(marks)
    .split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase().replace(/theme|mode|scheme/g, ''))
    .filter(Boolean);
const wordCount = (theme: Theme): number => tellingWords(theme).length;
const isNamed = ({ marks, scheme }: Theme): boolean => schemeNamedBy(wordsOf(marks)) === scheme;

/** `.navbar-dark` is a dark bar, and no dark page. */
const COMPONENT =
  /^(?:alert|badge|bg|btn|button|card|dropdown|footer|header|link|menu|modal|nav|navbar|sidebar|table|text|tooltip)$/;
const isComponent = (theme: Theme): boolean => tellingWords(theme).some((word) => COMPONENT.test(word));

/** Among the class and attribute themes of a scheme that are not minor, the one with the plainest name. */
function mainTheme(themes: readonly Theme[], scheme: Scheme): Theme | undefined {
  const fitting = themes.filter((theme) => theme.marks.length && theme.scheme === scheme && !isComponent(theme));
  const largest = fitting.reduce((size, { declared }) => Math.max(size, declared.size), 0);
  const onRoot = themes.find(({ name }) => name === ':root')?.declared;
  const changesRoot = (declared: ReadonlySet<string>): boolean =>
    !onRoot || [...declared].some((name) => onRoot.has(name));
  return fitting
    .filter(({ declared, marks }) => (isPlain(marks) && changesRoot(declared)) || 2 * declared.size >= largest)
    .sort(
      (one, other) =>
        +isPlain(other.marks) - +isPlain(one.marks) ||
        +isNamed(other) - +isNamed(one) ||
        wordCount(one) - wordCount(other),
    )[0];
}

/** Whether `:root` is the main theme of the scheme, as it is beside `.light-high-contrast`. */
function isVariation(theme: Theme, root: Theme, contrary: Theme | undefined): boolean {
  if (root.scheme) return root.scheme === theme.scheme;
  if (contrary) return wordCount(contrary) < wordCount(theme);
  return theme.scheme === 'light' && tellingWords(theme).slice(0, -1).includes('light');
}

function stateByThemes(cascade: Cascade, themes: readonly Theme[], scheme: Scheme): RootState | undefined {
  const bare: RootState = { prefers: scheme, marks: [] };
  const root = themes.find(({ name }) => name === ':root');
  const queried = (wanted: Scheme): Theme | undefined =>
    themes.find((theme) => theme !== root && !theme.marks.length && theme.prefers === wanted);
  const byQuery = queried(scheme);
  const byMarks = mainTheme(themes, scheme);
  const contrary = mainTheme(themes, opposite(scheme));

  if (byMarks) {
    const covered = [...byMarks.declared].filter((name) => byQuery?.declared.has(name));
    if (2 * covered.length > byMarks.declared.size) return bare;
    if (root && !isPlain(byMarks.marks) && isVariation(byMarks, root, contrary)) return bare;
    // Each sheet may have a switch of its own: `.dark` in one, `[data-theme=dark]` in another.
    const switches = themes.filter((theme) => theme.scheme === scheme && isPlain(theme.marks) && isNamed(theme));
    return {
      prefers: scheme,
      marks: [...new Set([byMarks, ...switches])].slice(0, MAX_SWITCHES).flatMap(({ marks }) => marks),
    };
  }

  if (byQuery || themes.every((theme) => theme === root)) return bare;
  if (!root) return undefined;
  const { variables, colorSchemes } = winnersOf(cascade, bare);
  if (colorSchemes.includes(scheme) || [...variables.values()].some(({ value }) => /light-dark\(/i.test(value)))
    return bare;
  if (root.scheme) return root.scheme === scheme ? bare : undefined;
  return scheme === 'light' || contrary || queried('light') ? bare : undefined;
}

/** The switches of a scheme that rules exclude, as `:root:not(.light)` does. */
function excludedSwitches({ entries }: Cascade, scheme: Scheme): Mark[] {
  const marks = [...new Set(entries.map(({ context }) => context.rule))]
    .flatMap((rule) => (rule ? selectorsOf(rule) : []))
    .flatMap(({ test }) => excludedMarks(test))
    .filter((mark) => isPlain([mark]) && schemeNamedBy(wordsOf([mark])) === scheme);
  return [...new Map(marks.map((mark) => [nameOfMark(mark), mark])).values()].slice(0, MAX_SWITCHES);
}

/** The state of the root that shows a scheme. Nothing, if there are themes and none of them fits. */
export function stateForScheme(cascade: Cascade, themes: readonly Theme[], scheme: Scheme): RootState | undefined {
  const state = stateByThemes(cascade, themes, scheme);
  if (state?.marks.length) return state;
  const marks = excludedSwitches(cascade, scheme);
  if (!marks.length) return state;
  const switched: RootState = { prefers: scheme, marks };
  const [bare, marked] = [{ ...switched, marks: [] }, switched].map((each) => winnersOf(cascade, each).variables);
  return [...marked].some(([name, winner]) => bare.get(name) !== winner) ? switched : state;
}

// Tells the names of the page's own colors from those of a component's.
import { isExempt, isState, isTextWord, oneOf, wordsOf } from './name-words.js';

const isScopeWord = /* @__PURE__ */ oneOf(
  'color colors palette theme tokens global semantic sys body page app mui pico vscode',
);

/** Words that are as short as a vendor's initials, such as `bs`, but name a role or an element. */
const isShortWord = /* @__PURE__ */ oneOf('on bg fg ok a hr li td th tr');
const isInitials = (word: string): boolean => /^[a-z]{1,2}$/.test(word) && !isShortWord(word);

/** A first word that most of this many names share is their vendor's. Fewer could be the names of one component. */
const NAMES_OF_A_SYSTEM = 20;

/** Makes a test of whether the first words of a name, such as `bs body`, leave it a name for the whole page. */
export function pageScopeTest(names: readonly (readonly string[])[]): (scope: readonly string[]) => boolean {
  const counts = new Map<string, number>();
  for (const [first] of names) counts.set(first, (counts.get(first) ?? 0) + 1);
  const isVendor = (word: string): boolean => (counts.get(word) ?? 0) > Math.max(NAMES_OF_A_SYSTEM, names.length / 2);
  return (scope) => scope.every((word, at) => isScopeWord(word) || isInitials(word) || (at === 0 && isVendor(word)));
}

/** How the name of the page's background ends, the surest first. */
const ENDINGS = [
  'body bg',
  'bg',
  'bg body',
  'bg page',
  'editor bg',
  'base 100',
  'bg primary',
  'surface',
  'bg base',
  'bg canvas',
  'canvas',
];

const isPartOfOne = (word: string): boolean =>
  word === 'bg' || word === 'color' || isTextWord(word) || isState(word) || isExempt([word]);

const isScheme = /* @__PURE__ */ oneOf('light dark');

/**
 * Makes a function that names the page's background under a color, if there is one. Where both schemes stand side by side,
 * `dark.chip.bg` lies on `dark.bg`. The page does not lie on itself.
 */
export function createPageFinder(names: readonly string[]): (name: string) => string | undefined {
  const all = names.map((name) => ({ name, words: wordsOf(name) }));
  const isUsualScope = pageScopeTest(all.map(({ words }) => words));
  // A first word that every name has is a prefix, unless the rest are only the states of one component.
  const [first] = all[0]?.words ?? [];
  const hasPrefix =
    all.every(({ words }) => words[0] === first) && all.some(({ words }) => !words.slice(1).every(isPartOfOne));
  const isPageScope = (scope: readonly string[]): boolean => isUsualScope(scope.slice(hasPrefix ? 1 : 0));

  function schemeOf(words: readonly string[]): string | undefined {
    const at = words.findIndex(isScheme);
    return at >= 0 && isPageScope(words.slice(0, at)) ? words[at] : undefined;
  }

  function pageAmong(candidates: typeof all): string | undefined {
    for (const ending of ENDINGS) {
      const { length } = ending.split(' ');
      const found = candidates.filter(
        ({ words }) => words.slice(-length).join(' ') === ending && isPageScope(words.slice(0, -length)),
      );
      if (found.length) return found.reduce((best, next) => (next.words.length < best.words.length ? next : best)).name;
    }
    return undefined;
  }

  const pageOfScheme = (scheme: string): string | undefined =>
    pageAmong(
      all
        .filter(({ words }) => schemeOf(words) === scheme)
        .map(({ name, words }) => ({ name, words: words.filter((word) => word !== scheme) })),
    );
  const common = pageAmong(all);
  const byScheme = new Map<string | undefined, string | undefined>(
    ['light', 'dark'].map((scheme) => [scheme, pageOfScheme(scheme)]),
  );
  return (name) => [byScheme.get(schemeOf(wordsOf(name))), common].find((page) => page !== undefined && page !== name);
}

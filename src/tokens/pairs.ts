// Matches the names of texts with the names of their backgrounds.
import { canBeBackground, isExempt, splitState, wordsOf } from './name-words.js';
import { readingsOf, type Naming, type Reading, type Vocabulary, type Words } from './namings.js';
import { pageScopeTest } from './page-names.js';

type Pair = [text: string, background: string, naming: Naming];

/** Names that have the same words, such as `button.fg` and `button.default.fg`. */
interface Synonyms {
  words: string[];
  names: string[];
}

interface InState extends Synonyms {
  state: string;
}

/** A text, with the pairs that its name shows. */
interface PairedText extends Synonyms {
  reading: Reading;
  pairs: Pair[];
}

const keyOf = (words: readonly string[]): string => words.join(' ');

/** What a text and its background have in common, as it is written: `button.default.` of `button.default.fg`. */
const spellingOf = (name: string): string =>
  name
    // Only where `on` starts a word: `button-fg` is not spelled like `buttonBg`.
    .replace(/(?:(^|[\W_])(?:on|ON)|On)[-_./ ]?/g, '$1')
    .replace(/(?:foreground|background|fg|bg|text|content)(?:[-_./ ]?color)?|color$/gi, '');

function groupSynonyms(names: readonly string[], words: readonly string[][]): Map<string, Synonyms> {
  const groups = new Map<string, Synonyms>();
  for (const [at, name] of names.entries()) {
    const key = keyOf(words[at]);
    if (!groups.has(key)) groups.set(key, { words: words[at], names: [] });
    groups.get(key)?.names.push(name);
  }
  return groups;
}

/** The backgrounds by their words. Primer has one text for all of `bg-*-emphasis`, so those are listed under that too. */
function indexBackgrounds(groups: Iterable<Synonyms>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const { words, names } of groups) {
    if (!canBeBackground(words)) continue;
    index.set(keyOf(words), names);
    if (words.at(-3) !== 'bg' || words.at(-1) !== 'emphasis') continue;
    const family = keyOf([...words.slice(0, -2), '*', 'emphasis']);
    if (!index.has(family)) index.set(family, []);
    for (const name of names) index.get(family)?.push(name);
  }
  return index;
}

/**
 * Gives each text the background that is spelled like it, or else the first. A background of the first choice that is left
 * over goes to the first text. So every name is judged, without multiplying the two lists.
 */
function match(texts: readonly string[], choices: readonly string[][], naming: Naming): Pair[] {
  const [likeliest] = choices;
  const choice = texts.length > 1 ? choices.flat() : likeliest;
  const bySpelling = new Map(choice.map((name) => [spellingOf(name), name] as const).reverse());
  const pairs = texts.map((text): Pair => {
    const spelling = spellingOf(text);
    const twin = bySpelling.get(spelling) ?? bySpelling.get(spelling.replace(/[-_./ ]$/, ''));
    return [text, twin ?? likeliest[0], naming];
  });
  const taken = new Set(pairs.map(([, background]) => background));
  return pairs.concat(likeliest.filter((name) => !taken.has(name)).map((name) => [texts[0], name, naming]));
}

/** The names for a state, such as `primary-hover`, by the words of the name that is at rest. */
function indexStates(groups: Iterable<Synonyms>): Map<string, InState[]> {
  const index = new Map<string, InState[]>();
  for (const group of groups) {
    const split = splitState(group.words);
    if (!split) continue;
    const key = keyOf(split.rest);
    if (!index.has(key)) index.set(key, []);
    index.get(key)?.push({ ...group, state: split.state });
  }
  return index;
}

/** The backgrounds whose states a text lies on. Beside `primary-bg`, a bare `primary-hover` is a link's color. */
function restingBackgrounds({ own, further = [] }: Reading, exists: (words: Words) => boolean): Set<string> {
  const taken = own.findIndex(exists);
  const ofItsOwn = own.slice(0, taken + 1).filter((words, at) => at === taken || words.includes('bg'));
  // `primary.hover` is a state of `primary.main`.
  const stems = ofItsOwn.filter((words) => words.at(-1) === 'main').map((words) => words.slice(0, -1));
  return new Set([...ofItsOwn, ...stems, ...further.filter(exists)].map(keyOf));
}

export function findPairs(names: readonly string[]): Pair[] {
  const allWords = names.map(wordsOf);
  const groups = groupSynonyms(names, allWords);
  const backgrounds = indexBackgrounds(groups.values());
  const states = indexStates(groups.values());
  const vocabulary: Vocabulary = { has: (words) => groups.has(keyOf(words)), isPageScope: pageScopeTest(allWords) };
  const existing = (candidates: readonly Words[]): string[][] =>
    candidates.map((words) => backgrounds.get(keyOf(words))).filter((found) => found !== undefined);

  const texts = [...groups.values()].flatMap((group): PairedText[] => {
    if (isExempt(group.words)) return [];
    for (const reading of readingsOf(group.words, vocabulary)) {
      const { naming, own, further = [] } = reading;
      const choices = existing(own);
      // Only `on-x` is sure to be text for a background that is not its own.
      if (!choices.length && naming !== 'on-x') continue;
      const others = existing(further).filter((found) => !choices.includes(found));
      const lists = [...(choices.length ? [choices] : []), ...others.map((found) => [found])];
      if (lists.length)
        return [{ ...group, reading, pairs: lists.flatMap((each) => match(group.names, each, naming)) }];
    }
    return [];
  });
  const withText = new Set(texts.flatMap(({ pairs }) => pairs.map(([, background]) => background)));

  /** A state that has no text yet gets this one: its color for that state, or else its color at rest. */
  function pairsInStates({ words, names: atRest, reading }: PairedText): Pair[] {
    const changes = states.get(keyOf(words)) ?? [];
    return [...restingBackgrounds(reading, (each) => backgrounds.has(keyOf(each)))]
      .flatMap((key) => states.get(key) ?? [])
      .filter((ground) => canBeBackground(ground.words) && !withText.has(ground.names[0]))
      .flatMap((ground) => {
        const changed = changes.find(({ state }) => state === ground.state);
        return match(changed?.names ?? atRest, [ground.names], reading.naming);
      });
  }

  return texts.flatMap((text) => text.pairs.concat(pairsInStates(text)));
}

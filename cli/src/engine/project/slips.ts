// Tells a slip of the hand from another name. `--inkk` and `--in-k` are slips for `--ink`, but `--link` and `--ink-2` are not.
import { isWithin } from '../../../../src/check/index.js';
import type { KnownFile } from '../facts/facts.js';
import { addTo } from '../group.js';
import { perKey, perObject } from '../memo.js';
import { HUES } from './libraries.js';
import { COMMON_WORDS } from './packages/prefixes.js';

/** Words of design systems that lie one edit from another such word. */
const CLOSE_WORDS =
  `tab tag tint hint line lines tone mark cover hover right next bold gold darker darken lighter lighten
  outline outlined row low bar nav fill pill grid list tile title alt cell well fab sub sup strong string
  wide wider loose looser dense denser xxs xxl xxxl`.split(/\s+/);

interface Slip {
  readonly meant: string;
  /** The word, or the words, in which the name differs. */
  readonly written: string;
}

type Finder = (name: string) => Slip | undefined;

const partsOf = (name: string): string[] => name.split(/([-_]+|(?<=[a-z])(?=[A-Z\d]))/);

/** The name with one of its parts left open. */
const frameOf = (parts: readonly string[], at: number): string => parts.with(at, '*').join('');

/** One edit, in a word that no other name has. */
function wrongLettersAmong(names: readonly string[]): Finder {
  const wordsByFrame = new Map<string, string[]>();
  const vocabulary = new Set([...COMMON_WORDS, ...HUES, ...CLOSE_WORDS]);
  for (const parts of names.map(partsOf))
    for (const [at, word] of parts.entries()) {
      if (!/^[a-z]{2,}$/i.test(word)) continue;
      vocabulary.add(word.toLowerCase());
      addTo(wordsByFrame, frameOf(parts, at), word);
    }
  return (name) => {
    const parts = partsOf(name);
    const at = parts.findIndex((word) => /^[a-z]{3,}$/i.test(word) && !vocabulary.has(word.toLowerCase()));
    if (at < 0) return undefined;
    const word = wordsByFrame.get(frameOf(parts, at))?.find((each) => isWithin(parts[at], each, 1));
    return word ? { meant: parts.with(at, word).join(''), written: parts[at] } : undefined;
  };
}

/** A hyphen that is lost or extra. One between digits makes another number. */
function wrongHyphensAmong(names: readonly string[]): Finder {
  const closeUp = (name: string): string => name.replace(/(?<!\d)-|-(?!\d)/g, '');
  const byLetters = new Map(names.map((name) => [closeUp(name), name]));
  return (name) => {
    const meant = byLetters.get(closeUp(name));
    if (!meant || !isWithin(name, meant, 1)) return undefined;
    const words = name.split('-').filter((word) => !meant.split('-').includes(word));
    return { meant, written: words.join('-') };
  };
}

/** `cardBg` and `card_bg` both become `-card-bg-`, so that whole words can be looked for. */
const fence = (word: string): string => `-${word.replace(/_|(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()}-`;

/** All that a file spells, apart from the names of variables. */
const spellingOf = perObject(({ text }: KnownFile): string =>
  [...new Set(text.replace(/--[\w-]+/g, '').match(/[\w-]+/g))].map(fence).join(' '),
);

const findersAmong = perObject((names: readonly string[]) => ({
  known: new Set(names),
  wrongHyphen: wrongHyphensAmong(names),
  wrongLetter: wrongLettersAmong(names),
}));

/** Gives the one of `names` that a name is a slip for. A word that `sources` spell, such as a theme's key, was meant. */
export function slipsAmong(
  names: readonly string[],
  sources: readonly KnownFile[],
): (name: string) => string | undefined {
  const { known, wrongHyphen, wrongLetter } = findersAmong(names);
  const isSpelled = perKey((word: string) => sources.some((file) => spellingOf(file).includes(fence(word))));
  return (name) => {
    const slip = known.has(name) ? undefined : (wrongHyphen(name) ?? wrongLetter(name));
    return slip && !(slip.written && isSpelled(slip.written)) ? slip.meant : undefined;
  };
}

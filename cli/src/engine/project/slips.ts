// Tells a slip of the hand from another name. `--inkk` is one for `--ink`, but `--link` and `--ink-2` are not.
import { isWithin } from '../../../../src/check/index.js';
import { addTo } from '../group.js';
import { perObject } from '../memo.js';
import { COMMON_WORDS } from './packages/prefixes.js';

const partsOf = (name: string): string[] => name.split(/([-_]+|(?<=[a-z])(?=[A-Z\d]))/);

/** The name with one of its parts left open. */
const frameOf = (parts: readonly string[], at: number): string => parts.with(at, '*').join('');

/** Gives the one of `names` that a name is a slip for: it differs by one edit, in a word that no other name has. */
export const slipsAmong = perObject((names: readonly string[]): ((name: string) => string | undefined) => {
  const wordsByFrame = new Map<string, string[]>();
  const vocabulary = new Set(COMMON_WORDS);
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
    const meant = wordsByFrame.get(frameOf(parts, at))?.find((word) => isWithin(parts[at], word, 1));
    return meant && parts.with(at, meant).join('');
  };
});

import { isWithin } from '../edit-distance.js';

/** The words within one edit. In three letters or more, one edit leaves the first or the last alone. */
export function oneEditFrom(word: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter(
    (known) =>
      Math.abs(known.length - word.length) < 2 &&
      (known[0] === word[0] || known.at(-1) === word.at(-1)) &&
      isWithin(word, known, 1),
  );
}

/** Whether two words differ only by letters that are swapped or doubled. Nobody names a function so on purpose. */
export function isSlipOf(word: string, known: string): boolean {
  const lettersOf = (text: string): string => [...new Set(text)].sort().join('');
  return word.length >= known.length && lettersOf(word) === lettersOf(known);
}

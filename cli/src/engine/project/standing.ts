import type { Standing, Witness } from './model.js';

/** Decides between an error (`'known'`), a warning (`'doubtful'`) and silence (`'set'`) for a name that has no definition. */
export function standingBy(
  witnesses: readonly Witness[],
  name: string,
  isSlip: (name: string) => boolean = () => false,
): Standing {
  const guesses: Standing[] = [];
  for (const witness of witnesses) {
    const word = witness(name);
    // One who knows that this very name is set settles it.
    if (word?.kind === 'set' && !word.unseen) return word;
    if (word) guesses.push(word);
  }
  // A slip of the hand is likelier than any guess.
  if (!guesses.length || isSlip(name)) return { kind: 'known' };
  // What is presumed to be set needs no warning.
  return guesses.find(({ kind }) => kind === 'set') ?? guesses[0];
}

import { isWithin } from '../../../../src/check/index.js';
import { UsageError } from './usage-error.js';

/** The choice that `word` is most likely a slip or an abbreviation of. */
export function nearestChoice(word: string, choices: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const [near] = (word.length > 4 ? [0, 1, 2] : [0, 1]).flatMap((edits) =>
    choices.filter((choice) => isWithin(lower, choice.toLowerCase(), edits)),
  );
  return near ?? (word.length > 3 ? choices.find((choice) => choice.toLowerCase().startsWith(lower)) : undefined);
}

/** The sentence that follows the refusal of `given`. */
export function adviceFor(given: unknown, choices: readonly string[]): string {
  const near = typeof given === 'string' ? nearestChoice(given, choices) : undefined;
  return near ? `Did you mean "${near}"?` : `Use one of: ${choices.join(', ')}.`;
}

export function choose<const Choice extends string>(name: string, given: unknown, choices: readonly Choice[]): Choice {
  const chosen = choices.find((choice) => choice === given);
  if (chosen === undefined)
    throw new UsageError(`${name} cannot be ${JSON.stringify(given)}. ${adviceFor(given, choices)}`);
  return chosen;
}

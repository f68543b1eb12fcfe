import type { Standing, Witness } from './model.js';

/**
 * Decides between an error, a warning and silence for a name that has no definition. If any witness knows that it is
 * set, there is no report. Otherwise any doubt makes it a warning, which gives the first cause.
 */
export function standingBy(witnesses: readonly Witness[], name: string): Standing {
  let doubted: Standing | undefined;
  for (const witness of witnesses) {
    const word = witness(name);
    if (word?.kind === 'set') return word;
    doubted ??= word;
  }
  return doubted ?? { kind: 'known' };
}

// The names that a file of design tokens defines, for the aliases in other files.
import { isRecord, parseJson } from '../../../../src/check/index.js';
import { Notes } from '../facts/notes.js';

const MAX_TOKEN_DEPTH = 32;

/** The path of each token and group, also without its first key, which may be the name of a set. */
export function noteTokenNames(notes: Notes, document: unknown): void {
  const found = [{ node: document, keys: [] as string[] }];
  for (const { node, keys } of found) {
    notes.facts.tokens.push(keys.join('.'), keys.slice(1).join('.'));
    if (!isRecord(node) || keys.length > MAX_TOKEN_DEPTH) continue;
    for (const [key, member] of Object.entries(node)) found.push({ node: member, keys: [...keys, key] });
  }
}

/** Style Dictionary's files need not say what they are. */
export function skimTokens(notes: Notes): void {
  const { text } = notes.source;
  if (!/\bvalue["']?\s*:/.test(text)) return;
  try {
    noteTokenNames(notes, parseJson(text));
  } catch {
    notes.facts.lacks = 'tokens';
  }
}

// What a name that is built from parts says of the names that it matches.
import { basename } from 'node:path';
import type { BuiltName, KnownFile } from '../facts/facts.js';
import { hasFixedWord } from '../languages/text/names.js';
import { perKey, perObject } from '../memo.js';
import { doubt, presume, type Witness } from './model.js';

/** What each `*` of a pattern stands for in a name, if the name matches. It never backtracks. */
export function computedParts(pattern: string, name: string): string[] | undefined {
  const [first, ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return name === pattern ? [] : undefined;
  if (!name.startsWith(first) || !name.endsWith(last)) return undefined;
  const parts: string[] = [];
  let from = first.length;
  for (const fixed of rest) {
    const at = name.indexOf(fixed, from);
    if (at < 0) return undefined;
    parts.push(name.slice(from, at));
    from = at + fixed.length;
  }
  const end = name.length - last.length;
  return from > end ? undefined : [...parts, name.slice(from, end)];
}

/** A key may be respelled on its way into a name: `cardBg` becomes `card-bg`. */
const respell = (word: string): string => word.replace(/[-_]/g, '').toLowerCase();

/** The keys, strings and identifiers of a file. A variable's own name is none. */
const wordsOf = perObject(({ path, text }: KnownFile): ReadonlySet<string> => {
  const words = /\.(?:css|svg)$/i.test(path) ? [] : [...new Set(text.match(/[\w-]+/g))];
  return new Set(words.filter((word) => !word.startsWith('--') && word.length < 60).map(respell));
});

/** Speaks of the names that fit a pattern. */
export function witnessOfPatterns(builtNames: readonly BuiltName[], sources: readonly KnownFile[]): Witness {
  const occurs = perKey((word: string) => /^\d*$/.test(word) || sources.some((file) => wordsOf(file).has(word)));
  function covers({ pattern, builder }: BuiltName, parts: readonly string[]): boolean {
    const isNamed = hasFixedWord(pattern);
    if (isNamed && builder === 'program') return true;
    // The keys of nested maps are joined.
    const mayBeJoined = isNamed && builder === 'preprocessor';
    return parts.every((part) => occurs(respell(part)) || (mayBeJoined && part.split('-').map(respell).every(occurs)));
  }
  return (name) => {
    const fitting = builtNames.filter(({ pattern }) => computedParts(pattern, name));
    const covering = fitting.find((built) => covers(built, computedParts(built.pattern, name) ?? []));
    const built = covering ?? fitting.at(0);
    return built && (covering ? presume : doubt)(`${basename(built.path)} builds names of the form ${built.pattern}`);
  };
}

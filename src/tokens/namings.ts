// The usual ways in which a token's name says which background it is text for.

export type Naming = 'x-foreground' | 'x-content' | 'x-text' | 'on-x';

/** A name's words, joined by hyphens. */
function wordsOf(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u);
  return `-${words.filter((word) => word && word !== 'default').join('-')}`;
}

/** For each naming: how a text's name ends, or what it holds, and what stands there in its background's name. */
const RULES: readonly (readonly [Naming, RegExp, readonly string[]])[] = [
  ['x-foreground', /-(?:foreground|fg)$/, ['-background', '-bg', '']],
  ['x-content', /-content$/, ['', '-100']],
  ['x-text', /-text$/, ['-background', '-bg']],
  ['on-x', /-(?:text|fg|foreground)-on-/, ['-background-', '-bg-']],
  ['on-x', /(?<!-(?:text|fg|foreground|icon|border|background|bg))-on-/, ['-']],
];

export function findPairs(names: readonly string[]): [text: string, background: string, naming: Naming][] {
  const byWords = new Map(names.map((name) => [wordsOf(name), name]));
  return [...byWords].flatMap(([words, text]) =>
    RULES.filter(([, pattern]) => pattern.test(words))
      .flatMap(([naming, pattern, replacements]) =>
        replacements.flatMap((replacement): [string, string, Naming][] => {
          const background = byWords.get(words.replace(pattern, replacement));
          return background === undefined ? [] : [[text, background, naming]];
        }),
      )
      .slice(0, 1),
  );
}

/** The name of the page's own background, if there is one. */
export const findPageBackground = (names: readonly string[]): string | undefined =>
  names.find((name) =>
    /^(?:-colors?|-md-sys-color|-editor|-colors-editor)?-(?:background|base-100)$/.test(wordsOf(name)),
  );

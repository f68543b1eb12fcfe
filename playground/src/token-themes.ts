// Reads token files once for each of their themes. `readTokens` reads one, and does not list the others.
import { type Color, color } from 'truehue';
import { themesOf } from '../../src/tokens/cascade/index.js';
import { readSources, type SourcesReading } from '../../src/tokens/sources.js';
import type { TokenFile } from './token-files.js';

export interface TokenTheme {
  name: string;
  readonly colors: Readonly<Record<string, Color>>;
  readonly faults: readonly string[];
}

interface Choice {
  readonly name: string;
  readonly options?: Parameters<typeof readSources>[1];
  /** The files in another order, since a later one wins. */
  readonly order?: readonly TokenFile[];
  /** Whether it is a theme only if it differs from the others. */
  readonly isGuess?: boolean;
}

const MAX_THEMES = 100;

function choicesInCss({ cascade }: SourcesReading): Choice[] {
  const themes = themesOf(cascade);
  const asWritten = themes.map((state) => ({
    name: state.name,
    options: { theme: { state, scheme: state.scheme ?? state.prefers } },
  }));
  if (!cascade.entries.some(({ value }) => /light-dark\(/i.test(value))) return asWritten;
  const sides = themes
    .filter(({ scheme }) => !scheme)
    .map((state): Choice => {
      const scheme = state.prefers === 'dark' ? 'light' : 'dark';
      const options = { theme: { state: { ...state, prefers: scheme }, scheme } } as const;
      return { name: `${state.name}, in the ${scheme} scheme`, options, isGuess: true };
    });
  return [...asWritten, ...sides];
}

/** Files such as light.json and dark.json have the same names in them, and each hides the one before. */
function choicesOfOrder(files: readonly TokenFile[], { sourcesRead }: SourcesReading): Choice[] {
  const lastWith = new Map(sourcesRead.flatMap(({ index, paths }) => paths.map((path) => [path, index] as const)));
  return sourcesRead
    .filter(({ index, paths }) => paths.some((path) => lastWith.get(path) !== index))
    .map(({ index }) => ({
      name: `With ${files[index].name} last`,
      order: [...files.toSpliced(index, 1), files[index]],
      isGuess: true,
    }));
}

function read(files: readonly TokenFile[], options: Choice['options'] = {}): SourcesReading {
  return readSources(
    files.map(({ content }) => content),
    options,
    (index) => files[index].name,
  );
}

/** Every theme that differs from the others, and how many were too many to read. */
export function readThemes(files: readonly TokenFile[]): { themes: TokenTheme[]; unread: number } {
  const usual = read(files);
  const choices: Choice[] = [
    ...choicesInCss(usual),
    ...usual.modes.map((mode) => ({ name: mode, options: { mode } })),
    { name: 'As they are', isGuess: true },
    ...choicesOfOrder(files, usual),
  ];
  const themes = new Map<string, TokenTheme>();
  for (const { name, options, order, isGuess } of choices.slice(0, MAX_THEMES)) {
    const reading = options || order ? read(order ?? files, options) : usual;
    // The source has a `Color` class of its own.
    const colors = Object.fromEntries(Object.entries(reading.colors).map(([path, each]) => [path, color(each)]));
    const messages = reading.faults.map(({ message }) => message);
    const values = Object.entries(colors).map(([path, each]) => `${path} ${each.toJSON()}`);
    const key = [...values, ...messages].sort().join('\n');
    const twin = themes.get(key);
    if (!twin) themes.set(key, { name, colors, faults: messages });
    else if (!isGuess) twin.name += `, ${name}`;
  }
  return { themes: [...themes.values()], unread: Math.max(0, choices.length - MAX_THEMES) };
}

// Reads token files once for each of their themes.
import { type Color, color } from 'truehue';
import { readSources, type SourcesReading } from '../../src/tokens/sources.js';
import { type Choice, choicesFor } from './token-choices.js';
import { findWrittenColors, type WrittenColor } from './token-declarations.js';
import type { TokenFile } from './token-files.js';

export interface TokenTheme {
  /** Every way to get it. */
  readonly names: string[];
  readonly isDark: boolean;
  readonly colors: Readonly<Record<string, Color>>;
  readonly faults: readonly string[];
  /** Faults that another rule would mend, if a page always has it too: `.spectrum` beside `.spectrum--dark`. */
  readonly doubts: readonly string[];
}

export interface TokenThemes {
  /** Each differs from the others. */
  readonly themes: readonly TokenTheme[];
  /** How many themes were too many to read. */
  readonly unread: number;
  /** The colors of stylesheets that are in no theme. */
  readonly elsewhere: readonly WrittenColor[];
}

const MAX_THEMES = 100;

function read(files: readonly TokenFile[], options: Choice['options'] = {}): SourcesReading {
  return readSources(
    files.map(({ content }) => content),
    options,
    (index) => files[index].name,
  );
}

/** A custom property of the theme, as it is written. */
const valueIn = ({ css }: SourcesReading, name: string): string | undefined =>
  css.onBody.get(name) ?? css.onRoot.get(name);

/** The variables that a property needs, at any depth, and that the theme lacks. */
function missingFrom(reading: SourcesReading, property: string): string[] {
  if (valueIn(reading, property) === undefined) return [];
  const needed = new Set([property]);
  for (const name of needed)
    for (const [, next] of valueIn(reading, name)?.matchAll(/var\(\s*(--[^\s,)]+)\s*\)/gi) ?? []) needed.add(next);
  return [...needed].filter((name) => valueIn(reading, name) === undefined);
}

/** `written` may know of faults that the reading of one theme cannot see. `declared` has the names that any rule sets. */
function judge(
  reading: SourcesReading,
  written: readonly WrittenColor[],
  declared: ReadonlySet<string>,
): Pick<TokenTheme, 'faults' | 'doubts'> {
  const [faults, doubts] = [new Set<string>(), new Set<string>()];
  for (const { path, message } of reading.faults) {
    const missing = missingFrom(reading, path);
    (missing.length && missing.every((name) => declared.has(name)) ? doubts : faults).add(message);
  }
  const reported = new Set(reading.faults.map(({ path }) => path));
  for (const { name, fault } of written) if (fault && !reported.has(name)) faults.add(fault);
  return { faults: [...faults], doubts: [...doubts] };
}

export function readThemes(files: readonly TokenFile[]): TokenThemes {
  const usual = read(files);
  const sheets = usual.sourcesRead.flatMap(({ index, parsed }) =>
    'sheet' in parsed ? { root: parsed.sheet, file: files[index].name } : [],
  );
  const written = findWrittenColors(sheets);
  const elsewhere = new Set(written);
  const declared = new Set(usual.sourcesRead.flatMap(({ paths }) => paths));
  const choices = choicesFor(files, sheets, usual);
  const themes = new Map<string, TokenTheme>();
  for (const { name, options, order, isGuess } of choices.slice(0, MAX_THEMES)) {
    const reading = options || order ? read(order ?? files, options) : usual;
    // The source has a `Color` class of its own.
    const colors = Object.fromEntries(Object.entries(reading.colors).map(([path, each]) => [path, color(each)]));
    const own = written.filter((each) => valueIn(reading, each.name) === each.value);
    for (const each of own) elsewhere.delete(each);
    // A class that sets only sizes is no theme.
    if (!own.length && !Object.keys(colors).length && reading.faults.every(({ path }) => !path)) continue;

    const { faults, doubts } = judge(reading, own, declared);
    const values = Object.entries(colors).map(([path, each]) => `${path} ${each.toJSON()}`);
    const key = [...values, ...faults, ...doubts].sort().join('\n');
    const twin = themes.get(key);
    if (!twin) themes.set(key, { names: [name], isDark: reading.css.scheme === 'dark', colors, faults, doubts });
    else if (!isGuess) twin.names.push(name);
  }
  if (!themes.size) themes.set('', { names: [], isDark: false, colors: {}, ...judge(usual, [], declared) });
  return { themes: [...themes.values()], unread: Math.max(0, choices.length - MAX_THEMES), elsewhere: [...elsewhere] };
}

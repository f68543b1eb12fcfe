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

/** `written` may know of faults that the reading of one theme cannot see. */
function faultsOf({ faults }: SourcesReading, written: readonly WrittenColor[]): string[] {
  const faulty = new Set(faults.map(({ path }) => path));
  const further = written.flatMap(({ name, fault }) => (fault && !faulty.has(name) ? fault : []));
  return [...new Set([...faults.map(({ message }) => message), ...further])];
}

export function readThemes(files: readonly TokenFile[]): TokenThemes {
  const usual = read(files);
  const sheets = usual.sourcesRead.flatMap(({ index, parsed }) =>
    'sheet' in parsed ? { root: parsed.sheet, file: files[index].name } : [],
  );
  const written = findWrittenColors(sheets);
  const elsewhere = new Set(written);
  const choices = choicesFor(files, sheets, usual);
  const themes = new Map<string, TokenTheme>();
  for (const { name, options, order, isGuess } of choices.slice(0, MAX_THEMES)) {
    const reading = options || order ? read(order ?? files, options) : usual;
    // The source has a `Color` class of its own.
    const colors = Object.fromEntries(Object.entries(reading.colors).map(([path, each]) => [path, color(each)]));
    const isEmpty = !Object.keys(colors).length && reading.faults.every(({ path }) => !path);
    if (isGuess && isEmpty && themes.size) continue;

    const own = written.filter((each) => reading.properties.get(each.name) === each.value);
    for (const each of own) elsewhere.delete(each);
    const faults = faultsOf(reading, own);
    const values = Object.entries(colors).map(([path, each]) => `${path} ${each.toJSON()}`);
    const key = [...values, ...faults].sort().join('\n');
    const twin = themes.get(key);
    if (!twin) themes.set(key, { names: [name], isDark: reading.scheme === 'dark', colors, faults });
    else if (!isGuess) twin.names.push(name);
  }
  return { themes: [...themes.values()], unread: Math.max(0, choices.length - MAX_THEMES), elsewhere: [...elsewhere] };
}

// truehue-baseline.json. Users commit it, so every later release must read version 1.
import { causeOf, UsageError } from '../engine/index.js';
import { harmlessJson } from './reporters/harmless.js';

export const BASELINE_FILE = 'truehue-baseline.json';

const VERSION = 1;

/** How often a rule marks a text in one file. Places and sentences change, so it holds neither. */
export interface Entry {
  readonly rule: string;
  readonly text: string;
  readonly count: number;
}

/** By path from the project's root, with `/`. */
export type EntriesByFile = ReadonlyMap<string, readonly Entry[]>;

const LONGEST_TEXT = 200;

/** Marked text as it is stored: the same whatever its indentation and line ends. */
export const storedText = (marked: string): string => marked.trim().replace(/\s+/g, ' ').slice(0, LONGEST_TEXT);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isCount = (value: unknown): value is number => typeof value === 'number' && Number.isInteger(value) && value > 0;

const isEntry = (value: unknown): value is Entry =>
  isRecord(value) && typeof value.rule === 'string' && typeof value.text === 'string' && isCount(value.count);

const broken = (cause: string): UsageError =>
  new UsageError(`${BASELINE_FILE} ${cause}. Mend it, or delete it and run truehue check --update-baseline.`);

function parseJson(source: string): unknown {
  if (/^<{7} /m.test(source)) throw broken('has a merge conflict');
  try {
    return JSON.parse(source);
  } catch (error) {
    throw broken(`is not valid JSON: ${causeOf(error)}`);
  }
}

export function parseBaseline(source: string): EntriesByFile {
  const stored = parseJson(source);
  if (!isRecord(stored) || !isCount(stored.version)) throw broken('has no "version" number');
  if (stored.version > VERSION)
    throw new UsageError(
      `${BASELINE_FILE} has version ${stored.version}, and this release reads version ${VERSION}. Update truehue-cli.`,
    );
  if (!isRecord(stored.files)) throw broken('has no "files" object');
  return new Map(
    Object.entries(stored.files).map(([file, entries]) => {
      if (Array.isArray(entries) && entries.every(isEntry)) return [file, entries];
      throw broken(`needs a list of { rule, text, count } for ${harmlessJson(file)}`);
    }),
  );
}

/** By code unit, so that every machine writes the same order. */
const compare = (first: string, second: string): number => Number(first > second) - Number(first < second);

/** Sorted, with an entry on each line and no totals, so that two branches seldom change the same line. */
export function printBaseline(files: EntriesByFile): string {
  const blocks = [...files]
    .sort(([first], [second]) => compare(first, second))
    .map(([file, entries]) => {
      const rows = [...entries]
        .sort((first, second) => compare(first.rule, second.rule) || compare(first.text, second.text))
        .map(
          ({ rule, text, count }) =>
            `{ "rule": ${harmlessJson(rule)}, "text": ${harmlessJson(text)}, "count": ${count} }`,
        );
      return `\n    ${harmlessJson(file)}: [\n      ${rows.join(',\n      ')}\n    ]`;
    });
  return `{\n  "version": ${VERSION},\n  "files": {${blocks.join(',')}${blocks.length ? '\n  ' : ''}}\n}\n`;
}

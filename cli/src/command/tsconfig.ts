// Tells whether the compiler would see a file, by the `include` and `files` of the nearest tsconfig.json.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import JSON5 from 'json5';
import { decode, foldersUpFrom, pathFrom } from '../engine/index.js';

interface Config {
  readonly include?: readonly string[];
  readonly files?: readonly string[];
  readonly references?: readonly { readonly path: string }[];
}

const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '*': '[^/]*', '?': '[^/]' };

/** A pattern names files, or a folder with all that is in it. */
function matches(pattern: string, path: string): boolean {
  const source = pattern.replace(/\*\*\/|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`);
  return new RegExp(`^${source}${source && '(?:/|$)'}`).test(path);
}

function sees(configPath: string, path: string, visited: Set<string>): boolean {
  if (visited.has(configPath)) return false;
  visited.add(configPath);
  const folder = dirname(configPath);
  const config = JSON5.parse<Config>(decode(readFileSync(configPath)));
  const { files, include = files ? [] : ['.'], references = [] } = config;
  const patterns = [...(files ?? []), ...include].map((pattern) => pathFrom(folder, resolve(folder, pattern)));
  if (patterns.some((pattern) => matches(pattern, pathFrom(folder, path)))) return true;
  return references.some((reference) => {
    const target = resolve(folder, reference.path);
    return sees(target.endsWith('.json') ? target : join(target, 'tsconfig.json'), path, visited);
  });
}

/** The nearest tsconfig.json, if it is sure to leave the file out. */
export function findBlindConfig(path: string): string | undefined {
  const configPath = foldersUpFrom(dirname(path))
    .map((folder) => join(folder, 'tsconfig.json'))
    .find((each) => existsSync(each));
  try {
    return configPath && !sees(configPath, path, new Set()) ? configPath : undefined;
  } catch {
    // The compiler reports a config that is broken.
    return undefined;
  }
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The texts in `folder` that are not among the `earlier` ones, by their paths with `/`. */
export function changedFiles(folder: string, earlier: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(folder, name)).isFile())
      .sort()
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')])
      .filter(([name, text]) => earlier[name] !== text),
  );
}

// The names that an installed library lists, in stylesheets that the project need not import.
import { join } from 'node:path';
import type { Files } from '../../files/files.js';
import { perKey } from '../../memo.js';
import type { Library } from '../libraries.js';
import { type Dependency, findInstalled } from './manifests.js';
import { packageNameOf } from './resolve.js';

/** It is empty if the library is not installed, or has no catalog. */
export type Catalog = (library: Library, dependency: Dependency) => ReadonlySet<string>;

export function createCatalog(files: Files): Catalog {
  function textOf(specifier: string, from: string): string {
    const name = packageNameOf(specifier) ?? specifier;
    const folder = findInstalled(files, name, from);
    return folder ? files.textOf(join(folder, specifier.slice(name.length))) : '';
  }
  const namesIn = perKey((text: string) => new Set(text.match(/(?<![\w-])--[\w-]+/g)));
  const read = perKey(({ catalog = [] }: Library) =>
    perKey((from: string | undefined) => namesIn(from ? catalog.map((each) => textOf(each, from)).join('\n') : '')),
  );
  return (library, { folder }) => read(library)(folder);
}

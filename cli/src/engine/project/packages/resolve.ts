// From the text of an import to a stylesheet, as Node, bundlers, Sass and Less find it.
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { exports as exportsOf, imports as importsOf } from 'resolve.exports';
import type { Import } from '../../facts/facts.js';
import { Files, type Manifest } from '../../files/files.js';
import { isPreprocessed, isSheetPath } from '../../files/kinds.js';
import { findInstalled, nameOfPackage } from './manifests.js';

export type Resolution =
  | { readonly kind: 'sheet'; readonly path: string }
  /** An installed package that gives no stylesheet under this name: a plugin, or a script. */
  | { readonly kind: 'package'; readonly name: string; readonly folder: string }
  | { readonly kind: 'remote' }
  /** `name` is the package that it would be in. */
  | { readonly kind: 'missing'; readonly name: string | undefined };

/** Without a loader's query, and the marks that only say "in a package". */
export const plainSpecifier = (specifier: string): string =>
  specifier.replace(/(?!^)[?#].*/s, '').replace(/^(?:.*node_modules\/|pkg:|npm:|~(?!\/))/s, '');

export const packageNameOf = (specifier: string): string | undefined =>
  /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(plainSpecifier(specifier))?.[0];

/** The files that a path may stand for: https://sass-lang.com/documentation/at-rules/use/#finding-the-module */
export function candidatesFor(path: string, from: string): string[] {
  const partial = join(dirname(path), `_${basename(path)}`);
  if (isSheetPath(path)) return [path, partial];
  const own = isPreprocessed(from) ? extname(from) : '.css';
  const extensions = [...new Set([own, '.scss', '.css', '.less', '.sass', '.pcss'])];
  const stems = [path, partial, join(path, '_index'), join(path, 'index')];
  return stems.flatMap((stem) => extensions.map((extension) => stem + extension));
}

/** The conditions, and the fields of a manifest, that name a stylesheet. */
function conditionsFor({ from, kind }: Import): string[] {
  const dialect = !isPreprocessed(from) ? [] : extname(from) === '.less' ? ['less'] : ['sass', 'scss'];
  return kind === 'script' ? [] : [...dialect, 'style'];
}

/** What the `exports` or the `imports` of a manifest give for a key. */
function targetsOf(
  lookUp: typeof importsOf | typeof exportsOf,
  { fields }: Manifest,
  key: string,
  request: Import,
): string[] {
  return [{ conditions: conditionsFor(request), unsafe: true }, { browser: true }].flatMap((options) => {
    try {
      return lookUp({ name: '', ...fields }, key, options) ?? [];
    } catch {
      // It throws for a key that the manifest lacks.
      return [];
    }
  });
}

function sheetInPackage(files: Files, folder: string, subpath: string, request: Import): string | undefined {
  const { from, kind } = request;
  const manifest = files.manifestIn(folder);
  // Sass also looks the partial, the index and each extension up in `exports`.
  const spellings =
    kind === 'stylesheet' ? candidatesFor(subpath || '/index', from).map((each) => each.replaceAll(sep, '/')) : [];
  const targets = [
    ...[subpath, ...spellings].flatMap((key) => targetsOf(exportsOf, manifest, `.${key}`, request)),
    ...(subpath ? [] : [...conditionsFor(request), 'main'].map((field) => manifest.fields[field])),
  ];
  const named = targets.filter((target) => typeof target === 'string').filter(isSheetPath);
  const isGuessed = kind === 'stylesheet' || isSheetPath(subpath);
  const guessed = isGuessed ? candidatesFor(subpath ? folder + subpath : join(folder, 'index'), from) : [];
  return [...named.map((target) => join(folder, target)), ...guessed].find(files.isFile);
}

export function resolveImport(files: Files, request: Import, workspaces: ReadonlyMap<string, string>): Resolution {
  const { specifier, from, kind } = request;
  if (/^(?:https?:)?\/\//i.test(specifier)) return { kind: 'remote' };
  const home = specifier.startsWith('#') ? files.packageAround(from) : undefined;
  const [mapped] = home ? targetsOf(importsOf, files.manifestIn(home), plainSpecifier(specifier), request) : [];
  if (home && mapped && !mapped.startsWith('#'))
    return resolveImport(files, { ...request, specifier: mapped, from: join(home, basename(from)) }, workspaces);

  // In a stylesheet a bare name is first a file beside it. In a script it never is.
  const mayBeBeside = kind === 'stylesheet' || specifier.startsWith('.');
  const beside =
    mayBeBeside && candidatesFor(resolve(dirname(from), specifier.replace(/\?.*/s, '')), from).find(files.isFile);
  if (beside) return { kind: 'sheet', path: files.realPathOf(beside) };

  const name = packageNameOf(specifier);
  const folder = name && (findInstalled(files, name, dirname(from)) ?? workspaces.get(name));
  if (!name || !folder) return { kind: 'missing', name };
  const path = sheetInPackage(files, folder, plainSpecifier(specifier).slice(name.length), request);
  return path ? { kind: 'sheet', path: files.realPathOf(path) } : { kind: 'package', name, folder };
}

/** The CSS that a package has compiled from its Sass or Less. */
export function compiledSheetOf(files: Files, folder: string): string | undefined {
  const { style, main, unpkg } = files.manifestIn(folder).fields;
  const stem = basename(nameOfPackage(files, folder));
  const usual = ['dist/css', 'css', 'dist', '.'].flatMap((place) =>
    [stem, `${stem}.min`, 'index', 'main', 'style'].map((file) => `${place}/${file}.css`),
  );
  return [style, main, unpkg, ...usual]
    .filter((target) => typeof target === 'string')
    .map((target) => join(folder, target))
    .find((path) => path.endsWith('.css') && files.isFile(path));
}

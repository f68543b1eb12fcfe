// What git leaves out. Git itself is asked; the patterns of `.gitignore` serve where it cannot tell.
import { dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { Files } from './files.js';
import { foldersUpFrom, isInside, pathFrom } from './paths.js';

/** The patterns of one file, and the folder from which they count. */
interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** What is left out in a folder. */
export interface Ignores {
  /** Innermost first. */
  readonly layers: readonly Layer[];
  readonly isInRepository?: boolean;
  /** The files that git lists, and the folders that lead to them. */
  readonly listed?: ReadonlySet<string> | undefined;
}

function layerOf(folder: string, patterns: string | Ignore | readonly (string | Ignore)[]): Layer {
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) };
}

export const ignoring = (folder: string, patterns: readonly string[]): Ignores => ({
  layers: patterns.length ? [layerOf(folder, patterns)] : [],
});

/** On macOS and Windows, git may spell a name in another way than the disk does. */
const fold = (path: string): string => path.normalize().toLowerCase();

/** As in git, the innermost file that speaks of a path decides. */
export function isIgnored({ layers, listed }: Ignores, path: string, isFolder: boolean): boolean {
  if (listed?.has(fold(path))) return false;
  // Git lists nothing of a folder that it cannot open either, and the walk should say so.
  if (listed && !isFolder) return true;
  for (const { folder, patterns } of layers) {
    const way = pathFrom(folder, path);
    if (!way || !isInside(folder, path)) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${way}/` : way);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A folder that is entered although a layer ignores it was named or let in again, so its files get their own verdict. */
function admitting(layer: Layer, folder: string): Layer {
  if (!isIgnored({ layers: [layer] }, folder, true)) return layer;
  const literal = pathFrom(layer.folder, folder).replace(/[\\*?[\]]/g, '\\$&');
  return layerOf(layer.folder, [layer.patterns, `!/${literal}/`]);
}

/** What is left out inside `folder`, given what is around it. */
export function enter(files: Files, around: Ignores, folder: string): Ignores {
  const hasOwn = files.entriesOf(folder).some(({ name }) => name === '.gitignore');
  const own = hasOwn ? [layerOf(folder, files.textOf(join(folder, '.gitignore')))] : [];
  const outer = around.listed ? around.layers : around.layers.map((layer) => admitting(layer, folder));
  return { ...around, layers: [...own, ...outer] };
}

function listedByGit(files: Files, folder: string): Set<string> | undefined {
  const listed = new Set<string>();
  for (const way of files.listByGit(folder) ?? [])
    for (let path = resolve(folder, way); path.length > folder.length && !listed.has(fold(path)); path = dirname(path))
      listed.add(fold(path));
  // Git lists nothing in a folder that it ignores, and such a folder is walked only if it was named.
  return listed.size ? listed : undefined;
}

/** What reaches `folder` from above: from the top of its repository, or else from the root of the project. */
export function ignoresAround(files: Files, folder: string, root: string): Ignores {
  const folders = foldersUpFrom(folder);
  const repository = folders.find((each) => files.holds(each, '.git'));
  const above = folders.slice(1, Math.max(folders.indexOf(repository ?? root), 0) + 1);
  const excluded = repository ? [layerOf(repository, files.textOf(join(repository, '.git/info/exclude')))] : [];
  const { layers } = above.reduceRight<Ignores>((around, each) => enter(files, around, each), { layers: excluded });
  return { layers, isInRepository: !!repository, listed: repository ? listedByGit(files, folder) : undefined };
}

import { basename, dirname, join } from 'node:path';
import { Files } from './files.js';
import { enter, type Ignores, ignoresAround, ignoring, isIgnored } from './ignores.js';
import { isInside } from './paths.js';

/** Packages, version control and the caches of tools. */
export const FOREIGN_FOLDERS = new Set(
  `node_modules bower_components jspm_packages .pnpm-store .yarn .venv __pycache__ .git .hg .svn .jj .angular .astro
  .cache .docusaurus .expo .netlify .next .nuxt .nx .output .parcel-cache .sass-cache .svelte-kit .turbo .vercel .vite
  .wrangler`.split(/\s+/),
);

/** A path that is to be checked, made absolute. */
export interface Target {
  readonly path: string;
  readonly isFolder: boolean;
}

/** All paths are absolute. */
export interface Listing {
  readonly files: string[];
  readonly outwardLinks: string[];
  /** Repositories inside another, submodules too. */
  readonly innerRepositories: string[];
  readonly closedFolders: { readonly path: string; readonly cause: string }[];
}

interface Place {
  readonly path: string;
  readonly around: Ignores;
}

/** Lists each file of the targets once. A target is taken even if git ignores it, but not if the settings do. */
export function listFiles(
  files: Files,
  targets: readonly Target[],
  root: string,
  ignore: readonly string[] = [],
): Listing {
  const listing: Listing = { files: [], outwardLinks: [], innerRepositories: [], closedFolders: [] };
  const unwanted = ignoring(root, ignore);
  const realRoot = files.realPathOf(root);
  /** The real paths of the targets, and of what links have led to. */
  const covered = targets.map(({ path }) => files.realPathOf(path));
  const links: Place[] = [];

  function walk(folder: Place): void {
    const entries = files.list(folder.path);
    if ('cause' in entries) return void listing.closedFolders.push({ path: folder.path, cause: entries.cause });
    const around = enter(files, folder.around, folder.path);
    for (const { name, kind } of entries) {
      const path = join(folder.path, name);
      const isFolder = kind === 'folder';
      if (FOREIGN_FOLDERS.has(name) || isIgnored(unwanted, path, isFolder) || isIgnored(around, path, isFolder))
        continue;
      if (isFolder) descend({ path, around });
      else if (kind === 'link') links.push({ path, around: { layers: around.layers } });
      else if (kind === 'file') listing.files.push(path);
    }
  }

  function descend({ path, around }: Place): void {
    if (!files.entriesOf(path).some(({ name }) => name === '.git')) walk({ path, around });
    else if (around.isInRepository) listing.innerRepositories.push(path);
    else walk({ path, around: ignoresAround(files, path, root) });
  }

  function follow(link: Place): void {
    const [kind, destination] = [files.kindOf(link.path), files.realPathOf(link.path)];
    // One that leads nowhere is listed as a file, so that reading it tells why.
    if (!kind) listing.files.push(link.path);
    else if (!isInside(realRoot, destination)) listing.outwardLinks.push(link.path);
    else if (isNew(destination)) {
      covered.push(destination);
      if (kind === 'folder') walk(link);
      else listing.files.push(link.path);
    }
  }

  /** A folder above one that is covered would list its files a second time. */
  const isNew = (real: string): boolean => !covered.some((each) => isInside(each, real) || isInside(real, each));
  const isLink = (path: string): boolean =>
    files.realPathOf(path) !== join(files.realPathOf(dirname(path)), basename(path));

  for (const { path, isFolder } of targets) {
    if (isIgnored(unwanted, path, isFolder)) continue;
    if (isFolder) walk({ path, around: ignoresAround(files, path, root) });
    else if (isLink(path) && !isInside(realRoot, files.realPathOf(path))) listing.outwardLinks.push(path);
    else listing.files.push(path);
  }
  // Links come last, so that a file goes by its own name where it can. Following one may add more.
  for (const link of links) follow(link);
  return { ...listing, files: [...new Set(listing.files)].sort() };
}

// Which files a project has. It changes only when a file is added or deleted, or git is told to ignore one.
import { dirname, join } from 'node:path';
import { Files } from '../files/files.js';
import { ignoring, isIgnored } from '../files/ignores.js';
import { isTestPath, maySetVariables, onlySpeaks } from '../files/kinds.js';
import { foldersUpFrom, pathFrom } from '../files/paths.js';
import { FOREIGN_FOLDERS, listFiles, type Listing, type Target } from '../files/walk.js';
import { languageOf } from '../languages/index.js';
import { once } from '../memo.js';
import { type Settings, SETTINGS_FILE } from '../settings/read.js';
import { findTypesFiles } from '../types-file/find.js';

const MAX_FURTHER_ENTRIES = 30_000;
const REPORTS = /^(?:coverage|storybook-static|playwright-report|target|venv|site-packages)$/;

export interface Layout {
  /** The folder of the package. */
  readonly own: string;
  /** Of the targets. */
  readonly listing: Listing;
  /** All files of the package and of the targets, which are the same whichever of the package's are checked. */
  readonly paths: ReadonlySet<string>;
  /** Those that have facts, and whether each is parsed. The settings ignore the others, which are only skimmed. */
  readonly read: ReadonlyMap<string, boolean>;
  readonly closedFolders: readonly string[];
  readonly typesFiles: readonly string[];
  /** What git ignores counts if a build of tokens may have written it, and so does the rest of a repository. */
  furtherPaths(): readonly string[];
}

/** The folder of the package around the root of a run, and that of its repository or workspace. */
function extentOf(files: Files, root: string): { readonly own: string; readonly whole: string } {
  const folders = files.foldersAround(root).filter((folder) => folder === root || dirname(folder) !== folder);
  const repository = folders.find((folder) => files.holds(folder, '.git'));
  const holdsAny = (folder: string, ...names: string[]): boolean => names.some((name) => files.holds(folder, name));
  const isWorkspace = (folder: string): boolean =>
    holdsAny(folder, 'pnpm-workspace.yaml', 'lerna.json') || 'workspaces' in files.manifestIn(folder).fields;
  const own = folders.find((folder) => holdsAny(folder, 'package.json', SETTINGS_FILE)) ?? repository ?? root;
  return { own, whole: repository ?? foldersUpFrom(own).find(isWorkspace) ?? own };
}

/** The files in a folder, whether git ignores them or not, the shallow ones first. */
function listEverything(files: Files, top: string): string[] {
  const paths: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    if (paths.length + folders.length > MAX_FURTHER_ENTRIES) break;
    for (const { name, kind } of files.entriesOf(folder))
      if (!FOREIGN_FOLDERS.has(name) && !REPORTS.test(name))
        (kind === 'folder' ? folders : paths).push(join(folder, name));
  }
  return paths;
}

export function layoutOf(files: Files, root: string, targets: readonly Target[], { ignore }: Settings): Layout {
  const { own, whole } = extentOf(files, root);
  const listAll = (folder: string): Listing => listFiles(files, [{ path: folder, isFolder: true }], folder);
  const listing = listFiles(files, targets, root, ignore);
  const isWhole = !ignore.length && targets.length === 1 && targets[0].path === own;
  const all = isWhole ? listing : listAll(own);
  const paths = new Set([...all.files, ...listing.files].sort());
  const unwanted = ignoring(root, ignore);
  const typesFiles = findTypesFiles(files, [...paths], own);
  const read = [...paths].filter(
    (path) => maySetVariables(path) || (languageOf(path) && !onlySpeaks(path)) || typesFiles.includes(path),
  );

  function furtherPaths(): string[] {
    const mayHoldTokens = (path: string): boolean =>
      /\.(?:s?css|less)$/i.test(path) || /(?:token|theme|var|colou?r)[^/]*$/i.test(pathFrom(own, path));
    const around = [...(whole === own ? [] : [whole]), ...all.innerRepositories]
      .flatMap((folder) => listAll(folder).files)
      .filter((path) => !isTestPath(pathFrom(whole, path)));
    const found = new Set([...listEverything(files, own).filter(mayHoldTokens), ...around]);
    return [...found].filter((path) => maySetVariables(path) && !paths.has(path));
  }

  return {
    own,
    listing,
    paths,
    read: new Map(read.map((path) => [path, !isIgnored(unwanted, path, false)])),
    closedFolders: all.closedFolders.map(({ path }) => path),
    typesFiles,
    furtherPaths: once(furtherPaths),
  };
}

// The open documents, and the projects that they belong to.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { findRoot } from '../command/targets.js';
import {
  type FileSystem,
  foldersUpFrom,
  FOREIGN_FOLDERS,
  isInside,
  type KnownFile,
  pathFrom,
  SETTINGS_FILE,
  type Snapshot,
} from '../engine/index.js';
import { withBuffers, withoutSubfolders } from './buffers.js';
import { Home } from './home.js';
import { pathOfUri } from './places.js';

/** An open document, with its project as it is now. */
export interface Opened {
  readonly document: TextDocument;
  readonly home: Home;
  readonly file: KnownFile;
  readonly snapshot: Snapshot;
}

export interface WorkspaceHost {
  readonly system: FileSystem;
  /** Something has changed that findings may depend on. */
  onChange(): void;
  onFault(message: string): void;
}

/** When one of these changes, a project is read anew. */
const STARTS_OVER = /^truehue(?:-baseline)?\.json$|[.-]lock(?:\.json|\.ya?ml)?$|^node_modules$/;

/** Tools write in their caches all the time. What they install shows in a lock file or in `node_modules` itself. */
const isInForeignFolder = (path: string, root: string): boolean =>
  isInside(root, path) &&
  pathFrom(root, dirname(path))
    .split('/')
    .some((name) => FOREIGN_FOLDERS.has(name));

export class Workspace {
  readonly #host: WorkspaceHost;
  readonly #buffers = new Map<string, TextDocument>();
  readonly #paths = new Map<string, string>();
  readonly #homes = new Map<string, Home>();
  readonly #homesByPath = new Map<string, Home>();
  #folders: readonly string[] = [];

  constructor(host: WorkspaceHost) {
    this.#host = host;
  }

  get documents(): TextDocument[] {
    return [...this.#buffers.values()];
  }

  documentOf = (uri: string): TextDocument | undefined => this.#buffers.get(this.#paths.get(uri) ?? pathOfUri(uri));

  pathOf({ uri, languageId }: TextDocument): string {
    const known = this.#paths.get(uri);
    if (known) return known;
    const path = pathOfUri(uri, languageId);
    // A new buffer will be saved in the workspace, so it sees the variables there.
    const isNew = uri.startsWith('untitled:') && this.#folders.length === 1;
    return isNew ? join(this.#folders[0], `${basename(dirname(path))}-${basename(path)}`) : path;
  }

  /** An open file keeps the client's spelling. */
  uriOf = (path: string): string => this.#buffers.get(path)?.uri ?? URI.file(path).toString();

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    this.#folders = [...this.#folders.filter((folder) => !removed.includes(folder)), ...added];
    this.#startOver();
  }

  #startOver(): void {
    this.#homes.clear();
    this.#homesByPath.clear();
    this.#host.onChange();
  }

  /** Where the command would be run for a file: in its workspace folder, or else in its package or repository. */
  #placeOf(path: string): { root: string; isLone: boolean } {
    const folders = foldersUpFrom(dirname(path));
    const cwd =
      folders.find((folder) => this.#folders.includes(folder)) ??
      folders.find((folder) => ['package.json', '.git'].some((name) => existsSync(join(folder, name))));
    const root = findRoot([{ path, isFolder: false }], cwd ?? folders[0]);
    return { root, isLone: !cwd && root === folders[0] && !existsSync(join(root, SETTINGS_FILE)) };
  }

  homeOf(document: TextDocument): Home {
    const path = this.pathOf(document);
    const known = this.#homesByPath.get(path);
    if (known) return known;
    const { root, isLone } = this.#placeOf(path);
    let home = this.#homes.get(root);
    if (!home) {
      const system = withBuffers(this.#host.system, this.#buffers);
      home = new Home(root, isLone ? withoutSubfolders(system, root) : system);
      this.#homes.set(root, home);
      home.faults.forEach(this.#host.onFault);
    }
    this.#homesByPath.set(path, home);
    return home;
  }

  async opened(document: TextDocument): Promise<Opened> {
    const home = this.homeOf(document);
    const snapshot = await home.snapshot();
    const path = this.pathOf(document);
    const known = snapshot.files.get(path);
    // A file that the project leaves out or only skims still shows its colors.
    const file = known && known.facts.status !== 'skimmed' ? known : await home.project.read(path);
    return { document, home, snapshot, file };
  }

  #tell(path: string): void {
    // A project also reads what lies around it in its repository.
    for (const { root, project } of this.#homes.values())
      if (isInside(root, path) || project.hasRead(path)) project.change(path);
    this.#host.onChange();
  }

  open(document: TextDocument): void {
    const path = this.pathOf(document);
    this.#paths.set(document.uri, path);
    this.#buffers.set(path, document);
    this.#tell(path);
  }

  edit(document: TextDocument): void {
    this.#tell(this.pathOf(document));
  }

  close(document: TextDocument): void {
    const path = this.pathOf(document);
    this.#paths.delete(document.uri);
    this.#buffers.delete(path);
    const home = this.#homesByPath.get(path);
    this.#homesByPath.delete(path);
    const isInUse = [...this.#homesByPath.values()].includes(home as Home);
    if (home && !isInUse && !this.#folders.some((folder) => isInside(folder, home.root) || isInside(home.root, folder)))
      this.#homes.delete(home.root);
    this.#tell(path);
  }

  changeOnDisk(path: string): void {
    const roots = [...this.#homes.keys()];
    if (roots.some((root) => isInForeignFolder(path, root))) return;
    if (STARTS_OVER.test(basename(path))) this.#startOver();
    else if (!this.#buffers.has(path) && !FOREIGN_FOLDERS.has(basename(path))) this.#tell(path);
  }
}

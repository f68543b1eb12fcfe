// The engine's only state: the facts of each file, kept until that file changes.
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { KnownFile, Origin, Source } from '../facts/facts.js';
import type { FileSystem } from '../files/file-system.js';
import { Files, type Reading } from '../files/files.js';
import { isDeclarationPath, isTestPath, onlySpeaks } from '../files/kinds.js';
import { foldersUpFrom, pathFrom } from '../files/paths.js';
import type { Target } from '../files/walk.js';
import { readFacts, skimFacts, unreadableFacts } from '../languages/read.js';
import { once, perObject } from '../memo.js';
import type { Settings } from '../settings/read.js';
import { layoutOf } from './layout.js';
import type { Snapshot } from './model.js';
import { rangesIn } from './packages/manifests.js';
import { createPackageSearch, type PackageSearch } from './packages/search.js';
import { versionIn } from './packages/version.js';
import { createPluginLookup } from './plugin.js';
import type { Surroundings } from './surroundings.js';
import { createThemeLookup, mayUseModules } from './tailwind/index.js';
import type { ModuleReader } from './tailwind/modules.js';
import { createIndexer, type Indexer } from './variables.js';

/** While one file's tree is read, a parser with a thread of its own works on the next. */
const READERS = 3;

export interface ProjectOptions {
  readonly fileSystem: FileSystem;
  /** The folder of the settings. */
  readonly root: string;
  /** The paths in findings count from here. */
  readonly cwd: string;
  readonly settings: Settings;
  readonly targets: readonly Target[];
}

type Progress = (done: number, total: number) => void;

export class Project {
  readonly #options: ProjectOptions;
  #files: Files;
  /** Facts are kept by the reading that they were made of, so they go with it. */
  readonly #parsed = new WeakMap<Reading, KnownFile>();
  readonly #skimmed = { project: new WeakMap<Reading, KnownFile>(), package: new WeakMap<Reading, KnownFile>() };
  #search: PackageSearch;
  #snapshot: Snapshot | undefined;
  /** It needs the parser of scripts, which is loaded only for a project that has a config of Tailwind's. */
  #readModule: ModuleReader | undefined;

  constructor(options: ProjectOptions) {
    this.#options = options;
    this.#files = new Files(options.fileSystem);
    this.#search = createPackageSearch(options.fileSystem);
  }

  #surroundingsOf = perObject((files: Files): Surroundings & { index: Indexer } => {
    const { root, targets, settings } = this.#options;
    const layout = layoutOf(files, root, targets, settings);
    const surroundings = { files, layout, search: this.#search, skim: this.#skim };
    return { ...surroundings, index: createIndexer(surroundings, this.#options) };
  });

  /** Says that a file or a folder was changed, added or deleted. */
  change(path: string): void {
    const outcome = this.#files.reread(path);
    if (outcome === 'same') return;
    const isPackaging = /node_modules|package\.json$|[.-]lock(?:\.json|\.ya?ml)?$/.test(path);
    const isEdit =
      !isPackaging &&
      !path.endsWith('.gitignore') &&
      !isDeclarationPath(path) &&
      this.#files.wasRead(path) &&
      this.#surroundingsOf(this.#files).layout.paths.has(path);
    if (outcome === 'other') this.#files.forget(path);
    this.#snapshot = undefined;
    if (isPackaging) this.#search = createPackageSearch(this.#options.fileSystem);
    if (!isEdit || 'cause' in this.#files.read(path)) this.#files = this.#files.afresh();
  }

  hasRead = (path: string): boolean => this.#files.wasRead(path);

  textOf = (path: string): string => this.#files.textOf(path);

  /** Whether a file gets findings: it is among the targets, and neither git nor the settings leave it out. */
  lists = (path: string): boolean => this.#surroundingsOf(this.#files).layout.listing.files.includes(path);

  #sourceOf(path: string, reading: Reading, origin: Origin): Source {
    const name = pathFrom(this.#options.root, path);
    return { path, name, origin, ...('cause' in reading ? { text: '', size: 0 } : reading) };
  }

  #skim = (path: string, origin: 'project' | 'package'): KnownFile => {
    const reading = this.#files.read(path);
    const known = this.#skimmed[origin].get(reading);
    if (known) return known;
    const source = this.#sourceOf(path, reading, origin);
    const file = { ...source, facts: 'cause' in reading ? unreadableFacts(source, reading.cause) : skimFacts(source) };
    this.#skimmed[origin].set(reading, file);
    return file;
  };

  /** The facts of one file, which need no other. */
  async read(path: string): Promise<KnownFile> {
    const reading = this.#files.read(path);
    const known = this.#parsed.get(reading);
    if (known) return known;
    const source = this.#sourceOf(path, reading, 'project');
    const facts =
      'cause' in reading ? unreadableFacts(source, reading.cause) : await readFacts(source, this.#options.settings);
    const file = { ...source, facts };
    this.#parsed.set(reading, file);
    return file;
  }

  async #readAll(paths: readonly string[], onProgress?: Progress): Promise<void> {
    const waiting = paths.values();
    let done = 0;
    const readOn = async (): Promise<void> => {
      for (const path of waiting) {
        await this.read(path);
        done++;
        onProgress?.(done, paths.length);
        // What a native parser has allocated is freed only between turns of the event loop.
        if (done < paths.length) await nextTurn();
      }
    };
    await Promise.all(Array.from({ length: READERS }, readOn));
  }

  /** Parses the files that it does not know yet, a few at a time. Changes that arrive meanwhile are taken in. */
  async snapshot(onProgress?: Progress): Promise<Snapshot> {
    while (!this.#snapshot) {
      const { layout } = this.#surroundingsOf(this.#files);
      const files = new Map<string, KnownFile>();
      const missing: string[] = [];
      for (const [path, isParsed] of layout.read) {
        const file = isParsed
          ? this.#files.wasRead(path) && this.#parsed.get(this.#files.read(path))
          : this.#skim(path, 'project');
        if (file) files.set(path, file);
        else missing.push(path);
      }
      if (missing.length) await this.#readAll(missing, onProgress);
      else if (!this.#readModule && [...files.values()].some(mayUseModules))
        this.#readModule = (await import('./tailwind/evaluate.js')).exportsOfModule;
      else this.#snapshot = this.#snapshotOf(files);
    }
    return this.#snapshot;
  }

  #snapshotOf(known: ReadonlyMap<string, KnownFile>): Snapshot {
    const { settings, cwd } = this.#options;
    const surroundings = this.#surroundingsOf(this.#files);
    const { files, layout, index } = surroundings;
    const sources = [...known.values()].filter(({ name }) => !isTestPath(name) && !onlySpeaks(name));
    const hasOwnPlugin = createPluginLookup(files);
    return {
      settings,
      cwd,
      root: layout.own,
      listing: layout.listing,
      typesFiles: layout.typesFiles,
      files: known,
      sources,
      variables: once(() => index(sources)),
      tailwindOf: createThemeLookup(surroundings, sources, (source, importer) => this.#readModule?.(source, importer)),
      dependsOn: (path, name) =>
        foldersUpFrom(dirname(path)).some((folder) => name in rangesIn(files.manifestIn(folder))),
      versionOf: (path, name) => versionIn(files, dirname(path), name),
      hasOwnPlugin: (path) => files.foldersAround(dirname(path)).some(hasOwnPlugin),
    };
  }
}

// One project, with its settings and its baseline.
import { type Baseline, readBaseline } from '../command/baseline.js';
import {
  causeOf,
  disk,
  type FileSystem,
  Project,
  readSettings,
  type Settings,
  type Snapshot,
} from '../engine/index.js';

export class Home {
  readonly root: string;
  readonly project: Project;
  readonly settings: Settings;
  readonly baseline: Baseline;
  /** What the command would stop at. The server says it, and goes on with the defaults. */
  readonly faults: string[] = [];
  isIndexed = false;

  constructor(root: string, fileSystem: FileSystem) {
    this.root = root;
    this.settings =
      this.#read(() => readSettings(disk, root)) ?? readSettings({ ...disk, stat: () => undefined }, root);
    this.baseline = this.#read(() => readBaseline(root)) ?? { root, files: new Map() };
    const targets = [{ path: root, isFolder: true }];
    this.project = new Project({ fileSystem, root, cwd: root, settings: this.settings, targets });
  }

  #read<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.faults.push(causeOf(error));
      return undefined;
    }
  }

  async snapshot(): Promise<Snapshot> {
    const snapshot = await this.project.snapshot();
    this.isIndexed = true;
    return snapshot;
  }
}

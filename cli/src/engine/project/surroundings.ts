import type { KnownFile } from '../facts/facts.js';
import { Files } from '../files/files.js';
import type { Layout } from './layout.js';
import type { PackageSearch } from './packages/search.js';

/** What the index may consult beside the facts of the project's own files. */
export interface Surroundings {
  readonly files: Files;
  readonly layout: Layout;
  readonly search: PackageSearch;
  /** The variables of a file that is not checked. */
  skim(path: string, origin: 'project' | 'package'): KnownFile;
}

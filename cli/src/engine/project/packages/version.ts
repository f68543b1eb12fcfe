import type { Files } from '../../files/files.js';
import { foldersUpFrom } from '../../files/paths.js';
import { findInstalled, rangesIn } from './manifests.js';

/** The version of a package that a folder's code gets, or else the range that the nearest manifest asks for. */
export function versionIn(files: Files, folder: string, name: string): string | undefined {
  const installed = findInstalled(files, name, folder);
  const ranges = foldersUpFrom(folder).map((each) => rangesIn(files.manifestIn(each))[name]);
  return [installed && files.manifestIn(installed).fields.version, ...ranges].find((each) => typeof each === 'string');
}

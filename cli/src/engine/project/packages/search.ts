// Looks through an installed package for the variables that it sets. The limits count work, so every run agrees.
import { join } from 'node:path';
import type { Entry, FileSystem } from '../../files/file-system.js';
import { attempt } from '../../files/files.js';
import { isSheetPath } from '../../files/kinds.js';

export interface Allowance {
  /** Folders count too. */
  readonly files: number;
  readonly bytes: number;
}

export interface Traces {
  readonly inScripts: Set<string>;
  readonly inSheets: Set<string>;
  /** The beginnings of names whose rest a script computes. */
  readonly heads: Set<string>;
  importsSheets: boolean;
  /** Whether a limit, or a file that could not be read, kept something from the search. */
  isPartial: boolean;
}

/** The compiled sheet of a design system is larger than any that people write. */
const MAX_FILE_BYTES = 4 * 1024 * 1024;

const IDLE_FOLDER = /^(?:\..*|node_modules|(?:__)?tests?(?:__)?|docs?|examples?|locales?|i18n|icons|types|bin|umd)$/;
const READ_FILE = /\.(?:[cm]?js|jsx|vue|svelte|astro|s?css|less)$/;

/** A name that is declared, that is a whole string, or that goes on with `${` or `" +`. */
const TRACE = /--[a-zA-Z][\w-]{0,100}(?=(\$\{|["'`]\s?(?:\+|\.concat))|\\?["'`]|\s?:)/g;
const SHEET_IMPORT = /(?:import |require\()["'][^"'\n]{1,200}\.(?:s?css|less)["']/;

const sheetsFirst = (first: Entry, second: Entry): number =>
  Number(isSheetPath(second.name)) - Number(isSheetPath(first.name));

function noteTraces(text: string, path: string, traces: Traces): void {
  const isSheet = isSheetPath(path);
  traces.importsSheets ||= !isSheet && SHEET_IMPORT.test(text);
  for (const { 0: name, 1: computed, index } of text.matchAll(TRACE)) {
    // A modifier in a class name, or a variable that is only read.
    if (/(?:[\w&-]|var\(|getPropertyValue\(.)$/.test(text.slice(Math.max(index - 18, 0), index))) continue;
    const names = isSheet ? traces.inSheets : computed ? traces.heads : traces.inScripts;
    if (!names.has(name)) names.add(structuredClone(name));
  }
}

/** Reads the files nearest the top first, where the bundles are, and a folder's stylesheets before its far larger scripts. */
function searchPackage(system: FileSystem, folder: string, allowance: Allowance): Traces {
  const traces: Traces = {
    inScripts: new Set(),
    inSheets: new Set(),
    heads: new Set(),
    importsSheets: false,
    isPartial: false,
  };
  let { files, bytes } = allowance;
  const folders = [folder];
  for (const current of folders) {
    files--;
    const entries = attempt(() => system.list(current));
    for (const { name, kind } of 'cause' in entries ? [] : entries.toSorted(sheetsFirst)) {
      if (files <= 0 || bytes <= 0) return { ...traces, isPartial: true };
      const path = join(current, name);
      if (kind === 'folder' && !IDLE_FOLDER.test(name)) folders.push(path);
      if (kind !== 'file' || !READ_FILE.test(name)) continue;
      const content = attempt(() => ((system.stat(path)?.size ?? 0) > MAX_FILE_BYTES ? undefined : system.read(path)));
      if (!content || 'cause' in content) {
        traces.isPartial = true;
        continue;
      }
      files--;
      bytes -= content.length;
      noteTraces(content.toString('latin1'), path, traces);
    }
  }
  return traces;
}

export type PackageSearch = (folder: string, allowance: Allowance) => Traces;

/** It keeps the traces, and none of the texts. */
export function createPackageSearch(system: FileSystem): PackageSearch {
  const found = new Map<string, Traces>();
  return (folder, allowance) => {
    const key = `${allowance.files} ${folder}`;
    const traces = found.get(key) ?? searchPackage(system, folder, allowance);
    found.set(key, traces);
    return traces;
  };
}

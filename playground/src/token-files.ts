// What was dropped or chosen. It is read in the page, and goes nowhere.
import type { Root } from 'postcss';

export interface TokenFile {
  readonly name: string;
  /** An error, if the file could not be opened. */
  readonly content: string | ArrayBuffer | Error;
}

/** A file that is a stylesheet. */
export interface Sheet {
  readonly root: Root;
  readonly file: string;
}

const TOKEN_FILE = /\.(?:css|json[c5]?|tokens)$/i;
const NO_TOKENS = /^(?:\.|node_modules$|package(?:-lock)?\.json$|[jt]sconfig\b)/;

async function attempt(name: string, read: () => Promise<TokenFile[]>): Promise<TokenFile[]> {
  try {
    return await read();
  } catch {
    return [{ name, content: new Error(`${name}: it could not be opened`) }];
  }
}

const readFile = (file: File, name = file.name): Promise<TokenFile[]> =>
  attempt(name, async () => [{ name, content: await file.arrayBuffer() }]);

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // The reader gives a batch at a time, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (!batch.length) return entries.sort((first, second) => first.name.localeCompare(second.name));
    entries.push(...batch);
  }
}

function readEntry(entry: FileSystemEntry): Promise<TokenFile[]> {
  const name = entry.fullPath.slice(1);
  return attempt(name, async () => {
    if (entry.isFile)
      return readFile(await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail)), name);
    const inside = (await entriesOf(entry as FileSystemDirectoryEntry)).filter(
      (each) => !NO_TOKENS.test(each.name) && (each.isDirectory || TOKEN_FILE.test(each.name)),
    );
    return (await Promise.all(inside.map(readEntry))).flat();
  });
}

export const readChosen = async (files: readonly File[]): Promise<TokenFile[]> =>
  (await Promise.all(files.map((file) => readFile(file)))).flat();

/** The files of a drop, and those in its folders that may hold tokens. */
export async function readDropped({ items }: DataTransfer): Promise<TokenFile[]> {
  const reads = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? readEntry(entry) : file ? readFile(file) : [];
  });
  return (await Promise.all(reads)).flat();
}

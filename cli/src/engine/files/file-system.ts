export interface Entry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link' | 'other';
}

/** All that the engine knows of the world. Paths are absolute. What fails throws, with the cause as its message. */
export interface FileSystem {
  /** Follows links. Gives nothing where there is nothing. */
  stat(path: string): { readonly kind: Entry['kind']; readonly size: number } | undefined;
  list(folder: string): readonly Entry[];
  /** With `length`, only so many bytes from the start. */
  read(path: string, length?: number): Buffer;
  realPath(path: string): string;
  /** The ways from a folder to what git tracks in it or would add, if git can tell. */
  listByGit(folder: string): readonly string[] | undefined;
}

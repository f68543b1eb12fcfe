// What the rules are told of a project.
import type { Cascade } from '../../../../src/check/index.js';
import type { Definition, KnownFile } from '../facts/facts.js';
import type { Listing } from '../files/walk.js';
import type { Settings } from '../settings/read.js';
import type { TailwindTheme } from './tailwind/theme.js';

/** What can be said of a name beyond its definitions. */
export type Standing =
  /** Its definitions, if it has any, are all there are. */
  | { readonly kind: 'known' }
  /** Something sets it, to a value that cannot be read. With `unseen`, that is only presumed, and `unseen` says why. */
  | { readonly kind: 'set'; readonly unseen?: string }
  /** Something that could not be seen may set it. `unseen` says what: `bootstrap is not installed`. */
  | { readonly kind: 'doubtful'; readonly unseen: string };

/** Something that may know of a name which has no definition. It gives nothing if it has no word on it. */
export type Witness = (name: string) => Exclude<Standing, { kind: 'known' }> | undefined;

export const SET = { kind: 'set' } as const;
export const presume = (unseen: string): Extract<Standing, { kind: 'set' }> => ({ kind: 'set', unseen });
export const doubt = (unseen: string): Extract<Standing, { kind: 'doubtful' }> => ({ kind: 'doubtful', unseen });

export interface VariableIndex {
  /** Every name that has a definition. It is the same list for as long as the names are the same. */
  names(): readonly string[];
  /** The names that stand in a `var()` anywhere in the project. */
  readonly usedNames: ReadonlySet<string>;
  definitionsOf(name: string): readonly Definition[];
  standingOf(name: string): Standing;
  /** Whether something unread may set a name, beside any definitions that it has. */
  mayBeSetUnseen(name: string): boolean;
  /** The name that one is a slip of the hand for: a defined one, or one that a library's package lists. */
  slipOf(name: string): string | undefined;
  /** The names that are built from parts, with `*` for what is computed: `--color-*`. */
  patterns(): readonly string[];
  /** The stylesheets of packages, and then the project's own. */
  cascade(): Cascade;
  /** The folder of the package that a file belongs to. */
  packageOf(path: string): string | undefined;
}

/** A project at one moment. */
export interface Snapshot {
  readonly settings: Settings;
  /** The folder of its package, and the one from which the paths in messages count. */
  readonly root: string;
  readonly cwd: string;
  /** What the walk of the targets found. Only those files get findings. */
  readonly listing: Listing;
  /** By path. */
  readonly files: ReadonlyMap<string, KnownFile>;
  /** The files that define and use variables, which tests do not. */
  readonly sources: readonly KnownFile[];
  /** The paths of the files that `truehue types` wrote. */
  readonly typesFiles: readonly string[];
  variables(): VariableIndex;
  /** The themes of Tailwind that may generate a file's classes. */
  tailwindOf(path: string): readonly TailwindTheme[];
  /** Whether a `package.json` in the file's folder or above it lists the package, as any kind of dependency. */
  dependsOn(path: string, packageName: string): boolean;
  /** The version of a package that the file gets, or the range that is asked for if it is not installed. */
  versionOf(path: string, packageName: string): string | undefined;
  /** Whether a build's config in the file's folder or above it names truehue's plugin. */
  hasOwnPlugin(path: string): boolean;
}

// What one file shows. It is plain data, and depends only on the file's text, its path and the settings.
import type {
  FoundValue,
  Replacement,
  Report,
  SheetBlock,
  SheetDeclaration,
  Span,
  Written,
} from '../../../../src/check/index.js';
import type { Scope } from './scope.js';

/** A variable's name without its escapes, and where it is written. */
export interface NameAt extends Span {
  readonly name: string;
}

export type Origin = 'project' | 'package' | 'settings';

/** One place where a variable gets a value. */
export interface Definition extends NameAt {
  /** Missing where a program or a preprocessor computes it, so that it may be anything. */
  readonly value: string | undefined;
  readonly valueStart: number;
  readonly scope: Scope;
  /** The `syntax` of an `@property` rule, whose `value` is the initial one. */
  readonly syntax?: string | undefined;
  readonly origin: Origin;
  readonly path: string;
  readonly line: number;
}

/** Any other place that names a variable. A `*` in the name stands for a part that is computed. */
export interface Reference extends NameAt {
  /**
   * It is `'used'` in a `var()`, `'aliased'` by another variable's value, `'read'` by a script, or `'handed'` to
   * something that may set it.
   */
  readonly role: 'used' | 'aliased' | 'read' | 'handed';
}

/** A name that is built from parts, and given a value. */
export interface BuiltName {
  /** With `*` for each computed part: `--color-*`. */
  readonly pattern: string;
  /** A component takes the parts from its props, and a preprocessor from its maps, so the project spells them out. */
  readonly builder: 'component' | 'preprocessor' | 'program';
  readonly path: string;
}

/** A value that holds a `var()`. */
export interface Use extends Pick<
  FoundValue,
  'text' | 'start' | 'place' | 'property' | 'isPreprocessed' | 'isInClass'
> {
  readonly path: string;
  readonly scope: Scope;
  /** Where only the name stands in the file: in the `'brackets'` of Tailwind's `bg-(--x)`, or as UnoCSS's `bg-$x`. */
  readonly shorthand?: 'brackets' | 'dollar';
}

export interface WrittenColor extends Replacement, Pick<FoundValue, 'isInClass' | 'isGuess'> {}

/** A word that may be one of Tailwind's color utilities. */
export interface ClassWord extends Written {
  /** Where its list of classes starts. */
  readonly list: number;
  /** Where no code calls it a class: a name that it shares with the strings of its kind. */
  readonly group: string | undefined;
}

export interface Import {
  readonly specifier: string;
  /** The absolute path of the file that imports. */
  readonly from: string;
  readonly kind: 'script' | 'stylesheet';
}

/** A declaration in the outline of a stylesheet. */
export interface OutlinedDeclaration extends SheetDeclaration {
  readonly definition?: Definition | undefined;
}

/** A report that stands unless the rest of the project explains it. */
export interface FileReport extends Report {
  /** The packages that would write the value out, and whether truehue's own plugin would. */
  readonly writers?: { readonly packages: readonly string[]; readonly includesOurs?: boolean };
  /** The variables of which one must be used as a color for it to matter. */
  readonly concerns?: readonly string[] | undefined;
  /** The keys of a token that another file may define. */
  readonly token?: readonly string[] | undefined;
}

/** Why a file is left out. Those that are too large or too deep are named in the report, and the others counted. */
export type SkipCause = 'minified' | 'generated' | 'too large' | 'too deep';

export interface Facts {
  /** A file that is `'skimmed'` or skipped tells its variables, and gets no reports. */
  status: 'checked' | 'skimmed' | 'unreadable' | SkipCause;
  /** What it may define more of than could be read. */
  lacks?: 'variables' | 'tokens' | undefined;
  readonly reports: FileReport[];
  /** The colors that are written out. A token's object has its color as CSS for a text. */
  readonly colors: WrittenColor[];
  /** What an editor shows besides: mixes, the user's own names, and what truehue's calls take and give. */
  readonly furtherColors: WrittenColor[];
  /** The strings that truehue's types check. */
  readonly typedTexts: Span[];
  readonly definitions: Definition[];
  readonly references: Reference[];
  readonly builtNames: BuiltName[];
  readonly uses: Use[];
  /** The words that look like Tailwind's color utilities. */
  readonly classes: Written[];
  readonly utilities: ClassWord[];
  readonly imports: Import[];
  /** Of each stylesheet, the rules that decide its variables. */
  readonly outlines: SheetBlock[];
  /** What Tailwind's `prefix(tw)` puts before the names of `@theme`, and the namespaces that `--x-*: initial` empties. */
  readonly tailwind: { readonly prefixes: string[]; readonly resets: string[] };
  /** Of Sass and Less: settings such as `$prefix`, the keys of maps, and names with an interpolation as they are written. */
  readonly sass: {
    readonly prefixes: [key: string, value: string][];
    readonly keys: string[];
    readonly names: string[];
  };
  /** The dot paths of its design tokens and their groups. */
  readonly tokens: string[];
  /** The extensions of the languages in it that have no reader. */
  readonly unreadKinds: string[];
}

/** A file as it was read. Offsets count UTF-16 units in `text`, which has no byte-order mark and `\n` for each line end. */
export interface Source {
  readonly path: string;
  /** The way to it from the project's root, with `/`. */
  readonly name: string;
  readonly origin: Origin;
  readonly text: string;
  /** In bytes. Of a huge file, `text` is only the start. */
  readonly size: number;
}

export interface KnownFile extends Source {
  readonly facts: Readonly<Facts>;
}

export const NOT_PARSED = 'Could not parse this file';

/** A warning that a file, or a part of it, was not checked. */
export function unreadableReport(reason: string, offset = 0): Report {
  return { rule: 'valid-color', kind: 'unreadable', start: offset, end: offset, reason, isLikely: true };
}

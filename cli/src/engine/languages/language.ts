import type { FoundValue, Inspection } from '../../../../src/check/index.js';
import type { FileReport } from '../facts/facts.js';
import { Notes } from '../facts/notes.js';
import type { Scope } from '../facts/scope.js';

/** A value, with where it applies if a stylesheet tells. */
export interface ScopedValue extends FoundValue {
  readonly scope?: Scope;
}

/** A file that is being read, and where its facts go. */
export interface SourceFile extends Inspection {
  readonly notes: Notes;
  report(report: FileReport): void;
  noteValue(value: ScopedValue): void;
  /** Says that the file, or a part of it, could not be parsed. The language goes on with whatever else it can read. */
  reportUnparsed(reason: string, offset: number): void;
  /** Gives the whole file up, since it is nested deeper than a parser can follow. */
  skipAsTooDeep(): void;
}

/** Finds the facts in one kind of file. */
export interface Language {
  /** Whether the file may be one for this language, where its name alone cannot tell, as with JSON. */
  accepts?(source: string, path: string): boolean;
  inspect(file: SourceFile): void | Promise<void>;
}

// What a host gives to the rules, and what it gets back. ESLint and the command are the hosts.
import type { ReadabilityOptions } from '../../core/contrast/readability.js';
import type { NameIndex } from '../../core/parse/state.js';
import type { Dialect } from '../stylesheet/dialect.js';
import type { Replacement, Span } from '../stylesheet/nodes.js';
import type { Place } from '../stylesheet/places.js';
import type { NativeVersions } from './native-forms.js';
import type { Written } from './written.js';

export type RuleName =
  | 'valid-color'
  | 'readable'
  | 'usable-color'
  | 'suspicious-call'
  | 'defined-variable'
  | 'valid-variable'
  | 'defined-class';

/** What should stand in a span, as a message shows it. */
export interface Repair extends Replacement {
  /** Whether the text can mean nothing else. A guess is not safe. */
  readonly isSafe?: boolean | undefined;
  /** The edits, where the file's language needs others than the text in its span. None, if it cannot be written. */
  readonly edits?: readonly Replacement[] | undefined;
}

/** Something wrong in a file. Its offsets count UTF-16 units from the start of the file. */
export interface Report extends Span {
  readonly rule: RuleName;
  /** The kind of report within its rule, in camel case. It is ESLint's message id. */
  readonly kind: string;
  /** What is wrong. */
  readonly reason: string;
  /** What to do about it, where the repair does not say it all. */
  readonly advice?: string | undefined;
  /** The whole color, of which the report may mark only a part. */
  readonly subject?: Span | undefined;
  readonly repair?: Repair | undefined;
  /** What is likely and not certain is at most a warning. */
  readonly isLikely?: boolean | undefined;
  /** The variable that it is about. */
  readonly variable?: string | undefined;
  /** What could not be read, and so made it a warning, or keeps it from being shown. */
  readonly doubt?: { readonly cause: string; readonly isWithheld: boolean } | undefined;
  /** The packages with which it would be right. A host that knows the project's drops it for those. */
  readonly writers?: { readonly packages: readonly string[] };
  /** The versions of React Native that do read the color. For those, the host drops the report. */
  readonly readByNative?: NativeVersions | undefined;
  /** The two colors of a report on contrast, as CSS. */
  readonly pair?: { readonly text: string; readonly background: string } | undefined;
}

/** A CSS value that was found, valid or not. */
export interface FoundValue extends Written, Dialect {
  readonly place: Place;
  /** The property, custom property or attribute that it is the value of, as CSS spells it. */
  readonly property?: string | undefined;
  /** Whether it stands in a class, where an underscore is a space. */
  readonly isInClass?: boolean | undefined;
  /** Whether nothing but its looks says that it is a color. */
  readonly isGuess?: boolean | undefined;
}

export interface RuleSettings extends Pick<ReadabilityOptions, 'level' | 'formula'> {
  /** The user's own names, and those whose colors the rules need not know. */
  readonly names: NameIndex;
  readonly localNames: ReadonlySet<string>;
  /** Further attributes and functions that always take a color. */
  readonly attributes: readonly string[];
  readonly functions: readonly string[];
}

/** The checking of one file. */
export interface Inspection {
  /** With `/` between its folders. */
  readonly path: string;
  /** The whole text of the file. */
  readonly source: string;
  readonly settings: RuleSettings;
  /** The rules that the host wants. It drops the reports of any other, so this only saves work. */
  readonly rules: ReadonlySet<RuleName>;
  /** Whether the colors go to React Native, which has looser spellings than CSS. */
  readonly isReactNative?: boolean;
  /** Whether the host has the rule `valid-variable`, to which digits after a `var()` then belong. */
  readonly judgesVariables?: boolean;
  report(report: Report): void;
  noteValue?(value: FoundValue): void;
}

/** A report as one text. */
export function messageOf({ reason, advice, repair }: Pick<Report, 'reason' | 'advice' | 'repair'>): string {
  if (advice) return `${reason}; ${advice}`;
  return repair ? `${reason}. Did you mean ${repair.text}?` : reason;
}

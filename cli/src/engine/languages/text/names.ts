// The spelling of variables' names and values, in any language.
import { holeOf } from '../../../../../src/check/index.js';

/** What scripts, preprocessors and server templates compute in a name. */
const HOLE = String.raw`[$#@]\{(?:[^{}\n]|\{[^{}\n]{0,80}\}){0,160}\}|\{\{[^{}\n]{0,80}\}\}|\{[$\w.]{1,80}\}|<[?%][^>\n]{0,80}>|\$\(\w{1,80}\)|\$_+|\$\w+|%[sdv]`;
const HOLES = new RegExp(HOLE, 'g');
const ESCAPE = String.raw`\\(?:[\da-fA-F]{2,6} ?|[./:@])`;

export const NAME = new RegExp(
  String.raw`(?:(?<![\w&})\]-])|(?<=\\[nt]|[%}]\}))--(?:[\w\u0080-\uffff-]|${ESCAPE}|${HOLE})*`,
  'g',
);

/** A name with `*` for what is computed. `'--a-' + b + '-c'` gives `--a-*-c`. */
export function patternOf(written: string, after = ''): string {
  const sum = /^["'`]\s*(?:[+~]|\.\s|\.\$|\.concat\()(?:[^,;:\n"'`]*\+\s*["'`]([\w-]+)["'`:](?!\s*\+))?/.exec(after);
  return (written.replace(HOLES, '*') + (sum ? `*${sum[1] ?? ''}` : '')).replace(/\*+/g, '*');
}

export const hasFixedWord = (pattern: string): boolean => /[^*-]/.test(pattern);

const COMPUTED = /[$@{}<\\]|%[sdv]|\b(?:theme|v-bind|token)\(|(?<![\w-])--[\w-]+\(/;

const isBalanced = (value: string): boolean => value.split('(').length === value.split(')').length;

/** A value as the browser gets it, or nothing if a part of it is computed. */
export function plainValue(written: string): string | undefined {
  const value = written.replace(/!\s*important\s*$/i, '').trim();
  return COMPUTED.test(value) || !isBalanced(value) ? undefined : value;
}

/** Hex digits, a color function, a `var()` or three channels. */
export const looksLikeColorValue = (value = ''): boolean =>
  /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|var)\(.*\)|(?:[\d.]+(?:%|deg)?[\s,]+){2}[\d.]+%?)$/i.test(
    value,
  );

/** A hole in the place of each name that a sheet defines for itself, as with `@value`. */
export const withoutOwnNames = (value: string, names: ReadonlySet<string> | undefined): string =>
  names?.size ? value.replace(/[\w-]+/g, (word) => (names.has(word) ? holeOf(word.length) : word)) : value;

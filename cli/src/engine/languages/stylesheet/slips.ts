// Definitions that do not hold what was meant. They matter once a color is taken from them.
import {
  closingOf,
  type Replacement,
  replaceSpans,
  type Span,
  takesColor,
  type Written,
} from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import type { Scope } from '../../facts/scope.js';
import { blankOf } from '../markup/text.js';
import { plainValue } from '../text/names.js';

const SASS_PART =
  /(?<![\w-])(?:(?:[\w-]+\.)?\$[\w-]+|(?:(?:color|map|math)\.[\w-]+|(?:dark|light)en|desaturate|transparentize|opacify|mix|fade-(?:in|out)|adjust-hue|(?:adjust|scale|change)-color|map-get)\()/g;

const insert = (at: number, text: string): Replacement => ({ start: at, end: at, text });

/** Sass leaves the value of a custom property as it is, but for its interpolations. */
export function reportUninterpolated(notes: Notes, name: string, { text, start }: Written): void {
  const plain = text.replace(/#\{(?:[^{}]|\{[^{}]*\})*\}|"[^"]*"|'[^']*'|url\([^)]*\)/g, blankOf);
  const parts: Span[] = [];
  for (const { 0: part, index } of plain.matchAll(SASS_PART)) {
    const end = part.endsWith('(') ? closingOf(plain, index + part.length) + 1 : index + part.length;
    if (end > index && index >= (parts.at(-1)?.end ?? 0)) parts.push({ start: index, end });
  }
  if (!parts.length) return;
  // Sass would stop at a variable that is not there, and only this file tells that it is.
  const isDeclared = (part: string): boolean =>
    /^\$[\w-]+$/.test(part) && new RegExp(`^\\${part}\\s*:`, 'm').test(notes.source.text.slice(0, start));
  const whole = { start: parts[0].start, end: parts[parts.length - 1].end };
  // Only Sass makes a color of a color and an alpha, so it must be given the whole call.
  const calls = [...plain.matchAll(/(?:rgb|hsl)a?\(\s*\$[\w-]+\s*,[^,()]*\)/gi)];
  const wrapped = [
    ...calls.map(({ 0: call, index }) => ({ start: index, end: index + call.length })),
    ...parts.filter(
      (part) => !calls.some(({ 0: call, index }) => index < part.start && part.end < index + call.length),
    ),
  ].sort((first, second) => first.start - second.start);
  const edits = wrapped.map((part) => ({ ...part, text: `#{${text.slice(part.start, part.end)}}` }));
  const rewritten = { start: wrapped[0].start, end: wrapped[wrapped.length - 1].end };
  const span = { start: start + whole.start, end: start + whole.end };
  notes.facts.reports.push({
    ...span,
    rule: 'valid-variable',
    kind: 'notInterpolated',
    reason: `Sass writes ${text.slice(parts[0].start, parts[0].end)} out as text in the value of ${name}`,
    repair: {
      start: start + rewritten.start,
      end: start + rewritten.end,
      text: replaceSpans(text, edits, rewritten),
      edits: wrapped.flatMap((part) => [insert(start + part.start, '#{'), insert(start + part.end, '}')]),
      isSafe: wrapped.every((part) => isDeclared(text.slice(part.start, part.end))),
    },
    concerns: [name],
  });
}

/** Reports a semicolon whose lack makes the next definition a part of this value, and tells whether it did. */
export function reportSwallowed(notes: Notes, name: string, value: Written, scope: Scope): boolean {
  const found = /^((?:[^"'{}]|"[^"]*"|'[^']*')*?)(?:^(?=--)|(?<=\S)\s+)(--[\w-]+|[a-z-]+)\s*:\s/.exec(value.text);
  if (!found || (found[1] && plainValue(found[1]) === undefined)) return false;
  if (!found[2].startsWith('--') && !takesColor(found[2])) return false;
  const end = value.start + found[1].length;
  const swallowed = [...value.text.matchAll(/(?<!\S)--[\w-]+(?=\s*:)/g)];
  // The uses get no report of their own, since the cause is here.
  for (const { 0: each, index } of swallowed) {
    const start = value.start + index;
    notes.define({ name: each, start, end: start + each.length, value: undefined, valueStart: start, scope });
  }
  notes.facts.reports.push({
    start: value.start,
    end,
    rule: 'valid-variable',
    kind: 'missingSemicolon',
    reason: `a semicolon is missing after this value, so ${name} swallows ${found[2]}`,
    repair: { start: value.start, end, text: `${found[1]};`, edits: [insert(end, ';')], isSafe: !!found[1] },
    concerns: takesColor(found[2]) ? undefined : [name, ...swallowed.map(([each]) => each)],
  });
  return true;
}

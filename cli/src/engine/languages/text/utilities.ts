// Tailwind's classes that take a variable for a color.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { scopeOfKind } from '../../facts/scope.js';

/** Tailwind takes a variable after each of these for a color, unless a hint such as `length:` says otherwise. */
const UTILITY =
  '(?<![\\w-])(?:bg|text|border(?:-[a-z]{1,2})?|divide|outline|(?:inset-)?ring(?:-offset)?|fill|stroke|from|via|to|accent|caret|decoration|placeholder)';
const SHORTHAND = new RegExp(`(?:${UTILITY}-[([]|\\w-[([]color:)(--[\\w-]+)[)\\]]`, 'g');
const DOLLAR = new RegExp(`${UTILITY}-\\$([a-z][\\w-]*)(?![\\w{(.[-])`, 'g');
const BEFORE_COLOR = new RegExp(`${UTILITY}-\\[$`);

/** Whether a value is the `var(--x)` of a class such as `bg-[var(--x)]`. */
export const isColorClassValue = ({ text, start }: Written, source: string): boolean =>
  source[start - 1] === '[' &&
  /^var\([^()]*\)$/.test(text) &&
  BEFORE_COLOR.test(source.slice(Math.max(start - 24, 0), start));

/** Notes `bg-(--x)` and `bg-$x` as the `var(--x)` that they stand for, with the name in its place. */
export function noteShorthands(notes: Notes, { text, start }: Written): void {
  const use = { place: 'only', scope: scopeOfKind('class') } as const;
  for (const { 0: whole, 1: name, index } of /[([:]--/.test(text) ? text.matchAll(SHORTHAND) : [])
    notes.use({
      ...use,
      text: `var(${name})`,
      start: start + index + whole.length - `var(${name})`.length,
      shorthand: 'brackets',
    });
  for (const { 0: whole, 1: word, index } of text.includes('-$') ? text.matchAll(DOLLAR) : [])
    notes.use({
      ...use,
      text: `var(--${word})`,
      start: start + index + whole.length - `var(--${word}`.length,
      shorthand: 'dollar',
    });
}

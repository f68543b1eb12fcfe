// Tailwind's classes that take a variable for a color.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { scopeOfKind } from '../../facts/scope.js';

/** Tailwind takes a variable after each of these for a color, unless a hint such as `length:` says otherwise. */
const UTILITY =
  '(?<![\\w-])(?:bg|text|border(?:-[a-z]{1,2})?|divide|outline|(?:inset-)?ring(?:-offset)?|fill|stroke|from|via|to|accent|caret|decoration|placeholder)';
const SHORTHAND = new RegExp(`(?:${UTILITY}-[([]|\\w-[([]color:)(--[\\w-]+)[)\\]]`, 'g');
const BEFORE_COLOR = new RegExp(`${UTILITY}-\\[$`);

/** Whether a value is the `var(--x)` of a class such as `bg-[var(--x)]`. */
export const isColorClassValue = ({ text, start }: Written, source: string): boolean =>
  source[start - 1] === '[' &&
  /^var\([^()]*\)$/.test(text) &&
  BEFORE_COLOR.test(source.slice(Math.max(start - 24, 0), start));

/** Notes `bg-(--x)` as the `var(--x)` that it stands for, with the name in its place. */
export function noteShorthands(notes: Notes, { text, start }: Written): void {
  if (!/[([:]--/.test(text)) return;
  for (const { 0: whole, 1: name, index } of text.matchAll(SHORTHAND)) {
    const value = `var(${name})`;
    const from = start + index + whole.length - value.length;
    notes.use({ text: value, start: from, place: 'only', scope: scopeOfKind('class'), isShorthand: true });
  }
}

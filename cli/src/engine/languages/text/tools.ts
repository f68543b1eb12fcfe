// Tools that make variables of names which are written without their two hyphens.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';

const PANDA_CATEGORIES = ['colors', 'shadows', 'borders', 'gradients'];

/** The `prefix` among the options of a theme, unless it is the usual one. */
const PRIME_PREFIX = /\boptions\s*:\s*\{(?:[^{}]|\{[^{}]{0,200}\}){0,400}?\bprefix\s*:\s*["'`](?!p["'`])([\w-]+)["'`]/;

export function scanTools(notes: Notes, { text, start }: Written): void {
  if (!/define:vars|cssVars?Prefix|@pandacss|ThemeContract|prime(?:vue|ng|uix)/.test(text)) return;
  const hand = (word: string, at: number): void =>
    notes.refer({ name: `--${word}`, role: 'handed', start: start + at, end: start + at + word.length });
  // Astro
  for (const { 0: object, index } of text.matchAll(/(?<=define:vars=\{)[^>]{0,2000}/g)) {
    for (const key of object.matchAll(/(?<=[{,]\s*["']?)[\w-]+/g)) hand(key[0], index + key.index);
    if (!/^\s*\{/.test(object) || object.includes('...')) notes.build('--*');
  }
  // MUI, Joy and Chakra
  for (const [, prefix] of text.matchAll(/\bcssVars?Prefix["']?\s*[:=]\s*["'`]([\w-]*)["'`]/g))
    for (const rest of prefix ? [`${prefix}-*`] : ['palette-*', 'colors-*']) notes.build(`--${rest}`, 'program');
  if (text.includes('@pandacss/dev')) {
    const prefix = /\b(?:prefix|cssVar):\s*["']([\w-]+)["']/.exec(text)?.[1];
    for (const category of PANDA_CATEGORIES) notes.build(`--${prefix ? `${prefix}-` : ''}${category}-*`, 'program');
  }
  const primePrefix = /prime(?:vue|ng|uix)/.test(text) && PRIME_PREFIX.exec(text)?.[1];
  if (primePrefix) notes.build(`--${primePrefix}-*`, 'program');
  // vanilla-extract
  if (text.includes('createGlobalThemeContract(')) {
    for (const { 0: word, index } of text.matchAll(/(?<=:\s*["'])[\w-]+(?=["'])/g)) hand(word, index);
    for (const [, prefix] of text.matchAll(/=>\s*`([\w-]*)\$\{/g)) notes.build(`--${prefix}*`);
    if (/=>\s*\w+\.join\(/.test(text)) notes.build('--*');
  }
}

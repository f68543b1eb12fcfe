// Reads the theme builder's fields. What is wrong with one is said below it.
import type { Color } from 'truehue';
import { tryTheme } from 'truehue/theme';
import { readColorField, readColorListField } from './color-field.js';
import { byId, inputNamed } from './dom.js';
import { fault, listFaults, type Note, showNotes } from './field.js';
import { rowInputs } from './theme-rows.js';

export interface ThemeForm {
  readonly ground: Color;
  readonly colors: Record<string, { readonly keys: Color[]; readonly ratios: number[] }>;
}

const MAX_RATIOS = 100;
const OPAQUE = { whyOpaque: 'contrast depends on what lies behind it' };

/** The names of a row's tokens: blue100, blue200 and so on. */
function tokenNames(name: string, count: number): string[] {
  const ratios = Array.from({ length: Math.min(count, MAX_RATIOS) }, () => 1);
  const result = tryTheme({ background: 'white', colors: { [name]: { keys: ['gray'], ratios } }, orBest: true });
  return result.ok ? result.value.tokens.map((token) => token.name) : [];
}

/** `twin` is a token of this row whose name an earlier row gave too. */
function nameNotes(name: string, isTaken: boolean, twin: string | undefined): Note[] {
  const notes: Note[] = [];
  if (!name) notes.push(fault('A color needs a name'));
  else if (isTaken) notes.push(fault('Another color has the same name'));
  else if (twin) notes.push(fault(`Another color has a token named ${twin} too`));
  // DTCG 2025.10, "Character restrictions".
  if (/^\$|[.{}]/.test(name))
    notes.push({ kind: 'remark', text: 'As design tokens, a dot, a brace or a leading $ becomes _' });
  return notes;
}

function ratioFaults(ratios: readonly unknown[]): string[] {
  if (!ratios.length || ratios.length > MAX_RATIOS) return [`Type from 1 to ${MAX_RATIOS} ratios, such as 3, 4.5`];
  const result = tryTheme({ background: 'white', colors: { trial: { keys: ['gray'], ratios } }, orBest: true });
  return result.ok ? [] : result.errors.map(({ error }) => error.message);
}

function readRatios(input: HTMLInputElement): number[] {
  const words = input.value.split(/[\s,]+/).filter(Boolean);
  showNotes(input, ratioFaults(words.map((word) => (Number.isNaN(Number(word)) ? word : Number(word)))).map(fault));
  return words.map(Number);
}

/** Throws the faults, each after the label of its field. */
export function readThemeForm(): ThemeForm {
  const ground = readColorField(inputNamed('ground'), OPAQUE);
  const rows = rowInputs();
  if (!rows) throw new Error("The link's colors cannot be read. Add a color to start again.");
  const colors = new Map<string, ThemeForm['colors'][string]>();
  const earlierTokens = new Set<string>();
  for (const [nameInput, keysInput, ratiosInput] of rows) {
    const ratios = readRatios(ratiosInput);
    const keys = readColorListField(keysInput, OPAQUE) ?? [];
    const name = nameInput.value.trim();
    const tokens = tokenNames(name, ratios.length);
    const twin = tokens.find((token) => earlierTokens.has(token));
    showNotes(nameInput, nameNotes(name, colors.has(name), twin));
    for (const token of tokens) earlierTokens.add(token);
    colors.set(name, { keys, ratios });
  }
  const faults = listFaults(byId('theme-form'));
  if (!ground || faults.length) throw new Error(faults.join('\n'));
  return { ground, colors: Object.fromEntries(colors) };
}

// Reads the theme builder's fields. What is wrong with one is said below it.
import type { Color } from 'truehue';
import { tryTheme } from 'truehue/theme';
import { readColorField, readColorListField } from './color-field.js';
import { byId, inputNamed } from './dom.js';
import { fault, listFaults, showNotes } from './field.js';
import { rowInputs } from './theme-rows.js';

export interface ThemeForm {
  readonly ground: Color;
  readonly colors: Record<string, { readonly keys: Color[]; readonly ratios: number[] }>;
}

const MAX_RATIOS = 100;
const OPAQUE = { whyOpaque: 'contrast depends on what lies behind it' };

function readName(input: HTMLInputElement, earlier: readonly string[]): string {
  const name = input.value.trim();
  if (!name) showNotes(input, [fault('A color needs a name')]);
  else showNotes(input, earlier.includes(name) ? [fault('Another color has the same name')] : []);
  return name;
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
  for (const [name, keys, ratios] of rows)
    colors.set(readName(name, [...colors.keys()]), {
      keys: readColorListField(keys, OPAQUE) ?? [],
      ratios: readRatios(ratios),
    });
  const faults = listFaults(byId('theme-form'));
  if (!ground || faults.length) throw new Error(faults.join('\n'));
  return { ground, colors: Object.fromEntries(colors) };
}

import type { ColorString } from '../../types/brands.js';
import { checkOption } from '../core/arguments.js';
import { type CssOptions, toCss, toP3String } from '../core/format/css.js';
import { inGamut } from '../core/ops/gamut.js';
import { describe } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import { checkSelector, type RuleHead, scopeDark } from './selectors.js';
import type { Swatch } from './swatch.js';

/** How a theme's colors are spelled. By default as hex. */
export type ThemeFormatOptions = Pick<CssOptions, 'format' | 'legacy'>;

export interface SheetOptions extends ThemeFormatOptions {
  /** How the dark theme is switched on: by `prefers-color-scheme` (the default), by `darkSelector`, or by `light-dark()`. */
  readonly scheme?: 'media' | 'selector' | 'light-dark';
  /** `'.dark'` by default. Giving one implies the scheme `'selector'`. It counts only together with `selector`. */
  readonly darkSelector?: string;
  /** Adds Display P3 values, for screens that show them, where a scale reaches beyond sRGB. */
  readonly wideGamut?: boolean;
}

type Print = (value: ColorValue) => ColorString;

export function createPrinter(swatches: readonly Swatch[], { format, legacy }: ThemeFormatOptions): Print {
  const precision = swatches.some(({ isTight }) => isTight) ? 12 : undefined;
  return (value) => toCss(value, { format: format ?? (legacy ? 'rgb' : 'hex'), legacy, precision });
}

/** Escapes all but letters and digits by code point, so no name can end a rule or a `<style>` element. */
function escapeName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]/gu, (character) =>
    `\\${(character.codePointAt(0) as number).toString(16).padStart(6, '0')}`.replace(
      /^\\(000000|00d[89a-f]..)$/,
      '\\00fffd',
    ),
  );
}

/** Refuses names that an output would spell alike. */
export function checkDistinct(names: readonly string[], spell: (name: string, index: number) => string): string[] {
  const owners = new Map<string, string>();
  for (const [index, name] of names.entries()) {
    const spelling = spell(name, index);
    const other = owners.get(spelling);
    if (other !== undefined)
      throw new RangeError(
        `the tokens ${describe(other)} and ${describe(name)} would have the same name in this output`,
      );
    owners.set(spelling, name);
  }
  return [...owners.keys()];
}

function block(opening: string, lines: readonly string[]): string[] {
  return lines.length ? [`${opening} {`, ...lines.map((line) => `  ${line}`), '}'] : [];
}

/** Each name's value on any screen, and on a wide-gamut one. */
function valuesOf(swatches: readonly Swatch[], options: SheetOptions): Map<string, { narrow: string; wide: string }> {
  const print = createPrinter(swatches, options);
  return new Map(
    swatches.map(({ name, value, widen }) => {
      // By default a given color outside sRGB is printed as hex, so it needs its wide value to lose nothing.
      const isWidened = options.wideGamut || (!options.format && !options.legacy && !inGamut(value));
      const [narrow, wide] = isWidened ? widen() : [value];
      return [name, { narrow: print(narrow), wide: wide ? toP3String(wide) : print(narrow) }];
    }),
  );
}

/** Where a stylesheet's properties go. `opening` holds the first set, and `selector` what overrides it. */
export interface SheetShape {
  readonly opening: string;
  readonly selector: string;
  /** A token's property, without the dashes. In `opening` it may be another than elsewhere. */
  readonly spell: (name: string, isInOpening: boolean) => string;
}

/** Tailwind adds its prefix to what `@theme` holds, and to nothing else. No class has a space, and its optimized build fails on one. */
export function tailwindShape(prefix: string | undefined): SheetShape {
  return {
    opening: '@theme',
    selector: ':root',
    spell: (name, isInOpening) => `${prefix && !isInOpening ? `${prefix}-` : ''}color-${name.replace(/\s/g, '-')}`,
  };
}

export function formatSheet(
  light: readonly Swatch[],
  dark: readonly Swatch[] | undefined,
  { opening, selector, spell }: SheetShape,
  options: SheetOptions,
): string {
  const scheme = checkOption('scheme', options.scheme ?? (options.darkSelector ? 'selector' : 'media'), [
    'media',
    'selector',
    'light-dark',
  ]);
  const darkHeads = scopeDark(selector, checkSelector('darkSelector', options.darkSelector ?? '.dark'));
  const names = light.map(({ name }) => name);
  const [inOpening, elsewhere] = [true, false].map((isInOpening) =>
    checkDistinct(names, (name) => `--${escapeName(spell(name, isInOpening))}`),
  );
  const lights = valuesOf(light, options);
  const darks = dark && valuesOf(dark, options);
  const unmatched = darks && [...names, ...darks.keys()].find((name) => !lights.has(name) || !darks.has(name));
  if (unmatched !== undefined)
    throw new RangeError(`the token ${describe(unmatched)} is in only one of the light and dark themes`);

  const rules = (gamut: 'narrow' | 'wide', first: string): string[] => {
    // The wide rules repeat a name for both themes if either has a wide value, since they come later in the cascade.
    const isNeeded = (name: string): boolean =>
      gamut === 'narrow' || [lights, darks].some((values) => values?.get(name)?.wide !== values?.get(name)?.narrow);
    const declare = (head: string, valueOf: (name: string) => string | undefined): string[] => {
      const properties = head === opening ? inOpening : elsewhere;
      return block(
        head,
        names.flatMap((name, index) => (isNeeded(name) ? [`${properties[index]}: ${valueOf(name)};`] : [])),
      );
    };
    const lightOf = (name: string): string | undefined => lights.get(name)?.[gamut];
    const darkOf = (name: string): string | undefined => darks?.get(name)?.[gamut];
    if (!darks) return declare(first, lightOf);
    if (scheme === 'light-dark') return declare(first, (name) => `light-dark(${lightOf(name)}, ${darkOf(name)})`);
    const heads: RuleHead[] = scheme === 'media' ? [['@media (prefers-color-scheme: dark)', selector]] : darkHeads;
    const darkRules = heads.flatMap(([outer, inner]) =>
      inner ? block(outer, declare(inner, darkOf)) : declare(outer, darkOf),
    );
    return [...declare(first, lightOf), ...darkRules];
  };
  const colorScheme = darks && scheme === 'light-dark' ? block(selector, ['color-scheme: light dark;']) : [];
  const wide = block(
    '@supports (color: color(display-p3 0 0 0))',
    block('@media (color-gamut: p3)', rules('wide', selector)),
  );
  return `${[...rules('narrow', opening), ...colorScheme, ...wide].join('\n')}\n`;
}

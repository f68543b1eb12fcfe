import type { ColorString } from '../../types/brands.js';
import { checkOptions } from '../core/arguments.js';
import { describe } from '../core/text.js';
import { createPrinter, formatSheet, type SheetOptions, tailwindShape, type ThemeFormatOptions } from './css.js';
import { type DesignToken, formatDesignTokens } from './design-tokens.js';
import { checkSelector } from './selectors.js';
import type { Swatch } from './swatch.js';

/** The ways to write named colors out. */
export interface Writers<Name extends string, Options> {
  /** Each color by name, as CSS. */
  toPairs(options?: ThemeFormatOptions): Record<Name, ColorString>;
  /** CSS custom properties, on `:root` by default, each named `--` and `prefix` and the token's name. */
  toCss(options?: Options & { readonly selector?: string; readonly prefix?: string }): string;
  /**
   * A Tailwind 4 `@theme` block, which gives classes such as `text-blue200` and `bg-background`.
   * Under `@import "tailwindcss" prefix(tw)`, pass `{ prefix: 'tw' }`.
   */
  toTailwind(options?: Options & { readonly prefix?: string }): string;
  /** Tokens in the format of the Design Tokens Community Group, ready for `JSON.stringify`. */
  toDesignTokens(): Record<string, DesignToken>;
}

// A registered symbol, so that a dark theme may come from another copy of the package.
const swatchesKey = (): symbol => Symbol.for('truehue.theme.swatches');

function swatchesOf(theme: unknown): readonly Swatch[] | undefined {
  const swatches: Swatch[] | undefined = Object(theme)[swatchesKey()] ?? Object(theme).toDesignTokens?.[swatchesKey()];
  if (theme !== undefined && !swatches) throw new TypeError(`dark must be a theme, got ${describe(theme)}`);
  return swatches;
}

function checkSheetOptions<Options extends object>(options: Options): Options {
  checkOptions(options, 'format');
  if (swatchesKey() in Object(options))
    throw new RangeError('options must be an object such as { dark: theme }, got a theme');
  return options;
}

/** Gives `members` the writers of some swatches, and lets the result be another's `dark`. */
export function withWriters<Members extends object>(
  members: Members,
  swatches: readonly Swatch[],
): Members & Writers<string, SheetOptions & { readonly dark?: unknown }> {
  const writers: Writers<string, SheetOptions & { readonly dark?: unknown }> = {
    toPairs(options = {}) {
      checkOptions(options, 'format');
      const print = createPrinter(swatches, options);
      return Object.fromEntries(swatches.map(({ name, value }) => [name, print(value)]));
    },
    toCss(options = {}) {
      const { selector = ':root', prefix = '' } = checkSheetOptions(options);
      return formatSheet(
        swatches,
        swatchesOf(options.dark),
        { opening: checkSelector('selector', selector), selector, spell: (name) => prefix + name },
        options,
      );
    },
    toTailwind: (options = {}) =>
      formatSheet(swatches, swatchesOf(checkSheetOptions(options).dark), tailwindShape(options.prefix), options),
    toDesignTokens: () => formatDesignTokens(swatches),
  };
  // On a writer, the swatches outlast a spread of the whole.
  Object.defineProperty(writers.toDesignTokens, swatchesKey(), { value: swatches });
  return Object.freeze(Object.defineProperty({ ...members, ...writers }, swatchesKey(), { value: swatches }));
}

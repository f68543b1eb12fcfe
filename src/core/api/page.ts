import type { CssColorString } from '../../../types/brands.js';
import { checkOption, checkOptions, withoutIndex } from '../arguments.js';
import { Color } from '../color.js';
import { staysInDeclaration } from '../page-reader/contained.js';
import { createResolver, type ResolveOptions } from '../page-reader/resolve.js';
import { pageFailure } from '../page-reader/scan.js';
import { modeOf } from '../parse/options.js';
import { type Result, toResult } from './result.js';

/**
 * Whether `input` may go into a page as a color. Beyond `isColor`, it takes `var()`, `currentColor`, `light-dark()` and
 * their kin. What it accepts cannot end a declaration, an attribute or a `<style>` element.
 * With `{ mode: 'strict' }` it accepts exactly what `cssColor` does.
 */
export function isCssColor(
  input: unknown,
  options?: ({ readonly mode?: 'css' | 'strict' } & object) | number,
): input is CssColorString {
  const mode = checkOption('mode', modeOf(options, 'css'), ['css', 'strict']);
  return typeof input === 'string' && !pageFailure(input, mode) && staysInDeclaration(input);
}

/**
 * Works out a color as a page would, with no DOM. An error names the variable or the option that is missing.
 *
 * ```ts
 * resolveColor('rgb(var(--ink) / 50%)', { variables: { '--ink': '10 20 30' } });
 * ```
 */
export function resolveColor(input: unknown, options?: (ResolveOptions & object) | number): Result<Color> {
  checkOptions(withoutIndex([options])[0], 'variables');
  return toResult(createResolver((options || {}) as ResolveOptions)(input));
}

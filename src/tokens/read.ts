import { checkOption, checkOptions, withoutIndex } from '../core/arguments.js';
import { isBuiltToken } from './shapes.js';
import { readSources, type TokenColors, type TokenOptions } from './sources.js';

/** A file's text or bytes, or its parsed data. */
type TokenSource = string | ArrayBuffer | ArrayBufferView | object;

/**
 * Reads the colors in design tokens, Figma variables, nested palettes or CSS custom properties. The format is told from
 * the content. In a list of sources, aliases reach across and the later wins. No source makes it throw.
 *
 * ```ts
 * const { colors, faults } = readTokens(':root { --brand: #3b82f6; --link: var(--brand) }');
 * colors['--link'].toHex();
 * ```
 */
export function readTokens(
  source: TokenSource | readonly TokenSource[],
  options?: (TokenOptions & object) | number,
): TokenColors {
  checkOptions(withoutIndex([options])[0], 'selector');
  const { selector, scheme, mode } = (options || {}) as TokenOptions;
  if (scheme !== undefined) checkOption('scheme', scheme, ['light', 'dark']);
  // Figma's plugin API and Style Dictionary can give one document as a list.
  const isListOfSources = Array.isArray(source) && !source[0]?.valuesByMode && !isBuiltToken(source[0]);
  const sources: readonly unknown[] = isListOfSources ? source : [source];
  const labelOf = (index: number): string => (sources.length > 1 ? `source ${index + 1}` : '');
  const { colors, faults } = readSources(sources, { selector, scheme, mode }, labelOf);
  return { colors, faults };
}

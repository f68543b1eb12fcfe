import { type ColorSupport, style } from '../../../../src/check/index.js';
import { tryColor } from '../../../../src/index.js';

/** Sixteen colors would show another color than the one that is meant. */
const showsSwatches = (support: ColorSupport): boolean => support === '256' || support === 'truecolor';

/** A space and a patch of the color, or nothing if it cannot be shown. */
export function swatchOf(css: string, support: ColorSupport): string {
  if (!showsSwatches(support)) return '';
  const fill = tryColor(css);
  return fill.ok ? ` ${style('  ', { background: fill.value, support })}` : '';
}

/** A space and a sample of text on its background, or nothing if it cannot be shown. */
export function sampleOf(pair: { readonly text: string; readonly background: string }, support: ColorSupport): string {
  if (!showsSwatches(support)) return '';
  const [text, background] = [tryColor(pair.text), tryColor(pair.background)];
  if (!text.ok || !background.ok) return '';
  return ` ${style(' Aa ', { color: text.value, background: background.value, backdrop: 'white', support })}`;
}

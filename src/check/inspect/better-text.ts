import { ensureContrast, lessFaint, withEnoughAlpha } from '../../core/contrast/ensure.js';
import { type ContrastFormula, measureContrast } from '../../core/contrast/readability.js';
import { alphaByte } from '../../core/format/bytes.js';
import type { ColorValue } from '../../core/value.js';

interface BetterText {
  /** Missing if there is none. */
  readonly color: ColorValue | undefined;
  /** What to do, given the words that offer the color. */
  advise(offer: string): string;
}

/** The nearest text color that passes as it is painted. */
export function betterText(
  text: ColorValue,
  background: ColorValue,
  required: number,
  formula: ContrastFormula,
): BetterText {
  const nearest = ensureContrast(text, background, required, { formula, orBest: true });
  const passes = measureContrast(nearest, background, { formula }) >= required;
  const color = passes
    ? withEnoughAlpha(nearest, alphaByte(nearest), background, required, { formula })
    : lessFaint(text, background, required, { formula });
  if (!color) return { color, advise: () => 'no text color passes on this background' };
  return { color, advise: (offer) => (passes ? offer : `the text's alpha is too low, and ${offer}`) };
}

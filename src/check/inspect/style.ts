// The rule `readable`, on the properties of one style.
import { measureContrast, requiredContrast, type ReadabilityOptions } from '../../core/contrast/readability.js';
import { toCss } from '../../core/format/css.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import type { ColorValue } from '../../core/value.js';
import { betterText } from './better-text.js';
import type { Inspection } from './inspection.js';
import { spanOfWritten, type Written } from './written.js';

/** A property of a style, by its CSS name. Its value is missing unless it is written out. */
export type StyleEntry = readonly [property: string, value: Written | undefined];

/** WCAG asks nothing of disabled controls. */
export const isExempt = (name: string): boolean => /disabled|inactive/i.test(name);

/** WCAG's large text is 24px, or 18.66px in bold. */
function isLarge(style: ReadonlyMap<string, Written | undefined>): boolean {
  const [, size = 0, unit] = /^([\d.]+)(px|pt|r?em)?$/.exec(style.get('font-size')?.text ?? '') ?? [];
  const pixels = Number(size) * (unit === 'pt' ? 4 / 3 : unit?.endsWith('em') ? 16 : 1);
  return pixels >= (/^(?:bold|bolder|[789]00)$/.test(style.get('font-weight')?.text ?? '') ? 18.66 : 24);
}

function colorOf(written: Written | undefined, { settings }: Inspection): ColorValue | undefined {
  const result = written && scanText(written.text, 'css', settings.names);
  return result && !isFailure(result) ? result : undefined;
}

export function describeShortfall(
  measured: number,
  required: number,
  { level = 'AA', formula }: ReadabilityOptions,
): string {
  const show = (contrast: number): string =>
    formula === 'apca' ? `Lc ${Math.floor(contrast)}` : `${Math.floor(contrast * 100) / 100}:1`;
  return `the contrast is ${show(measured)}, and ${level} needs ${show(required)}`;
}

/** Reports a text color that has too little contrast with the opaque background beside it. */
export function inspectStyle(inspection: Inspection, entries: readonly StyleEntry[]): void {
  if (!inspection.rules.has('readable')) return;
  const { level = 'AA', formula = 'wcag' } = inspection.settings;
  const style = new Map(
    entries.map(([property, value]) => [
      /^(?:background(?:-color)?|bgcolor)$/.test(property) ? 'background' : property,
      value,
    ]),
  );
  const written = style.get('color');
  const [text, background] = [colorOf(written, inspection), colorOf(style.get('background'), inspection)];
  // Transparent text is hidden on purpose, or shows the background through itself.
  if (!written || !text?.opacity || background?.opacity !== 1 || style.has('background-image')) return;
  const options: ReadabilityOptions = { level, formula, size: isLarge(style) ? 'large' : 'normal' };
  const [measured, required] = [measureContrast(text, background, options), requiredContrast(options)];
  if (measured >= required) return;
  const better = betterText(text, background, required, formula);
  const repair = better.color && toCss(better.color);
  inspection.report({
    ...spanOfWritten(written),
    rule: 'readable',
    kind: 'lowContrast',
    reason: describeShortfall(measured, required, options),
    advice: better.advise(`${repair} would pass`),
    repair: repair && { ...spanOfWritten(written), text: repair },
    pair: { text: toCss(text), background: toCss(background) },
  });
}

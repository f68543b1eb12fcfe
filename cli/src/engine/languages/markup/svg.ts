// What SVG adds to the colors of CSS.
import { type MarkupElement, partOf, placeOfProperty, type Written } from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import { inspectProperty } from './bindings.js';
import { blankOf } from './text.js';

// Illustrator's and Inkscape's print colors follow the color that a browser takes (SVG 1.1, "Specifying paint").
const PRINT_COLOR = /(?<![\w-])(?:icc-(?:named-)?color|device-(?:gray|rgb|nchannel)|cielab|cielchab)\([^()]*\)/g;

export const withoutPrintColors = ({ text, start }: Written): Written => ({
  text: text.replace(PRINT_COLOR, blankOf),
  start,
});

/** Checks the values through which `<animate>` or `<set>` takes a color. */
export function inspectAnimation(file: SourceFile, { name: element, attributes }: MarkupElement): void {
  if (!/^(?:animate(?:color)?|set)$/i.test(element)) return;
  const property = attributes.find(({ name }) => /^attributeName$/i.test(name))?.value.text;
  if (!property || placeOfProperty(property) !== 'only') return;
  for (const { name, value } of attributes) {
    if (!/^(?:values|from|to|by)$/.test(name)) continue;
    for (const { 0: step, index } of value.text.matchAll(/[^;\s][^;]*/g))
      inspectProperty(file, property, partOf(value, index, index + step.trimEnd().length));
  }
}

// Other languages inside a string or a CSS value: an SVG image in an address, and a script.
import { asGuess } from './derived.js';
import type { FoundValue, Inspection } from './inspection.js';
import { inspectMarkup } from './markup.js';
import { inspectHashesInCss } from './raw-hashes.js';
import { inspectAt, propertySite } from './site.js';
import { holeOf, partOf, type Written } from './written.js';

/** Checks the colors of an image that is written out. Those with escapes such as `%23` are passed over. */
export function inspectSvgImage(inspection: Inspection, { text, start }: Written): void {
  const plain = text.replace(/[^"'<>:;{}]+/g, (part) => (/%[\da-f]{2}|\\/i.test(part) ? holeOf(part.length) : part));
  // What an image draws is not among the program's own values.
  inspectMarkup({ ...asGuess(inspection), noteValue: undefined }, { text: plain, start });
}

/** Checks the images in a value of a stylesheet. One without a property goes to a variable or a mixin, which may escape it. */
export function inspectSvgAddress(inspection: Inspection, value: FoundValue): void {
  inspectSvgImage(inspection, value);
  if (value.property) inspectHashesInCss(inspection, value, value.property);
}

const STYLE_ASSIGNMENT = /(\.style\.(\w+) ?= {0,2}(["']))([^"'\n]+)\3(?= *(?:[;}\r\n]|$))/g;

/** Checks `node.style.color = '…'` in the text of a script. */
export function inspectScriptText(inspection: Inspection, code: Written): void {
  for (const { 1: head, 2: property, 4: value, index } of code.text.matchAll(STYLE_ASSIGNMENT)) {
    const from = index + head.length;
    inspectAt(asGuess(inspection), partOf(code, from, from + value.length), propertySite(property));
  }
}

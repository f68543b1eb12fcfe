// The rules for attributes, which JSX and all other markup share.
import { inspectClasses, mayHoldArbitraryValue } from './classes.js';
import type { Inspection, RuleSettings } from './inspection.js';
import { inspectHashes } from './raw-hashes.js';
import { COLOR_SITE, inspectAt, siteOfName, toKebab, type Site } from './site.js';
import { inspectColorInput } from './usable.js';
import type { Written } from './written.js';

/** A start tag in any markup. */
export interface MarkupElement {
  /** In the letter case in which it is written, which tells a component from HTML's and SVG's own elements. */
  readonly name: string;
  /** Those with text for a value, without the quotes. One that is wholly an expression is a script's business. */
  readonly attributes: readonly { readonly name: string; readonly value: Written }[];
}

const SVG_COLOR = /^(?:fill|stroke|(?:stop|flood|lighting)-color)$/;

/** The site of an element's attribute. `color` is a prop of many component libraries, on lower-case elements too. */
export function attributeSite(name: string, element: string): Site | undefined {
  if (name === 'style') return { kind: 'declarations' };
  // Svelte hands a custom property to a component as a prop.
  if (name.startsWith('--')) return { kind: 'css', place: siteOfName(name) ? 'hinted' : 'anything', property: name };
  // On an animation, `fill` says whether its last frame stays, and on a <div> it is some script's option.
  const isNative = /^[a-z][a-zA-Z]*$/.test(element) && !/^(?:animate|set|div$|span$)/.test(element);
  const property = toKebab(name);
  return isNative && SVG_COLOR.test(property) ? { kind: 'css', place: 'only', property } : siteOfName(name);
}

/** The same with the user's own attributes, and with those that the element's other values make a color. */
export function siteInElement(
  name: string,
  element: { readonly name: string; values(): readonly string[] },
  settings: RuleSettings,
): Site | undefined {
  if (settings.attributes.includes(name)) return COLOR_SITE;
  // <input type="color"> and <meta name="theme-color">
  const holdsColor =
    /^(?:value|defaultValue|content)$/.test(name) &&
    element.values().some((value) => /^(?:theme-|msapplication-(?:tile|navbutton-))?color$/i.test(value));
  return holdsColor ? { kind: 'themed' } : attributeSite(name, element.name);
}

/** HTML's rules for legacy colors read digits without a `#`. */
const isLegacyHex = (tag: string, name: string, text: string): boolean =>
  (/^bgcolor$/i.test(name) || /^font$/i.test(tag)) && /^[\da-f]{6}$/i.test(text);

/** Checks the attributes of an element. */
export function inspectElement(inspection: Inspection, { name: tag, attributes }: MarkupElement): void {
  inspectColorInput(inspection, { name: tag, attributes });
  const element = { name: tag, values: () => attributes.map(({ value }) => value.text) };
  for (const { name, value } of attributes) {
    // HTML's names may be written in capitals.
    const site = siteInElement(/[a-z]/.test(name) ? name : name.toLowerCase(), element, inspection.settings);
    if (site?.kind !== 'declarations') inspectHashes(inspection, value);
    if (site?.kind !== 'declarations' && mayHoldArbitraryValue(value.text)) inspectClasses(inspection, value);
    else if (site && !isLegacyHex(tag, name, value.text)) inspectAt(inspection, value, site);
  }
}

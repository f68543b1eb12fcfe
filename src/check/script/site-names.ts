// What the names around a string say of it, where it is no color property's value.
import { lookUp } from '../../core/arguments.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';
import { hintsAtColor } from '../../core/guesses/hints.js';
import type { Site } from '../inspect/site.js';

// Names under which `#…` is an address, an id or a number, and `rgb(…)` is prose or a probe.
const NO_COLOR_NAME =
  /(?:href|url|uri|src|link|hash|anchor|selector|issue|ticket|commit|sha|placeholder|pattern)s?$|^(?:id|to|target|ref|path|el|\$|jQuery|querySelector(?:All)?|closest|matches|locator|getElementById|mount|select|startsWith|endsWith|includes|indexOf|split|replace(?:All)?|RegExp|it|test|describe|supports)$/i;

// Keys that leave it to the name around them to say what they hold: `background: { dark }`, or a Vue prop's `default`.
const VARIANT_KEY = /^(?:default|value|base|main|light|dark|hover|focus|active|disabled)$/i;

const LABEL_KEY = /^(?:name|displayName|label|title|lang|language|locale)$/;

/** Whether any word of a name has to do with color: `borderHover`, `white`, `darken`, or a palette's step such as `amber500`. */
function speaksOfColor(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[^a-z]+/);
  const isAboutColor = (word: string): boolean =>
    /^(?:colou?rs?|bg|background|border|alpha|rgba?|darken|lighten|chroma|colord|tinycolor)$/.test(word) ||
    !!lookUp(COLOR_NAMES, word);
  return /(?:^|\D)(?:50|[1-9][05]0)$/.test(name) || words.some(isAboutColor);
}

/** The names run from the value's own outwards. It may stand in for another, and may be a member of a container. */
export function siteByNames(
  names: readonly string[],
  replaced: string,
  colorsBeside: number | undefined,
): Site | undefined {
  const [name] = names;
  const isInPalette = names.length > 1 && names.some((each) => /(?:colou?rs?|palette)$/i.test(each));
  const mayNameColor =
    (colorsBeside !== undefined && /link$/i.test(name)) || (isInPalette && /placeholder$/i.test(name));
  if (!mayNameColor && (NO_COLOR_NAME.test(name) || NO_COLOR_NAME.test(replaced))) return undefined;
  const isNamed =
    isInPalette ||
    speaksOfColor(name) ||
    hintsAtColor(replaced) ||
    (VARIANT_KEY.test(name) && hintsAtColor(names.find((each) => !VARIANT_KEY.test(each)) ?? ''));
  return { kind: isNamed ? 'named' : 'unknown', colorsBeside, isLabel: LABEL_KEY.test(name) };
}

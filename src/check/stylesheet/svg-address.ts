// A `#` starts the fragment of an address, so an SVG image that is written out in one is cut off there.
import { parseValue } from './check.js';
import { withoutInterpolation } from './dialect.js';
import { nameOf, type Node, type Replacement, sourceOf } from './nodes.js';

export const RAW_HASH = 'a # ends a data: URL, so this image is not drawn';

export const holdsSvgAddress = (text: string): boolean => text.includes('data:image/svg+xml');

// An image goes on to its end tag, or to the end of its url() or of the text.
const IMAGE =
  /data:image\/svg\+xml[\w;=-]*,\s*(?:<|%3C)[^]*?(?:(?:\/|%2F)svg(?:>|%3E)|(?:>|%3E)\s*["']?\)|\$_*["']\)|$)/gi;

// Not in an entity or a template's tag, nor a real fragment after a root that closes itself.
const HASH = /(?<![&{>]|%3E)#(?:\w[\w-]*|(?=\$))/gi;

/** The repairs for each `#` in the images of a text that begins at `start`. */
export function rawHashesIn(text: string, start: number): Replacement[] {
  return [...text.matchAll(IMAGE)].flatMap((image) =>
    [...image[0].matchAll(HASH)].map(({ 0: found, index }) => {
      const from = start + image.index + index;
      return { start: from, end: from + found.length, text: `%23${found.slice(1)}` };
    }),
  );
}

/** Any function but CSS's own may escape what it is given, as Bootstrap's `escape-svg()` does. */
function addressesIn(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'function') return [];
    if (nameOf(node) === 'url') return node.nodes[0]?.type === 'function' ? [] : [node];
    return /^(?:var|(?:-webkit-)?(?:image-set|cross-fade))$/.test(nameOf(node)) ? addressesIn(node.nodes) : [];
  });
}

/** The same in CSS. What a variable of Sass or Less holds may be escaped where it is used. */
export function rawHashesInCss(css: string, property = ''): Replacement[] {
  if (!holdsSvgAddress(css) || /[$@]/.test(property)) return [];
  const text = withoutInterpolation(css);
  const nodes = parseValue(text);
  return addressesIn(Array.isArray(nodes) ? nodes : []).flatMap((url) =>
    rawHashesIn(sourceOf(text, url), url.sourceIndex),
  );
}

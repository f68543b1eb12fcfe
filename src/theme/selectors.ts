import { describe } from '../core/text.js';

export function checkSelector(name: string, selector: string): string {
  let rest =
    typeof selector === 'string' && !/<|\/\*/.test(selector)
      ? selector.replace(/\\[^\n\r\f]|"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*'/g, 'x')
      : '';
  for (let before = ''; before !== rest;)
    [before, rest] = [rest, rest.replace(/\([^()[\]{};"'\\]*\)|\[[^()[\]{};"'\\]*\]/g, 'x')];
  if (!rest.trim() || /[()[\]{};@"'\\]/.test(rest))
    throw new RangeError(`${name} must be a CSS selector, got ${describe(selector)}`);
  return selector;
}

const WHOLE_PAGE = /^(?::root|html|body|\*|:host\b.*)$/i;

const attributesOf = (selector: string): string[] => selector.match(/(?<=\[\s*)[\w-]+(?=\s*=)/g) ?? [];

const mentions = (selector: string, part: string): boolean =>
  selector
    .split(part)
    .slice(1)
    .some((after) => !/^[a-z\d]/i.test(after));

/** Whether the two were written as each other's opposites, such as `.light` and `.dark`, or `.a` and `.a.dark`. */
function areCounterparts(selector: string, dark: string): boolean {
  const opposite = selector.replace(/light/gi, 'dark').replace(/day/gi, 'night');
  return (
    mentions(dark, selector) ||
    mentions(dark, opposite) ||
    selector.includes(`:not(${dark})`) ||
    attributesOf(selector).some((name) => attributesOf(dark).includes(name))
  );
}

/** Selects what is dark within `selector`: `dark` may be on the same element, above it or below it. */
export function scopeDark(selector: string, dark: string): string {
  const parts = selector.split(',').map((part) => part.trim());
  if (parts.some((part) => WHOLE_PAGE.test(part) || areCounterparts(part, dark))) return dark;
  const own = /[\s,>+~]/.test(selector) ? `:is(${selector})` : selector;
  const mode = /^[.#:[][^\s,>+~]*$/.test(dark) ? dark : `:is(${dark})`;
  // The last has no specificity, so that it never outweighs another theme's own rules further in.
  return `${own}${mode}, ${mode} ${own}, :where(${own} ${mode})`;
}

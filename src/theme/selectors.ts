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

const WHOLE_PAGE = /^(?::root|html|body|\*|)$/i;
const HOST = /^:host(?:\((.*)\))?$/i;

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
    attributesOf(selector).some((name) => attributesOf(dark).includes(name))
  );
}

/** A rule's selector, after the at-rule that it lies in, if any. */
export type RuleHead = readonly [selector: string] | readonly [atRule: string, selector: string];

/** The rules for what is dark within `selector`: `dark` may be on the same element, above it or below it. */
export function scopeDark(selector: string, dark: string): RuleHead[] {
  const light = selector.replaceAll(`:not(${dark})`, '').trim();
  const parts = light.split(',').map((part) => part.trim());
  if (parts.some((part) => areCounterparts(part, dark)) || /:host\b/i.test(dark)) return [[dark]];
  const mode = /^[.#:[][^\s,>+~]*$/.test(dark) ? dark : `:is(${dark})`;
  // No plain selector reaches a shadow's host. A browser without `:host-context()` forgives it inside `:is()`.
  const onHosts = parts.flatMap((part) => {
    const [host, inner = ''] = HOST.exec(part) ?? [];
    return host ? [`:host(${inner}${mode})`, `:is(${host}:host-context(${mode}))`] : [];
  });
  if (parts.some((part) => WHOLE_PAGE.test(part))) return [[[dark, ...onHosts].join(', ')]];
  if (onHosts.length === 2 * parts.length)
    return [[[...onHosts, ...parts.map((part) => `${part} ${mode}`)].join(', ')]];
  const own = /[\s,>+~]/.test(light) ? `:is(${light})` : light;
  return [
    [[`${own}${mode}`, `${mode} ${own}`, ...onHosts].join(', ')],
    // Of nested themes, `@scope` lets the nearest win. The selector stands in the rule too, for tools that pass over it.
    [`@scope (${light})`, `:where(${own}:scope) ${mode}`],
  ];
}

import { MAX_DEPTH } from '../../files/limits.js';

const TAG_MARKS = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)|<(\/?)([a-z][\w:.-]*)|\/>/gi;

// The void elements, and those whose end tag may be left out (HTML, "Optional tags").
const NEEDS_NO_END =
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|p|li|d[dt]|t[dhr]|r[pt]|option|optgroup)$/i;

/** Estimates the depth in one pass, before a parser spends its stack or quadratic time on it. */
export function isNestedTooDeep(markup: string): boolean {
  const open: string[] = [];
  let wasOpened = false;
  for (const { 0: mark, 2: slash, 3: name } of markup.matchAll(TAG_MARKS)) {
    if (mark === '/>' && wasOpened) open.pop();
    wasOpened = !!name && !slash && !NEEDS_NO_END.test(name);
    if (wasOpened && open.push(name.toLowerCase()) > MAX_DEPTH) return true;
    const closed = slash ? open.lastIndexOf(name.toLowerCase()) : -1;
    if (closed >= 0) open.length = closed;
  }
  return false;
}

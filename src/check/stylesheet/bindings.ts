// Vue turns each `v-bind()` into a `var()` once the stylesheet's own tools have run, so they must treat it as one.
import { closingOf } from '../../core/page-reader/brackets.js';

const BINDING = /(?<![\w-])v-bind\s*\(/g;
// One character of Unicode's private use area names each binding, since the shortest has room for no more.
const FIRST_NAME = 0xe000;
const NAME_COUNT = 6400;
const STAND_IN = /var\(--[\ue000-\uf8ff]_*\)/g;

export interface MaskedValue {
  /** The value with a `var()` of the same length for each binding, so that offsets hold. */
  readonly source: string;
  /** Puts the bindings back into text that was made from `source`. */
  readonly restore: (text: string) => string;
}

export function maskBindings(value: string): MaskedValue {
  if (!value.includes('v-bind')) return { source: value, restore: (text) => text };
  const bindings = new Map<string, string>();
  let source = '';
  for (const { 0: opening, index: start } of value.matchAll(BINDING)) {
    if (start < source.length) continue;
    const closing = closingOf(value, start + opening.length);
    if (closing < 0 || bindings.size === NAME_COUNT) break;
    const standIn = `${`var(--${String.fromCharCode(FIRST_NAME + bindings.size)}`.padEnd(closing - start, '_')})`;
    bindings.set(standIn, value.slice(start, closing + 1));
    source += value.slice(source.length, start) + standIn;
  }
  return {
    source: source + value.slice(source.length),
    restore: (text) => text.replace(STAND_IN, (standIn) => bindings.get(standIn) ?? standIn),
  };
}

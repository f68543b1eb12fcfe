import type { CONTEXT_FUNCTIONS, PAGE_COLORS, WIDE_KEYWORDS } from '../src/core/grammar/context.js';
import type { EXPECTED, NEEDS_CONTEXT, UNCLOSED } from '../src/core/grammar/messages.js';
import type { Fill, Fold, Quote } from './text.js';

/** Twin of `failOnToken`. */
export type FailOnToken<Word extends string, Template extends string, Values extends unknown[] = []> = Word extends ''
  ? typeof UNCLOSED
  : Fold<Word> extends `${(typeof CONTEXT_FUNCTIONS)[number]}(`
    ? Fill<typeof NEEDS_CONTEXT, [`${Fold<Word>})`]>
    : Fold<Word> extends (typeof PAGE_COLORS | typeof WIDE_KEYWORDS)[number]
      ? Fill<typeof NEEDS_CONTEXT, [Fold<Word>]>
      : Fill<Template, [...Values, Quote<Word>]>;

/** Twin of `failExpecting`. */
export type FailExpecting<Word extends string, What> = FailOnToken<Word, typeof EXPECTED, [What]>;

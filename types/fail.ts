import type { CONTEXT_FUNCTIONS, PAGE_COLORS, WIDE_KEYWORDS } from '../src/core/grammar/context.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { Fill, Fold, Quote } from './text.js';

/** Twin of `failOnToken`. */
export type FailOnToken<Word extends string, Template extends string, Values extends unknown[] = []> = Word extends ''
  ? `${Message.UNCLOSED}`
  : Fold<Word> extends `${(typeof CONTEXT_FUNCTIONS)[number]}(`
    ? Fill<`${Message.NEEDS_CONTEXT}`, [`${Fold<Word>})`]>
    : Fold<Word> extends (typeof PAGE_COLORS | typeof WIDE_KEYWORDS)[number]
      ? Fill<`${Message.NEEDS_CONTEXT}`, [Fold<Word>]>
      : Fill<Template, [...Values, Quote<Word>]>;

/** Twin of `failExpecting`. */
export type FailExpecting<Word extends string, What> = FailOnToken<Word, `${Message.EXPECTED}`, [What]>;

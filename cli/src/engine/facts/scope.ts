import { perObject } from '../memo.js';

/** Where a declaration applies. */
export interface Scope {
  /**
   * In a stylesheet: the `'root'` element, another `'rule'`, Tailwind's `'theme'`, or the `'registration'` of `@property`.
   * `'text'` is CSS that no parser has read.
   */
  readonly kind:
    'root' | 'rule' | 'theme' | 'registration' | 'attribute' | 'object' | 'class' | 'script' | 'text' | 'settings';
  /** The selectors and at-rules around it, outermost first. */
  readonly heads: readonly string[];
}

export const scopeOfKind = (kind: Scope['kind']): Scope => ({ kind, heads: [] });

/** Equal scopes have the same key. */
export const keyOfScope = perObject(({ kind, heads }: Scope): string => [kind, ...heads].join('\n'));

export const isOfRoot = ({ kind }: Scope): boolean => kind === 'root' || kind === 'theme' || kind === 'registration';

const WORDS: Readonly<Record<Scope['kind'], string>> = {
  root: ':root',
  rule: 'a stylesheet',
  theme: '@theme',
  registration: '@property',
  attribute: 'a style attribute',
  object: 'a style object',
  class: 'a class',
  script: 'a script',
  text: 'a style',
  settings: 'truehue.json',
};

export const describeScope = ({ kind, heads }: Scope): string => heads.join(' ').replaceAll(' &', '') || WORDS[kind];

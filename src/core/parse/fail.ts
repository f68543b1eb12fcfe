import { CONTEXT_FUNCTIONS, PAGE_COLORS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { isOneOf } from '../arguments.js';
import { fill, quote } from '../text.js';
import type { ColorErrorCode, PageNeed } from './error.js';
import { accept, currentWord, moveTo } from './scanner.js';
import { type Fault, state } from './state.js';
import { END, FUNCTION, WORD } from './lexemes.js';

/**
 * Records the first fault and jumps to the end of the text. Every reader then unwinds by itself,
 * with no exception and no check after each call. Returns a number for them to hand back.
 */
export function failWith(fault: Fault): number {
  state.fault ??= fault;
  state.token = END;
  state.start = state.text.length;
  moveTo(state.start);
  return 0;
}

export function fail(reason: string, offset = state.start, code?: ColorErrorCode): number {
  return failWith({ code, reason, offset });
}

/** Fails on the current token, whose value only a page knows. */
export function failForPage(needs: PageNeed): number {
  const reason = fill(Message.NEEDS_CONTEXT, needs.kind === 'function' ? `${needs.name}()` : needs.name);
  return failWith({ code: 'NEEDS_CONTEXT', reason, offset: state.start, needs });
}

/** Fails on the current token, which fills the template's last mark. The end of the text and `var()` have better reasons. */
export function failOnToken(template: string, values: (string | number)[] = [], code?: ColorErrorCode): number {
  const { token, name, start } = state;
  if (token === END) return fail(Message.UNCLOSED);
  if (token === FUNCTION && isOneOf(CONTEXT_FUNCTIONS, name)) return failForPage({ kind: 'function', name });
  if (token === WORD && (isOneOf(PAGE_COLORS, name) || isOneOf(WIDE_KEYWORDS, name)))
    return failForPage({ kind: 'word', name });
  return fail(fill(template, ...values, quote(currentWord())), start, code);
}

export function failExpecting(what: string): number {
  return failOnToken(Message.EXPECTED, [what]);
}

/** Moves past a punctuation mark, or fails. */
export function expect(mark: number): void {
  if (!accept(mark)) failExpecting(`'${String.fromCharCode(mark)}'`);
}

export function expectWord(word: string): void {
  if (!accept(WORD, word)) failExpecting(`'${word}'`);
}

import { CONTEXT_FUNCTIONS, PAGE_COLORS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { fill, quote } from '../text.js';
import type { ColorErrorCode } from './error.js';
import { accept, currentWord, moveTo } from './scanner.js';
import { END, FUNCTION, state, WORD } from './state.js';

/**
 * Records the first fault and jumps to the end of the text. Every reader then unwinds by itself,
 * with no exception and no check after each call. Returns a number for them to hand back.
 */
export function fail(reason: string, offset = state.start, code?: ColorErrorCode): number {
  state.failure ??= { code, reason, offset };
  state.token = END;
  moveTo((state.start = state.text.length));
  return 0;
}

/** Fails on the current token, which fills the template's last mark. The end of the text and `var()` have better reasons. */
export function failOnToken(template: string, values: (string | number)[] = [], code?: ColorErrorCode): number {
  const { token, name, start } = state;
  if (token === END) return fail(Message.UNCLOSED);
  const context: readonly string[] =
    token === FUNCTION ? CONTEXT_FUNCTIONS : token === WORD ? [...PAGE_COLORS, ...WIDE_KEYWORDS] : [];
  if (context.includes(name))
    return fail(fill(Message.NEEDS_CONTEXT, token === FUNCTION ? `${name}()` : name), start, 'NEEDS_CONTEXT');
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

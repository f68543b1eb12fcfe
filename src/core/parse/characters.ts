export const PAST_END = -1;
export const SPACE = 32;
export const QUOTE = 34;
export const NUMBER_SIGN = 35;
export const PERCENT_SIGN = 37;
export const APOSTROPHE = 39;
export const OPEN = 40;
export const CLOSE = 41;
export const TIMES = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const UPPER_A = 65;
export const BACKSLASH = 92;
export const UNDERSCORE = 95;

/** Reading past the end of a string would drop the optimized code. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : PAST_END;
}

export function isDigit(code: number): boolean {
  return (code - ZERO) >>> 0 < 10;
}

export function isLetter(code: number): boolean {
  return ((code | 32) - 97) >>> 0 < 26;
}

export function isSpace(code: number): boolean {
  return code === SPACE || (code > 8 && code < 14 && code !== 11);
}

export function isPunctuation(code: number): boolean {
  return code === COMMA || code === SLASH || (code - OPEN) >>> 0 < 3;
}

import { lookUp } from '../../core/arguments.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';
import { findLenient } from '../../core/parse/color.js';
import { isHex } from '../../core/parse/hex.js';
import { isLikelyHex } from '../../core/guesses/hex.js';
import { oneEditFrom } from '../../core/guesses/slips.js';

// For a string that no code calls a color: whether it was plainly meant as one.

/** A color function, a gradient or a shadow with numbers in it: not prose, a format string or the start of a longer one. */
export function isFunctionValue(text: string): boolean {
  return (
    /^(?:[\w-]+\(|[-.\d]|inset )[\w\s.,%#()/+*$-]*[)\d%]$/.test(text) &&
    /[a-z]\((?:[^()]*\d|[^()]*var\(|.*#)/i.test(text) &&
    !/%[sdif]|\.\.\.|^color\(\w*\)$/.test(text)
  );
}

const LENGTH = /^-?[\d.]+(?:px|r?em)?$/;

/** One shadow or several: lengths, with nothing else but hashes, functions and `inset`. */
export function isShadowList(text: string): boolean {
  const parts = text
    .replace(/[\w-]+\((?:[^()]|\([^()]*\))*\)/g, '#')
    .trim()
    .split(/[\s,]+/);
  return (
    /\d(?:px|r?em)\b/.test(text) &&
    !/%[sdif]|\.\.\./.test(text) &&
    !text.endsWith('#') &&
    parts.filter((part) => LENGTH.test(part)).length > 1 &&
    parts.every((part) => LENGTH.test(part) || /^(?:#[#\w]*|inset|\$_+(?:px)?)$/.test(part))
  );
}

/** Color libraries read `hsv()` and `cmyk()`, so these are wrong only where they go to the page as they are. */
export const isForLibraries = (text: string): boolean => text.includes('(') && !!findLenient(text.split('(')[0]);

/** A hex color so nearly right that it is no id, no issue's number and no commit. */
export function isPlainlySpoiledHex(word: string): boolean {
  const body = word.slice(1);
  if (isHex(body)) return true;
  const hasLetterAndDigit = /\d\D|[a-f]\d/i.test(body);
  const isGray = /^(.)\1\1|^(..)\2/.test(body) && !/^[1-9]0*$/.test(body);
  if (/^[\da-f]+$/i.test(body))
    return body.length > 4 && body.length < 10 && (isGray || (hasLetterAndDigit && body.length !== 7));
  return (
    body.length === 6 &&
    isLikelyHex(word) &&
    (isGray || /\d.*\d/.test(body)) &&
    !/^[a-z]{4}\d\d$/i.test(body) &&
    !/[^\da-f].*[^\da-f]/i.test(body)
  );
}

/** Under a name that hints at a color, any hash counts that is no word. */
export function mayBeHex(word: string): boolean {
  return word.length > 1 && (isLikelyHex(word) || !/[^\da-f#].*[^\da-f#]/i.test(word));
}

/** Whether the value of a color's key is plainly no CSS: a lone `#`, a library's notation, UnoCSS's `[…]`, or a line such as `#define A`. */
export function isForOthers(text: string): boolean {
  const directive = /^#[a-z]+(?= )/.exec(text)?.[0];
  return (
    text === '#' || isForLibraries(text) || /(?:^|[\s:])\[\S+\]/.test(text) || (!!directive && !mayBeHex(directive))
  );
}

/** Whether a string is a color by more than chance, as `'#123'` may be. One that is plainly mistyped counts too. */
export function isSureColor(value: string): boolean {
  if (value[0] !== '#') return !!lookUp(COLOR_NAMES, value) || /^(?:rgb|hsl|oklch)a?\(/.test(value);
  return isHex(value) ? value.length > 5 || /[a-f]|(\d)\1\1/i.test(value) : isPlainlySpoiledHex(value);
}

/** These two are too long to be missed by chance. With another ending, `transparent` is a word of some language. */
export function isSpoiledKeyword(word: string): boolean {
  return (
    !/^transparen(?:t.|[^t])$/.test(word) && oneEditFrom(word.toLowerCase(), ['transparent', 'currentcolor']).length > 0
  );
}

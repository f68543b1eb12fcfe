// A short cut for `rgb()` and `color()` in their usual spelling, like that of types/plain.ts. It can only say yes:
// whatever it does not recognize goes to the scanner, which alone gives reasons.
import { ALPHA } from '../grammar/channels.js';
import { findPredefined } from '../spaces/css-spaces.js';
import { type ColorSpace, createCoords } from '../spaces/space.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { codeAt, isDigit } from './characters.js';
import { CLOSE, COMMA, DOT, SLASH, SPACE, ZERO } from './codes.js';
import { EXACT_DIGITS } from './scan-number.js';

const ALPHA_INDEX = 3;

/** Three numbers without a sign or a unit, parted alike by commas or by spaces, and perhaps an alpha. */
function readNumbers(text: string, from: number, space: ColorSpace): ColorValue | undefined {
  const coords = createCoords(0, 0, 0);
  let opacity = 1;
  let hasCommas = false;
  for (let index = 0, at = from; index <= ALPHA_INDEX; index++) {
    const start = at;
    let digits = 0;
    let divisor = 0;
    let code = codeAt(text, at);
    for (; isDigit(code) || (code === DOT && !divisor); code = codeAt(text, ++at)) {
      if (code !== DOT) digits = digits * 10 + (code - ZERO);
      divisor = code === DOT ? 1 : divisor * 10;
    }
    if (at === start || divisor === 1 || at - start > EXACT_DIGITS) return undefined;
    const number = divisor ? digits / divisor : digits;
    const { min, max } = index === ALPHA_INDEX ? ALPHA : space.channels[index];
    if (number < min || number > max) return undefined;
    if (index === ALPHA_INDEX) opacity = number;
    else coords[index] = number;

    if (code === CLOSE) return index >= 2 && at === text.length - 1 ? createValue(space, coords, opacity) : undefined;
    if (index === 0) hasCommas = code === COMMA && space === rgb;
    if (code !== (hasCommas ? COMMA : SPACE)) return undefined;
    at++;
    if (index === 2 && !hasCommas && codeAt(text, at++) !== SLASH) return undefined;
    if (codeAt(text, at) === SPACE) at++;
  }
  return undefined;
}

export function readPlain(text: string): ColorValue | undefined {
  if (text.startsWith('rgb(')) return readNumbers(text, 4, rgb);
  if (text.startsWith('rgba(')) return readNumbers(text, 5, rgb);
  if (!text.startsWith('color(')) return undefined;
  const nameEnd = text.indexOf(' ');
  const space = findPredefined(text.slice(6, nameEnd));
  return space && readNumbers(text, nameEnd + 1, space);
}

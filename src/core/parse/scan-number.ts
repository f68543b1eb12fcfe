// Numbers, percentages and dimensions (CSS Syntax 3 §4.3.3).
import { lookUp } from '../arguments.js';
import { ANGLE_UNITS, LENGTH_UNITS, TIME_UNITS } from '../grammar/units.js';
import { clamp, LARGEST } from '../numbers.js';
import { codeAt, isDigit, isLetter } from './characters.js';
import { BACKSLASH, DOT, MINUS, PERCENT_SIGN, PLUS, ZERO } from './codes.js';
import { matchAt, scanName } from './scan-name.js';
import { state } from './state.js';
import { ANGLE, LENGTH, NUMBER, NUMERIC, PERCENT, STRAY, TIME } from './lexemes.js';

const EXPONENT = /e[+-]?\d+/iy;

/** Up to this many digits, an integer is exact in a double. */
export const EXACT_DIGITS = 15;

const startsUnit = (code: number): boolean => isLetter(code) || code === BACKSLASH;

/** The dimension of a unit and its size in that dimension's own unit, if the mode allows it. */
function measureUnit(unit: string): [dimension: number, size: number] | undefined {
  const { mode, page } = state;
  const degrees = lookUp<number>(ANGLE_UNITS, unit);
  if (degrees) return [ANGLE, degrees];
  const pixels = lookUp<number>(page?.lengths ?? LENGTH_UNITS, unit);
  if (pixels && (page || mode !== 'strict')) return [LENGTH, pixels];
  const milliseconds = lookUp<number>(TIME_UNITS, unit);
  return milliseconds && mode !== 'strict' ? [TIME, milliseconds] : undefined;
}

/** Reads a number that has an exponent, a unit or very many digits. Returns where the token ends. */
function scanRareNumber(text: string, start: number, digitsEnd: number): number {
  let end = digitsEnd + matchAt(EXPONENT, digitsEnd).length;
  let number = Number(text.slice(start, end));
  const code = codeAt(text, end);
  if (code === PERCENT_SIGN) {
    state.dimension = PERCENT;
    end++;
  } else if (startsUnit(code)) {
    end = scanName(text, end);
    const measure = measureUnit(state.name);
    if (measure) {
      state.dimension = measure[0];
      number *= measure[1];
    } else state.token = STRAY;
  }
  state.number = clamp(number, -LARGEST, LARGEST);
  return end;
}

/**
 * Reads the numeric token at `start`, whose first character is `firstCode`. Returns where it ends: at `start` if there is none.
 * The digits are added up as they pass, which is several times faster than `Number` on a slice.
 */
export function scanNumber(text: string, start: number, firstCode: number): number {
  const firstDigit = firstCode === PLUS || firstCode === MINUS ? start + 1 : start;
  let end = firstDigit;
  let code = end === start ? firstCode : codeAt(text, end);
  let digits = 0;
  // One loop reads both sides of the point, since the engine inlines only frequent calls. Up to the point the divisor is 0.
  let divisor = 0;
  for (; ; code = codeAt(text, ++end)) {
    if (isDigit(code)) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
    } else if (code === DOT && divisor === 0) divisor = 1;
    else break;
  }
  // A point with no digit after it is no part of the number.
  if (divisor === 1) {
    code = DOT;
    end--;
  }
  if (end === firstDigit) return start;

  state.token = NUMERIC;
  state.dimension = code === PERCENT_SIGN ? PERCENT : NUMBER;
  if (startsUnit(code) || end - firstDigit > EXACT_DIGITS) return scanRareNumber(text, start, end);
  // Both integers are exact, so one division rounds correctly.
  const size = divisor > 1 ? digits / divisor : digits;
  state.number = firstCode === MINUS ? -size : size;
  return code === PERCENT_SIGN ? end + 1 : end;
}

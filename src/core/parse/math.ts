// Math functions, evaluated as they are read (CSS Values 4 §10). Each reader leaves its result's dimension in `state.result`.
import { lookUp } from '../arguments.js';
import { MATH_CONSTANTS, MATH_FUNCTIONS, ROUNDING, type MathRule } from '../grammar/math.js';
import { Message } from '../grammar/messages.js';
import { relativeUnits } from '../grammar/units.js';
import { clamp, LARGEST, RADIANS_PER_DEGREE } from '../numbers.js';
import { fill, quote } from '../text.js';
import { CLOSE, COMMA, OPEN, SLASH, TIMES } from './characters.js';
import { expect, fail, failExpecting } from './fail.js';
import { accept, advance, currentWord } from './scanner.js';
import { ANGLE, FUNCTION, NUMBER, NUMERIC, state, WORD } from './state.js';

/** The channels of a relative color's origin, by keyword. */
export type Origin = Readonly<Record<string, number>>;

type Operation = (...values: number[]) => number;

/** The functions that `Math` lacks or defines otherwise. */
const OPERATIONS: Readonly<Record<string, Operation>> = {
  calc: (value) => value,
  clamp: (min, value, max) => Math.max(min, Math.min(value, max)),
  rem: (value, step) => value % step,
  mod: (value, step) => ((value % step) + ((value % step) * step < 0 ? step : 0)) % step,
  progress: (value, start, end) => clamp((value - start) / (end - start)),
  log: (value, base = Math.E) => Math.log(value) / Math.log(base),
};

export function startsMath(): boolean {
  return state.token === FUNCTION && !!lookUp(MATH_FUNCTIONS, state.name);
}

/** Reads the current word if the table has it. */
export function acceptKeyword<Entry>(table: Readonly<Record<string, Entry>> | undefined): Entry | undefined {
  const entry = table && state.token === WORD ? lookUp(table, state.name) : undefined;
  if (entry !== undefined) advance();
  return entry;
}

function readOperand(origin: Origin | undefined): number {
  if (state.token === OPEN || startsMath()) return readMath(origin);
  const { token, number, dimension } = state;
  state.result = token === NUMERIC ? dimension : NUMBER;
  if (accept(NUMERIC)) return number;
  // In a calculation, a missing channel is 0 (CSS Color 5 §4.1).
  const channel = acceptKeyword(origin);
  return channel === undefined ? (acceptKeyword(MATH_CONSTANTS) ?? refuseOperand()) : channel || 0;
}

function refuseOperand(): number {
  const word = currentWord();
  return relativeUnits().includes(/^[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(.*)/i.exec(word)?.[1].toLowerCase() as string)
    ? fail(fill(Message.NEEDS_CONTEXT, quote(word)), state.start, 'NEEDS_CONTEXT')
    : failExpecting(Message.A_VALUE);
}

function readProduct(origin: Origin | undefined): number {
  let product = readOperand(origin);
  while (state.token === TIMES || state.token === SLASH) {
    const { token, result } = state;
    advance();
    const operand = readOperand(origin);
    product = token === TIMES ? product * operand : product / operand;
    state.result = token === TIMES ? result + state.result : result - state.result;
  }
  return product;
}

function readSum(origin: Origin | undefined): number {
  let sum = readProduct(origin);
  for (let sign = currentWord(); sign === '+' || sign === '-'; sign = currentWord()) {
    const { spaced, start, result } = state;
    advance();
    if (!spaced || !state.spaced) fail(Message.MATH_SPACES, start);
    sum += readProduct(origin) * (sign === '+' ? 1 : -1);
    if (state.result !== result) fail(Message.MATH_MIXED, start);
  }
  return sum;
}

/** Reads a math function or a bracketed sum. */
export function readMath(origin?: Origin): number {
  const { start } = state;
  const name = (state.token === OPEN ? 'calc' : state.name) as keyof typeof MATH_FUNCTIONS;
  const [least, most, takes, gives]: MathRule = MATH_FUNCTIONS[name];
  advance();
  const strategy = name === 'round' ? acceptKeyword(ROUNDING) : undefined;
  if (strategy) expect(COMMA);

  const values: number[] = [];
  let dimension: number | undefined;
  do {
    if (name === 'clamp' && values.length !== 1 && accept(WORD, 'none'))
      values.push(values.length ? Infinity : -Infinity);
    else {
      values.push(readSum(origin));
      if ((dimension ??= state.result) !== state.result) fail(Message.MATH_MIXED, start);
    }
  } while (values.length < most && accept(COMMA));
  expect(values.length < least ? COMMA : CLOSE);

  const isAngle = takes === 'angle' && dimension === ANGLE;
  if (dimension && !isAngle && takes !== 'any' && (takes !== 'paired' || values.length < 2))
    fail(fill(Message.MATH_UNIT, name), start);
  state.result = gives === 'same' ? (dimension as number) : gives === 'angle' ? ANGLE : NUMBER;

  if (isAngle) {
    const isRight = values[0] % 90 === 0;
    values[0] *= RADIANS_PER_DEGREE;
    // At right angles the results are exact, and the tangent infinite (CSS Values 4 §10.4.1).
    const exact = (ratio: string): number => Math.round(Math[ratio as 'sin'](values[0])) + 0;
    if (isRight) return name === 'tan' ? exact('sin') / exact('cos') : exact(name);
  }
  if (name === 'round') {
    const step = Math.abs(values[1] ?? 1);
    // The least nudge keeps the sign of a value that an infinite step has made 0 (CSS Values 4 §10.3.1).
    const count = Math[strategy ?? 'round'](values[0] / step + Math.sign(values[0]) * Number.MIN_VALUE);
    return count && count * step;
  }
  return (OPERATIONS[name] ?? Math[name as 'min'])(...values) / (gives === 'angle' ? RADIANS_PER_DEGREE : 1);
}

/** Reads a math function that must give one of `units`. After one whose unit only a page knows, `state.result` is -1. */
export function readCalculation(purpose: string, units: readonly number[], origin?: Origin): number {
  const { start } = state;
  if (state.page?.skipsMath(origin)) return 0;
  // A calculation that gives NaN counts as 0 (CSS Values 4 §10.9).
  const value = clamp(readMath(origin) || 0, -LARGEST, LARGEST);
  if (!units.includes(state.result)) fail(fill(Message.MATH_RESULT, purpose), start);
  return value;
}

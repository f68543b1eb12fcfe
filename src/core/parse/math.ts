// Math functions, evaluated as they are read (CSS Values 4 §10). Each reader sets `state.valueDimension`.
import { isKeyOf, lookUp } from '../arguments.js';
import { MATH_CONSTANTS, MATH_FUNCTIONS, ROUNDING, type MathRule } from '../grammar/math.js';
import { Message } from '../grammar/messages.js';
import { relativeUnits } from '../grammar/units.js';
import { clamp, LARGEST } from '../numbers.js';
import { fill, quote } from '../text.js';
import { CLOSE, COMMA, OPEN, SLASH, TIMES } from './codes.js';
import { expect, fail, failExpecting, failForPage } from './fail.js';
import { calculate, type MathName, ratioOfAngle, roundToStep } from './operations.js';
import { accept, advance, currentWord } from './scanner.js';
import { type Origin, state } from './state.js';
import { ANGLE, FUNCTION, NUMBER, NUMERIC, WORD } from './lexemes.js';

const UNIT_OF_NUMBER = /^[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(.*)/i;

export function startsMath(): boolean {
  return state.token === FUNCTION && isKeyOf(MATH_FUNCTIONS, state.name);
}

/** Reads the current word if the table has it. */
export function acceptKeyword<Entry>(table: Readonly<Record<string, Entry>> | undefined): Entry | undefined {
  const entry = table && state.token === WORD ? lookUp(table, state.name) : undefined;
  if (entry !== undefined) advance();
  return entry;
}

function refuseOperand(): number {
  const word = currentWord();
  const unit = UNIT_OF_NUMBER.exec(word)?.[1] ?? '';
  return relativeUnits().includes(unit.toLowerCase())
    ? failForPage({ kind: 'length', name: quote(word) })
    : failExpecting(Message.A_VALUE);
}

function readOperand(origin: Origin | undefined): number {
  if (state.token === OPEN || startsMath()) return readMath(origin);
  const { token, number, dimension } = state;
  state.valueDimension = token === NUMERIC ? dimension : NUMBER;
  if (accept(NUMERIC)) return number;
  const channel = acceptKeyword(origin);
  // In a calculation, a missing channel is 0 (CSS Color 5 §4.1).
  if (channel !== undefined) return channel || 0;
  return acceptKeyword(MATH_CONSTANTS) ?? refuseOperand();
}

function readProduct(origin: Origin | undefined): number {
  let product = readOperand(origin);
  while (state.token === TIMES || state.token === SLASH) {
    const { token, valueDimension } = state;
    advance();
    const operand = readOperand(origin);
    product = token === TIMES ? product * operand : product / operand;
    state.valueDimension = valueDimension + (token === TIMES ? state.valueDimension : -state.valueDimension);
  }
  return product;
}

function readSum(origin: Origin | undefined): number {
  let sum = readProduct(origin);
  for (let sign = currentWord(); sign === '+' || sign === '-'; sign = currentWord()) {
    const { spaced, start, valueDimension } = state;
    advance();
    if (!spaced || !state.spaced) fail(Message.MATH_SPACES, start);
    sum += readProduct(origin) * (sign === '+' ? 1 : -1);
    if (state.valueDimension !== valueDimension) fail(Message.MATH_MIXED, start);
  }
  return sum;
}

/** Reads the arguments of the function that began at `start`, and its closing bracket. They share one dimension. */
function readArguments(
  name: MathName,
  start: number,
  origin: Origin | undefined,
): { values: number[]; dimension: number } {
  const [least, most]: MathRule = MATH_FUNCTIONS[name];
  const values: number[] = [];
  let dimension: number | undefined;
  do {
    // Either bound of clamp() may be left open.
    if (name === 'clamp' && values.length !== 1 && accept(WORD, 'none'))
      values.push(values.length ? Infinity : -Infinity);
    else {
      values.push(readSum(origin));
      dimension ??= state.valueDimension;
      if (dimension !== state.valueDimension) fail(Message.MATH_MIXED, start);
    }
  } while (values.length < most && accept(COMMA));
  expect(values.length < least ? COMMA : CLOSE);
  return { values, dimension: dimension ?? NUMBER };
}

/** Reads a math function or a bracketed sum. */
export function readMath(origin?: Origin): number {
  const { start, token, name: written } = state;
  const name = token === FUNCTION && isKeyOf(MATH_FUNCTIONS, written) ? written : 'calc';
  const [, , takes, gives]: MathRule = MATH_FUNCTIONS[name];
  advance();
  const rounding = name === 'round' ? acceptKeyword(ROUNDING) : undefined;
  if (rounding) expect(COMMA);
  const { values, dimension } = readArguments(name, start, origin);

  const takesUnit =
    takes === 'any' || (takes === 'paired' && values.length > 1) || (takes === 'angle' && dimension === ANGLE);
  if (dimension !== NUMBER && !takesUnit) fail(fill(Message.MATH_UNIT, name), start);
  state.valueDimension = gives === 'same' ? dimension : gives === 'angle' ? ANGLE : NUMBER;

  if (rounding) return roundToStep(rounding, values[0], values[1]);
  if (dimension === ANGLE && (name === 'sin' || name === 'cos' || name === 'tan')) return ratioOfAngle(name, values[0]);
  return calculate(name, values);
}

/** Reads a math function that must give one of `dimensions`. `purpose` is what a reason calls its place. */
export function readCalculation(purpose: string, dimensions: readonly number[], origin?: Origin): number {
  const { start } = state;
  if (state.page?.skipsMath?.(origin)) return 0;
  // A calculation that gives NaN counts as 0 (CSS Values 4 §10.9).
  const value = clamp(readMath(origin) || 0, -LARGEST, LARGEST);
  if (!dimensions.includes(state.valueDimension)) fail(fill(Message.MATH_RESULT, purpose), start);
  return value;
}

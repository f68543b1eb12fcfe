/**
 * A math function. Its arguments share one unit: any (`any`), any so long as there are two (`paired`), none
 * (`number`), or none or an angle (`angle`). Its result has the same unit, none, or an angle.
 */
export type MathRule = readonly [
  least: number,
  most: number,
  takes: 'any' | 'paired' | 'number' | 'angle',
  gives: 'same' | 'number' | 'angle',
];

// CSS Values 4 §10; `progress` is from Values 5.
export const MATH_FUNCTIONS = {
  calc: [1, 1, 'any', 'same'],
  min: [1, Infinity, 'any', 'same'],
  max: [1, Infinity, 'any', 'same'],
  hypot: [1, Infinity, 'any', 'same'],
  clamp: [3, 3, 'any', 'same'],
  round: [1, 2, 'paired', 'same'],
  mod: [2, 2, 'any', 'same'],
  rem: [2, 2, 'any', 'same'],
  abs: [1, 1, 'any', 'same'],
  sign: [1, 1, 'any', 'number'],
  progress: [3, 3, 'any', 'number'],
  sin: [1, 1, 'angle', 'number'],
  cos: [1, 1, 'angle', 'number'],
  tan: [1, 1, 'angle', 'number'],
  asin: [1, 1, 'number', 'angle'],
  acos: [1, 1, 'number', 'angle'],
  atan: [1, 1, 'number', 'angle'],
  atan2: [2, 2, 'any', 'angle'],
  pow: [2, 2, 'number', 'number'],
  sqrt: [1, 1, 'number', 'number'],
  exp: [1, 1, 'number', 'number'],
  log: [1, 2, 'number', 'number'],
} as const;

export const MATH_CONSTANTS = {
  e: Math.E,
  pi: Math.PI,
  infinity: Infinity,
  '-infinity': -Infinity,
  nan: NaN,
} as const;

/** Each rounding strategy of `round()`, with the `Math` method that does it. */
export const ROUNDING = { nearest: 'round', up: 'ceil', down: 'floor', 'to-zero': 'trunc' } as const;

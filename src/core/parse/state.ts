import type { ColorValue } from '../value.js';
import type { Failure } from './error.js';

/** `'strict'` is what compiles, `'css'` what a browser accepts, `'lenient'` also what people paste and type. */
export type ParseMode = 'strict' | 'css' | 'lenient';

/** Token kinds. A bracket, comma, slash or asterisk is its own character code. */
export const END = 0;
export const NUMERIC = 1;
export const WORD = 2;
export const FUNCTION = 3;
export const HASH = 4;
export const STRAY = 5;

/** Dimensions. Each unit's exponent has its own bits, so multiplying two values adds their dimensions. */
export const NUMBER = 0;
export const PERCENT = 1;
export const ANGLE = 0x1000;
export const LENGTH = 0x1000000;
export const TIME = 0x1000000000;

export type NameIndex = ReadonlyMap<string, ColorValue>;

/** What a reader of page colors adds to the scanner. It lives apart, so that `color` does not bring it. */
export interface PageReader {
  /** The size of each length unit, the relative ones included. */
  readonly lengths: Readonly<Record<string, number>>;
  /** Reads on after a fault that only the lack of a page caused, in the color that began at `start`. */
  recover(start: number, name: string): ColorValue | undefined;
  /** Moves past the current calculation if its unit depends on a variable. */
  skipsMath(origin?: Readonly<Record<string, number>>): boolean;
}

interface State {
  text: string;
  mode: ParseMode;
  /** The current token, from `start` up to `end`. */
  token: number;
  start: number;
  end: number;
  /** The code of the character at `end`. */
  following: number;
  /** Whether white space came before it. */
  spaced: boolean;
  /** The lower-case name of a word, function or hash. */
  name: string;
  /** The value of a numeric token, with angles in degrees, and its dimension. */
  number: number;
  dimension: number;
  /** The dimension of the value that was read last. */
  result: number;
  names: NameIndex | undefined;
  page: PageReader | undefined;
  /** The first fault. One without a code gets it from the function around it. */
  failure: (Omit<Failure, 'code'> & Partial<Failure>) | undefined;
}

/** One parse runs at a time and calls no user code, so one object serves them all without allocation. */
export const state: State = {
  text: '',
  mode: 'css',
  token: END,
  start: 0,
  end: 0,
  following: 0,
  spaced: false,
  name: '',
  number: 0.5,
  dimension: NUMBER,
  result: NUMBER,
  names: undefined,
  page: undefined,
  failure: undefined,
};

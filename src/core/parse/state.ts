import type { ColorValue } from '../value.js';
import type { ColorErrorCode, Failure } from './error.js';
import { END, NUMBER } from './lexemes.js';

/** `'strict'` is what compiles, `'css'` what a browser accepts, `'lenient'` also what people paste and type. */
export type ParseMode = 'strict' | 'css' | 'lenient';

/** The user's own colors, by their lower-case names. */
export type NameIndex = ReadonlyMap<string, ColorValue>;

/** The channels of a relative color's origin, by keyword. */
export type Origin = Readonly<Record<string, number>>;

/** What a reader of page colors adds to the core's. It lives in `../page`, so that `color` does not bring it. */
export interface PageReader {
  /** The size of each length unit that it knows. */
  readonly lengths: Readonly<Record<string, number>>;
  /** Reads the color at the current token, if it is `currentColor`, a system color or `light-dark()`. */
  readPageColor(): ColorValue | undefined;
  /** Moves past the current calculation if its unit depends on a variable. */
  skipsMath?(origin: Origin | undefined): boolean;
  /** Takes the fault back and reads on, if a variable in the function that began at `start` caused it. */
  resumeFunction?(name: string, start: number): void;
  /** The same for a fault outside every function. */
  resumeText?(): void;
}

/** A failure while the scan runs. One without a code gets it from the function around it. */
export type Fault = Omit<Failure, 'code'> & { code: ColorErrorCode | undefined };

interface State {
  isScanning: boolean;
  text: string;
  mode: ParseMode;
  names: NameIndex | undefined;
  page: PageReader | undefined;
  /** The current token, from `start` up to `end`. */
  token: number;
  start: number;
  end: number;
  /** The code of the character at `end`, kept so that no character is read twice. */
  following: number;
  /** Whether white space came before the token. */
  spaced: boolean;
  /** The lower-case name of a word, function or hash. */
  name: string;
  /** The value of a numeric token, with angles in degrees, and its dimension. */
  number: number;
  dimension: number;
  /** The dimension of the channel or the calculation that was read last. */
  valueDimension: number;
  /** The first fault. */
  fault: Fault | undefined;
}

/** The running scan. All readers share one object, so that a scan allocates nothing but its color. */
export const state: State = {
  isScanning: false,
  text: '',
  mode: 'css',
  names: undefined,
  page: undefined,
  token: END,
  start: 0,
  end: 0,
  following: 0,
  spaced: false,
  name: '',
  // A fraction, so that the engine lays the field out for any number from the start.
  number: 0.5,
  dimension: NUMBER,
  valueDimension: NUMBER,
  fault: undefined,
};

/**
 * Runs `read` as a scan of its own. A scan can start inside another, since converting a color may call a user's space,
 * and that may parse. The outer one is then set aside, and goes on where it was.
 */
export function runScan<Outcome>(
  read: () => Outcome,
  text: string,
  mode: ParseMode,
  names?: NameIndex,
  page?: PageReader,
): Outcome {
  const outer = state.isScanning ? { ...state } : undefined;
  state.isScanning = true;
  state.text = text;
  state.mode = mode;
  state.names = names;
  state.page = page;
  state.fault = undefined;
  try {
    return read();
  } finally {
    if (outer) Object.assign(state, outer);
    else state.isScanning = false;
  }
}

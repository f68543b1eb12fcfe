import { Message } from '../grammar/messages.js';
import { inCube } from '../ops/gamut-map.js';
import { rgb } from '../spaces/srgb.js';
import { describe } from '../text.js';
import { type ColorValue, isObject, isValue } from '../value.js';
import { codeAt } from './characters.js';
import { CLOSE, NUMBER_SIGN } from './codes.js';
import { namedColor } from './color.js';
import { ColorParseError, type Failure, refusal } from './error.js';
import { readHex } from './hex.js';
import { readObject } from './object.js';
import { readPasted } from './pasted.js';
import { readPlain } from './plain.js';
import type { NameIndex, ParseMode } from './state.js';
import { suggest } from './suggest.js';
import { isFailure, scanText } from './text.js';

/** A hex color, a name or plain numbers, which need no scanner. */
export function readBare(text: string): ColorValue | undefined {
  if (codeAt(text, 0) === NUMBER_SIGN) return readHex(text, 1);
  return codeAt(text, text.length - 1) === CLOSE ? readPlain(text) : namedColor(text);
}

function readText(input: string, mode: ParseMode, names: NameIndex | undefined): ColorValue | Failure {
  let result = scanText(input, mode, names);
  if (isFailure(result) && mode === 'lenient') result = readPasted(input, result, names);
  if (!isFailure(result)) return result;
  const { code, reason, offset } = result;
  const accepts = (repair: string, repairMode: ParseMode): boolean =>
    names?.has(repair) || !isFailure(scanText(repair, repairMode, names));
  const failure: Failure = {
    code,
    reason,
    offset,
    input,
    suggest: () => suggest(failure, mode, accepts, names?.keys()),
  };
  return failure;
}

/** Reads anything at all, and throws only what a user's own space does. */
export function readInput(input: unknown, mode: ParseMode, names?: NameIndex): ColorValue | Failure {
  return typeof input === 'string' ? (readBare(input) ?? readText(input, mode, names)) : readObject(input);
}

/** `readInput` for what the program did not write itself. Figma and WebGL give red, green and blue from 0 to 1. */
export function readForeignInput(input: unknown, mode: ParseMode, names?: NameIndex): ColorValue | Failure {
  const result = readInput(input, mode, names);
  if (!isObject(input) || isFailure(result) || isValue(input)) return result;
  const mayBeFractions = result.space === rgb && inCube(result.channels) && !result.channels.every(Number.isInteger);
  return mayBeFractions ? refusal('AMBIGUOUS', Message.AMBIGUOUS_FRACTIONS) : result;
}

export type InputReader = typeof readInput;

/** Reads a color, or throws a `ColorParseError`. */
export function toValue(input: unknown, mode: ParseMode = 'lenient'): ColorValue {
  const result = readInput(input, mode);
  if (isFailure(result)) throw new ColorParseError(result);
  return result;
}

/** The colors of an array, or of a plain object such as a ramp. */
export function toValues(inputs: unknown): ColorValue[] {
  const list = inputs?.constructor === Object ? Object.values(inputs) : inputs;
  if (!Array.isArray(list)) throw new TypeError(`expected an array of colors, got ${describe(inputs)}`);
  return [...list].map((input) => toValue(input));
}

type WithParsedBackdrop<Options> = Omit<Options, 'backdrop'> & { readonly backdrop?: ColorValue };

const lacksBackdrop = <Options extends { readonly backdrop?: unknown }>(
  options: Options,
): options is Options & { readonly backdrop?: undefined } => options.backdrop === undefined;

/** The same options, with their backdrop parsed. Any others go on as they are, for the function itself to check. */
export function withBackdrop<Options extends { readonly backdrop?: unknown }>(
  options: Options | undefined,
): WithParsedBackdrop<Options> | undefined {
  if (!options) return options;
  return lacksBackdrop(options) ? options : { ...options, backdrop: toValue(options.backdrop) };
}

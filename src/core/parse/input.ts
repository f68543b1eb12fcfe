import { describe } from '../text.js';
import type { ColorValue } from '../value.js';
import { CLOSE, codeAt, NUMBER_SIGN } from './characters.js';
import { namedColor } from './color.js';
import { errorWithStack, type Failure } from './error.js';
import { readHex } from './hex.js';
import { readObject } from './object.js';
import { readPasted } from './pasted.js';
import type { NameIndex, ParseMode } from './state.js';
import { suggest } from './suggest.js';
import { isFailure, scanText } from './text.js';

function readText(input: string, mode: ParseMode, names: NameIndex | undefined): ColorValue | Failure {
  let result = scanText(input, mode, names);
  if (isFailure(result) && mode === 'lenient') result = readPasted(input, result, names);
  if (!isFailure(result)) return result;
  const { code, reason, offset } = result;
  const accepts = (repair: string, repairMode: ParseMode): unknown =>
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

/** Reads anything at all. It never throws. `isForeign` is for the `try…` functions: see `readObject`. */
export function readInput(
  input: unknown,
  mode: ParseMode,
  names?: NameIndex,
  isForeign?: boolean,
): ColorValue | Failure {
  if (typeof input !== 'string') return readObject(input, isForeign);
  // A bare hex color or name needs no scanner.
  const value =
    codeAt(input, 0) === NUMBER_SIGN
      ? readHex(input, 1)
      : codeAt(input, input.length - 1) !== CLOSE && namedColor(input);
  return value || readText(input, mode, names);
}

/** Reads a color, or throws a `ColorParseError`. */
export function toValue(input: unknown, mode: ParseMode = 'lenient'): ColorValue {
  const result = readInput(input, mode);
  if (isFailure(result)) throw errorWithStack(result);
  return result;
}

/** The colors of an array, or of a plain object such as a ramp. */
export function toValues(inputs: unknown): ColorValue[] {
  const list = inputs?.constructor === Object ? Object.values(inputs) : inputs;
  if (!Array.isArray(list)) throw new TypeError(`expected an array of colors, got ${describe(inputs)}`);
  return Array.from(list, (input) => toValue(input));
}

/** The same options, with their backdrop parsed. */
export function withBackdrop<Options extends { readonly backdrop?: unknown }>(
  options: Options | undefined,
): (Omit<Options, 'backdrop'> & { backdrop: ColorValue | undefined }) | undefined {
  // Anything else goes on as it is, for the function itself to check.
  return (options?.backdrop === undefined ? options : { ...options, backdrop: toValue(options.backdrop) }) as never;
}

import { Color } from '../color.js';
import { ColorParseError, errorWithoutStack, type Failure } from '../parse/error.js';
import { isFailure } from '../parse/text.js';
import type { ColorValue } from '../value.js';

/** A value, or the reason there is none. Test `ok` to tell which. */
export type Result<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: ColorParseError };

export function toResult(result: ColorValue | Failure): Result<Color> {
  return isFailure(result) ? { ok: false, error: errorWithoutStack(result) } : { ok: true, value: new Color(result) };
}

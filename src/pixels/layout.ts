import { checkInteger } from '../core/arguments.js';
import { describe } from '../core/text.js';

/** Four channels per pixel, alpha last. Byte arrays hold 0 to 255; float arrays hold the units of `coords`. */
export type PixelArray = Uint8Array | Uint8ClampedArray | Float32Array | Float64Array;

/** Where the pixels lie in an array that holds other data too, counted in elements. */
export interface PixelLayout {
  /** The first channel of the first pixel: 0 by default. */
  readonly offset?: number;
  /** From one pixel to the next: 4 by default. */
  readonly stride?: number;
}

/** An array that has been checked. */
export interface Pixels {
  readonly data: PixelArray;
  readonly holdsBytes: boolean;
  readonly offset: number;
  readonly stride: number;
  readonly count: number;
}

/** Goes by tag, since an array from a worker or a frame fails `instanceof`. */
export function arrayKind(array: unknown): string {
  return ArrayBuffer.isView(array) ? (array as PixelArray)[Symbol.toStringTag] : describe(array);
}

export function checkPixels(name: string, data: PixelArray, { offset = 0, stride = 4 }: PixelLayout = {}): Pixels {
  const kind = arrayKind(data);
  if (!/^(Uint8(Clamped)?|Float(32|64))Array$/.test(kind)) {
    throw new TypeError(`${name} must be a Uint8Array, Uint8ClampedArray, Float32Array or Float64Array, got ${kind}`);
  }
  checkInteger('stride', stride, 4, 2 ** 32);
  checkInteger('offset', offset, 0, data.length || stride);
  const count = data.length ? Math.floor((data.length - offset - 4) / stride) + 1 : 0;
  // The array ends with its last record, or with its last pixel.
  const endsWithRecord = data.length % stride === 0 && (offset % stride) + 4 <= stride;
  if (!endsWithRecord && !(count > 0 && (data.length - offset - 4) % stride === 0)) {
    throw new RangeError(
      `${name} has ${data.length} elements, which is no whole number of pixels at offset ${offset} and stride ${stride}`,
    );
  }
  return { data, holdsBytes: kind.startsWith('Uint8'), offset, stride, count };
}

/** NaN in a float array would spread through every conversion, so it is refused before anything is written. */
export function checkElements(name: string, { data, holdsBytes, offset, stride, count }: Pixels): void {
  if (holdsBytes) return;
  for (let pixel = 0, at = offset; pixel < count; pixel++, at += stride) {
    if (!Number.isFinite(data[at] + data[at + 1] + data[at + 2] + data[at + 3]))
      throw new RangeError(`${name} holds a value that is not finite, in pixel ${pixel}`);
  }
}

function overlaps(first: PixelArray, second: PixelArray): boolean {
  return (
    first.buffer === second.buffer &&
    first.byteOffset < second.byteOffset + second.byteLength &&
    second.byteOffset < first.byteOffset + first.byteLength
  );
}

/** Checks an output. It is either as long as the source and laid out like it, or holds the pixels alone. */
export function checkOutput(out: PixelArray, source: Pixels): Pixels {
  const { data, count } = source;
  const isAlike = out?.length === data.length;
  if (ArrayBuffer.isView(out) && !isAlike && out.length !== count * 4) {
    throw new RangeError(
      `out must have ${[...new Set([data.length, count * 4])].join(' or ')} elements, got ${out.length}`,
    );
  }
  const target = checkPixels('out', out, isAlike ? source : undefined);
  if (overlaps(data, out) && !(isAlike && out.byteOffset === data.byteOffset && out.byteLength === data.byteLength)) {
    throw new RangeError('out must be the source itself, or not overlap it');
  }
  return target;
}

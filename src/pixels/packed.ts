import { checkOption, checkOptions } from '../core/arguments.js';
import { arrayKind, checkPixels, type PixelLayout, type Pixels } from './layout.js';

const WORD_ORDERS = ['rgba', 'argb', 'abgr', 'bgra'] as const;

/** The channels of a 32-bit word, from its highest byte to its lowest. */
export type WordOrder = (typeof WORD_ORDERS)[number];

type Bytes = Uint8Array | Uint8ClampedArray;

function shiftsOf(order: WordOrder): number[] {
  checkOption('order', order, WORD_ORDERS);
  return [...'rgba'].map((channel) => 24 - 8 * order.indexOf(channel));
}

function checkBytes(name: string, pixels: Pixels): Pixels {
  if (!pixels.holdsBytes) throw new TypeError(`${name} must be a byte array: convertPixels turns floats into bytes`);
  return pixels;
}

function checkWords(name: string, words: Uint32Array | Int32Array): void {
  if (!/^(Ui|I)nt32Array$/.test(arrayKind(words)))
    throw new TypeError(`${name} must be a Uint32Array, got ${arrayKind(words)}`);
}

/** Packs RGBA bytes into one 32-bit word per pixel. */
export function packPixels(
  source: Bytes,
  order: WordOrder,
  options: PixelLayout & { readonly out?: Uint32Array } = {},
): Uint32Array {
  checkOptions(options, 'out');
  const [red, green, blue, alpha] = shiftsOf(order);
  const { offset, stride, count } = checkBytes('source', checkPixels('source', source, options));
  const out = options.out ?? new Uint32Array(count);
  checkWords('out', out);
  if (out.length !== count) throw new RangeError(`out must have ${count} elements, got ${out.length}`);
  for (let pixel = 0, at = offset; pixel < count; pixel++, at += stride) {
    out[pixel] = (source[at] << red) | (source[at + 1] << green) | (source[at + 2] << blue) | (source[at + 3] << alpha);
  }
  return out;
}

/** Unpacks one 32-bit word per pixel into RGBA bytes, by default a new `Uint8ClampedArray`. */
export function unpackPixels<Output extends Bytes = Uint8ClampedArray>(
  source: Uint32Array | Int32Array,
  order: WordOrder,
  options: PixelLayout & { readonly out?: Output } = {},
): Output {
  checkOptions(options, 'out');
  const shifts = shiftsOf(order);
  checkWords('source', source);
  const out = options.out ?? (new Uint8ClampedArray(source.length * 4) as Output);
  const { offset, stride, count } = checkBytes('out', checkPixels('out', out, options));
  if (count !== source.length) throw new RangeError(`out must hold ${source.length} pixels, got ${count}`);
  for (let pixel = 0, at = offset; pixel < count; pixel++, at += stride) {
    const word = source[pixel];
    for (let channel = 0; channel < 4; channel++) out[at + channel] = (word >>> shifts[channel]) & 255;
  }
  return out;
}

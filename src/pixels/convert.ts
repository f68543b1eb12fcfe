import { checkOptions } from '../core/arguments.js';
import { encodeByte } from '../core/format/bytes.js';
import { clamp, toByte } from '../core/numbers.js';
import { clips, clipToCube, type GamutOptions, inCube } from '../core/ops/gamut-map.js';
import { chromaSearchIn, cubeOf, linearOf } from '../core/ops/gamut.js';
import { convert } from '../core/spaces/convert.js';
import type { SpaceInput } from '../core/spaces/css-spaces.js';
import { linearToOklab, oklab } from '../core/spaces/oklab.js';
import { type ColorSpace, type Coords, createCoords, setCoords } from '../core/spaces/space.js';
import { halfStep, rgb, srgb, srgbLinear } from '../core/spaces/srgb.js';
import { checkElements, checkOutput, checkPixels, type PixelArray, type PixelLayout, type Pixels } from './layout.js';
import { byteRanges, pixelSpace } from './units.js';

/** Where `convertPixels` reads and writes. `gamut` applies to byte output only: floats keep what is out of gamut. */
export interface ConvertPixelsOptions<Output extends PixelArray> extends PixelLayout, GamutOptions {
  /** The source itself, another array of its length and layout, or one with four elements per pixel. */
  readonly out?: Output;
}

/** Moves three channels between an array and `coords`. */
type Transfer = (at: number, coords: Coords) => void;

const isSrgb = (space: ColorSpace): boolean => space === rgb || space === srgb;

function readLinear(bytes: PixelArray, at: number, coords: Coords): Coords {
  return setCoords(coords, halfStep(bytes[at] * 2), halfStep(bytes[at + 1] * 2), halfStep(bytes[at + 2] * 2));
}

/** A reader, and the space that it leaves the coordinates in. */
export function createReader({ data, holdsBytes }: Pixels, from: ColorSpace, to: ColorSpace): [Transfer, ColorSpace] {
  if (!holdsBytes) return [(at, coords) => setCoords(coords, data[at], data[at + 1], data[at + 2]), from];
  if (isSrgb(from) && to.gamut !== 'srgb' && to !== srgb) {
    return [(at, coords) => readLinear(data, at, coords), srgbLinear];
  }
  const ranges = byteRanges(from);
  const read: Transfer = (at, coords) => {
    for (let channel = 0; channel < 3; channel++)
      coords[channel] = ranges[channel].low + (data[at + channel] * ranges[channel].span) / 255;
  };
  return [read, from];
}

/** Brings coordinates of a linear RGB space into its unit cube. */
function createFitter(linear: ColorSpace, clip: boolean): (coords: Coords) => void {
  const search = chromaSearchIn(linear);
  return (coords) => {
    if (clip || inCube(coords, -1e-6, 1 + 1e-6)) clipToCube(coords);
    else search(convert(coords, linear, oklab));
  };
}

/** A writer, and the space that it wants the coordinates in. */
export function createWriter(
  { data, holdsBytes }: Pixels,
  from: ColorSpace,
  to: ColorSpace,
  clip: boolean,
): [Transfer, ColorSpace] {
  const writeFloats: Transfer = (at, coords) => {
    data[at] = coords[0] || 0;
    data[at + 1] = coords[1] || 0;
    data[at + 2] = coords[2] || 0;
  };
  if (!holdsBytes) return [writeFloats, to];

  const ranges = byteRanges(to);
  const writeBytes: Transfer = (at, coords) => {
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = toByte(clamp((coords[channel] - ranges[channel].low) / ranges[channel].span) * 255);
  };
  const cube = cubeOf(to);
  if (!cube || (clip && from === to)) return [writeBytes, to];

  const linear = linearOf(cube);
  const fit = createFitter(linear, clip);
  const writeFitted: Transfer = (at, coords) => {
    fit(coords);
    if (!isSrgb(to)) return writeBytes(at, convert(coords, linear, to));
    data[at] = encodeByte(coords[0]);
    data[at + 1] = encodeByte(coords[1]);
    data[at + 2] = encodeByte(coords[2]);
  };
  return [writeFitted, linear];
}

/** The commonest job, in a loop of its own so that the engine can inline all of it. */
function srgbBytesToOklab(source: Pixels, target: Pixels): void {
  const { data, stride, count } = source;
  const { data: out, stride: outStride } = target;
  const coords = createCoords(0, 0, 0);
  for (let pixel = 0, at = source.offset, to = target.offset; pixel < count; pixel++, at += stride, to += outStride) {
    linearToOklab(readLinear(data, at, coords));
    out[to] = coords[0];
    out[to + 1] = coords[1];
    out[to + 2] = coords[2];
    out[to + 3] = data[at + 3] / 255;
  }
}

/**
 * Converts pixels from one space to another, into `out` or a new `Float32Array` of four elements per pixel.
 * Lengths and values are checked before anything is written.
 *
 * ```ts
 * const lab = convertPixels(imageData.data, 'srgb', 'oklab');
 * convertPixels(lab, 'oklab', 'srgb', { out: imageData.data });
 * ```
 */
export function convertPixels<Output extends PixelArray = Float32Array>(
  source: PixelArray,
  from: SpaceInput,
  to: SpaceInput,
  options: ConvertPixelsOptions<Output> = {},
): Output {
  checkOptions(options, 'out');
  const [fromSpace, toSpace] = [pixelSpace(from), pixelSpace(to)];
  const clip = clips(options);
  const pixels = checkPixels('source', source, options);
  const target = checkOutput(options.out ?? new Float32Array(pixels.count * 4), pixels);
  checkElements('source', pixels);
  const out = target.data as Output;
  if (pixels.holdsBytes && !target.holdsBytes && isSrgb(fromSpace) && toSpace === oklab) {
    srgbBytesToOklab(pixels, target);
    return out;
  }

  const [read, readSpace] = createReader(pixels, fromSpace, toSpace);
  const [write, writeSpace] = createWriter(target, fromSpace, toSpace, clip);
  const opaque = pixels.holdsBytes ? 255 : 1;
  const coords = createCoords(0, 0, 0);
  for (
    let pixel = 0, at = pixels.offset, into = target.offset;
    pixel < pixels.count;
    pixel++, at += pixels.stride, into += target.stride
  ) {
    const alpha = source[at + 3] / opaque;
    read(at, coords);
    write(into, convert(coords, readSpace, writeSpace));
    out[into + 3] = target.holdsBytes ? toByte(clamp(alpha) * 255) : alpha;
  }
  return out;
}

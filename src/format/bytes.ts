import { toByte } from '../numbers.js';
import { clips, fitLinear, type GamutOptions, inCube } from '../ops/gamut-map.js';
import { filledCoords } from '../spaces/convert.js';
import { type Coords, createCoords } from '../spaces/space.js';
import { halfStepTable, rgb, srgb, srgbLinear } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';

const BUCKETS = 4095;

let bucketBytes: Uint8Array | undefined;

function buildBuckets(): Uint8Array {
  let byte = 0;
  return new Uint8Array(BUCKETS + 1).map((_, bucket) =>
    bucket / BUCKETS < halfStepTable()[byte * 2 + 1] ? byte : ++byte,
  );
}

/** The sRGB byte for linear light from 0 to 1. A bucket is narrower than any byte, so one comparison finishes the job. */
export function encodeByte(linear: number): number {
  const byte = (bucketBytes ??= buildBuckets())[(linear * BUCKETS) | 0];
  return linear < halfStepTable()[byte * 2 + 1] ? byte : byte + 1;
}

/** The color's sRGB bytes, packed as 0xRRGGBB. */
export function packRgb(value: ColorValue, options?: GamutOptions): number {
  const clip = clips(options);
  let coords: Readonly<Coords>;
  const { space } = value;
  if (space === rgb || space === srgb || space?.base === srgb) {
    coords = space === rgb ? value.channels : filledCoords(value);
    if (space !== rgb && space !== srgb) space.toBase(coords as Coords);
    const scale = space === rgb ? 1 : 255;
    if (inCube(coords, -1e-9, space === rgb ? 255 : 1 + 1e-9)) {
      return (toByte(coords[0] * scale) << 16) | (toByte(coords[1] * scale) << 8) | toByte(coords[2] * scale);
    }
  }
  coords = fitLinear(value, srgbLinear, clip);
  return (encodeByte(coords[0]) << 16) | (encodeByte(coords[1]) << 8) | encodeByte(coords[2]);
}

export function unpackRgb(packed: number): Coords {
  return createCoords(packed >> 16, (packed >> 8) & 255, packed & 255);
}

export function alphaByte(value: ColorValue): number {
  return toByte(value.opacity * 255);
}

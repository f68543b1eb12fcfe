import { toByte } from '../numbers.js';
import { clips, fitLinear, type GamutOptions, inCube } from '../ops/gamut-map.js';
import { filledCoords } from '../spaces/convert.js';
import { type Coords, createCoords } from '../spaces/space.js';
import { encodeSrgb, halfStepTable, rgb, srgb, srgbLinear } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';

// The byte at the start of each bucket, filled as it is read.
const bucketBytes = /* @__PURE__ */ new Uint8Array(4096);

/** The sRGB byte for linear light from 0 to 1. A bucket is narrower than any byte, so one comparison finishes the job. */
export function encodeByte(linear: number): number {
  const bucket = (linear * 4095) | 0;
  const byte = (bucketBytes[bucket] ||= toByte(encodeSrgb(bucket / 4095) * 255));
  // As in `toByte`, a half that noise has lowered still rounds up.
  return linear + 1e-12 < halfStepTable()[byte * 2 + 1] ? byte : byte + 1;
}

/** The color's sRGB bytes, packed as 0xRRGGBB. */
export function packRgb(value: ColorValue, options?: GamutOptions): number {
  const clip = clips(options);
  const { space, channels } = value;
  if (space === rgb) {
    if (inCube(channels, 0, 255)) return pack(channels, 1);
  } else if (space === srgb || space?.base === srgb) {
    const coords = filledCoords(value);
    if (space !== srgb) space.toBase(coords);
    if (inCube(coords, -1e-9, 1 + 1e-9)) return pack(coords, 255);
  }
  const linear = fitLinear(value, srgbLinear, clip);
  return (encodeByte(linear[0]) << 16) | (encodeByte(linear[1]) << 8) | encodeByte(linear[2]);
}

function pack(coords: Readonly<Coords>, scale: number): number {
  return (toByte(coords[0] * scale) << 16) | (toByte(coords[1] * scale) << 8) | toByte(coords[2] * scale);
}

export function unpackRgb(packed: number): Coords {
  return createCoords(packed >> 16, (packed >> 8) & 255, packed & 255);
}

export function alphaByte(value: ColorValue): number {
  return toByte(value.opacity * 255);
}

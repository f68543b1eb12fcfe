import { isHeldIn, linearCoords, readyBytes } from '../forms.js';
import { toByte } from '../numbers.js';
import { clips, clipToCube, inCube, searchChroma, type GamutOptions } from '../ops/gamut-map.js';
import { oklabCoords } from '../spaces/oklab.js';
import { createCoords, type Coords } from '../spaces/space.js';
import { halfStep } from '../spaces/srgb.js';
import type { ColorValue } from '../value.js';

// Where to start counting in each bucket of linear light, raised as it is read.
const bucketBytes = /* @__PURE__ */ new Int32Array(4097);

/** The sRGB byte for linear light from 0 to 1. A bucket is narrower than any byte, so little is left to count. */
export function encodeByte(linear: number): number {
  const bucket = (linear * 4096) | 0;
  while (bucket / 4096 > halfStep(bucketBytes[bucket] * 2 + 1)) bucketBytes[bucket]++;
  // As in `toByte`, a half that noise has lowered still rounds up.
  return bucketBytes[bucket] + +(linear + 1e-12 > halfStep(bucketBytes[bucket] * 2 + 1));
}

function packLinear(linear: Readonly<Coords>): number {
  return (encodeByte(linear[0]) << 16) | (encodeByte(linear[1]) << 8) | encodeByte(linear[2]);
}

/** The color's sRGB bytes, packed as 0xRRGGBB. */
export function packRgb(value: ColorValue, options?: GamutOptions): number {
  const clip = clips(options);
  const bytes = readyBytes(value);
  if (bytes && inCube(bytes, -0.01, 255.01))
    return (toByte(bytes[0]) << 16) | (toByte(bytes[1]) << 8) | toByte(bytes[2]);
  // From OKLCH the search is the shortest way, also for a color that it finds inside at once.
  if (clip || !isHeldIn(value, 'oklch')) {
    const linear = linearCoords(value);
    if (clip || inCube(linear)) return packLinear(clipToCube(linear));
  }
  return packLinear(searchChroma(oklabCoords(value)));
}

export function unpackRgb(packed: number): Coords {
  return createCoords(packed >> 16, (packed >> 8) & 255, packed & 255);
}

export function alphaByte(value: ColorValue): number {
  return toByte(value.opacity * 255);
}

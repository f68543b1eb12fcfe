import { toByte } from '../numbers.js';
import { clips, clipToCube, inCube, searchChroma, type GamutOptions } from '../ops/gamut-map.js';
import { toOklab } from '../spaces/oklab.js';
import { createCoords, fillMissing, type Coords } from '../spaces/space.js';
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

function pack(coords: Readonly<Coords>, encode: (coord: number) => number): number {
  return (encode(coords[0]) << 16) | (encode(coords[1]) << 8) | encode(coords[2]);
}

/** The color's sRGB bytes, packed as 0xRRGGBB. */
export function packRgb({ space, channels }: ColorValue, options?: GamutOptions): number {
  const clip = clips(options);
  const bytes = space?.name === 'rgb' ? channels : space?.toBytes?.(channels);
  if (bytes && inCube(bytes, -0.01, 255.01)) return pack(bytes, toByte);
  const coords = fillMissing(channels);
  // From OKLCH the search is the shortest way, also for a color that it finds inside at once.
  const linear = (clip || space.name !== 'oklch') && space.toLinear(fillMissing(coords));
  return pack(
    linear && (clip || inCube(linear)) ? clipToCube(linear) : searchChroma(toOklab(coords, space)),
    encodeByte,
  );
}

export function unpackRgb(packed: number): Coords {
  return createCoords(packed >> 16, (packed >> 8) & 255, packed & 255);
}

export function alphaByte(value: ColorValue): number {
  return toByte(value.opacity * 255);
}

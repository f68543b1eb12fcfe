import { HSL } from '../grammar/notations.js';
import { wrapHue } from '../numbers.js';
import { type Coords, createSpace, setCoords } from './space.js';
import { srgb } from './srgb.js';

/** Clamps to 0–1 without a branch, which the processor could not predict here. */
const ramp = (value: number): number => (Math.abs(value) - Math.abs(value - 1) + 1) * 0.5;

/** Writes the sRGB color of a hue whose channels run from `low` to `high` (CSS Color 4 §7.1). */
export function setHexagonColor(coords: Coords, hue: number, low: number, high: number): void {
  const sector = wrapHue(hue) * (1 / 60);
  const span = high - low;
  setCoords(
    coords,
    low + span * ramp(Math.abs(sector - 3) - 1),
    low + span * ramp(2 - Math.abs(sector - 2)),
    low + span * ramp(2 - Math.abs(sector - 4)),
  );
}

/** Turns sRGB into its hue, lowest channel and highest channel (CSS Color 4 §7.2). */
export function toHexagon(coords: Coords): Coords {
  const red = coords[0];
  const green = coords[1];
  const blue = coords[2];
  const low = Math.min(red, green, blue);
  const high = Math.max(red, green, blue);
  const span = high - low;
  const sector =
    high === red ? (green - blue) / span : high === green ? (blue - red) / span + 2 : (red - green) / span + 4;
  if (span < 1e-5) setCoords(coords, NaN, high, high);
  else setCoords(coords, wrapHue(sector * 60), low, high);
  return coords;
}

export const hsl = /* @__PURE__ */ createSpace(
  HSL,
  srgb,
  (coords) => {
    const lightness = coords[2] * 0.01;
    const reach = coords[1] * 0.01 * (0.5 - Math.abs(lightness - 0.5));
    setHexagonColor(coords, coords[0], lightness - reach, lightness + reach);
  },
  (coords) => {
    const hue = toHexagon(coords)[0];
    const high = coords[2];
    const lightness = (coords[1] + high) / 2;
    const room = Math.min(lightness, 1 - lightness);
    const saturation = room && (high - lightness) / room;
    // Far outside sRGB the saturation comes out negative, which is the opposite hue.
    setCoords(coords, saturation < 0 ? wrapHue(hue + 180) : hue, Math.abs(saturation) * 100, lightness * 100);
  },
  'srgb',
);

import { checkNumber } from '../arguments.js';
import { searchChroma } from '../ops/gamut-map.js';
import { oklabCoords } from '../spaces/oklab.js';
import { createCoords, type Coords } from '../spaces/space.js';
import { srgbLinear } from '../spaces/srgb.js';
import { createValue, type ColorValue } from '../value.js';
import { linearLuminance } from './wcag.js';

/** The color of the same OKLCH hue with a WCAG luminance from 0 to 1. It keeps its alpha, and as much chroma as sRGB holds. */
export function setLuminance(value: ColorValue, target: number): ColorValue {
  checkNumber('luminance', target, 0, 1);
  const [, a, b] = oklabCoords(value);
  const linearAt = (lightness: number): Coords => searchChroma(createCoords(lightness, a, b), 0);
  let [low, high] = [0, 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (linearLuminance(linearAt(middle)) < target) low = middle;
    else high = middle;
  }
  // The search for chroma moves in small jumps. Dimming a color that is a hair too bright keeps it in gamut, and keeps its hue.
  const linear = linearAt(high);
  const dimming = Math.min(1, target / linearLuminance(linear)) || 0;
  return createValue(srgbLinear, linear.map((light) => light * dimming) as Coords, value.opacity);
}

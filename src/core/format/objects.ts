import type { HslObject, OklchObject, RgbObject } from '../../../types/objects.js';
import { type OptionsOrIndex, withoutIndex } from '../arguments.js';
import { clamp, tidy, tidyHue } from '../numbers.js';
import { getAlpha } from '../ops/alpha.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { boundedCoords } from '../ops/gamut.js';
import { hsl } from '../spaces/hsl.js';
import { oklchCoords } from '../spaces/oklab.js';
import type { ColorValue } from '../value.js';
import { packRgb } from './bytes.js';

/** `{ r, g, b, a }`, with whole channels from 0 to 255. */
export function toRgb(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): Required<RgbObject> {
  const bits = packRgb(value, withoutIndex(rest)[0]);
  return { r: bits >> 16, g: (bits >> 8) & 255, b: bits & 255, a: getAlpha(value) };
}

/** `{ h, s, l, a }`, with `s` and `l` from 0 to 1. A gray's hue is 0. */
export function toHsl(value: ColorValue, ...rest: OptionsOrIndex<GamutOptions>): Required<HslObject> {
  const coords = boundedCoords(value, hsl, withoutIndex(rest)[0]);
  return {
    h: tidyHue(coords[0]),
    s: tidy(clamp(coords[1] / 100)),
    l: tidy(clamp(coords[2] / 100)),
    a: getAlpha(value),
  };
}

/** `{ l, c, h, a }` in OKLCH. A gray's hue is 0. */
export function toOklch(value: ColorValue): Required<OklchObject> {
  const coords = oklchCoords(value);
  return { l: tidy(clamp(coords[0])), c: tidy(coords[1]), h: tidyHue(coords[2]), a: getAlpha(value) };
}

import { over } from '../ops/composite.js';
import { inCube } from '../ops/gamut-map.js';
import { boundedCoords } from '../ops/gamut.js';
import { bareRgb, rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';

/** What lies behind a translucent background. */
export interface BackdropOptions<Backdrop = ColorValue> {
  /** White by default. */
  readonly backdrop?: Backdrop;
}

/** The color as an sRGB screen shows it, from 0 to 255 and unrounded. */
export function onScreen(value: ColorValue): ColorValue {
  // Only hex has the bare space, and hex is always in range.
  if (value.space === bareRgb || (value.space === rgb && inCube(value.channels, 0, 255))) return value;
  return createValue(rgb, boundedCoords(value, rgb), value.opacity);
}

/** The opaque color seen when `value` is painted on `beneath`, and that on white. */
export function painted(value: ColorValue, beneath?: ColorValue): ColorValue {
  if (value.opacity === 1) return onScreen(value);
  return over(onScreen(value), beneath ? painted(beneath) : createValue(rgb, [255, 255, 255], 1));
}

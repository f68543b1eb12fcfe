import { isFromWholeBytes, isHeldIn } from '../forms.js';
import { clamp } from '../numbers.js';
import { over } from '../ops/composite.js';
import { clipToCube, inCube } from '../ops/gamut-map.js';
import { boundedCoords, fitsCube } from '../ops/gamut.js';
import { convert, convertedCoords } from '../spaces/convert.js';
import type { Coords } from '../spaces/space.js';
import { rgb, srgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';

/** What lies behind a translucent background. */
export interface BackdropOptions<Backdrop = ColorValue> {
  /** White by default. */
  readonly backdrop?: Backdrop;
}

function isScreenRgb(value: ColorValue): boolean {
  return isFromWholeBytes(value) || (isHeldIn(value, 'rgb') && inCube(value.channels, 0, 255));
}

/** Whether painting leaves the color as it is. */
export function isSolidRgb(value: ColorValue): boolean {
  return value.opacity === 1 && isScreenRgb(value);
}

/** The color mapped into sRGB, from 0 to 255 and unrounded. */
export function onScreen(value: ColorValue): ColorValue {
  return isScreenRgb(value) ? value : createValue(rgb, boundedCoords(value, rgb), value.opacity);
}

/** The same as `onScreen` for a color that needs no mapping, and nothing for any other. */
export function insideSrgb(value: ColorValue): ColorValue | undefined {
  if (isScreenRgb(value)) return value;
  const coords = convertedCoords(value, srgb);
  return fitsCube(coords) ? createValue(rgb, convert(clipToCube(coords), srgb, rgb), value.opacity) : undefined;
}

/** The opaque color seen when `value` is mapped and painted on `beneath`, and that on white. */
export function painted(value: ColorValue, beneath?: ColorValue): ColorValue {
  if (value.opacity === 1) return onScreen(value);
  return over(onScreen(value), beneath ? painted(beneath) : createValue(rgb, [255, 255, 255], 1));
}

/** As `painted`, but clipped. Chromium clips a channel after multiplying it by alpha, and again after blending. */
export function paintedClipped(value: ColorValue, beneath?: ColorValue): ColorValue {
  const alpha = value.opacity || 0;
  const below = beneath ? paintedClipped(beneath).channels : [255, 255, 255];
  const channels = convertedCoords(value, rgb).map((channel, index) =>
    clamp(Math.max(channel * alpha, 0) + below[index] * (1 - alpha), 0, 255),
  );
  return createValue(rgb, channels as Coords, 1);
}

/** Measures text on its background. Outside sRGB, hex is mapped and browsers clip, so the lesser contrast counts. */
export function leastContrast(
  measure: (ink: ColorValue, ground: ColorValue) => number,
  text: ColorValue,
  background: ColorValue,
  backdrop: ColorValue | undefined,
): number {
  const ink = insideSrgb(text);
  const ground = insideSrgb(background);
  const behind = painted(ground ?? background, backdrop);
  const mapped = measure(painted(ink ?? text, behind), behind);
  if (ink && ground && (!backdrop || ground.opacity === 1 || insideSrgb(backdrop))) return mapped;
  const clippedGround = paintedClipped(background, backdrop);
  const clipped = measure(paintedClipped(text, clippedGround), clippedGround);
  return Math.abs(clipped) < Math.abs(mapped) ? clipped : mapped;
}

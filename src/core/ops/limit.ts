import type { Channel } from '../grammar/channels.js';
import { clamp, LARGEST, tidy, wrapHue } from '../numbers.js';
import { spaceOf } from '../spaces/convert.js';
import type { ColorValue } from '../value.js';

/** Wraps a hue, and clamps anything else to its channel's range. */
export function limitChannel(value: number, channel: Channel, max = channel.max): number {
  return channel.unit === 'deg' ? wrapHue(value) : clamp(value, channel.min, max);
}

/** For computed colors, where the sRGB notations may leave their range to reach wider gamuts (CSS Color 5 §4). */
export function limitComputed(value: number, channel: Channel, space: { readonly gamut: unknown }): number {
  const finite = clamp(value, -LARGEST, LARGEST);
  return space.gamut && channel.unit !== 'deg' ? finite : limitChannel(finite, channel);
}

/** Whether the color's own notation could be written with its coordinates, unclamped. */
export function isInRange(value: ColorValue): boolean {
  return spaceOf(value).channels.every(({ min, max }, index) => {
    const coord = tidy(value.channels[index]);
    return coord >= min && coord <= max;
  });
}

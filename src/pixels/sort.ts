import { checkNumber, checkOptions } from '../core/arguments.js';
import type { Color } from '../core/color.js';
import { screenLuminance } from '../core/contrast/wcag.js';
import { sortDirection } from '../core/lists.js';
import { type ChannelInput, resolveChannel, tidyChannel } from '../core/ops/channels.js';
import { convert } from '../core/spaces/convert.js';
import { type ColorSpace, createCoords } from '../core/spaces/space.js';
import { rgb } from '../core/spaces/srgb.js';
import { createValue } from '../core/value.js';
import { createReader } from './convert.js';
import { checkElements, checkPixels, type PixelArray, type Pixels } from './layout.js';
import { colorReader, type PixelOptions, storedSpace } from './single.js';

/** What pixels are sorted by. A function costs a `Color` per pixel; the other keys allocate nothing. */
export type PixelKey<Space extends ColorSpace = ColorSpace> =
  ChannelInput<Space> | 'luminance' | 'alpha' | ((color: Color) => number);

function keyReader(pixels: Pixels, space: ColorSpace, key: PixelKey): (at: number) => number {
  if (key === 'alpha') return (at) => pixels.data[at + 3];
  if (typeof key === 'function') {
    const readColor = colorReader(pixels, space);
    return (at) => checkNumber('the key', key(readColor(at)));
  }
  const [keySpace, channel] = key === 'luminance' ? [rgb, 0] : resolveChannel(key);
  const [read, readSpace] = createReader(pixels, space, keySpace);
  const coords = createCoords(0, 0, 0);
  const onScreen = createValue(rgb, coords, 1);
  return (at) => {
    coords.length = 3;
    read(at, coords);
    convert(coords, readSpace, keySpace);
    if (key === 'luminance') return screenLuminance(onScreen);
    const row = keySpace.channels[channel];
    if (row.unit !== 'deg') return tidyChannel(coords[channel], row);
    // Going to the base and back shows a gray that was stored with a hue.
    if (readSpace === keySpace) {
      keySpace.toBase(coords);
      keySpace.fromBase(coords);
    }
    keySpace.beforeMix?.(coords);
    return Number.isNaN(coords[channel]) ? NaN : tidyChannel(coords[channel], row);
  };
}

/** Sorts pixels in place, lowest key first by default. Equal pixels keep their order, by hue grays come last, and data between pixels stays put. */
export function sortPixels<Source extends PixelArray, Space extends ColorSpace>(
  source: Source,
  key: PixelKey<Space>,
  options: PixelOptions & { readonly order?: 'ascending' | 'descending' } = {},
): Source {
  checkOptions(options, 'order');
  const pixels = checkPixels('source', source, options);
  const { offset, stride, count } = pixels;
  const direction = sortDirection(options.order ?? 'ascending');
  checkElements('source', pixels);
  const keyAt = keyReader(pixels, storedSpace(pixels, options), key);
  const keys = new Float64Array(count)
    .map((_, pixel) => keyAt(offset + pixel * stride) * direction)
    .map((each) => (Number.isNaN(each) ? Infinity : each));
  const order = new Uint32Array(count)
    .map((_, pixel) => pixel)
    .sort((first, second) => (keys[first] < keys[second] ? -1 : keys[first] > keys[second] ? 1 : first - second));
  // A Buffer's own `slice` would share its memory.
  const before = Uint8Array.prototype.slice.call(source);
  for (let pixel = 0; pixel < count; pixel++) {
    for (let channel = 0; channel < 4; channel++)
      source[offset + pixel * stride + channel] = before[offset + order[pixel] * stride + channel];
  }
  return source;
}

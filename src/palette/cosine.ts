import type { ColorArgument } from '../../types/inputs.js';
import type { ColorParam } from '../../types/valid-color.js';
import { checkOptions, withoutIndex } from '../core/arguments.js';
import { checkNumbers } from '../core/lists.js';
import { clamp } from '../core/numbers.js';
import { createCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { createValue } from '../core/value.js';
import { shapePath, type ScaleMapping } from './mapping.js';
import { createScale, type Scale } from './scale.js';

/** For each of red, green and blue: `offset + amplitude * cos(2π * (frequency * position + phase))`. */
export type CosineWaves = Readonly<
  Record<'offset' | 'amplitude' | 'frequency' | 'phase', readonly [number, number, number]>
>;

/** A scale whose sRGB channels are cosine waves, clamped from 0 to 1 (Quilez 2015). */
export function cosineScale<const Missing extends ColorArgument>(
  waves: CosineWaves,
  options: ScaleMapping<ColorParam<Missing>> = {},
): Scale {
  checkOptions(withoutIndex([options], arguments.length > 2)[0], 'domain');
  const [offset, amplitude, frequency, phase] = (['offset', 'amplitude', 'frequency', 'phase'] as const).map((name) => {
    if (waves?.[name]?.length !== 3) throw new RangeError(`${name} must hold 3 numbers`);
    return checkNumbers(name, waves[name]);
  });
  const wave = (channel: number, position: number): number =>
    clamp(
      offset[channel] + amplitude[channel] * Math.cos(2 * Math.PI * (frequency[channel] * position + phase[channel])),
    );
  return createScale(
    shapePath(
      (position) => createValue(srgb, createCoords(wave(0, position), wave(1, position), wave(2, position)), 1),
      options,
    ),
    options,
    false,
  );
}

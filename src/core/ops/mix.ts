import { checkNumber, checkOption, checkOptions } from '../arguments.js';
import { HUE_METHODS } from '../grammar/mixing.js';
import { resolveSpace, type SpaceInput } from '../spaces/css-spaces.js';
import { oklch } from '../spaces/oklab.js';
import type { ColorValue } from '../value.js';
import { type HueMethod, interpolate } from './interpolate.js';

/** Where and how two colors are mixed. */
export interface MixOptions {
  /** The space to mix in: `'oklch'` by default. */
  readonly space?: SpaceInput;
  /** The way round the hue circle: `'shorter'` by default. */
  readonly hue?: HueMethod;
}

/** Mixes as `color-mix()` does. `ratio` is the share of `other`, from 0 to 1. */
export function mix(value: ColorValue, other: ColorValue, ratio = 0.5, options?: MixOptions): ColorValue {
  checkOptions(options, 'space');
  const space = options?.space === undefined ? oklch : resolveSpace(options.space);
  const hue = options?.hue === undefined ? HUE_METHODS[0] : checkOption('hue', options.hue, HUE_METHODS);
  return interpolate(value, other, checkNumber('ratio', ratio, 0, 1), space, hue);
}

import { checkOption, checkOptions } from '../arguments.js';
import { HUE_METHODS, UNMIXABLE } from '../grammar/mixing.js';
import type { MixOptions } from '../ops/mix.js';
import type { SpaceName } from '../spaces/css-spaces.js';

/** `MixOptions`, with only the spaces that CSS has. */
export interface PageMixOptions extends MixOptions {
  /** The space to mix in: `'oklch'` by default. */
  readonly space?: SpaceName;
}

// The grammar's rows would bring all their channels into a bundle. A test holds this list to them.
// prettier-ignore
const SPACES: readonly SpaceName[] = [
  'rgb', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'srgb', 'srgb-linear', 'display-p3', 'display-p3-linear',
  'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50', 'xyz-d65',
];
const POLAR_SPACES: readonly SpaceName[] = ['hsl', 'hwb', 'lch', 'oklch'];

/** What follows `in` in `color-mix()`. CSS refuses a hue method where there is no hue. */
export function writeMethod(options?: PageMixOptions): string {
  checkOptions(options, 'space');
  const { space = 'oklch', hue = 'shorter' } = options ?? {};
  if (space !== 'xyz') checkOption('space', space, SPACES);
  checkOption('hue', hue, HUE_METHODS);
  if (hue !== 'shorter' && POLAR_SPACES.includes(space)) return `${space} ${hue} hue`;
  return space === UNMIXABLE ? 'srgb' : space;
}

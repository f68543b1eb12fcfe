import { checkNumber, checkOption } from '../core/arguments.js';
import { type Channel, HUE } from '../core/grammar/channels.js';
import { findSpace, resolveSpace, type SpaceInput } from '../core/spaces/css-spaces.js';
import { type ColorSpace, createSpace, type Step } from '../core/spaces/space.js';
import { describe } from '../core/text.js';
import { dropGrayHue } from './hue.js';

/** One channel of your own space. */
export interface ChannelDefinition<Key extends string> {
  /** What `get` and `set` call it. */
  readonly key: Key;
  /** Marks an angle in degrees, which mixes around the circle and may be missing. */
  readonly hue?: boolean;
  /** Its bounds, if it has any. */
  readonly min?: number;
  readonly max?: number;
}

/** Your own space, in terms of one that exists. */
export interface SpaceDefinition<Key extends string> {
  readonly name: string;
  /** Three or four. */
  readonly channels: readonly ChannelDefinition<Key>[];
  readonly base: SpaceInput;
  readonly toBase: (coords: readonly number[]) => readonly number[];
  /** May give `null` for a hue that the color does not have. */
  readonly fromBase: (coords: readonly number[]) => readonly (number | null)[];
}

function checkedStep(
  label: string,
  convert: (coords: readonly number[]) => readonly (number | null)[],
  length: number,
): Step {
  return (coords) => {
    const result = convert(coords.map((coord) => coord || 0));
    if (result?.length !== length) throw new RangeError(`${label} must return ${length} numbers`);
    coords.splice(
      0,
      coords.length,
      ...result.map((coord) => (coord === null ? NaN : checkNumber(`each result of ${label}`, coord))),
    );
  };
}

/**
 * Makes a space that works wherever the built-in ones do.
 *
 * ```ts
 * const negative = (coords: readonly number[]) => coords.map((coord) => 1 - coord);
 * const cmy = defineSpace({ name: 'cmy', channels: [{ key: 'c' }, { key: 'm' }, { key: 'y' }], base: 'srgb', toBase: negative, fromBase: negative });
 * ```
 */
export function defineSpace<const Key extends string>({
  name,
  channels,
  base,
  toBase,
  fromBase,
}: SpaceDefinition<Key>): ColorSpace<Key> {
  if (typeof name !== 'string' || !name || findSpace(name))
    throw new RangeError(`name must be one that CSS does not use, got ${describe(name)}`);
  if (
    !(channels?.length === 3 || channels?.length === 4) ||
    new Set(channels.map(({ key }) => key)).size < channels.length
  ) {
    throw new RangeError('channels must be three or four, each with its own key');
  }
  for (const [label, step] of Object.entries({ toBase, fromBase }))
    checkOption<string>(`the type of ${label}`, typeof step, ['function']);
  const baseSpace = resolveSpace(base);
  const described = channels.map(({ key, hue, min = -Infinity, max = Infinity }): Channel<Key> =>
    hue ? { ...HUE, key } : { name: `${name}.${key}`, key, unit: '%', full: max < Infinity ? max : 1, min, max },
  );
  const toBaseStep = checkedStep(
    `${name}'s toBase`,
    (coords) => toBase(coords).map((coord) => coord ?? 0),
    baseSpace.channels.length,
  );
  const space: ColorSpace<Key> = createSpace(
    { name, channels: described },
    baseSpace,
    toBaseStep,
    checkedStep(`${name}'s fromBase`, fromBase, channels.length),
    undefined,
    channels.some(({ hue }) => hue) ? { beforeMix: dropGrayHue(() => space) } : undefined,
  );
  return space;
}

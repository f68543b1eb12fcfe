// CSS Color 4, "Color Interpolation".
import type { Channel } from '../grammar/channels.js';
import type { HUE_METHODS } from '../grammar/mixing.js';
import { isMissing, LAST_HUE } from '../numbers.js';
import { coordsIn, spaceOf } from '../spaces/convert.js';
import type { ColorSpace, Coords } from '../spaces/space.js';
import { createValue, type ColorValue } from '../value.js';
import { limitComputed } from './limit.js';

/** Which way round the hue circle a mix goes. */
export type HueMethod = (typeof HUE_METHODS)[number];

const ANALOGUES: Readonly<Record<string, string>> = { x: 'red', y: 'green', z: 'blue', saturation: 'chroma' };

const roleOf = ({ name }: Channel): string => ANALOGUES[name] ?? name;

/** Converts, carrying missing channels over to their analogues in the new space. */
export function interpolationCoords(value: ColorValue, space: ColorSpace): Coords {
  const source = spaceOf(value);
  // A powerless hue goes before the conversion, which could make it look like a real one (CSS Color 4 §4.4.1).
  if (source !== space && value.channels[1] <= source.grayChroma)
    value = createValue(source, [value.channels[0], value.channels[1] * 0, NaN], 1);
  const coords = coordsIn(value, space);
  space.beforeMix?.(coords);
  for (let index = 0; source !== space && index < value.channels.length; index++)
    if (isMissing(value.channels[index])) return carryMissing(value, coords, space);
  return coords;
}

function carryMissing(value: ColorValue, coords: Coords, space: ColorSpace): Coords {
  const from = spaceOf(value).channels.map(roleOf);
  const to = space.channels.map(roleOf);
  // The channels without an analogue count as one: all missing there, all missing here.
  const rest = value.channels.filter((_, index) => !to.includes(from[index]));
  const restIsMissing = rest.length > 0 && rest.every(isMissing);
  return coords.map((coord, index) => {
    const analogue = from.indexOf(to[index]);
    return (analogue < 0 ? restIsMissing : isMissing(value.channels[analogue])) ? NaN : coord;
  }) as Coords;
}

/** The signed angle travelled from one hue to another. */
export function hueTravel(from: number, to: number, method: HueMethod): number {
  // Noise must not decide the way between hues that are equal or opposite.
  const exact = (to > LAST_HUE ? 0 : to) - (from > LAST_HUE ? 0 : from);
  const halfTurns = Math.round(exact / 180) * 180;
  const travel = Math.abs(exact - halfTurns) < 1e-9 ? halfTurns : exact;
  if (method === 'increasing') return travel < 0 ? travel + 360 : travel;
  if (method === 'decreasing') return travel > 0 ? travel - 360 : travel;
  const goesAround = method === 'longer' ? Math.abs(travel) < 180 : Math.abs(travel) > 180;
  return goesAround ? travel + (travel > 0 ? -360 : 360) : travel;
}

const either = (value: number, other: number): number => (isMissing(value) ? other : value);

/** The color `ratio` of the way from `first` to `second`, with premultiplied alpha. */
export function interpolate(
  first: ColorValue,
  second: ColorValue,
  ratio: number,
  space: ColorSpace,
  hue: HueMethod,
): ColorValue {
  const coords = interpolationCoords(first, space);
  const target = interpolationCoords(second, space);
  const firstAlpha = either(first.opacity, second.opacity);
  const secondAlpha = either(second.opacity, first.opacity);
  const opacity = firstAlpha + (secondAlpha - firstAlpha) * ratio;
  const weight = opacity ? (secondAlpha * ratio) / opacity : ratio;
  for (let index = 0; index < coords.length; index++) {
    const channel = space.channels[index];
    const from = either(coords[index], target[index]);
    const to = either(target[index], from);
    // With no alpha left, premultiplication has zeroed every channel but the hue.
    const mixed =
      channel.unit === 'deg'
        ? from + hueTravel(from, to, hue) * ratio
        : (from + (to - from) * weight) * (opacity === 0 ? 0 : 1);
    coords[index] = limitComputed(mixed, channel, space);
  }
  return createValue(space, coords, opacity);
}

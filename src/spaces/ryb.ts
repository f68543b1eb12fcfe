import { type Coords, createSpace, setCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { bounded, droppable } from './build.js';

type Wheel = (first: number, second: number, third: number) => [number, number, number];

/** Both directions take out the gray, turn the wheel, restore the strength, and add the opposite gray. */
function turn(coords: Coords, wheel: Wheel): void {
  const low = Math.min(...coords);
  const high = Math.max(...coords);
  const turned = wheel(coords[0] - low, coords[1] - low, coords[2] - low);
  const scale = high > low ? (high - low) / Math.max(...turned) : 0;
  setCoords(coords, turned[0] * scale + 1 - high, turned[1] * scale + 1 - high, turned[2] * scale + 1 - high);
}

const toLight: Wheel = (red, yellow, blue) => {
  const green = Math.min(yellow, blue);
  return [red + yellow - green, yellow + green, 2 * (blue - green)];
};

const toPaint: Wheel = (red, green, blue) => {
  const yellow = Math.min(red, green);
  return [red - yellow, (green + yellow) / 2, (blue + green - yellow) / 2];
};

/** The painter's red, yellow and blue, from 0 to 1; no paint is white (Sugita and Takahashi 2015). */
export const ryb = /* @__PURE__ */ droppable(() =>
  createSpace(
    {
      name: 'ryb',
      channels: [bounded('red paint', 'r', 1), bounded('yellow paint', 'y', 1), bounded('blue paint', 'b', 1)],
    },
    srgb,
    (coords) => turn(coords, toLight),
    (coords) => turn(coords, toPaint),
    'srgb',
  ),
);

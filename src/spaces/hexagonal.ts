// Spaces that share HSL's hue.
import { HUE } from '../core/grammar/channels.js';
import { setHexagonColor, toHexagon } from '../core/spaces/hsl.js';
import { type ColorSpace, type Coords, createCoords, createSpace, setCoords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { bounded, droppable } from './build.js';

type Brightness = (coords: Coords) => number;

const intensity: Brightness = (coords) => (coords[0] + coords[1] + coords[2]) / 3;
// ITU-R BT.601
const luma: Brightness = (coords) => 0.299 * coords[0] + 0.587 * coords[1] + 0.114 * coords[2];

function ofPureHue(brightness: Brightness, hue: number): number {
  const pure = createCoords(0, 0, 0);
  setHexagonColor(pure, hue || 0, 0, 1);
  return brightness(pure);
}

/** The channel span at which a color of this brightness has 100% in the middle channel. */
type FullSpan = (level: number, pureLevel: number) => number;

function hexagonalSpace<const Middle extends string, const Last extends string>(
  name: string,
  middle: [string, Middle],
  last: [string, Last],
  brightness: Brightness,
  fullSpan: FullSpan,
): ColorSpace<'h' | Middle | Last> {
  return createSpace(
    { name, channels: [HUE, bounded(...middle, 100), bounded(...last, 100)] },
    srgb,
    (coords) => {
      const level = coords[2] / 100;
      const pureLevel = ofPureHue(brightness, coords[0]);
      const span = (coords[1] / 100) * fullSpan(level, pureLevel);
      setHexagonColor(coords, coords[0], level - span * pureLevel, level + span * (1 - pureLevel));
    },
    (coords) => {
      const level = brightness(coords);
      const [hue, low, high] = toHexagon(coords);
      const full = fullSpan(level, ofPureHue(brightness, hue));
      setCoords(coords, hue, full && (100 * (high - low)) / full, 100 * level);
    },
    'srgb',
  );
}

/** Hue, saturation and intensity, the last two from 0 to 100 (Hanbury 2002, with the hexagonal hue). */
export const hsi = /* @__PURE__ */ droppable(() =>
  hexagonalSpace('hsi', ['saturation', 's'], ['intensity', 'i'], intensity, (level, pure) => level / pure),
);

/** Hue, chroma as a share of the most that fits, and luma, the last two from 0 to 100 (Kuzma Shapran's HCY). */
export const hcy = /* @__PURE__ */ droppable(() =>
  hexagonalSpace('hcy', ['chroma', 'c'], ['luma', 'y'], luma, (level, pure) =>
    Math.min(level / pure, (1 - level) / (1 - pure)),
  ),
);

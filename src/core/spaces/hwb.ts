import { HWB } from '../grammar/notations.js';
import { setHexagonColor, toHexagon } from './hsl.js';
import { createSpace, setCoords } from './space.js';
import { srgb } from './srgb.js';

// CSS Color 4 §8.1 and §8.2
export const hwb = /* @__PURE__ */ createSpace(
  HWB,
  srgb,
  (coords) => {
    const [hue, white, black] = coords;
    const total = Math.max(white + black, 100);
    setHexagonColor(coords, hue, white / total, 1 - black / total);
  },
  (coords) => {
    const [hue, low, high] = toHexagon(coords);
    setCoords(coords, hue, low * 100, 100 - high * 100);
  },
  'srgb',
);

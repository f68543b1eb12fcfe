import { HSV } from '../grammar/notations.js';
import { setHexagonColor, toHexagon } from './hsl.js';
import { createSpace, setCoords } from './space.js';
import { srgb } from './srgb.js';

/** Hue in degrees, saturation and value from 0 to 100 (Smith 1978, the hexcone model). */
export const hsv = /* @__PURE__ */ createSpace(
  HSV,
  srgb,
  (coords) => {
    const [hue, saturation, value] = coords;
    setHexagonColor(coords, hue, (value / 100) * (1 - saturation / 100), value / 100);
  },
  (coords) => {
    const [hue, low, high] = toHexagon(coords);
    setCoords(coords, hue, high && 100 - (low / high) * 100, high * 100);
  },
  'srgb',
);

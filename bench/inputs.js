// Every contender's process loads culori. Without it, Node 20 runs colordx up to ten times slower, which would flatter us.
import { colorsNamed } from 'culori';

const COUNT = 5000;
const NAMES = Object.keys(colorsNamed);

let seed = 1;
/** Park and Miller's generator: every process must see the same inputs. */
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const whole = (limit) => Math.floor(random() * limit);
const decimal = (min, max, places) => Number((min + random() * (max - min)).toFixed(places));

// The trip through JSON gives flat strings, as text from a file or a form would be.
const many = (make) => JSON.parse(JSON.stringify(Array.from({ length: COUNT }, make)));
const hex = () =>
  `#${whole(2 ** 24)
    .toString(16)
    .padStart(6, '0')}`;
const either = (first, second) => (random() < 0.5 ? first : second);

const hexes = many(hex);
export const secondHexes = many(hex);

/** Each job's inputs. */
export const jobs = {
  'hex → hex': hexes,
  'rgb() → hex': many(() => `rgb(${[whole(256), whole(256), whole(256)].join(either(', ', ' '))})`),
  'hsl() → hex': many(() => `hsl(${[whole(360), `${whole(101)}%`, `${whole(101)}%`].join(either(', ', ' '))})`),
  'oklch() → hex, clipped': many(() => `oklch(${decimal(0.2, 0.95, 3)} ${decimal(0, 0.25, 3)} ${decimal(0, 360, 1)})`),
  'hex → OKLCH object': hexes,
  'hex → lighten → mapped hex': hexes,
  'mix two hex → mapped hex': hexes,
  'contrast of two hex': hexes,
  'out-of-gamut oklch() → mapped hex': many(
    () => `oklch(${decimal(0.2, 0.95, 3)} ${decimal(0.33, 0.4, 3)} ${decimal(0, 360, 1)})`,
  ),
  'name → hex': many(() => NAMES[whole(NAMES.length)]),
  'hex → rgb() string': hexes,
  'hex → hsl() string': hexes,
  'hex → oklch() string': hexes,
  'ΔE2000 of two hex': hexes,
  'nearest name, in OKLab': hexes.slice(0, 500),
  'Lab scale → hex': many(random),
  'hex → RGB object': hexes,
  'hex → HSL object': hexes,
  'hex → alpha → rgba() string': hexes,
  'is a hex dark': hexes,
  'is a string valid': many(() => either(hex(), `rgb(${whole(256)}, ${whole(256)}, ${whole(256)})`)),
  'a failed tryColor': many(
    (_, index) =>
      [
        `${hex().slice(0, 6)}z`,
        `rgb(${whole(256)}, ${whole(256)})`,
        `notacolor${whole(1000)}`,
        `hsl(${whole(360)}, x, 50%)`,
      ][index % 4],
  ),
};

import type { ColorArgument } from '../../types/inputs.js';
import type { ValidColor } from '../../types/valid-color.js';
import { checkNumber, checkOptions, chooseOption } from '../core/arguments.js';
import { RADIANS_PER_DEGREE, tidy, wrapHue } from '../core/numbers.js';
import { hueTravel } from '../core/ops/interpolate.js';
import { toValue } from '../core/parse/input.js';
import { convertedCoords } from '../core/spaces/convert.js';
import { resolveSpace, type SpaceInput } from '../core/spaces/css-spaces.js';
import { lab } from '../core/spaces/lab.js';
import { oklab } from '../core/spaces/oklab.js';
import type { Coords } from '../core/spaces/space.js';
import type { ColorValue } from '../core/value.js';
import { chromaIndex, hueGap, hueIndex } from './hue.js';

/** How `deltaE` measures. */
export interface DeltaEOptions {
  /** `'2000'` by default. All work on CSS's D50 Lab, except `'ok'`, which works on OKLab and gives about a hundredth of the others. */
  readonly method?: '76' | '94' | 'cmc' | '2000' | 'ok' | 'hyab';
  /** The factors kL, kC and kH that divide each difference. They are 1, except that `'cmc'` has lightness 2. */
  readonly weights?: { readonly lightness?: number; readonly chroma?: number; readonly hue?: number };
}

interface Polar {
  lightness: number;
  chroma: number;
  hue: number;
}

/** The differences in lightness, chroma and hue, each on its formula's scale, and how the last two interact. */
type Terms = (first: Coords, second: Coords) => [lightness: number, chroma: number, hue: number, rotation?: number];

const cosine = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);
const sine = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);

function polar([lightness, a, b]: Coords, stretch = 1): Polar {
  return {
    lightness,
    chroma: Math.hypot(a * stretch, b),
    hue: wrapHue(Math.atan2(b, a * stretch) / RADIANS_PER_DEGREE),
  };
}

function gaps(
  first: Polar,
  second: Polar,
  lightnessScale = 1,
  chromaScale = 1,
  hueScale = 1,
): [number, number, number] {
  const chord = 2 * Math.sqrt(first.chroma * second.chroma) * sine(hueTravel(first.hue, second.hue, 'shorter') / 2);
  return [
    (second.lightness - first.lightness) / lightnessScale,
    (second.chroma - first.chroma) / chromaScale,
    chord / hueScale,
  ];
}

const plain: Terms = (first, second) => gaps(polar(first), polar(second));

// CIE 116:1995, for graphic arts.
const cie94: Terms = (first, second) => {
  const reference = polar(first);
  return gaps(reference, polar(second), 1, 1 + 0.045 * reference.chroma, 1 + 0.015 * reference.chroma);
};

// Clarke, McDonald and Rigg 1984.
const cmc: Terms = (first, second) => {
  const { lightness, chroma, hue } = polar(first);
  const chromaScale = (0.0638 * chroma) / (1 + 0.0131 * chroma) + 0.638;
  const vividness = Math.sqrt(chroma ** 4 / (chroma ** 4 + 1900));
  const tolerance =
    hue >= 164 && hue <= 345 ? 0.56 + Math.abs(0.2 * cosine(hue + 168)) : 0.36 + Math.abs(0.4 * cosine(hue + 35));
  const lightnessScale = lightness < 16 ? 0.511 : (0.040975 * lightness) / (1 + 0.01765 * lightness);
  return gaps(
    polar(first),
    polar(second),
    lightnessScale,
    chromaScale,
    chromaScale * (vividness * tolerance + 1 - vividness),
  );
};

// Sharma, Wu and Dalal 2005.
const ciede2000: Terms = (first, second) => {
  const vividness = (chroma: number): number => Math.sqrt(1 / (1 + (25 / chroma) ** 7));
  const stretch = 1.5 - vividness((Math.hypot(first[1], first[2]) + Math.hypot(second[1], second[2])) / 2) / 2;
  const [from, to] = [polar(first, stretch), polar(second, stretch)];
  const offMiddle = ((from.lightness + to.lightness) / 2 - 50) ** 2;
  const chroma = (from.chroma + to.chroma) / 2;
  const hue = wrapHue(from.hue + hueTravel(from.hue, to.hue, 'shorter') / 2);
  const tolerance =
    1 - 0.17 * cosine(hue - 30) + 0.24 * cosine(2 * hue) + 0.32 * cosine(3 * hue + 6) - 0.2 * cosine(4 * hue - 63);
  const rotation = -2 * vividness(chroma) * sine(60 * Math.exp(-(((hue - 275) / 25) ** 2)));
  return [
    ...gaps(
      from,
      to,
      1 + (0.015 * offMiddle) / Math.sqrt(20 + offMiddle),
      1 + 0.045 * chroma,
      1 + 0.015 * chroma * tolerance,
    ),
    rotation,
  ];
};

const METHODS = { '76': plain, '94': cie94, cmc, '2000': ciede2000, ok: plain, hyab: plain };

/** A measure split in two, so that a collection can convert each color once. */
export function createMetric({ method = '2000', weights }: DeltaEOptions = {}): {
  locate: (value: ColorValue) => Coords;
  measure: (first: Coords, second: Coords) => number;
} {
  const terms = chooseOption('method', method, METHODS);
  checkOptions(weights, 'lightness');
  const { lightness = method === 'cmc' ? 2 : 1, chroma = 1, hue = 1 } = weights ?? {};
  for (const [name, weight] of Object.entries({ lightness, chroma, hue }))
    checkNumber(`weights.${name}`, weight, 1e-6, 1e6);
  return {
    locate: (value) => convertedCoords(value, method === 'ok' ? oklab : lab),
    measure(first, second) {
      const [lighter, stronger, turned, rotation = 0] = terms(first, second);
      const colorSquared =
        (stronger / chroma) ** 2 + (turned / hue) ** 2 + rotation * (stronger / chroma) * (turned / hue);
      // HyAB (Abasi, Amani Tehran and Fairchild 2020) adds the two parts as city blocks.
      return tidy(
        method === 'hyab'
          ? Math.abs(lighter / lightness) + Math.sqrt(colorSquared)
          : Math.sqrt((lighter / lightness) ** 2 + colorSquared),
      );
    },
  };
}

/** How different two colors look; about 2 is just noticeable. For `'94'` and `'cmc'` the first is the reference. Alpha plays no part. */
export function deltaE<const First extends ColorArgument, const Second extends ColorArgument>(
  first: ValidColor<First>,
  second: ValidColor<Second>,
  options?: DeltaEOptions,
): number {
  checkOptions(options, 'method');
  const { locate, measure } = createMetric(options);
  return measure(locate(toValue(first)), locate(toValue(second)));
}

/**
 * The straight-line distance between two colors in a space, OKLab by default, in that space's units.
 * Hues differ by the chord between them, or by their angle in a space without chroma or saturation.
 */
export function distance<const First extends ColorArgument, const Second extends ColorArgument>(
  first: ValidColor<First>,
  second: ValidColor<Second>,
  options?: { readonly space?: SpaceInput },
): number {
  checkOptions(options, 'space');
  const space = resolveSpace(options?.space ?? oklab);
  const [from, to] = [first, second].map((color) => convertedCoords(toValue(color), space));
  const radius = chromaIndex(space);
  const steps = from.map((coord, index) => {
    if (index !== hueIndex(space)) return to[index] - coord;
    const angle = hueGap(coord, to[index]) || 0;
    return radius < 0 ? angle : 2 * Math.sqrt(Math.abs(from[radius] * to[radius])) * sine(angle / 2);
  });
  return tidy(Math.hypot(...steps));
}

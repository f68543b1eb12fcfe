import { HUE } from '../core/grammar/channels.js';
import { inCube } from '../core/ops/gamut-map.js';
import { convert } from '../core/spaces/convert.js';
import { oklab } from '../core/spaces/oklab.js';
import { type ColorSpace, type Coords, createCoords, createSpace, setCoords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { D65, whiteXyz, xyzD65 } from '../core/spaces/xyz.js';
import { appearanceModel, type AppearanceModel } from './appearance.js';
import { bisect } from './bisect.js';
import { bounded, droppable, positive } from './build.js';
import { lightnessOf, luminanceOf } from './cie.js';

// CAM16's cone matrix (Li et al. 2017).
const CONES = [0.401288, 0.650173, -0.051461, -0.250268, 1.204414, 0.045854, -0.002079, 0.048952, 0.953127];

let model: AppearanceModel | undefined;

/** Material's viewing conditions: 200 lux, and a background of L* 50. */
function cam16(): AppearanceModel {
  return (model ??= appearanceModel({
    adapting: CONES,
    compressing: CONES,
    adaptingLuminance: (200 / Math.PI) * luminanceOf(50),
    background: luminanceOf(50),
  }));
}

const grayXyz = (tone: number): Coords => whiteXyz(D65).map((coord) => coord * luminanceOf(tone)) as Coords;

function fromXyz(coords: Coords): void {
  const tone = lightnessOf(coords[1]);
  cam16().fromXyz(coords);
  setCoords(coords, coords[1] ? coords[2] : NaN, coords[1], tone);
}

// No RGB gamut reaches this HCT chroma.
export const HCT_CEILING = 250;

// In OKLab, a real color is less than this from the gray of its luminance. The model has solutions that are no light.
const FARTHEST_LIGHTNESS = 0.15;

/**
 * Searches for the CAM16 lightness that has the tone's luminance, which grows about as its square.
 * With too much chroma there is none, and no color.
 */
function findXyz(hue: number, chroma: number, tone: number): Coords | undefined {
  if (chroma < 0.0001 || tone <= 0) return grayXyz(tone);
  const luminance = luminanceOf(tone);
  const coords = createCoords(0, 0, 0);
  let [low, high] = [0, Infinity];
  let lightness = 110 * Math.sqrt(luminance);
  for (let step = 0; step < 60; step++) {
    setCoords(coords, lightness, chroma, hue);
    cam16().toXyz(coords);
    if (Math.abs(coords[1] - luminance) < luminance * 1e-13) break;
    if (coords[1] < luminance) low = lightness;
    else high = lightness;
    const guess = lightness * Math.sqrt(luminance / coords[1]);
    lightness = guess > low && guess < high && step < 20 ? guess : high < Infinity ? (low + high) / 2 : low * 2;
  }
  if (!(Math.abs(coords[1] - luminance) < luminance * 1e-6)) return undefined;
  const [seen] = convert(createCoords(coords[0], coords[1], coords[2]), xyzD65, oklab);
  return Math.abs(seen - Math.cbrt(luminance)) < FARTHEST_LIGHTNESS ? coords : undefined;
}

/** Whether a linear RGB space holds an HCT color, with its channels between `low` and `high`. */
export function holdsHct(linear: ColorSpace, [hue, chroma, tone]: Readonly<Coords>, low = 0, high = 1): boolean {
  const xyz = findXyz(hue, chroma, tone);
  return !!xyz && inCube(convert(xyz, xyzD65, linear), low, high);
}

/** The most HCT chroma that a linear RGB space holds at a hue and tone. */
export function maxHctChroma(hue: number, tone: number, linear: ColorSpace): number {
  if (tone <= 0 || tone >= 100) return 0;
  return bisect((chroma) => holdsHct(linear, [hue, chroma, tone]), 0, HCT_CEILING, 26);
}

/** Where no color has the chroma, the tone and the hue are kept, with the chroma that sRGB has room for. */
function toXyz(coords: Coords): void {
  const [hue, chroma, tone] = coords;
  const [x, y, z] =
    findXyz(hue, chroma, tone) ?? findXyz(hue, maxHctChroma(hue, tone, srgbLinear), tone) ?? grayXyz(tone);
  setCoords(coords, x, y, z);
}

/** In CAM16 a gray is faintly blue. A mix must not set out from that hue. */
function beforeMix(coords: Coords): void {
  const gray = createCoords(...(grayXyz(coords[2]) as [number, number, number]));
  fromXyz(gray);
  if (Math.abs(coords[0] - gray[0]) < 1e-4 && Math.abs(coords[1] - gray[1]) < 1e-4)
    setCoords(coords, NaN, 0, coords[2]);
}

/** Material Design's hue and chroma (from CAM16) and tone (L*, from 0 to 100). */
export const hct = /* @__PURE__ */ droppable(() =>
  createSpace(
    { name: 'hct', channels: [HUE, positive('chroma', 'c', 145), bounded('lightness', 't', 100)] },
    xyzD65,
    toXyz,
    fromXyz,
    undefined,
    { beforeMix },
  ),
);

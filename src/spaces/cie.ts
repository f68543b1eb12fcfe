// CIE 15:2004, all under D65.
import { HUE } from '../core/grammar/channels.js';
import { LAB } from '../core/grammar/notations.js';
import { compressLab, expandLab, labSpace } from '../core/spaces/lab.js';
import { polarSpace } from '../core/spaces/polar.js';
import { type Coords, createSpace, setCoords } from '../core/spaces/space.js';
import { D65, whiteXyz, xyzD65 } from '../core/spaces/xyz.js';
import { bounded, droppable, positive, unbounded } from './build.js';

/** L* from relative luminance, both ways. */
export const lightnessOf = (luminance: number): number => 116 * compressLab(luminance) - 16;
export const luminanceOf = (lightness: number): number => expandLab((lightness + 16) / 116);

/** The 1976 chromaticity u′, v′. Black has white's. */
export function uvOf(xyz: Readonly<Coords>): [u: number, v: number] {
  const total = xyz[0] + 15 * xyz[1] + 3 * xyz[2];
  return total ? [(4 * xyz[0]) / total, (9 * xyz[1]) / total] : uvOf(whiteXyz(D65));
}

export function setXyzFromUv(coords: Coords, u: number, v: number, luminance: number): void {
  const scale = v && luminance / (4 * v);
  setCoords(coords, 9 * u * scale, luminance, (12 - 3 * u - 20 * v) * scale);
}

/** Chromaticity x and y, and luminance Y from 0 to 1. Black has white's chromaticity. */
export const xyy = /* @__PURE__ */ droppable(() =>
  createSpace(
    {
      name: 'xyy',
      channels: [
        unbounded('chromaticity x', 'x', 1),
        unbounded('chromaticity y', 'y', 1),
        unbounded('luminance', 'Y', 1),
      ],
    },
    xyzD65,
    (coords) => {
      const [x, y, luminance] = coords;
      const total = y && luminance / y;
      setCoords(coords, x * total, luminance, (1 - x - y) * total);
    },
    (coords) => {
      const total = coords[0] + coords[1] + coords[2];
      setCoords(coords, total ? coords[0] / total : D65[0], total ? coords[1] / total : D65[1], coords[1]);
    },
  ),
);

/** CIE Lab under D65. CSS's `lab` is under D50. */
export const labD65 = /* @__PURE__ */ droppable(() => labSpace({ ...LAB, name: 'lab-d65' }, xyzD65, D65));

/** CIE L*u*v* under D65, with lightness from 0 to 100. */
export const luv = /* @__PURE__ */ droppable(() => {
  const [whiteU, whiteV] = uvOf(whiteXyz(D65));
  return createSpace(
    { name: 'luv', channels: [bounded('lightness', 'l', 100), unbounded('u', 'u', 215), unbounded('v', 'v', 215)] },
    xyzD65,
    (coords) => {
      const scale = coords[0] && 1 / (13 * coords[0]);
      setXyzFromUv(coords, whiteU + coords[1] * scale, whiteV + coords[2] * scale, luminanceOf(coords[0]));
    },
    (coords) => {
      const [u, v] = uvOf(coords);
      const lightness = lightnessOf(coords[1]);
      setCoords(coords, lightness, 13 * lightness * (u - whiteU), 13 * lightness * (v - whiteV));
    },
  );
});

/** The polar form of `luv`: lightness, chroma and hue. */
export const lchuv = /* @__PURE__ */ droppable(() =>
  polarSpace(
    { name: 'lchuv', channels: [bounded('lightness', 'l', 100), positive('chroma', 'c', 220), HUE] },
    luv,
    0.0015,
  ),
);

/** CIE 1964 U*V*W* under D65 (Wyszecki 1963). W runs from -17 for black to 99 for white. */
export const uvw = /* @__PURE__ */ droppable(() => {
  const [whiteU, whiteV] = uvOf(whiteXyz(D65));
  // The 1960 v that this space uses is two thirds of v′.
  return createSpace(
    { name: 'uvw', channels: [unbounded('U', 'u', 180), unbounded('V', 'v', 180), unbounded('W', 'w', 100)] },
    xyzD65,
    (coords) => {
      const scale = coords[2] && 1 / (13 * coords[2]);
      setXyzFromUv(
        coords,
        whiteU + coords[0] * scale,
        whiteV + 1.5 * coords[1] * scale,
        ((coords[2] + 17) / 25) ** 3 / 100,
      );
    },
    (coords) => {
      const [u, v] = uvOf(coords);
      const w = 25 * Math.cbrt(coords[1] * 100) - 17;
      setCoords(coords, 13 * w * (u - whiteU), (13 * w * (v - whiteV)) / 1.5, w);
    },
  );
});

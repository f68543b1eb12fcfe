import { HUE } from '../core/grammar/channels.js';
import { RADIANS_PER_DEGREE } from '../core/numbers.js';
import { convert } from '../core/spaces/convert.js';
import { createCoords, createSpace, setCoords } from '../core/spaces/space.js';
import { srgbLinear } from '../core/spaces/srgb.js';
import { D65, whiteXyz, xyzD65 } from '../core/spaces/xyz.js';
import { bounded, droppable } from './build.js';
import { lchuv, luminanceOf, uvOf } from './cie.js';

/**
 * The LChuv chroma at which a channel of sRGB first reaches 0 or 1. Going a distance d from white in u′v′,
 * a channel times v′ changes linearly, so each of the six crossings takes one division.
 */
function edgeChroma(lightness: number, hue: number): number {
  if (lightness <= 1e-8 || lightness >= 100 - 1e-7) return 0;
  const luminance = luminanceOf(lightness);
  const [, whiteV] = uvOf(whiteXyz(D65));
  const cosine = Math.cos(hue * RADIANS_PER_DEGREE);
  const sine = Math.sin(hue * RADIANS_PER_DEGREE);
  const slopes = convert(createCoords(2.25 * cosine, sine, -0.75 * cosine - 5 * sine), xyzD65, srgbLinear);
  const distances = slopes.flatMap((slope) =>
    [0, 1].map((level) => (whiteV * (level - luminance)) / (luminance * slope - level * sine)),
  );
  return 13 * lightness * Math.min(...distances.filter((distance) => distance > 0));
}

/** `lchuv` with chroma as a share of what sRGB holds: hue, then saturation and lightness from 0 to 100 (Boronine's HSLuv). */
export const hsluv = /* @__PURE__ */ droppable(() =>
  createSpace(
    { name: 'hsluv', channels: [HUE, bounded('saturation', 's', 100), bounded('lightness', 'l', 100)] },
    lchuv,
    (coords) => setCoords(coords, coords[2], (coords[1] / 100) * edgeChroma(coords[2], coords[0]), coords[0]),
    (coords) => {
      const edge = coords[1] && edgeChroma(coords[0], coords[2]);
      const saturation = edge && (100 * coords[1]) / edge;
      setCoords(coords, coords[2], Math.abs(saturation - 100) < 1e-8 ? 100 : saturation, coords[0]);
    },
    'srgb',
  ),
);

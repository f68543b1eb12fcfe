import { cube, RADIANS_PER_DEGREE, wrapHue } from '../core/numbers.js';
import type { Coords } from '../core/spaces/space.js';

// CIEDE2000 (Sharma, Wu and Dalal 2005). Searches call it many thousands of times, so it allocates nothing.

/** `sqrt(C⁷ / (C⁷ + 25⁷))` */
function vividness(chroma: number): number {
  const ratio = 25 / chroma;
  return Math.sqrt(1 / (1 + cube(ratio) * cube(ratio) * ratio));
}

/** The paper's T. Its four cosines, of h - 30°, 2h, 3h + 6° and 4h - 63°, all follow from the sine and cosine of h. */
function hueTolerance(cosine: number, sine: number): number {
  const cosine2 = 2 * cosine * cosine - 1;
  const sine2 = 2 * sine * cosine;
  return (
    1 -
    0.17 * (0.8660254037844387 * cosine + 0.5 * sine) +
    0.24 * cosine2 +
    0.32 * (0.9945218953682733 * cosine * (2 * cosine2 - 1) - 0.10452846326765347 * sine * (2 * cosine2 + 1)) -
    0.2 * (0.4539904997395468 * (2 * cosine2 * cosine2 - 1) + 0.8910065241883678 * 2 * sine2 * cosine2)
  );
}

/** The difference of two colors in Lab. The weights are kL, kC and kH. */
export function ciede2000(first: Coords, second: Coords, lightnessWeight = 1, chromaWeight = 1, hueWeight = 1): number {
  const plainChroma = (Math.sqrt(first[1] ** 2 + first[2] ** 2) + Math.sqrt(second[1] ** 2 + second[2] ** 2)) / 2;
  const stretch = 1.5 - vividness(plainChroma) / 2;
  const fromChroma = Math.sqrt((first[1] * stretch) ** 2 + first[2] ** 2);
  const toChroma = Math.sqrt((second[1] * stretch) ** 2 + second[2] ** 2);

  // Hues are unit vectors, so their mean and their chord need no angles. A gray's may be any: its chord is 0.
  const fromA = fromChroma ? (first[1] * stretch) / fromChroma : 1;
  const fromB = first[2] / fromChroma || 0;
  const toA = toChroma ? (second[1] * stretch) / toChroma : 1;
  const toB = second[2] / toChroma || 0;
  const cross = fromA * toB - fromB * toA;
  // Between opposite hues the paper goes from the lower angle to the higher. Noise must not decide that.
  const turn = Math.abs(cross) > 1e-11 ? Math.sign(cross) : Math.sign(Math.abs(fromB) > 1e-11 ? fromB : fromA);
  const apart = Math.sqrt((toA - fromA) ** 2 + (toB - fromB) ** 2);
  // The mean lies along their sum, and across their difference. The longer of the two is the more exact.
  const length = apart > 1 ? apart : Math.sqrt(4 - apart * apart);
  const cosine = (apart > 1 ? turn * (toB - fromB) : fromA + toA) / length;
  const sine = (apart > 1 ? turn * (fromA - toA) : fromB + toB) / length;

  const offMiddle = ((first[0] + second[0]) / 2 - 50) ** 2;
  const chroma = (fromChroma + toChroma) / 2;
  const lighter = (second[0] - first[0]) / (lightnessWeight * (1 + (0.015 * offMiddle) / Math.sqrt(20 + offMiddle)));
  const stronger = (toChroma - fromChroma) / (chromaWeight * (1 + 0.045 * chroma));
  const turned =
    (turn * apart * Math.sqrt(fromChroma * toChroma)) / (hueWeight * (1 + 0.015 * chroma * hueTolerance(cosine, sine)));
  // The rotation is for blues. Below a hue of 120° it is lost in rounding.
  const hue = sine > 0 && cosine > -0.5 ? 0 : wrapHue(Math.atan2(sine, cosine) / RADIANS_PER_DEGREE);
  const rotation =
    hue && -2 * vividness(chroma) * Math.sin(60 * Math.exp(-(((hue - 275) / 25) ** 2)) * RADIANS_PER_DEGREE);
  return Math.sqrt(lighter ** 2 + stronger ** 2 + turned ** 2 + rotation * stronger * turned);
}

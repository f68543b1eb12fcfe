// The core on parsed values only: no class, and no parser but `parseHex`.
export { apcaContrast } from '../core/contrast/apca.js';
export { ensureContrast } from '../core/contrast/ensure.js';
export { contrast, isReadable, luminance, mostReadable, readabilityLevel } from '../core/contrast/wcag.js';
export {
  toCss,
  toHslModern,
  toHslString,
  toHslaString,
  toJSON,
  toOklchString,
  toP3String,
  toRgbModern,
  toRgbString,
  toRgbaString,
  toString,
} from '../core/format/css.js';
export { toHex, toHex8, toHexShort } from '../core/format/hex.js';
export { fromInt, toInt } from '../core/format/integer.js';
export { toName } from '../core/format/name.js';
export { toHsl, toOklch, toRgb } from '../core/format/objects.js';
export {
  complement,
  darken,
  desaturate,
  grayscale,
  invertLightness,
  lighten,
  rotate,
  saturate,
} from '../core/ops/adjust.js';
export { alpha, getAlpha, opacify, transparentize } from '../core/ops/alpha.js';
export { coords, equals, get, getChroma, getHue, getLightness, isDark, isLight, set } from '../core/ops/channels.js';
export { invert, over } from '../core/ops/composite.js';
export { fromCoords } from '../core/ops/from-coords.js';
export { clampToP3Gamut, inGamut, isInP3Gamut, toGamut } from '../core/ops/gamut.js';
export { mix } from '../core/ops/mix.js';
export { ColorParseError } from '../core/parse/error.js';
export { isHex, parseHex } from '../core/parse/hex.js';
export type * from '../core/public-types.js';

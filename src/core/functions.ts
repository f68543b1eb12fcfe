// The functions on parsed values. `Color` and the root entry forward to them, and `truehue/lite` exports them.
export { apcaContrast } from './contrast/apca.js';
export { ensureContrast } from './contrast/ensure.js';
export { isReadable, mostReadable, readabilityLevel } from './contrast/readability.js';
export { setLuminance } from './contrast/set-luminance.js';
export { contrast, luminance } from './contrast/wcag.js';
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
} from './format/css.js';
export { toHex, toHex8, toHexShort } from './format/hex.js';
export { fromInt, toInt } from './format/integer.js';
export { toName } from './format/name.js';
export { toHsl, toOklch, toRgb } from './format/objects.js';
export { complement, darken, desaturate, grayscale, invertLightness, lighten, rotate, saturate } from './ops/adjust.js';
export { alpha, getAlpha, opacify, transparentize } from './ops/alpha.js';
export { coords, equals, get, getChroma, getHue, getLightness, isDark, isLight, set } from './ops/channels.js';
export { invert, over } from './ops/composite.js';
export { fromCoords } from './ops/from-coords.js';
export { clampToP3Gamut, inGamut, isInP3Gamut, toGamut } from './ops/gamut.js';
export { mix } from './ops/mix.js';

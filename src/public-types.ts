// The types that the root entry and `truehue/lite` both export.
export type { ColorString, HexString, HslString, OklchString, RgbString } from '../types/brands.js';
export type { HslObject, OklchObject, RgbObject } from '../types/objects.js';
export type { ColorName } from '../types/rows.js';
export type { ContrastFormula, EnsureContrastOptions } from './contrast/ensure.js';
export type { BackdropOptions } from './contrast/painted.js';
export type { ReadabilityLevel, ReadabilityOptions } from './contrast/wcag.js';
export type { CssOptions } from './format/css.js';
export type { ByteOrder } from './format/integer.js';
export type { FormatOptions } from './format/notation.js';
export type { AdjustOptions } from './ops/adjust.js';
export type { ChannelChange, ChannelInput } from './ops/channels.js';
export type { GamutOptions } from './ops/gamut-map.js';
export type { HueMethod } from './ops/interpolate.js';
export type { MixOptions } from './ops/mix.js';
export type { ColorErrorCode } from './parse/error.js';
export type { ChannelPath, SpaceInput, SpaceName } from './spaces/css-spaces.js';
export type { ColorSpace, Coords } from './spaces/space.js';
export type { ColorValue } from './value.js';

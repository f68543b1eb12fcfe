export * from './core/api/change.js';
export * from './core/api/channels.js';
export * from './core/api/contrast.js';
export * from './core/api/create.js';
export * from './core/api/gamut.js';
export { type ColorReaders, createColor, type NameSet } from './core/api/names.js';
export * from './core/api/output.js';
export { readable } from './core/api/readable.js';
export {
  type Colors,
  type ColorTree,
  type DataFault,
  type DataResult,
  defineColors,
  tryColors,
} from './core/api/tokens.js';
export { Color } from './core/color.js';
export { ColorParseError } from './core/parse/error.js';
export * from './core/parse/guards.js';
export { isHex } from './core/parse/hex.js';
export type { ParseOptions } from './core/parse/options.js';
export type { ParseMode } from './core/parse/state.js';
export type * from './core/public-types.js';
export type { Refused } from '../types/brands.js';
export type { RgbTuple } from '../types/objects.js';
export type { ColorInput, ColorLike, ValidColor, ValidColors } from '../types/valid-color.js';

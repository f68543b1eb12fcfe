export * from './core/api/change.js';
export * from './core/api/channels.js';
export * from './core/api/contrast.js';
export * from './core/api/create.js';
export * from './core/api/css-color.js';
export * from './core/api/gamut.js';
export { type ColorReaders, createColor, type NameSet } from './core/api/names.js';
export * from './core/api/output.js';
export * from './core/api/page.js';
export { pageColor } from './core/api/page-color.js';
export type { PageMixOptions } from './core/page-writer/method.js';
export type { PageColor } from './core/page-writer/page-color.js';
export type { Result } from './core/api/result.js';
export type { ResolveOptions } from './core/page-reader/resolve.js';
export { readable } from './core/api/readable.js';
export { colorSchema } from './core/api/schema.js';
export {
  type Colors,
  type ColorTree,
  type DataFault,
  type DataResult,
  defineColors,
  tryColors,
} from './core/api/color-tree.js';
export { Color } from './core/color.js';
export { ColorParseError } from './core/parse/error.js';
export * from './core/parse/guards.js';
export { isHex } from './core/parse/hex.js';
export type { ParseOptions } from './core/parse/options.js';
export type { ParseMode } from './core/parse/state.js';
export type * from './core/public-types.js';
export type { AfterPercentage, Fraction } from '../types/amounts.js';
export type { CssColorString, Refused } from '../types/brands.js';
export type { CssColor, CssColors, ValidCssColor, ValidCssColors } from '../types/css-color.js';
export type { ColorArgument, ColorInput, ColorLike } from '../types/inputs.js';
export type { RgbTuple } from '../types/objects.js';
export type { PageColorParam } from '../types/page-color.js';
export type { ColorCheck, ColorParam, ValidColor, ValidColors } from '../types/valid-color.js';
export type { ValidTokens } from '../types/valid-tree.js';
export type { Widened } from '../types/widened.js';

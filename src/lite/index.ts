// The core on parsed values only: no class, and no parser but the one for hex.
export * from '../core/functions.js';
export { ColorParseError } from '../core/parse/error.js';
export { isHex, parseHex } from '../core/parse/hex.js';
export type * from '../core/public-types.js';
export { color } from './color.js';

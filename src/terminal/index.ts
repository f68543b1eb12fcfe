export { gradient, style, type TextOptions } from './style.js';
export { type ColorSupport, colorSupport, type TerminalOptions } from './support.js';

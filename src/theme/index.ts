export { type ColorSet, type ColorSetSheetOptions, createColorSet } from './color-set.js';
export { egal, type EgalOptions } from './egal.js';
export type { BackgroundConfig, ColorConfig, ThemeChanges, ThemeConfig } from './config.js';
export type { ThemeFormatOptions } from './css.js';
export type { DesignToken } from './design-tokens.js';
export type { ChangedShape, RatioNames, ThemeShape, TokenNames, ValidTheme } from './names.js';
export { createTheme, type Theme, type ThemeSheetOptions, tryTheme } from './theme.js';
export type { ThemeToken } from './build.js';
export { contrastingTone, type TonalPalette, tonalPalette, toneContrast } from './tones.js';

// Rows are separate constants, written without spreads, so that a bundler can drop the unused ones.
import { type Channel, HUE, RGB_CHANNELS, SATURATION, XYZ_CHANNELS } from './channels.js';

/** A color function, or a space of `color()`. */
export interface Notation {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Allows the comma syntax: with all numbers or all percentages (`alike`), or with percentages only. */
  readonly commas?: 'alike' | 'percent';
  readonly channels: readonly Channel[];
}

// CSS Color 4 §5.1
export const RGB = {
  name: 'rgb',
  aliases: ['rgba'],
  commas: 'alike',
  channels: [
    { name: 'red', key: 'r', unit: '%', full: 255, min: 0, max: 255 },
    { name: 'green', key: 'g', unit: '%', full: 255, min: 0, max: 255 },
    { name: 'blue', key: 'b', unit: '%', full: 255, min: 0, max: 255 },
  ],
} as const;

// CSS Color 4 §7
export const HSL = {
  name: 'hsl',
  aliases: ['hsla'],
  commas: 'percent',
  channels: [
    HUE,
    SATURATION,
    { name: 'lightness', key: 'l', unit: '%', full: 100, min: 0, max: 100, overshoots: true },
  ],
} as const;

// CSS Color 4 §8
export const HWB = {
  name: 'hwb',
  channels: [
    HUE,
    { name: 'whiteness', key: 'w', unit: '%', full: 100, min: 0, max: 100, overshoots: true },
    { name: 'blackness', key: 'b', unit: '%', full: 100, min: 0, max: 100, overshoots: true },
  ],
} as const;

// CSS Color 4 §9.3
export const LAB = {
  name: 'lab',
  channels: [
    { name: 'lightness', key: 'l', unit: '%', full: 100, min: 0, max: 100 },
    { name: 'a', key: 'a', unit: '%', full: 125, min: -Infinity, max: Infinity },
    { name: 'b', key: 'b', unit: '%', full: 125, min: -Infinity, max: Infinity },
  ],
} as const;

export const LCH = {
  name: 'lch',
  channels: [
    { name: 'lightness', key: 'l', unit: '%', full: 100, min: 0, max: 100 },
    { name: 'chroma', key: 'c', unit: '%', full: 150, min: 0, max: Infinity },
    HUE,
  ],
} as const;

// CSS Color 4 §9.4
export const OKLAB = {
  name: 'oklab',
  channels: [
    { name: 'lightness', key: 'l', unit: '%', full: 1, min: 0, max: 1 },
    { name: 'a', key: 'a', unit: '%', full: 0.4, min: -Infinity, max: Infinity },
    { name: 'b', key: 'b', unit: '%', full: 0.4, min: -Infinity, max: Infinity },
  ],
} as const;

export const OKLCH = {
  name: 'oklch',
  channels: [
    { name: 'lightness', key: 'l', unit: '%', full: 1, min: 0, max: 1 },
    { name: 'chroma', key: 'c', unit: '%', full: 0.4, min: 0, max: Infinity },
    HUE,
  ],
} as const;

export const NOTATIONS = [RGB, HSL, HWB, LAB, LCH, OKLAB, OKLCH] as const;

// CSS Color 4 §10
export const SRGB = { name: 'srgb', channels: RGB_CHANNELS } as const;
export const SRGB_LINEAR = { name: 'srgb-linear', channels: RGB_CHANNELS } as const;
export const DISPLAY_P3 = { name: 'display-p3', channels: RGB_CHANNELS } as const;
export const DISPLAY_P3_LINEAR = { name: 'display-p3-linear', channels: RGB_CHANNELS } as const;
export const A98_RGB = { name: 'a98-rgb', channels: RGB_CHANNELS } as const;
export const PROPHOTO_RGB = { name: 'prophoto-rgb', channels: RGB_CHANNELS } as const;
export const REC2020 = { name: 'rec2020', channels: RGB_CHANNELS } as const;
export const XYZ_D50 = { name: 'xyz-d50', channels: XYZ_CHANNELS } as const;
export const XYZ_D65 = { name: 'xyz-d65', aliases: ['xyz'], channels: XYZ_CHANNELS } as const;

/** The spaces of `color()`. */
export const PREDEFINED_SPACES = [
  SRGB,
  SRGB_LINEAR,
  DISPLAY_P3,
  DISPLAY_P3_LINEAR,
  A98_RGB,
  PROPHOTO_RGB,
  REC2020,
  XYZ_D50,
  XYZ_D65,
] as const;

export const HSV = {
  name: 'hsv',
  aliases: ['hsva', 'hsb'],
  channels: [HUE, SATURATION, { name: 'value', key: 'v', unit: '%', full: 100, min: 0, max: 100 }],
} as const;

export const CMYK = {
  name: 'cmyk',
  aliases: ['device-cmyk'],
  channels: [
    { name: 'cyan', key: 'c', unit: '%', full: 1, min: 0, max: 1 },
    { name: 'magenta', key: 'm', unit: '%', full: 1, min: 0, max: 1 },
    { name: 'yellow', key: 'y', unit: '%', full: 1, min: 0, max: 1 },
    { name: 'black', key: 'k', unit: '%', full: 1, min: 0, max: 1 },
  ],
} as const;

/** Functions that people paste and no browser reads. */
export const LENIENT_NOTATIONS = [HSV, CMYK] as const;

/** sRGB channels from 0 to 255, and alpha from 0 to 1. */
export interface RgbObject {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a?: number;
}

/** Hue in degrees; saturation, lightness and alpha from 0 to 1. */
export interface HslObject {
  readonly h: number;
  readonly s: number;
  readonly l: number;
  readonly a?: number;
}

/** OKLCH: lightness from 0 to 1, chroma from 0, hue in degrees, and alpha from 0 to 1. */
export interface OklchObject {
  readonly l: number;
  readonly c: number;
  readonly h: number;
  readonly a?: number;
}

/** sRGB channels from 0 to 255, and alpha from 0 to 1. */
export type RgbTuple = readonly [r: number, g: number, b: number, a?: number];

type Channel = 0 | (number & {});

/** Channels in every shape. Where this is expected too, TypeScript 5.0 does not widen the numbers of a literal. */
export type KeepsNumbers =
  | readonly [Channel, Channel, Channel, Channel]
  | Record<keyof RgbObject | keyof HslObject | keyof OklchObject, Channel>;

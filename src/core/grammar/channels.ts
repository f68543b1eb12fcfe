/** One channel of a notation. Every channel takes `none`, a number, and one `unit`. */
export interface Channel<Key extends string = string> {
  /** What error messages call it. */
  readonly name: string;
  /** What `get`, `set` and relative colors call it. */
  readonly key: Key;
  readonly unit: '%' | 'deg';
  /** The number that 100%, or a full turn, stands for. */
  readonly full: number;
  /** An infinite bound is no bound. */
  readonly min: number;
  readonly max: number;
  /** @internal A percentage of HSL's kind. Outside the comma syntax, browsers keep a value above `max`. */
  readonly overshoots?: true;
  /** @internal How far past `max` the colors of wider gamuts lie. `fromCoords` takes those too. */
  readonly reach?: number;
}

/** What a percentage must keep to, on each side where its channel has a bound. */
export const PERCENT_RANGE = { min: 0, max: 100 } as const;

// prettier-ignore
export const ALPHA = { name: 'alpha', key: 'alpha', unit: '%', full: 1, min: 0, max: 1 } as const;
// prettier-ignore
export const HUE = { name: 'hue', key: 'h', unit: 'deg', full: 360, min: -Infinity, max: Infinity } as const;

export const SATURATION = {
  name: 'saturation',
  key: 's',
  unit: '%',
  full: 100,
  min: 0,
  max: 100,
  overshoots: true,
} as const;

export const RGB_CHANNELS = [
  { name: 'red', key: 'r', unit: '%', full: 1, min: -Infinity, max: Infinity },
  { name: 'green', key: 'g', unit: '%', full: 1, min: -Infinity, max: Infinity },
  { name: 'blue', key: 'b', unit: '%', full: 1, min: -Infinity, max: Infinity },
] as const;

export const XYZ_CHANNELS = [
  { name: 'x', key: 'x', unit: '%', full: 1, min: -Infinity, max: Infinity },
  { name: 'y', key: 'y', unit: '%', full: 1, min: -Infinity, max: Infinity },
  { name: 'z', key: 'z', unit: '%', full: 1, min: -Infinity, max: Infinity },
] as const;

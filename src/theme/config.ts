import type { ColorInput } from '../../types/inputs.js';
import type { ContrastFormula } from '../core/contrast/readability.js';
import type { SpaceInput } from '../core/spaces/css-spaces.js';
import type { ColorSpace } from '../core/spaces/space.js';
import type { ColorValue } from '../core/value.js';

/** A scale that runs from black through some key colors to white. */
export interface KeysConfig {
  /** Opaque colors, in any order. */
  readonly keys: readonly ColorInput[];
  /** The space that the scale is mixed in: `'oklch'` by default. */
  readonly space?: SpaceInput;
  /** Runs a spline through the keys instead of straight lines. */
  readonly smooth?: boolean;
}

/** A background picked from a scale. */
export interface BackgroundConfig extends KeysConfig {
  /** CIE L*, from 0 to 100. By default the background is the first key itself. */
  readonly lightness?: number;
}

/** Any number. Naming one, in a tuple, makes TypeScript 5.0 keep a list's length and signs too. */
type Ratio = 4.5 | (number & {});

/** A scale, and the tokens to pick from it. */
export interface ColorConfig extends KeysConfig {
  /**
   * Contrast targets against the background; a negative one lies on its other side. An object names its tokens.
   * A list is sorted and numbered 100, 200, … after the scale's name, with negative targets spread below 100.
   */
  readonly ratios: readonly [Ratio, ...Ratio[]] | readonly number[] | Readonly<Record<string, number>>;
  /**
   * What the targets are met on: names of tokens, and `'background'`, which alone is the default.
   * Muted text may be on `['background', 'surface']`, and a label on `['button', 'buttonHover']`.
   */
  readonly on?: readonly string[];
  /** Adds a token with the scale's own name, which is this color exactly (`true`: the first key) in every variant. */
  readonly pin?: boolean | ColorInput;
}

/** What can be turned up or down across a theme. */
export interface ThemeSettings {
  /** The background's CIE L*, from 0 to 100. */
  readonly lightness?: number;
  /** Stretches each target's distance from no contrast: 1 by default. At 1.2, a ratio of 4.5 becomes 5.2. */
  readonly contrast?: number;
  /** Multiplies the keys' chroma: 1 by default. */
  readonly saturation?: number;
  /** `'wcag'` by default. With `'apca'`, targets are Lc values. */
  readonly formula?: ContrastFormula;
  /** Takes the best color there is, instead of throwing, where a target cannot be met. */
  readonly orBest?: boolean;
}

/** Everything that a theme is made from. */
export interface ThemeConfig extends ThemeSettings {
  readonly background: ColorInput | BackgroundConfig;
  readonly colors: Readonly<Record<string, ColorConfig>>;
}

/** A change to a theme. A color's settings are merged into its old ones, and `null` removes it. */
export interface ThemeChanges extends ThemeSettings {
  readonly background?: ThemeConfig['background'];
  readonly colors?: Readonly<Record<string, Partial<ColorConfig> | null>>;
}

/** The version of the stored form. */
export const FORMAT_VERSION = 1;

// What follows is a config once it has been checked.

export interface Keys {
  readonly keys: readonly ColorValue[];
  readonly space: ColorSpace;
  readonly smooth: boolean;
}

export interface Family extends Keys {
  readonly ratios: ColorConfig['ratios'];
  readonly on: readonly string[] | undefined;
  readonly pin: ColorValue | boolean;
}

export interface Plan extends Required<Omit<ThemeSettings, 'lightness'>> {
  readonly background: Keys;
  readonly lightness: number | undefined;
  readonly colors: Readonly<Record<string, Family>>;
}

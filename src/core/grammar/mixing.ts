/** CSS Color 4, "Hue Interpolation". The first is the default. */
export const HUE_METHODS = ['shorter', 'longer', 'increasing', 'decreasing'] as const;

/** `color-mix()` works in every space but this one, which it knows as `srgb`. */
export const UNMIXABLE = 'rgb';

/** The color functions that are no notation, and the error code for a fault inside each. */
export const COMPOUND_FUNCTIONS = {
  color: 'COLOR',
  'color-mix': 'MIX',
  alpha: 'ALPHA',
  'contrast-color': 'CONTRAST',
} as const;

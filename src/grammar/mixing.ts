/** CSS Color 4, "Hue Interpolation". The first is the default. */
export const HUE_METHODS = ['shorter', 'longer', 'increasing', 'decreasing'] as const;

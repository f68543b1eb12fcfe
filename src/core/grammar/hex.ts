/** How many digits a hex color may have (CSS Color 4 §5.2). */
export const HEX_LENGTHS = [3, 4, 6, 8] as const;

/** The contrast ratios that WCAG 2.2 asks for (success criteria 1.4.3 and 1.4.6). */
export const WCAG_RATIOS = {
  AA: { normal: 4.5, large: 3 },
  AAA: { normal: 7, large: 4.5 },
} as const;

/** The contrast ratios that WCAG 2.2 asks for (success criteria 1.4.3 and 1.4.6). */
export const WCAG_RATIOS = {
  AA: { normal: 4.5, large: 3 },
  AAA: { normal: 7, large: 4.5 },
} as const;

/** The Lc values that APCA's author gives as the counterparts of 3:1, 4.5:1 and 7:1 ("APCA in a Nutshell"). */
export const APCA_LEVELS = {
  AA: { normal: 60, large: 45 },
  AAA: { normal: 75, large: 60 },
} as const;

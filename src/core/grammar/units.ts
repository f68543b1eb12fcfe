/** Degrees in each angle unit (CSS Values 4 §7.1). */
export const ANGLE_UNITS = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 } as const;

/** Units that can only cancel out in a calculation, as in `1in / 1px`. Mode `'strict'` refuses them. */
export const LENGTH_UNITS = {
  px: 1,
  in: 96,
  pc: 16,
  pt: 1.3333333333333333,
  cm: 37.79527559055118,
  mm: 3.779527559055118,
  q: 0.9448818897637795,
} as const;
export const TIME_UNITS = { s: 1000, ms: 1 } as const;

/** Lengths that only a page can measure (CSS Values 4 §6.1, Containment 3 §6). */
// prettier-ignore
export const RELATIVE_UNITS = [
  'em', 'rem', 'ex', 'rex', 'cap', 'rcap', 'ch', 'rch', 'ic', 'ric', 'lh', 'rlh',
  'vw', 'vh', 'vi', 'vb', 'vmin', 'vmax', 'svw', 'svh', 'svi', 'svb', 'svmin', 'svmax', 'lvw', 'lvh', 'lvi', 'lvb', 'lvmin', 'lvmax',
  'dvw', 'dvh', 'dvi', 'dvb', 'dvmin', 'dvmax', 'cqw', 'cqh', 'cqi', 'cqb', 'cqmin', 'cqmax',
] as const;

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

/** Lengths that only a page can measure, as prefixes and stems: `em`, `rem`, `vw`, `cqmin` (CSS Values 4 §6.1, Containment 3 §6). */
export const RELATIVE_UNITS = [
  [
    ['', 'r'],
    ['em', 'ex', 'cap', 'ch', 'ic', 'lh'],
  ],
  [
    ['v', 'sv', 'lv', 'dv', 'cq'],
    ['w', 'h', 'i', 'b', 'min', 'max'],
  ],
] as const;

export const relativeUnits = (): string[] =>
  RELATIVE_UNITS.flatMap(([prefixes, stems]) => prefixes.flatMap((prefix) => stems.map((stem) => prefix + stem)));

type Spelled<Family> = Family extends readonly [
  readonly (infer Prefix extends string)[],
  readonly (infer Stem extends string)[],
]
  ? `${Prefix}${Stem}`
  : never;
export type RelativeUnit = Spelled<(typeof RELATIVE_UNITS)[number]>;

/** Degrees in each angle unit (CSS Values 4 §7.1). */
export const ANGLE_UNITS = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 } as const;

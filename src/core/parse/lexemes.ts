/** Token kinds. A bracket, comma, slash or asterisk is its own character code. */
export const END = 0;
export const NUMERIC = 1;
export const WORD = 2;
export const FUNCTION = 3;
export const HASH = 4;
/** Text that is no token of a color. */
export const STRAY = 5;

/** Dimensions. Each unit's exponent has its own bits, so multiplying two values adds their dimensions. */
export const NUMBER = 0;
export const PERCENT = 1;
export const ANGLE = 0x1000;
export const LENGTH = 0x1000000;
export const TIME = 0x1000000000;
/** The dimension of a calculation that holds a variable. It equals no other. */
export const UNKNOWN = NaN;

/** The longest text that is read, in UTF-16 units. */
export const MAX_LENGTH = 4096;
/** The deepest nesting of brackets that is read. */
export const MAX_DEPTH = 32;
/** The most characters of the input that a reason quotes. */
export const MAX_QUOTE = 24;
/** The most characters of the input that an error's message shows. */
export const MAX_EXCERPT = 60;
/** The decimals that count in a range check, so that decimal and binary arithmetic reach one verdict. */
export const RANGE_DECIMALS = 12;
/** The longest chain of variables that is followed. */
export const MAX_CHAIN = 500;
/** The most members that are read in a tree of colors. A shared group counts each time that it occurs. */
export const MAX_MEMBERS = 1_000_000;

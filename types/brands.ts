// The brand is a plain key, not a unique symbol, so that the ESM and CJS declarations agree on it.

/** A string known to be a color. The guards, the assertions and the `to…` methods give one. */
export type ColorString = string & { readonly '~color': string };

/** A string known to be a hex color. */
export type HexString = `#${string}` & { readonly '~color': 'hex' };

/** A string known to be an `rgb()` color. */
export type RgbString = string & { readonly '~color': 'rgb' };

/** A string known to be an `hsl()` color. */
export type HslString = string & { readonly '~color': 'hsl' };

/** A string known to be an `oklch()` color. */
export type OklchString = string & { readonly '~color': 'oklch' };

/** Marks a sentence as the compiler's refusal. No argument has this type, not even the sentence itself. */
export interface Refused {
  readonly '~refused': true;
}

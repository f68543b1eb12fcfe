// Only a deprecated overload makes the editor strike a call through. So a function with an amount has three. The first
// takes a `Fraction`, and is what the editor shows. Only a percentage reaches the second. The third is plain, so that a
// union of such functions can be called.
import type { Digit } from './text.js';

type IsAboveOne<Amount extends number> = `${Amount}` extends '1' | '-1' | `${string}e-${string}`
  ? false
  : `${Amount}` extends `${'' | '-'}${Exclude<Digit, '0'>}${string}`
    ? true
    : false;

// As a key, the test also lets a type parameter through.
/** Any number but a literal above 1, exported so that your declarations can name it. */
export type Fraction<Amount extends number> = Amount &
  { fraction: unknown }[IsAboveOne<Amount> extends true ? never : 'fraction'];

// For a fraction they are more than any call has, so the compiler does not speak of that overload in an error.
/** The last parameters of a call with a percentage, exported so that your declarations can name them. */
export type AfterPercentage<Amount extends number, Rest extends unknown[] = []> =
  IsAboveOne<Amount> extends true ? Rest : [never, never];

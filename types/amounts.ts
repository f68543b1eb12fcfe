// Only a deprecated overload makes the editor strike a call through. So a function with an amount has three. The first
// takes a `Fraction`, and is what the editor shows. Only a percentage reaches the second. The third is plain, so that a
// union of such functions can be called.
import type { Digit } from './text.js';

type IsAboveOne<Amount extends number> = `${Amount}` extends '1' | '-1' | `${string}e-${string}`
  ? false
  : `${Amount}` extends `${'' | '-'}${Exclude<Digit, '0'>}${string}`
    ? true
    : false;

/** Any number but a literal above 1. As a key, the test also lets a type parameter through. */
export type Fraction<Amount extends number> = Amount &
  { fraction: unknown }[IsAboveOne<Amount> extends true ? never : 'fraction'];

/**
 * The last parameters of the deprecated overload. For a fraction they are more than any call has, so the compiler does
 * not speak of that overload in an error.
 */
export type AfterPercentage<Amount extends number, Rest extends unknown[] = []> =
  IsAboveOne<Amount> extends true ? Rest : [never, never];

import { Message } from './grammar/messages.js';
import { LARGEST } from './numbers.js';
import { describe, fill, listOf } from './text.js';
import type { ColorValue } from './value.js';

function isFiniteNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST;
}

function refuseArgument(name: string, wanted: string, value: unknown): never {
  throw new RangeError(fill(Message.MUST_BE, name, wanted, describe(value)));
}

const finiteInPlaceOf = (value: unknown): string =>
  Number.isFinite(value) ? Message.A_FLOAT : Message.A_FINITE_NUMBER;

export function isNumberWithin(value: unknown, min = -Infinity, max = Infinity): value is number {
  return isFiniteNumber(value) && value >= min && value <= max;
}

/** Why `value` is not a finite number within the bounds, or nothing if it is one. */
export function numberFault(name: string, value: unknown, min = -Infinity, max = Infinity): string | undefined {
  if (isNumberWithin(value, min, max)) return undefined;
  return fill(
    Message.MUST_BE,
    name,
    isFiniteNumber(value) ? fill(Message.A_NUMBER_IN, min, max) : finiteInPlaceOf(value),
    describe(value),
  );
}

/** `checkNumber` without bounds, and without their weight in a bundle. */
export function checkFinite(name: string, value: unknown): number {
  return isFiniteNumber(value) ? value : refuseArgument(name, finiteInPlaceOf(value), value);
}

export function checkNumber(name: string, value: unknown, min?: number, max?: number): number {
  const fault = numberFault(name, value, min, max);
  if (fault) throw new RangeError(fault);
  return value as number;
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  return checkNumber(name, value, min, max) % 1 ? refuseArgument(name, Message.A_WHOLE_NUMBER, value) : value;
}

export function refuseOption(name: string, value: unknown, allowed: readonly string[]): never {
  return refuseArgument(name, listOf(allowed), value);
}

export function checkOption<Option extends string>(name: string, value: Option, allowed: readonly Option[]): Option {
  return allowed.includes(value) ? value : refuseOption(name, value, allowed);
}

/** A table's own entry, so that `constructor` and `__proto__` find nothing. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, key: string): Entry | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function isKeyOf<Table extends object>(table: Table, key: string): key is keyof Table & string {
  return Object.hasOwn(table, key);
}

export function isOneOf<Word extends string>(words: readonly Word[], word: string): word is Word {
  return words.includes(word as Word);
}

/** The entry that an option's value selects. */
export function chooseOption<Entry>(name: string, value: string, table: Readonly<Record<string, Entry>>): Entry {
  return lookUp(table, value) ?? refuseOption(name, value, Object.keys(table));
}

/** Refuses a bare value in the place of options, where it would be ignored. `key` is the option that it was likely meant for. */
export function checkOptions(options: unknown, key: string): void {
  // A list, a color and a space are objects, but hold no options.
  const given = options as Partial<Iterable<unknown> & ColorValue> | null;
  const isBare =
    typeof options === 'object'
      ? (given?.[Symbol.iterator] ?? given?.channels)
      : options !== undefined && options !== false;
  if (isBare) refuseArgument('options', `an object such as { ${key}: ${describe(options)} }`, options);
}

/** A function's optional parameters, or the index and the array that `map` passes in their place. */
export type OrFromMap<Own extends unknown[]> = Own | [index: number, array: readonly unknown[]];

/** `OrFromMap` for options alone. Any number is a `number & Options`, which keeps `Parameters<…>[1]` fit to pass back. */
export type OptionsOrIndex<Options> = [options?: Options] | [index: number & Options, array: readonly unknown[]];

/**
 * Lets a function be passed to `map`: gives its optional arguments, or none if they begin with an index. Where a number
 * could be meant for an option, it `mayBeIndex` only if the array follows.
 */
export function withoutIndex<Own extends unknown[]>(rest: OrFromMap<Own> | [number], mayBeIndex = true): Own | [] {
  return mayBeIndex && Number.isInteger(rest[0]) ? [] : (rest as Own);
}

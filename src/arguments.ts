import { NOT_FINITE, NUMBER_RANGE } from './grammar/messages.js';
import { LARGEST } from './numbers.js';
import { describe, fill, listOf } from './text.js';

/** Why `value` is not a finite number within the bounds, or nothing if it is one. */
export function numberFault(name: string, value: unknown, min = -Infinity, max = Infinity): string | undefined {
  if (typeof value !== 'number' || !(Math.abs(value) <= LARGEST)) return fill(NOT_FINITE, name, describe(value));
  return value < min || value > max ? fill(NUMBER_RANGE, name, min, max, value) : undefined;
}

export function checkNumber(name: string, value: unknown, min?: number, max?: number): number {
  const fault = numberFault(name, value, min, max);
  if (fault) throw new RangeError(fault);
  return value as number;
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  if (checkNumber(name, value, min, max) % 1) throw new RangeError(`${name} must be a whole number, got ${value}`);
  return value;
}

export function refuseOption(name: string, value: unknown, allowed: readonly string[]): never {
  throw new RangeError(`${name} must be ${listOf(allowed)}, got ${describe(value)}`);
}

export function checkOption<Option extends string>(name: string, value: Option, allowed: readonly Option[]): Option {
  return allowed.includes(value) ? value : refuseOption(name, value, allowed);
}

/** A table's own entry, so that `constructor` and `__proto__` find nothing. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, key: string): Entry | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The entry that an option's value selects. */
export function chooseOption<Entry>(name: string, value: string, table: Readonly<Record<string, Entry>>): Entry {
  return lookUp(table, value) ?? refuseOption(name, value, Object.keys(table));
}

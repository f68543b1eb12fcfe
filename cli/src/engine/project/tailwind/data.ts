// What a script's values are, as far as they can be told without running it.
import type { Span } from '../../../../../src/check/index.js';

/** `cause` says what could not be worked out. */
export class Unknown {
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}

export interface WrittenAt extends Span {
  readonly path: string;
}

/** An object, which knows where each of its values is written. */
export class Table {
  readonly values = new Map<string, Data>();
  readonly spots = new Map<string, WrittenAt>();
  /** What may add further keys. */
  open: Unknown | undefined;

  constructor(entries: Iterable<readonly [string, Data]> = []) {
    for (const [key, value] of entries) this.values.set(key, value);
  }

  get(key: string): Data {
    return this.values.has(key) ? this.values.get(key) : this.open;
  }

  spread(other: Data): this {
    if (other instanceof Unknown) this.open = other;
    if (!(other instanceof Table)) return this;
    for (const [key, value] of other.values) this.values.set(key, value);
    for (const [key, spot] of other.spots) this.spots.set(key, spot);
    this.open ??= other.open;
    return this;
  }
}

export type Callable = (...args: Data[]) => Data;
export type Data = string | number | boolean | null | undefined | Unknown | Table | Callable | Data[];

export function fieldOf(data: Data, ...keys: string[]): Data {
  return keys.reduce((owner: Data, key) => {
    if (owner instanceof Table) return owner.get(key);
    if (Array.isArray(owner)) return key === 'length' ? owner.length : owner[Number(key)];
    return owner instanceof Unknown ? owner : undefined;
  }, data);
}

export const isPrimitive = (data: Data): data is string | number =>
  typeof data === 'string' || typeof data === 'number';

/** As `require` gives a module, and as a default import does. */
export const mainExportOf = (module: Data): Data =>
  module instanceof Table && module.values.has('default') ? module.get('default') : module;

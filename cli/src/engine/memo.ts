// The engine's functions are pure, so their results may be kept.
import { isDeepStrictEqual } from 'node:util';

/** Keeps each result for as long as its argument lives. */
export function perObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Result;
  };
}

/** Keeps each result for as long as the function lives. */
export function perKey<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Result;
  };
}

const MAX_TEXTS = 5000;

/** Keeps a limited number of results, for a function that lives as long as the process. */
export function perText<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Result;
    if (known.size >= MAX_TEXTS) known.clear();
    // In V8 a slice of a string keeps the whole string alive.
    const copy = structuredClone(text);
    const result = compute(copy);
    known.set(copy, result);
    return result;
  };
}

export function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined;
  return () => (known ??= { result: compute() }).result;
}

/** A step that runs again only if the data that it depends on has changed. */
export function createStage<Result>(): (inputs: unknown, compute: () => Result) => Result {
  let last: { inputs: unknown; result: Result } | undefined;
  return (inputs, compute) => {
    last = { inputs, result: last && isDeepStrictEqual(last.inputs, inputs) ? last.result : compute() };
    return last.result;
  };
}

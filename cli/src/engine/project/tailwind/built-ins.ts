// The few functions of JavaScript with which people build palettes.
import { type Callable, type Data, fieldOf, Table, Unknown } from './data.js';

const ofTable =
  (take: (entries: [string, Data][]) => Data): Callable =>
  (table) =>
    table instanceof Table ? (table.open ?? take([...table.values])) : table instanceof Unknown ? table : [];

function fromEntries(entries: Data): Data {
  if (!Array.isArray(entries)) return entries;
  const table = new Table();
  for (const entry of entries) {
    const key = fieldOf(entry, '0');
    if (key instanceof Unknown) table.open = key;
    else table.values.set(String(key), fieldOf(entry, '1'));
  }
  return table;
}

export const OBJECT = new Table([
  ['entries', ofTable((entries) => entries)],
  ['keys', ofTable((entries) => entries.map(([key]) => key))],
  ['values', ofTable((entries) => entries.map(([, value]) => value))],
  ['fromEntries', fromEntries],
  ['freeze', (table) => table],
  [
    'assign',
    (target, ...more) => more.reduce((all: Data, each) => (all instanceof Table ? all.spread(each) : all), target),
  ],
]);

export function methodOfList(list: Data[], name: string): Callable | undefined {
  const each = (take: Data): Data[] => list.map((item, at) => (typeof take === 'function' ? take(item, at) : take));
  const methods: Record<string, Callable> = {
    map: each,
    forEach: each,
    flatMap: (take) => each(take).flatMap((item) => item),
    concat: (...more) => [...list, ...more.flatMap((item) => item)],
    // A palette with a color too many reports nothing that is right.
    filter: () => list,
    push: (...more) => list.push(...more),
    reduce: (take, first) =>
      list.reduce((all: Data, item, at) => (typeof take === 'function' ? take(all, item, at) : take), first),
  };
  return Object.hasOwn(methods, name) ? methods[name] : undefined;
}

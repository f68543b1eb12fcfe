// Works out the names that Sass and Less build, where their variables and lists are plain.
import { type Container, list, type Node, type Root } from 'postcss';

const MAX_NAMES = 500;
const INTERPOLATED = /#\{\s*(\$[\w-]+)\s*\}|@\{([\w-]+)\}/;

const unquote = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, '$2');

/** The variables at the top of a sheet that it sets once. One with `!default` may be set from outside. */
export function constantsOf(root: Root): Map<string, string> {
  const constants = new Map<string, string>();
  const changing = new Set<string>();
  root.walkDecls(/^\$/, ({ prop, value, parent }) => {
    if (constants.has(prop) || parent !== root || value.includes('!default')) changing.add(prop);
    constants.set(prop, value);
  });
  for (const name of changing) constants.delete(name);
  return constants;
}

/** The items of a list, or the keys of a map. */
function itemsOf(written: string): string[] {
  const items = list.comma(written.trim().replace(/^\(([^]*)\)$/, '$1')).filter(Boolean);
  const isMap = items.every((item) => item.includes(':'));
  return isMap ? items.map((item) => item.split(':')[0]) : items.length === 1 ? list.space(items[0]) : items;
}

function valuesOf(variable: string, node: Node, constants: ReadonlyMap<string, string>): string[] | undefined {
  for (let outer: Container | undefined = node.parent as Container; outer; outer = outer.parent as Container) {
    if (!('params' in outer) || !('name' in outer)) continue;
    const params = String(outer.params);
    const [, names, items] = (outer.name === 'each' && /^([^]*?)\sin\s([^]*)$/.exec(params)) || [];
    if (names?.split(',')[0].trim() === variable) return itemsOf(constants.get(items.trim()) ?? items);
    if (params.match(/\$[\w-]+/g)?.includes(variable)) return undefined;
  }
  const constant = constants.get(variable);
  return constant === undefined ? undefined : [constant];
}

/** The names that an interpolated one stands for. What cannot be worked out is left in them. */
export function expandName(name: string, node: Node, constants: ReadonlyMap<string, string>): string[] {
  let names = [name];
  for (const { 0: hole, 1: variable } of name.matchAll(new RegExp(INTERPOLATED, 'g'))) {
    const values = variable ? valuesOf(variable, node, constants)?.map(unquote) : undefined;
    if (values?.length && values.every((value) => /^[\w-]*$/.test(value)) && names.length * values.length <= MAX_NAMES)
      names = names.flatMap((each) => values.map((value) => each.replace(hole, value)));
  }
  return names;
}

import type { Modes } from './modes.js';
import { isRecord, type Fields } from './tree.js';

// Figma's variables, from its REST API or its plugin API, as DTCG tokens.

const listOfRecords = (members: unknown): Fields[] =>
  isRecord(members) ? Object.values(members).filter(isRecord) : [];

/** The id of the mode to read in a collection. Plugins write its modes as `{ id: name }`. */
function modeIdOf({ modes: listed, defaultModeId }: Fields, modes: Modes): unknown {
  const pairs = Array.isArray(listed)
    ? listOfRecords(listed).map(({ modeId, name }) => [modeId, name])
    : Object.entries(listed ?? {});
  const chosen = modes.choose(pairs.map(([, name]) => `${name as string}`));
  return pairs.find(([, name]) => name === chosen)?.[0] ?? defaultModeId ?? pairs[0]?.[0];
}

/** The document as tokens, or nothing if it is not Figma's. */
export function fromFigma(document: Fields, modes: Modes): Fields | undefined {
  const body = isRecord(document.meta) ? document.meta : document;
  const variables = listOfRecords(Array.isArray(document) ? document : body.variables).filter(({ valuesByMode }) =>
    isRecord(valuesByMode),
  );
  if (!variables.length) return undefined;
  const collections = new Map(
    listOfRecords(body.variableCollections ?? body.collections).map((each) => [
      each.id,
      { name: each.name, modeId: modeIdOf(each, modes) },
    ]),
  );
  const ownModeId = modeIdOf(body, modes);

  const dotted = (name: unknown): string => `${name as string}`.replaceAll('/', '.');
  const uses = new Map<unknown, number>();
  const colors = variables.filter(
    ({ resolvedType, type, deletedButReferenced }) => (resolvedType ?? type) === 'COLOR' && !deletedButReferenced,
  );
  for (const { name } of colors) uses.set(name, (uses.get(name) ?? 0) + 1);
  // A name is unique only within its collection.
  const pathOf = ({ name, variableCollectionId }: Fields): string =>
    uses.get(name) === 1
      ? dotted(name)
      : `${dotted(collections.get(variableCollectionId)?.name ?? variableCollectionId)}.${dotted(name)}`;
  const paths = new Map(colors.map((variable) => [variable.id, pathOf(variable)]));

  function valueOf({ valuesByMode, variableCollectionId }: Fields): unknown {
    const values = valuesByMode as Fields;
    const value =
      values[(collections.get(variableCollectionId)?.modeId ?? ownModeId ?? Object.keys(values)[0]) as string];
    if (!isRecord(value)) return value ?? null;
    if (value.type === 'VARIABLE_ALIAS') return `{${paths.get(value.id) ?? (value.id as string)}}`;
    return 'r' in value ? { colorSpace: 'srgb', components: [value.r, value.g, value.b], alpha: value.a } : value;
  }

  return Object.fromEntries(
    colors.map((variable) => [pathOf(variable), { $type: 'color', $value: valueOf(variable) }]),
  );
}

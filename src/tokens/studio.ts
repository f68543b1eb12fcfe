import { checkNumber, checkOption, chooseOption } from '../core/arguments.js';
import { clamp } from '../core/numbers.js';
import { alpha } from '../core/ops/alpha.js';
import { interpolate } from '../core/ops/interpolate.js';
import { coordsIn } from '../core/spaces/convert.js';
import { hsl } from '../core/spaces/hsl.js';
import { lch } from '../core/spaces/lab.js';
import type { ColorSpace, Coords } from '../core/spaces/space.js';
import { srgb } from '../core/spaces/srgb.js';
import { displayP3 } from '../core/spaces/wide-gamut.js';
import { createValue, type ColorValue } from '../core/value.js';
import type { Modes } from './modes.js';
import { isRecord, type Fields, type Token } from './tree.js';

// What Tokens Studio adds to Style Dictionary's format: sets, themes and color modifiers.

/** The sets of a single-file export, in the order in which they apply. Any other document is its own only set. */
export function setsOf(document: Fields, modes: Modes): Fields[] {
  const { $themes, $metadata } = document;
  const order = (isRecord($metadata) && $metadata.tokenSetOrder) || ($themes && Object.keys(document));
  if (!Array.isArray(order)) return [document];
  let names = (order as string[]).filter((name) => name[0] !== '$' && isRecord(document[name]));
  if (!names.length) return [document];

  // Each group of themes, such as brand and mode, contributes one: the first, unless another is asked for.
  const groups = new Map<unknown, Fields[]>();
  for (const theme of Array.isArray($themes) ? $themes.filter(isRecord) : [])
    groups.set(theme.group, [...(groups.get(theme.group) ?? []), theme]);
  const selections = [...groups.values()].map((themes) => {
    const chosen = modes.choose(themes.map(({ name }) => `${name as string}`));
    return ((themes.find(({ name }) => name === chosen) ?? themes[0]).selectedTokenSets ?? {}) as Fields;
  });
  const withStatus = (status: string): string[] =>
    names.filter((name) => selections.some((selection) => selection[name] === status));
  if (selections.length) names = [...withStatus('source'), ...withStatus('enabled')];
  else {
    // Without themes every set applies, but a light and a dark one exclude each other.
    const chosen = modes.choose(names) ?? names.find((name) => /^light$/i.test(name));
    if (chosen)
      names = [
        ...names.filter(
          (name) => name !== chosen && !(/^(?:light|dark)$/i.test(name) && /^(?:light|dark)$/i.test(chosen)),
        ),
        chosen,
      ];
  }
  return names.map((name) => document[name] as Fields);
}

export function modifierOf({ fields }: Token): Fields | undefined {
  const modifier = (fields?.$extensions as Record<string, Fields | undefined> | undefined)?.['studio.tokens']?.modify;
  return isRecord(modifier) ? modifier : undefined;
}

/** What a modifier's `value` and `color` stand for, with their aliases followed. */
interface Operands {
  readonly amount: unknown;
  readonly other: () => ColorValue;
}

/**
 * Lightening goes a share of the way to white, and darkening to black, along the channels that Tokens Studio moves
 * in each space. Throws a `RangeError` for a modifier that cannot be worked out.
 */
export function modify(
  value: ColorValue,
  { type, space: spaceName }: Fields,
  { amount: written, other }: Operands,
): ColorValue {
  const kind = checkOption('a modifier', type as string, ['lighten', 'darken', 'mix', 'alpha']);
  const amount = clamp(
    checkNumber(
      "a modifier's value",
      typeof written === 'string' && /^[\d.]+$/.test(written.trim()) ? Number(written) : written,
    ),
  );
  if (kind === 'alpha') return alpha(value, amount);
  const space = chooseOption<ColorSpace>("a modifier's space", spaceName as string, { lch, hsl, srgb, p3: displayP3 });
  if (kind === 'mix') return interpolate(value, other(), amount, space, 'shorter');
  const moved = coordsIn(value, space).map((coord, index) => {
    const { key, full } = space.channels[index];
    if (key === 'h' || key === 's') return coord;
    return coord + ((kind === 'lighten' && key !== 'c' ? full : 0) - coord) * amount;
  });
  return createValue(space, moved as Coords, value.opacity);
}

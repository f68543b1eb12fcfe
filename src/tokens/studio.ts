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
import { schemeNamedBy } from '../core/guesses/scheme.js';
import { nameOfScheme, type Modes } from './modes.js';
import { isRecord, type Fields } from './shapes.js';
import type { Token } from './tree.js';

// What Tokens Studio adds to Style Dictionary's format: sets, themes and color modifiers.

/** Without themes every set applies, but those of one scheme exclude those of the other. The chosen set wins. */
function setsWithoutThemes(names: readonly string[], modes: Modes): string[] {
  const chosen = modes.find(names) ?? nameOfScheme(names, 'light');
  const scheme = schemeNamedBy(chosen ?? '') ?? modes.scheme ?? (nameOfScheme(names, 'light') && 'light');
  // Only light sets, and the dark scheme is asked for.
  if (modes.scheme === 'dark' && scheme === 'light') modes.choose(names.filter(schemeNamedBy));
  const applying = names.filter((name) => name !== chosen && (!scheme || (schemeNamedBy(name) ?? scheme) === scheme));
  return chosen === undefined ? applying : [...applying, chosen];
}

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
  else names = setsWithoutThemes(names, modes);
  return names.map((name) => document[name] as Fields);
}

const extensionOf = ({ fields }: Token): Fields | undefined =>
  (fields?.$extensions as Record<string, Fields | undefined> | undefined)?.['studio.tokens'];

const OWN_TYPES = /^(?:spacing|sizing|borderRadius|borderWidth|boxShadow|font(?:Families|Weights|Sizes)|lineHeights)$/;

/** Whether a token has an extension or a type that Tokens Studio has and DTCG lacks. */
export const isStudioToken = (token: Token): boolean =>
  extensionOf(token) !== undefined || (typeof token.type === 'string' && OWN_TYPES.test(token.type));

/** A token's modifier as it is written: an object, or an alias of one. */
export const modifierOf = (token: Token): unknown => extensionOf(token)?.modify || undefined;

/** A modifier, with its aliases followed. */
interface Modifier {
  readonly type: unknown;
  readonly space: unknown;
  readonly amount: unknown;
  readonly other: () => ColorValue;
}

/** Unlike CSS, Tokens Studio does not premultiply: channels and alpha are mixed apart. */
function mix(first: ColorValue, second: ColorValue, amount: number, space: ColorSpace): ColorValue {
  const { opacity } = interpolate(first, second, amount, space, 'shorter');
  const { channels } = interpolate(alpha(first, 1), alpha(second, 1), amount, space, 'shorter');
  return createValue(space, channels, opacity);
}

/**
 * Lightening goes a share of the way to white, and darkening to black, along the channels that Tokens Studio moves
 * in each space. Throws a `RangeError` for a modifier that cannot be worked out.
 */
export function modify(value: ColorValue, { type, space: spaceName, amount: written, other }: Modifier): ColorValue {
  const kind = checkOption('a modifier', type as string, ['lighten', 'darken', 'mix', 'alpha']);
  const amount = clamp(
    checkNumber(
      "a modifier's value",
      typeof written === 'string' && /^[\d.]+$/.test(written.trim()) ? Number(written) : written,
    ),
  );
  if (kind === 'alpha') return alpha(value, amount);
  const space = chooseOption<ColorSpace>("a modifier's space", spaceName as string, { lch, hsl, srgb, p3: displayP3 });
  if (kind === 'mix') return mix(value, other(), amount, space);
  const moved = coordsIn(value, space).map((coord, index) => {
    const { key, full } = space.channels[index];
    if (key === 'h' || key === 's') return coord;
    return coord + ((kind === 'lighten' && key !== 'c' ? full : 0) - coord) * amount;
  });
  return createValue(space, moved as Coords, value.opacity);
}

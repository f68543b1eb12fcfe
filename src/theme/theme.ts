import { dataFault, type DataFault, type DataResult } from '../core/api/color-tree.js';
import { checkOptions, type OptionsOrIndex, withoutIndex } from '../core/arguments.js';
import { Color } from '../core/color.js';
import { toJSON } from '../core/format/css.js';
import { type InputReader, readForeignInput, readInput } from '../core/parse/input.js';
import type { ColorSpace } from '../core/spaces/space.js';
import { describe } from '../core/text.js';
import { isBytes, parseJson, textOf } from '../tokens/saved-file.js';
import { buildTokens, type ThemeToken } from './build.js';
import { FORMAT_VERSION, type Keys, type Plan, type ThemeChanges, type ThemeConfig } from './config.js';
import type { SheetOptions } from './css.js';
import type { ChangedShape, ThemeShape, TokenNames, ValidTheme } from './names.js';
import { isRecord, readPlan } from './read.js';
import type { Swatch } from './swatch.js';
import { withWriters, type Writers } from './writers.js';

/** How a theme becomes a stylesheet. */
export interface ThemeSheetOptions extends SheetOptions {
  /** A theme with the same tokens, for the dark scheme. */
  readonly dark?: { readonly tokens: readonly ThemeToken[]; toDesignTokens(): unknown };
}

/** Colors that meet their contrast targets on one background. It is immutable. */
export interface Theme<Shape = ThemeShape> extends Writers<TokenNames<Shape> | 'background', ThemeSheetOptions> {
  readonly background: Color;
  readonly colors: Readonly<Record<TokenNames<Shape>, Color>>;
  /** Each color with its target and the contrast it reaches. */
  readonly tokens: readonly ThemeToken<TokenNames<Shape>>[];
  /** A new theme with other settings, or with colors added, changed or removed. */
  with<const Changes extends ThemeChanges>(
    changes: ValidTheme<Changes>,
  ): Theme<Changes extends { readonly colors: infer Colors } ? ChangedShape<Shape, Colors> : Shape>;
  /** The config, for storage. `tryTheme` loads it again. */
  toJSON(): { readonly version: number; readonly [setting: string]: unknown };
}

function storePlan({ background, colors, ...settings }: Plan): ReturnType<Theme['toJSON']> {
  const storeKeys = ({ keys, space, smooth }: Keys): object => ({ keys: keys.map(toJSON), space: space.name, smooth });
  const families = Object.entries(colors).map(([name, family]) => {
    const { ratios, on, pin } = family;
    return [
      name,
      {
        ...storeKeys(family),
        ratios: Array.isArray(ratios) ? [...ratios] : { ...ratios },
        ...(on && { on: [...on] }),
        pin: typeof pin === 'boolean' ? pin : toJSON(pin),
      },
    ];
  });
  return {
    version: FORMAT_VERSION,
    background: storeKeys(background),
    colors: Object.fromEntries(families),
    ...settings,
  };
}

const defined = (record: object): object =>
  Object.fromEntries(Object.entries(record).filter(([, setting]) => setting !== undefined));

function applyChanges(plan: Plan, changes: unknown): unknown {
  if (!isRecord(changes) || !isRecord(changes.colors ?? {}))
    throw new TypeError('changes, and their colors, must be objects');
  const colors = new Map<string, unknown>(Object.entries(plan.colors));
  for (const [name, change] of Object.entries(defined(changes.colors ?? {}))) {
    if (change !== null)
      colors.set(name, isRecord(change) ? { ...(colors.get(name) as object), ...defined(change) } : change);
    else if (!colors.delete(name)) throw new RangeError(`the theme has no color ${describe(name)} to remove`);
  }
  // A new background brings its own lightness.
  return {
    ...plan,
    ...(changes.background !== undefined && { lightness: undefined }),
    ...defined(changes),
    colors: Object.fromEntries(colors),
  };
}

function assemble(plan: Plan, tokens: readonly ThemeToken[], swatches: readonly Swatch[]): Theme {
  const members: Omit<Theme, keyof Writers<string, unknown>> = {
    background: new Color(swatches[0].value),
    colors: Object.freeze(Object.fromEntries(tokens.map(({ name, color }) => [name, color]))),
    tokens: Object.freeze(tokens),
    with: (changes) => buildOrThrow(applyChanges(plan, changes)) as never,
    toJSON: () => storePlan(plan),
  };
  return withWriters(members, swatches);
}

function build(config: unknown, readColor: InputReader, ownSpaces: readonly ColorSpace[] = []): DataResult<Theme> {
  const errors: DataFault[] = [];
  const plan = readPlan(config, ownSpaces, errors, readColor);
  const built = errors.length ? undefined : buildTokens(plan, errors);
  return built && !errors.length
    ? { ok: true, value: assemble(plan, built.tokens, built.swatches) }
    : { ok: false, errors };
}

function buildOrThrow(config: unknown): Theme {
  const result = build(config, readInput);
  if (result.ok) return result.value;
  const [{ error, message }] = result.errors;
  throw Object.assign(error, { message });
}

/**
 * Makes a theme from contrast targets. Each color meets its target in every format, and overshoots it by less than 2%.
 * A target that cannot be met throws a `RangeError` with the token's name and the best possible contrast.
 *
 * ```ts
 * const theme = createTheme({ background: 'white', colors: { blue: { keys: ['#0066ff'], ratios: [3, 4.5] } } });
 * theme.colors.blue200.toHex();
 * ```
 */
export function createTheme<const Config extends ThemeConfig>(
  config: ValidTheme<Config>,
): Theme<ChangedShape<unknown, Config['colors']>> {
  return buildOrThrow(config) as never;
}

/**
 * Loads a stored theme or config, parsed or as the text or bytes of a JSON file, and reports every fault with its path.
 * `spaces` are those from `defineSpace` that it names. No input makes it throw.
 */
export function tryTheme(
  data: unknown,
  ...rest: OptionsOrIndex<{ readonly spaces?: readonly ColorSpace[] }>
): DataResult<Theme> {
  const [options] = withoutIndex(rest);
  checkOptions(options, 'spaces');
  try {
    const config = typeof data === 'string' || isBytes(data) ? parseJson(textOf(data)) : data;
    return build(config, readForeignInput, options?.spaces);
  } catch (error) {
    return { ok: false, errors: [dataFault('', error as Error)] };
  }
}

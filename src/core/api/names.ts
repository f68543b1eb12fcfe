import type { ColorArgument, ColorText } from '../../../types/inputs.js';
import type { ColorParam } from '../../../types/valid-color.js';
import type { OwnNames, ValidNameSets } from '../../../types/valid-tree.js';
import { checkOptions } from '../arguments.js';
import { Color } from '../color.js';
import { MAX_LENGTH } from '../grammar/limits.js';
import { ColorParseError, type Failure } from '../parse/error.js';
import { type InputReader, readForeignInput, readInput } from '../parse/input.js';
import { modeOf, type ParseOptions } from '../parse/options.js';
import { unwrap } from '../parse/pasted.js';
import type { NameIndex, ParseMode } from '../parse/state.js';
import { isFailure, scanText } from '../parse/text.js';
import { joinPath } from '../parse/tree.js';
import { describe } from '../text.js';
import type { ColorValue } from '../value.js';
import { type Result, toResult } from './result.js';
import { throwAt } from './color-tree.js';

/** Your own color names. An array lists fallbacks first and the color itself last. */
export type NameSet = Readonly<Record<string, ColorText | readonly ColorText[]>>;

/** `color` and `tryColor`, knowing further names. */
export interface ColorReaders<Names extends string> {
  /** Makes a color from a literal that the compiler checks, your own names included. */
  readonly color: <const Input extends ColorArgument | Names>(input: ColorParam<Input, Names>) => Color;
  /** Reads any value at all, your own names included. No input makes it throw. */
  readonly tryColor: (input: unknown, options?: (ParseOptions & object) | number) => Result<Color>;
}

/** Each lower-case name's spellings and colors. A later set wins, and whatever CSS reads as a color is left out. */
export function mergeNameSets(sets: NameSet | readonly NameSet[]): Map<string, { text: string; value: ColorValue }[]> {
  const merged = new Map<string, { text: string; value: ColorValue }[]>();
  for (const set of [sets].flat()) {
    if (typeof set !== 'object' || !set)
      throw new TypeError(`names must be an object or an array of objects, got ${describe(set)}`);
    for (const [name, entry] of Object.entries(set)) {
      const texts = Array.isArray(entry) && entry.length ? (entry as string[]) : [entry as string];
      const colors = texts.map((text) => {
        const value = readInput(text, 'lenient');
        return isFailure(value) ? throwAt(value, joinPath('names', name)) : { text, value };
      });
      if (name && isFailure(scanText(name, 'css'))) merged.set(name.toLowerCase(), colors);
    }
  }
  return merged;
}

/** Each name's own color: the last of its list. */
export function indexNames(merged: ReturnType<typeof mergeNameSets>): NameIndex {
  return new Map([...merged].map(([name, colors]) => [name, colors[colors.length - 1].value]));
}

/**
 * Returns a `color` and a `tryColor` that know your own names, in any letter case and inside other colors.
 * With several sets the later wins; CSS's names always do.
 *
 * ```ts
 * const { color } = createColor({ names: { 'brand-blue': '#0066ff' } });
 * color('color-mix(in oklch, brand-blue, white)');
 * ```
 */
export function createColor<
  const Options extends { readonly names: NameSet | readonly [NameSet, ...NameSet[]] | readonly NameSet[] },
>(options: ValidNameSets<Options>): ColorReaders<OwnNames<Options['names']>> {
  checkOptions(options, 'names');
  const names = indexNames(mergeNameSets((options as Options).names));
  // A name with spaces or brackets is no single word, so the scanner cannot find it.
  const wholeName = (text: string, mode: ParseMode): ColorValue | undefined =>
    names.get(text.toLowerCase()) ??
    (mode === 'lenient' && text.length <= MAX_LENGTH ? names.get(unwrap(text).toLowerCase()) : undefined);
  const read = (input: unknown, mode: ParseMode, readOther: InputReader): ColorValue | Failure =>
    (typeof input === 'string' && wholeName(input, mode)) || readOther(input, mode, names);
  return {
    color(input) {
      const result = read(input, 'lenient', readInput);
      if (isFailure(result)) throw new ColorParseError(result);
      return new Color(result);
    },
    tryColor: (input, parseOptions) => toResult(read(input, modeOf(parseOptions), readForeignInput)),
  };
}

import { checkOption } from '../../core/arguments.js';
import type { Color } from '../../core/color.js';
import { egalAt, type EgalOptions } from '../../theme/egal.js';
import { toOklchString } from '../../core/format/css.js';
import { toValue } from '../../core/parse/input.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import { describe } from '../../core/text.js';
import { createValue } from '../../core/value.js';
import { type FunctionNode, nameOf, type Node, significant, sourceOf, withoutComments } from './nodes.js';

const USAGE = "expected egal(L C H [/ alpha] [, srgb|p3|rec2020] [, '<JSON options>'])";

export function checkEgalOptions(options: unknown): EgalOptions {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw new RangeError('the options of egal() must be an object');
  for (const key of Object.keys(options)) checkOption('an option of egal()', key, ['gamut', 'hues', 'space']);
  return options;
}

function readJson(text: string): EgalOptions {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.replace(/\\(?:\r\n|[\n\r\f])|\\(["'\\])/g, '$1'));
  } catch {
    throw new RangeError(`the options of egal() are not JSON: ${describe(text)}`);
  }
  return checkEgalOptions(parsed);
}

/** Has the core read one argument, as the first channel of a color in which 100% is 1, or as a hue. */
function readArgument(name: string, text: string): number {
  const isHue = name === 'hue';
  const result = scanText(isHue ? `hsl(${text} 0 0)` : `color(xyz ${text} 0 0)`, 'css');
  if (!isFailure(result)) return result.channels[0] || 0;
  throw new RangeError(
    result.code === 'NEEDS_CONTEXT'
      ? result.reason
      : `${name} must be a number, ${isHue ? 'an angle' : 'a percentage'} or none, got ${describe(text)}`,
  );
}

/** Turns `egal()` into `oklch()`. It throws where it cannot. */
export function createEgalReader(defaults: EgalOptions): (source: string, node: FunctionNode) => string {
  // Finding chroma 1 is a search, and stylesheets repeat their lightnesses.
  const searches = new Map<string, (chroma: number, hue: number) => Color>();
  return (source, node) => {
    const args = significant(node.nodes);
    const textOf = (arg: Node | undefined): string => {
      if (arg?.type !== 'word' && arg?.type !== 'function') throw new RangeError(USAGE);
      return withoutComments(sourceOf(source, arg));
    };
    const skip = (mark: string): boolean =>
      args[0]?.type === 'div' && args[0].value === mark && args.length > 1 && !!args.shift();
    const [lightness, chroma, hue] = ['lightness', 'chroma', 'hue'].map((name) =>
      readArgument(name, textOf(args.shift())),
    );
    const { opacity } = toValue(`rgb(0 0 0 / ${skip('/') ? textOf(args.shift()) : 1})`, 'strict');
    skip(',');
    const gamut = args[0]?.type === 'word' ? nameOf(args.shift()) : undefined;
    if (gamut) skip(',');
    const json = args[0]?.type === 'string' ? readJson((args.shift() as Node).value) : {};
    if (args.length || node.unclosed) throw new RangeError(USAGE);

    const options = { ...defaults, ...json, ...(gamut && { gamut }) } as EgalOptions;
    const key = JSON.stringify([lightness, options]);
    const search = searches.get(key) ?? egalAt(lightness, options);
    searches.set(key, search);
    const { space, channels } = search(chroma, hue);
    return toOklchString(createValue(space, channels, opacity));
  };
}

// Checks a config, whether written in code or loaded, and gathers every fault with its path.
import { dataFault, type DataFault } from '../core/api/color-tree.js';
import { checkNumber, checkOption, refuseOption } from '../core/arguments.js';
import { ColorParseError } from '../core/parse/error.js';
import type { InputReader } from '../core/parse/input.js';
import { isFailure } from '../core/parse/text.js';
import { joinPath } from '../core/parse/tree.js';
import { CSS_SPACES, findSpace, resolveSpace } from '../core/spaces/css-spaces.js';
import { oklch } from '../core/spaces/oklab.js';
import type { ColorSpace } from '../core/spaces/space.js';
import { describe } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import { MORE_SPACES } from '../spaces/all.js';
import { type Family, FORMAT_VERSION, type Keys, type Plan } from './config.js';

type Fields = Readonly<Record<string, unknown>>;

export const isRecord = (input: unknown): input is Fields =>
  typeof input === 'object' && !!input && !Array.isArray(input);

/** The spaces that a stored theme can name. */
export const storableSpaces = (): ColorSpace[] => [...CSS_SPACES, ...MORE_SPACES];

function readSpace(input: unknown, own: readonly ColorSpace[]): ColorSpace {
  if (typeof input !== 'string') return resolveSpace((input ?? oklch) as ColorSpace);
  const known = [...own, ...storableSpaces()];
  return (
    findSpace(input) ??
    known.find(({ name }) => name === input) ??
    refuseOption(
      'space',
      input,
      known.map(({ name }) => name),
    )
  );
}

function readOpaqueColor(input: unknown, readColor: InputReader): ColorValue {
  const value = readColor(input, 'lenient');
  if (isFailure(value)) throw new ColorParseError(value);
  if (value.opacity !== 1)
    throw new RangeError("a theme's colors must be opaque, since contrast depends on what lies behind");
  return value;
}

function readFlag(name: string, input: unknown = false): boolean {
  if (typeof input !== 'boolean') throw new TypeError(`${name} must be true or false, got ${describe(input)}`);
  return input;
}

function readGrounds(input: unknown): Family['on'] {
  if (input === undefined) return undefined;
  if (!Array.isArray(input) || !input.length || ![...input].every((name) => typeof name === 'string'))
    throw new TypeError("on must be an array of tokens' names, such as ['background', 'surface']");
  return [...input];
}

export function readPlan(
  input: unknown,
  ownSpaces: readonly ColorSpace[],
  faults: DataFault[],
  readColor: InputReader,
): Plan {
  const readOpaque = (color: unknown): ColorValue => readOpaqueColor(color, readColor);

  /** A fault is noted and leaves a hole. The caller discards a plan with faults. */
  function attempt<Value>(path: string, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      faults.push(dataFault(path, error instanceof Error ? error : new Error(describe(error))));
      return undefined as Value;
    }
  }

  function fields(path: string, record: unknown, allowed?: readonly string[]): Fields | undefined {
    return attempt(path, () => {
      if (!isRecord(record))
        throw new TypeError(`expected an object, got ${Array.isArray(record) ? 'an array' : describe(record)}`);
      for (const key of allowed ? Object.keys(record) : [])
        attempt(joinPath(path, key), () => checkOption('a setting here', key, allowed as string[]));
      return { ...record };
    });
  }

  function readKeys(path: string, { keys, space, smooth }: Fields): Keys {
    const at = (key: string): string => joinPath(path, key);
    const list = attempt(at('keys'), () => {
      if (!Array.isArray(keys) || !keys.length) throw new RangeError('keys must be an array with a color in it');
      return Array.from(keys, (key, index) => attempt(joinPath(at('keys'), index), () => readOpaque(key)));
    });
    return {
      keys: list,
      space: attempt(at('space'), () => readSpace(space, ownSpaces)),
      smooth: attempt(at('smooth'), () => readFlag('smooth', smooth)),
    };
  }

  function readRatios(path: string, ratios: unknown, isWcag: boolean): Family['ratios'] {
    const readRatio = (key: string | number, ratio: unknown): number =>
      attempt(joinPath(path, key), () => {
        if (Math.abs(checkNumber('a ratio', ratio)) < 1 && isWcag)
          throw new RangeError(`a ratio must be 1 or more, or -1 or less, got ${ratio as number}`);
        return ratio as number;
      });
    return attempt(path, () => {
      if (Array.isArray(ratios)) return Array.from(ratios, (ratio, index) => readRatio(index, ratio));
      if (!isRecord(ratios))
        throw new TypeError(`ratios must be an array or an object of numbers, got ${describe(ratios)}`);
      return Object.fromEntries(Object.entries(ratios).map(([name, ratio]) => [name, readRatio(name, ratio)]));
    });
  }

  function readFamily(path: string, config: unknown, isWcag: boolean): Family | undefined {
    const family = fields(path, config, ['keys', 'ratios', 'space', 'smooth', 'on', 'pin']);
    if (!family) return undefined;
    const { pin = false } = family;
    return {
      ...readKeys(path, family),
      ratios: readRatios(joinPath(path, 'ratios'), family.ratios, isWcag),
      on: attempt(joinPath(path, 'on'), () => readGrounds(family.on)),
      pin: attempt(joinPath(path, 'pin'), () => (typeof pin === 'boolean' ? pin : readOpaque(pin))),
    };
  }

  const config = fields('', input, [
    'version',
    'background',
    'colors',
    'lightness',
    'contrast',
    'saturation',
    'formula',
    'orBest',
  ]);
  if (!config) return undefined as never;
  const { version = FORMAT_VERSION, background, contrast = 1, saturation = 1, formula = 'wcag' } = config;
  attempt('version', () => {
    if (version !== FORMAT_VERSION)
      throw new RangeError(`this release reads version ${FORMAT_VERSION}, got ${describe(version)}`);
  });
  const scale = attempt('background', () => isRecord(background) && 'keys' in background)
    ? fields('background', background, ['keys', 'lightness', 'space', 'smooth'])
    : undefined;
  const readLightness = (path: string, level: unknown): number | undefined =>
    level === undefined ? level : attempt(path, () => checkNumber('lightness', level, 0, 100));
  const ownLightness = readLightness('background.lightness', scale?.lightness);
  const families = Object.entries(fields('colors', config.colors) ?? {});
  return {
    background: scale
      ? readKeys('background', scale)
      : { keys: [attempt('background', () => readOpaque(background))], space: oklch, smooth: false },
    colors: Object.fromEntries(
      families.map(([name, family]) => [
        name,
        readFamily(joinPath('colors', name), family, formula !== 'apca') as Family,
      ]),
    ),
    lightness: readLightness('lightness', config.lightness) ?? ownLightness,
    contrast: attempt('contrast', () => checkNumber('contrast', contrast, 0)),
    saturation: attempt('saturation', () => checkNumber('saturation', saturation, 0, 100)),
    formula: attempt('formula', () => checkOption('formula', formula as 'wcag', ['wcag', 'apca'])),
    orBest: attempt('orBest', () => readFlag('orBest', config.orBest)),
  };
}

import { toHex } from '../core/format/hex.js';
import { LIGHT_DARK, WIDE_KEYWORDS } from '../core/grammar/context.js';
import { Message } from '../core/grammar/messages.js';
import { alpha } from '../core/ops/alpha.js';
import { equals } from '../core/ops/channels.js';
import { inCube } from '../core/ops/gamut-map.js';
import { inGamut, toGamut } from '../core/ops/gamut.js';
import { isPageColor } from '../core/page-reader/loose.js';
import type { SubstitutionFailure } from '../core/page-reader/substitute.js';
import { isFunctionName } from '../core/parse/color.js';
import { errorWithoutStack, refusal, type Failure } from '../core/parse/error.js';
import { readHex } from '../core/parse/hex.js';
import { readInput } from '../core/parse/input.js';
import { nearFunctions } from '../core/guesses/functions.js';
import { isLikelyHex } from '../core/guesses/hex.js';
import { hintsAtColor } from '../core/guesses/hints.js';
import { isLikelyHintedName, isLikelyName } from '../core/guesses/names.js';
import { readObject } from '../core/parse/object.js';
import { isFailure } from '../core/parse/text.js';
import { spaceOf } from '../core/spaces/convert.js';
import { fillMissing } from '../core/spaces/space.js';
import { describe } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import type { Registration } from './cascade/index.js';
import { isColorObject, isRecord, type Fields } from './shapes.js';

// Judges one value, after its aliases have been followed.

/** What a value comes to. It may be a color and have a fault; one that is neither is passed over. */
export interface Reading {
  readonly color?: ColorValue;
  readonly error?: Error;
}

export interface Page {
  readonly substitute: (text: string) => string | SubstitutionFailure;
  readonly resolve: (text: string) => ColorValue | Failure;
  /** The custom properties that `@property` holds to colors. */
  readonly registered?: ReadonlyMap<string, Registration>;
}

const faulty = (failure: Failure): Reading => ({ error: errorWithoutStack(failure) });

/** The name of the function that is the whole text, or `''`. */
function wholeFunction(text: string): string {
  const name = /^([\w-]+)\(/.exec(text)?.[1].toLowerCase() ?? '';
  let depth = 0;
  for (const { 0: bracket, index } of name ? text.matchAll(/[()]/g) : []) {
    depth += bracket === '(' ? 1 : -1;
    if (!depth && index < text.length - 1) return '';
  }
  return name;
}

/** Whether text that is no color was meant as one, in a token that does not state its type. */
function looksLikeColor(text: string, name: string): boolean {
  const isHinted = hintsAtColor(name);
  if (/^#[\w#]+$/.test(text)) return isHinted || isLikelyHex(text);
  const called = wholeFunction(text);
  return called
    ? isFunctionName(called) || called === LIGHT_DARK || nearFunctions(called).length > 0
    : (isHinted ? isLikelyHintedName : isLikelyName)(text);
}

const NO_COLOR_NAME =
  /font|size|radi|spac|width|height|gap|padding|margin|duration|eas|anim|shadow|weight|opacity|blur|index|transition/i;

// shadcn/ui keeps the inside of an hsl().
const BARE_HSL = /^-?[\d.]+(?:deg)?[ ,]+[\d.]+%[ ,]+[\d.]+%(?: *\/ *[\d.]+%?)?$/;

function readText(written: string, name: string, isTyped: boolean, page: Page): Reading {
  const given = written.trim().replaceAll('<alpha-value>', '1');
  const substituted = /var\(/i.test(given) ? page.substitute(given) : given;
  if (typeof substituted !== 'string') {
    const isAlias = wholeFunction(given) === 'var' && (hintsAtColor(name) || !NO_COLOR_NAME.test(name + given));
    return isTyped || isAlias || looksLikeColor(given, name) ? faulty({ ...substituted, input: given }) : {};
  }
  const plain = substituted
    .replace(/\/\*[^]*?\*\//g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const text = BARE_HSL.test(plain) ? `hsl(${plain})` : plain;
  const strict = readInput(text, 'strict');
  if (!isFailure(strict)) return { color: strict };
  const isKeyword = isPageColor(text.toLowerCase()) || [...WIDE_KEYWORDS, 'none'].includes(text.toLowerCase());
  if (isKeyword || /^[\w-]*gradient\(/i.test(text) || !(isTyped || text.includes('\\') || looksLikeColor(text, name)))
    return {};

  const onPage = page.resolve(text);
  // A browser clamps what is out of range. That is the color, but hardly what was meant.
  if (!isFailure(onPage)) return { color: onPage, ...(strict.code === 'OUT_OF_RANGE' && faulty(strict)) };
  const lenient = isTyped || text.includes('(') ? readInput(text, 'lenient') : onPage;
  if (!isFailure(lenient) && !name.startsWith('--')) return { color: lenient };
  return isTyped || (onPage.code !== 'NEEDS_CONTEXT' && looksLikeColor(text, name)) ? faulty(onPage) : {};
}

// About the least difference that the eye sees, in OKLab. Rounded components stay well within it.
const HEX_TOLERANCE = 0.02;

/** DTCG's `hex` is a fallback. Outside sRGB, it may have been mapped or clipped. */
function hexFault(color: ColorValue, hex: unknown): Error | undefined {
  if (hex === undefined) return undefined;
  const stated = typeof hex === 'string' && hex[0] === '#' ? readHex(hex, 1) : undefined;
  if (!stated) return new RangeError(`hex must be a hex color, got ${describe(hex)}`);
  const isNear = (candidate: ColorValue, tolerance: number): boolean =>
    equals(alpha(candidate, 1), alpha(stated, 1), tolerance);
  const agrees =
    isNear(color, HEX_TOLERANCE) ||
    toHex(color) === toHex(stated) ||
    (!inGamut(color) &&
      [toGamut(color), toGamut(color, 'srgb', { gamut: 'clip' })].some((each) => isNear(each, HEX_TOLERANCE * 3)));
  if (!agrees) return new RangeError(`hex is ${hex as string}, but the components give ${toHex(color)}`);
  // DTCG asks for 6 digits so that `alpha` has no rival. Published systems write 3, which does no harm.
  return [4, 7].includes((hex as string).length)
    ? undefined
    : new RangeError(`hex must have 6 digits, got ${describe(hex)}`);
}

/** DTCG Color 2025.10, "Format". Other libraries' objects may leave a component or alpha empty, and DTCG's may not. */
function formFault(components: unknown, opacity: unknown): Error | undefined {
  if (!Array.isArray(components) || components.length !== 3)
    return new RangeError('components must be a list of three values');
  const index = components.findIndex((component) => (component ?? null) === null);
  if (index >= 0) return new TypeError(`a component must be a number or 'none', got ${describe(components[index])}`);
  return opacity === null || opacity === 'none'
    ? new TypeError(`alpha must be a number, got ${describe(opacity)}`)
    : undefined;
}

/** DTCG Color 2025.10, "Supported Color spaces". CSS wraps a hue and lets saturation run past 100, and DTCG does not. */
function rangeFault(color: ColorValue, components: readonly unknown[]): Error | undefined {
  for (const [index, { name, unit, overshoots, full }] of spaceOf(color).channels.entries()) {
    const component = Number(components[index]);
    if (unit === 'deg' && (component < 0 || component >= 360))
      return new RangeError(`hue must be at least 0 and less than 360, got ${component}`);
    if (overshoots && (component < -0.001 || component > full + 0.001))
      return new RangeError(`${name} must be from 0 to ${full}, got ${component}`);
  }
  return undefined;
}

function readFields(fields: Fields): Reading {
  const { r, g, b, hex, channels, components = channels } = fields;
  const levels = [r, g, b] as number[];
  if (levels.every((level) => level <= 1) && levels.some(Boolean))
    return faulty(refusal('AMBIGUOUS', Message.AMBIGUOUS_FRACTIONS));
  const malformed = 'colorSpace' in fields && formFault(components, fields.alpha);
  if (malformed) return { error: malformed };
  const color = readObject('colorSpace' in fields ? { ...fields, components } : fields);
  if (isFailure(color)) return faulty(color);
  // CSS lets these run past 1, and DTCG does not. Far past it, they were written from 0 to 255.
  if ('colorSpace' in fields && spaceOf(color).gamut === 'own' && !inCube(fillMissing(color.channels), -0.001, 1.001)) {
    const error = new RangeError(`components must be from 0 to 1, got ${color.channels.join(', ')}`);
    return inCube(fillMissing(color.channels), -1, 2) ? { color, error } : { error };
  }
  const outOfRange = 'colorSpace' in fields ? rangeFault(color, components as unknown[]) : undefined;
  return { color, error: outOfRange ?? hexFault(color, hex) };
}

/** `isTyped` says that the file calls the value a color. Otherwise, only its look and its `name` can tell. */
export function readValue(value: unknown, name: string, isTyped: boolean, page: Page): Reading {
  if (typeof value === 'string') return readText(value, name, isTyped, page);
  if (isRecord(value) && (isTyped || isColorObject(value))) return readFields(value);
  return isTyped ? { error: new TypeError(`expected a color, got ${describe(value)}`) } : {};
}

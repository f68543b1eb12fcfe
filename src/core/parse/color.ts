import { lookUp } from '../arguments.js';
import { luminance, luminanceRatio } from '../contrast/wcag.js';
import { ALPHA } from '../grammar/channels.js';
import { Message } from '../grammar/messages.js';
import { COMPOUND_FUNCTIONS } from '../grammar/mixing.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { LENIENT_NOTATIONS } from '../grammar/notations.js';
import { clamp } from '../numbers.js';
import { toGamut } from '../ops/gamut.js';
import { cmyk } from '../spaces/cmyk.js';
import { findNotation, findPredefined, rowFinder } from '../spaces/css-spaces.js';
import { hsv } from '../spaces/hsv.js';
import type { ColorSpace } from '../spaces/space.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { readChannel } from './channel.js';
import { CLOSE, COMMA, SLASH } from './characters.js';
import type { ColorErrorCode } from './error.js';
import { expect, expectWord, fail, failExpecting, failOnToken } from './fail.js';
import { hexFailure, readHex } from './hex.js';
import { readMix } from './mix.js';
import { readNotation } from './notation.js';
import { accept, advance, currentWord, moveTo } from './scanner.js';
import { FUNCTION, HASH, state, STRAY, WORD } from './state.js';

export const findLenient = /* @__PURE__ */ rowFinder(LENIENT_NOTATIONS, [hsv, cmyk]);

export function isFunctionName(name: string): boolean {
  return !!(findNotation(name) ?? lookUp(COMPOUND_FUNCTIONS, name));
}

let namedColors: Map<string, ColorValue | undefined> | undefined;

/** The color of a lower-case name. The table is read once, on first use. */
export function namedColor(name: string): ColorValue | undefined {
  return (namedColors ??= new Map(Object.entries(COLOR_NAMES).map(([key, digits]) => [key, readHex(digits, 0)]))).get(
    name,
  );
}

/** Fails on a token that begins no color. The value lets the caller unwind; nobody ever receives it. */
function refuseColor(): ColorValue {
  const word = currentWord();
  if (word[0] === '#') {
    const { reason, code, offset } = hexFailure(word);
    fail(reason, state.start + offset, code);
  } else if (state.token > STRAY || !word) failExpecting(Message.A_COLOR);
  else if (word.endsWith('(')) failOnToken(Message.UNKNOWN_FUNCTION, [], 'INVALID_FUNCTION');
  else if (state.token === WORD && isFunctionName(state.name)) failOnToken(Message.DETACHED_BRACKET);
  else failOnToken(Message.UNKNOWN_NAME, [], 'INVALID_NAME');
  return createValue(rgb, [0, 0, 0], 0);
}

function readOrigin(): ColorValue | undefined {
  return accept(WORD, 'from') ? readColor() : undefined;
}

function readPredefinedSpace(): ColorSpace {
  const space = state.token === WORD ? findPredefined(state.name) : undefined;
  if (!space) failExpecting(Message.A_SPACE);
  advance();
  if (state.mode === 'lenient') accept(COMMA);
  return space ?? rgb;
}

const COMPOUND_READERS: Readonly<Record<keyof typeof COMPOUND_FUNCTIONS, () => ColorValue>> = {
  color() {
    const origin = readOrigin();
    return readNotation(readPredefinedSpace(), true, origin);
  },
  'color-mix': () => readMix(readColor),
  alpha() {
    expectWord('from');
    const { space, channels, opacity } = readColor();
    expect(SLASH);
    const alpha = clamp(readChannel(ALPHA, state.mode === 'strict', { alpha: opacity }));
    expect(CLOSE);
    return createValue(space, channels, alpha);
  },
  'contrast-color'() {
    const light = luminance(toGamut(readColor(), rgb, { gamut: 'clip' }));
    const byte = luminanceRatio(light, 0) > luminanceRatio(light, 1) ? 0 : 255;
    expect(CLOSE);
    return createValue(rgb, [byte, byte, byte], 1);
  },
};

function readFunction(name: string): ColorValue {
  const cssSpace = findNotation(name);
  const space = cssSpace ?? (state.mode === 'lenient' ? findLenient(name) : undefined);
  const label = space?.name ?? lookUp(COMPOUND_FUNCTIONS, name);
  if (!label) return refuseColor();

  advance();
  const value = space
    ? readNotation(space, !!cssSpace, readOrigin())
    : COMPOUND_READERS[name as keyof typeof COMPOUND_FUNCTIONS]();
  // A fault without a code of its own is named after the innermost function around it.
  if (state.failure) state.failure.code ??= `INVALID_${label.toUpperCase()}` as ColorErrorCode;
  return value;
}

/** One of the user's own names, which may hold characters that no CSS keyword does. */
function readOwnName(): ColorValue | undefined {
  const word = currentWord();
  const value = state.names?.get(word.toLowerCase());
  if (value) moveTo(state.start + word.length);
  return value;
}

function readWord(): ColorValue {
  const { token, name } = state;
  const value =
    (token === HASH ? readHex(name, 0) : token === WORD && namedColor(name)) || (state.names && readOwnName());
  if (!value) return refuseColor();
  advance();
  return value;
}

/** Reads the color that begins at the current token. */
export function readColor(): ColorValue {
  const { token, name, start } = state;
  const value = token === FUNCTION ? readFunction(name) : readWord();
  return (state.failure && state.page?.recover(start, name)) ?? value;
}

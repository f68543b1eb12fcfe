import { isKeyOf } from '../arguments.js';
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
import { rangeRule, readChannel } from './channel.js';
import { isPunctuation } from './characters.js';
import { CLOSE, COMMA, SLASH } from './codes.js';
import { codeOfFormat } from './error.js';
import { expect, expectWord, fail, failExpecting, failOnToken } from './fail.js';
import { hexFailure, readHex } from './hex.js';
import { readMix } from './mix.js';
import { readNotation } from './notation.js';
import { accept, advance, currentWord, moveTo } from './scanner.js';
import { state } from './state.js';
import { FUNCTION, HASH, WORD } from './lexemes.js';

export const findLenient = /* @__PURE__ */ rowFinder([LENIENT_NOTATIONS], [hsv, cmyk]);

export function isFunctionName(name: string): boolean {
  return findNotation(name) !== undefined || isKeyOf(COMPOUND_FUNCTIONS, name);
}

let namedColors: Map<string, ColorValue | undefined> | undefined;

/** The color of a lower-case name. The table is read once, on first use. */
export function namedColor(name: string): ColorValue | undefined {
  namedColors ??= new Map(Object.entries(COLOR_NAMES).map(([key, digits]) => [key, readHex(digits, 0)]));
  return namedColors.get(name);
}

/** Stands in where a reader has failed or only checks, so that its callers can go on. No user ever receives it. */
export const placeholder = (): ColorValue => createValue(rgb, [0, 0, 0], 0);

/** Fails on a token that begins no color. */
function refuseColor(): ColorValue {
  const word = currentWord();
  if (word[0] === '#') {
    const { reason, code, offset } = hexFailure(word);
    fail(reason, state.start + offset, code);
  } else if (isPunctuation(state.token) || !word) failExpecting(Message.A_COLOR);
  else if (word.endsWith('(')) failOnToken(Message.UNKNOWN_FUNCTION, [], 'INVALID_FUNCTION');
  else if (state.token === WORD && isFunctionName(state.name)) failOnToken(Message.DETACHED_BRACKET);
  else failOnToken(Message.UNKNOWN_NAME, [], 'INVALID_NAME');
  return placeholder();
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
    return readNotation(readPredefinedSpace(), origin);
  },
  'color-mix': () => readMix(readColor),
  alpha() {
    expectWord('from');
    const { space, channels, opacity } = readColor();
    expect(SLASH);
    const alpha = clamp(readChannel(ALPHA, rangeRule(), { alpha: opacity }));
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

/** A fault without a code of its own is named after the innermost function around it. */
function blame(label: string): void {
  if (state.fault) state.fault.code ??= codeOfFormat(label);
}

function readFunction(name: string): ColorValue {
  const space = findNotation(name) ?? (state.mode === 'lenient' ? findLenient(name) : undefined);
  if (space) {
    advance();
    const value = readNotation(space, readOrigin());
    blame(space.name);
    return value;
  }
  if (isKeyOf(COMPOUND_FUNCTIONS, name)) {
    advance();
    const value = COMPOUND_READERS[name]();
    blame(COMPOUND_FUNCTIONS[name]);
    return value;
  }
  return state.page?.readPageColor() ?? refuseColor();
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
  const known = token === HASH ? readHex(name, 0) : token === WORD ? namedColor(name) : undefined;
  const value = known ?? (state.names && readOwnName());
  if (!value) return state.page?.readPageColor() ?? refuseColor();
  advance();
  return value;
}

/** Reads the color that begins at the current token. */
export function readColor(): ColorValue {
  const { token, name, start } = state;
  if (token !== FUNCTION) return readWord();
  const value = readFunction(name);
  if (state.fault) state.page?.resumeFunction?.(name, start);
  return value;
}

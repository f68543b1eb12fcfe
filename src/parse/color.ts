import { lookUp } from '../arguments.js';
import { A_COLOR, A_SPACE, DETACHED_BRACKET, UNKNOWN_FUNCTION, UNKNOWN_NAME } from '../grammar/messages.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { LENIENT_NOTATIONS } from '../grammar/notations.js';
import { cmyk } from '../spaces/cmyk.js';
import { indexSpaces, notationIndex, predefinedIndex } from '../spaces/css-spaces.js';
import { hsv } from '../spaces/hsv.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import type { ColorErrorCode } from './error.js';
import { fail, failExpecting, failOnToken } from './fail.js';
import { hexFailure, readHex } from './hex.js';
import { readNotation } from './notation.js';
import { accept, advance, currentWord } from './scanner.js';
import { COMMA, FUNCTION, HASH, state, STRAY, WORD } from './state.js';

export const lenientIndex = /* @__PURE__ */ indexSpaces(LENIENT_NOTATIONS, [hsv, cmyk]);

/** What a reader returns after a fault, so that its caller can carry on. Nobody ever receives it. */
export function placeholder(): ColorValue {
  return createValue(rgb, [0, 0, 0], 0);
}

/** Fails on a token that begins no color. */
function refuseColor(): ColorValue {
  const word = currentWord();
  if (word[0] === '#') {
    const { reason, code, offset } = hexFailure(word, state.start);
    fail(reason, code, offset);
  } else if (state.token > STRAY || !word) failExpecting(A_COLOR);
  else if (word.endsWith('(')) failOnToken(UNKNOWN_FUNCTION, [], 'INVALID_FUNCTION');
  else if (state.token === WORD && isFunctionName(state.name)) failOnToken(DETACHED_BRACKET, [], 'INVALID_SYNTAX');
  else failOnToken(UNKNOWN_NAME, [], 'INVALID_NAME');
  return placeholder();
}

export function isFunctionName(name: string): boolean {
  return name === 'color' || notationIndex().has(name);
}

function readPredefined(): ColorValue {
  const space = state.token === WORD && predefinedIndex().get(state.name);
  if (!space) {
    failExpecting(A_SPACE);
    return placeholder();
  }
  advance();
  if (state.mode === 'lenient') accept(COMMA);
  return readNotation(space, true);
}

function readFunction(name: string): ColorValue {
  const cssSpace = notationIndex().get(name);
  const space = cssSpace ?? (state.mode === 'lenient' ? lenientIndex().get(name) : undefined);
  if (!space && name !== 'color') return refuseColor();
  const outerCode = state.code;
  state.code = `INVALID_${(space?.name ?? name).toUpperCase()}` as ColorErrorCode;
  advance();
  const value = space ? readNotation(space, !!cssSpace) : readPredefined();
  state.code = outerCode;
  return value;
}

/** Reads the color that begins at the current token. */
export function readColor(): ColorValue {
  const { token, name } = state;
  if (token === FUNCTION) return readFunction(name);
  const digits = token === HASH ? name : token === WORD && lookUp<string>(COLOR_NAMES, name);
  const value = digits && readHex(digits, 0);
  if (!value) return refuseColor();
  advance();
  return value;
}

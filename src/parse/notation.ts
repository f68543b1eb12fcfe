import { ALPHA } from '../grammar/channels.js';
import {
  AMBIGUOUS_COMMA,
  AMBIGUOUS_SCALE,
  COMMAS,
  COMMAS_NONE,
  MIXED_SEPARATORS,
  NO_COMMAS,
} from '../grammar/messages.js';
import { clamp } from '../numbers.js';
import { limitChannel } from '../ops/limit.js';
import type { ColorSpace, Coords } from '../spaces/space.js';
import { type ColorValue, createValue } from '../value.js';
import { lastRead, readChannel } from './channel.js';
import { expect, fail } from './fail.js';
import { accept, advance } from './scanner.js';
import { CLOSE, COMMA, PERCENT, SLASH, state } from './state.js';

function failOnSeparator(space: ColorSpace): void {
  fail(space.commas ? MIXED_SEPARATORS : NO_COMMAS);
}

/** Moves past what parts two values. `usesCommas` is what parted the first two. */
function readSeparator(space: ColorSpace, usesCommas: boolean, opened: number): void {
  const isComma = state.token === COMMA;
  if (state.mode === 'lenient') {
    const isMixed = isComma !== usesCommas && state.token !== CLOSE;
    if (isMixed && /^[^)]*\d,\d/.test(state.text.slice(opened))) fail(AMBIGUOUS_COMMA, 'AMBIGUOUS');
    if (isComma) advance();
  } else if (isComma && !(usesCommas && space.commas)) failOnSeparator(space);
  else if (usesCommas && state.token !== CLOSE) expect(COMMA);
}

/** Reads a color function's channels and alpha, up to and including its closing bracket. */
export function readNotation(space: ColorSpace, isCss: boolean): ColorValue {
  const { channels } = space;
  const isLenient = state.mode === 'lenient';
  // No browser clamps the lenient-only notations, and clamping `cmyk(0, 50, 50, 0)` would be a wrong guess.
  const checksRange = state.mode === 'strict' || !isCss;
  const opened = state.start;
  const coords: Coords = [0.5, 0, 0];
  let usesCommas = false;
  let numbers = 0;
  let percentages = 0;
  let largestNumber = 0;
  for (let index = 0; index < channels.length; index++) {
    if (index === 1) usesCommas = state.token === COMMA;
    if (index > 0) readSeparator(space, usesCommas, opened);
    const channel = channels[index];
    const coord = readChannel(channel, checksRange);
    if (channel.unit === '%') {
      if (lastRead.dimension === PERCENT) percentages++;
      else {
        numbers++;
        largestNumber = Math.max(largestNumber, coord);
      }
    }
    coords[index] = limitChannel(coord, channel, channel.overshoots && !usesCommas ? Infinity : channel.max);
  }

  let opacity = 1;
  if (state.token === COMMA || state.token === SLASH) {
    if (state.token === COMMA) readSeparator(space, usesCommas, opened);
    else if (usesCommas && !isLenient) failOnSeparator(space);
    else accept(SLASH);
    opacity = clamp(readChannel(ALPHA, checksRange));
  }

  if (state.token === CLOSE && (usesCommas || !isCss)) {
    if (isLenient) {
      if (channels[1].overshoots && largestNumber > 0 && largestNumber <= 1) fail(AMBIGUOUS_SCALE, 'AMBIGUOUS', opened);
    } else if (coords.includes(NaN) || Number.isNaN(opacity)) fail(COMMAS_NONE, state.code, opened);
    else if (space.commas && numbers && (percentages || space.commas === 'percent'))
      fail(COMMAS[space.commas], state.code, opened);
  }
  expect(CLOSE);
  return createValue(space, coords, opacity);
}

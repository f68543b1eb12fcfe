import { ALPHA } from '../grammar/channels.js';
import { COMMAS, Message } from '../grammar/messages.js';
import { clamp, isMissing } from '../numbers.js';
import { interpolationCoords } from '../ops/interpolate.js';
import { limitChannel, limitComputed } from '../ops/limit.js';
import type { ColorSpace, Coords } from '../spaces/space.js';
import { createValue, type ColorValue } from '../value.js';
import { readChannel } from './channel.js';
import { CLOSE, COMMA, SLASH } from './characters.js';
import { expect, fail } from './fail.js';
import type { Origin } from './math.js';
import { advance } from './scanner.js';
import { NUMBER, PERCENT, state } from './state.js';

/** Moves past what parts two values. `usesCommas` is what parted the first two. */
function readSeparator(allowsCommas: boolean, usesCommas: boolean, opened: number): void {
  const isComma = state.token === COMMA;
  if (isComma !== usesCommas || (isComma && !allowsCommas)) checkOddSeparator(allowsCommas, usesCommas, opened);
  if (isComma) advance();
}

function checkOddSeparator(allowsCommas: boolean, usesCommas: boolean, opened: number): void {
  const isComma = state.token === COMMA;
  if (state.token === CLOSE) return;
  if (state.mode !== 'lenient') {
    if (isComma) fail(allowsCommas ? Message.MIXED_SEPARATORS : Message.NO_COMMAS);
    else expect(COMMA);
  } else if (isComma !== usesCommas && /^[^()]*\d,\d/.test(state.text.slice(opened))) {
    fail(Message.AMBIGUOUS_COMMA, state.start, 'AMBIGUOUS');
  }
}

/** CSS Color 5 §4.1. A channel that the origin lacks is missing here too. */
function keywordsOf(origin: ColorValue, space: ColorSpace): Origin {
  const keywords: Record<string, number> = { alpha: origin.opacity };
  interpolationCoords(origin, space).forEach((coord, index) => (keywords[space.channels[index].key] = coord));
  return keywords;
}

/** Reads a color function's channels and alpha, up to and including its closing bracket. */
export function readNotation(space: ColorSpace, isCss: boolean, from: ColorValue | undefined): ColorValue {
  const { channels } = space;
  const origin = from && keywordsOf(from, space);
  const commas = origin ? undefined : space.commas;
  const allowsCommas = commas !== undefined;
  const isLenient = state.mode === 'lenient';
  // No browser clamps the lenient-only notations, and clamping `cmyk(0, 50, 50, 0)` would be a wrong guess.
  const checksRange = state.mode === 'strict' || !isCss;
  const opened = state.start;
  const coords: Coords = [0.5, 0, 0];
  let usesCommas = false;
  let hasPercentage = false;
  let largestNumber = -Infinity;
  for (let index = 0; index < channels.length; index++) {
    if (index === 1) usesCommas = state.token === COMMA;
    if (usesCommas || (index > 1 && state.token === COMMA)) readSeparator(allowsCommas, usesCommas, opened);
    const channel = channels[index];
    const coord = readChannel(channel, checksRange, origin);
    if (channel.unit === '%') {
      if (state.result === PERCENT) hasPercentage = true;
      else if (state.result === NUMBER && coord > largestNumber) largestNumber = coord;
    }
    coords[index] = origin
      ? limitComputed(coord, channel, space)
      : limitChannel(coord, channel, coord > channel.max && channel.overshoots && !usesCommas ? Infinity : channel.max);
  }

  let opacity = origin ? origin.alpha : 1;
  if (state.token === COMMA || state.token === SLASH) {
    if (state.token === COMMA) readSeparator(allowsCommas, usesCommas, opened);
    else if (usesCommas && !isLenient) fail(Message.MIXED_SEPARATORS);
    else advance();
    opacity = clamp(readChannel(ALPHA, checksRange, origin));
  }

  if (state.token === CLOSE && (usesCommas || !isCss)) {
    if (isLenient) {
      if (channels[1].overshoots && largestNumber > 0 && largestNumber <= 1)
        fail(Message.AMBIGUOUS_SCALE, opened, 'AMBIGUOUS');
    } else if (coords.includes(NaN) || isMissing(opacity)) fail(Message.COMMAS_NONE, opened);
    else if (commas && largestNumber > -Infinity && (hasPercentage || commas === 'percent'))
      fail(COMMAS[commas], opened);
  }
  expect(CLOSE);
  return createValue(space, coords, opacity);
}

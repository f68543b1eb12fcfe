import { ALPHA, type Channel } from '../grammar/channels.js';
import { COMMAS, Message } from '../grammar/messages.js';
import type { Notation } from '../grammar/notations.js';
import { clamp, isMissing } from '../numbers.js';
import { interpolationCoords } from '../ops/interpolate.js';
import { limitChannel, limitComputed } from '../ops/limit.js';
import { type ColorSpace, createCoords } from '../spaces/space.js';
import { createValue, type ColorValue } from '../value.js';
import { rangeRule, readChannel } from './channel.js';
import { CLOSE, COMMA, SLASH, SPACE } from './codes.js';
import { expect, fail } from './fail.js';
import { advance } from './scanner.js';
import { type Origin, state } from './state.js';
import { NUMBER, PERCENT } from './lexemes.js';

/** What parts a function's values. The one after the first value decides. */
type Separator = typeof COMMA | typeof SPACE;
type CommaRule = Notation['commas'];

const currentSeparator = (): Separator => (state.token === COMMA ? COMMA : SPACE);

/** Judges a separator that CSS does not allow here. The function's first value began at `opened`. */
function checkOddSeparator(commas: CommaRule, separator: Separator, opened: number): void {
  const found = currentSeparator();
  if (state.token === CLOSE) return;
  if (state.mode === 'lenient') {
    if (found !== separator && /^[^()]*\d,\d/.test(state.text.slice(opened)))
      fail(Message.AMBIGUOUS_COMMA, state.start, 'AMBIGUOUS');
  } else if (found === COMMA) fail(commas ? Message.MIXED_SEPARATORS : Message.NO_COMMAS);
  else expect(COMMA);
}

/** Moves past what parts two values. */
function readSeparator(commas: CommaRule, separator: Separator, opened: number): void {
  const found = currentSeparator();
  if (found !== separator || (found === COMMA && !commas)) checkOddSeparator(commas, separator, opened);
  if (found === COMMA) advance();
}

/** CSS Color 5 §4.1. A channel that the origin lacks is missing here too. */
function keywordsOf(origin: ColorValue, space: ColorSpace): Origin {
  const keywords: Record<string, number> = { alpha: origin.opacity };
  interpolationCoords(origin, space).forEach((coord, index) => (keywords[space.channels[index].key] = coord));
  return keywords;
}

/** Outside the comma syntax, browsers keep a saturation and its kin above 100%. */
const upperBound = ({ max, overshoots }: Channel, separator: Separator): number =>
  overshoots && separator === SPACE ? Infinity : max;

/** Reads a color function's channels and alpha, up to and including its closing bracket. */
export function readNotation(space: ColorSpace, from: ColorValue | undefined): ColorValue {
  const { channels } = space;
  const origin = from && keywordsOf(from, space);
  const commas = origin ? undefined : space.commas;
  // No browser clamps the lenient-only notations, and clamping `cmyk(0, 50, 50, 0)` would be a wrong guess.
  const range = space.isCss ? rangeRule() : 'refuse';
  const opened = state.start;
  const coords = createCoords(0, 0, 0);
  let separator: Separator = SPACE;
  // How the channels other than hue were written.
  let hasPercentage = false;
  let largestNumber = -Infinity;
  for (let index = 0; index < channels.length; index++) {
    if (index === 1) separator = currentSeparator();
    if (index > 0) readSeparator(commas, separator, opened);
    const channel = channels[index];
    const coord = readChannel(channel, range, origin);
    if (channel.unit === '%') {
      if (state.valueDimension === PERCENT) hasPercentage = true;
      else if (state.valueDimension === NUMBER && coord > largestNumber) largestNumber = coord;
    }
    coords[index] = origin
      ? limitComputed(coord, channel, space)
      : limitChannel(coord, channel, upperBound(channel, separator));
  }

  let opacity = origin ? origin.alpha : 1;
  if (state.token === COMMA || state.token === SLASH) {
    if (state.token === COMMA) readSeparator(commas, separator, opened);
    else if (separator === COMMA && state.mode !== 'lenient') fail(Message.MIXED_SEPARATORS);
    else advance();
    opacity = clamp(readChannel(ALPHA, range, origin));
  }

  // The older syntaxes have rules that only the whole function shows.
  if (state.token === CLOSE && (separator === COMMA || !space.isCss)) {
    if (state.mode === 'lenient') {
      if (channels[1].overshoots && largestNumber > 0 && largestNumber <= 1)
        fail(Message.AMBIGUOUS_SCALE, opened, 'AMBIGUOUS');
    } else if (coords.includes(NaN) || isMissing(opacity)) fail(Message.COMMAS_NONE, opened);
    else if (commas && largestNumber > -Infinity && (hasPercentage || commas === 'percent'))
      fail(COMMAS[commas], opened);
  }
  expect(CLOSE);
  return createValue(space, coords, opacity);
}

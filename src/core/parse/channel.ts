import { type Channel, PERCENT_RANGE } from '../grammar/channels.js';
import { RANGE_DECIMALS } from '../grammar/limits.js';
import { A_UNIT, Message } from '../grammar/messages.js';
import { fill, quote } from '../text.js';
import { CLOSE } from './codes.js';
import { fail, failOnToken } from './fail.js';
import { acceptKeyword, readCalculation, startsMath } from './math.js';
import { accept, advance, currentWord } from './scanner.js';
import { type Origin, state } from './state.js';
import { ANGLE, NUMBER, NUMERIC, PERCENT, WORD } from './lexemes.js';

/** What a number outside its channel's range gets. */
export type RangeRule = 'refuse' | 'allow';

/** Browsers clamp what is out of range, and only mode `'strict'` refuses it. */
export const rangeRule = (): RangeRule => (state.mode === 'strict' ? 'refuse' : 'allow');

const SLACK = 10 ** -RANGE_DECIMALS;

/** Whether the current numeric token lies within the range. A percentage has a bound on each side where a number has. */
export function tokenIsWithin({ min, max }: { readonly min: number; readonly max: number }): boolean {
  const isPercentage = state.dimension === PERCENT;
  return (
    (min === -Infinity || state.number > (isPercentage ? PERCENT_RANGE.min : min) - SLACK) &&
    (max === Infinity || state.number < (isPercentage ? PERCENT_RANGE.max : max) + SLACK)
  );
}

function failOnRange({ name, min, max }: Channel): void {
  const word = quote(currentWord());
  fail(
    max === Infinity
      ? fill(Message.MINIMUM, name, min, word)
      : fill(Message.RANGE, name, min, max, PERCENT_RANGE.min, PERCENT_RANGE.max, word),
    state.start,
    'OUT_OF_RANGE',
  );
}

function readComputed(channel: Channel, unit: number, origin: Origin | undefined): number {
  const { token } = state;
  if (startsMath()) return readCalculation(channel.name, [NUMBER, unit], origin);
  state.valueDimension = NUMBER;
  if (token === CLOSE) return fail(fill(Message.MISSING_CHANNEL, channel.name));
  return accept(WORD, 'none')
    ? NaN
    : (acceptKeyword(origin) ?? failOnToken(Message.CHANNEL_KIND, [channel.name, A_UNIT[channel.unit]]));
}

/** Reads one channel in its own units, unclamped, or NaN for `none`. Leaves its dimension in `state.valueDimension`. */
export function readChannel(channel: Channel, range: RangeRule, origin: Origin | undefined): number {
  const { dimension } = state;
  const unit = channel.unit === '%' ? PERCENT : ANGLE;
  let value = state.number;
  if (state.token === NUMERIC && (dimension === NUMBER || dimension === unit)) {
    if (range === 'refuse' && !tokenIsWithin(channel)) failOnRange(channel);
    advance();
    state.valueDimension = dimension;
  } else value = readComputed(channel, unit, origin);
  // A percentage of 100 is kept as it is, since the detour could change its last digit.
  return state.valueDimension === PERCENT && channel.full !== 100 ? (value * channel.full) / 100 : value;
}

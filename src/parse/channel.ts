import { type Channel, PERCENT_RANGE } from '../grammar/channels.js';
import { RANGE_DECIMALS } from '../grammar/limits.js';
import { A_UNIT, CHANNEL_KIND, MINIMUM, MISSING_CHANNEL, RANGE } from '../grammar/messages.js';
import { fill, quote } from '../text.js';
import { fail, failOnToken } from './fail.js';
import { accept, advance, currentWord } from './scanner.js';
import { ANGLE, CLOSE, NUMBER, NUMERIC, PERCENT, state, WORD } from './state.js';

/** The dimension of the channel that was read last. */
export const lastRead = { dimension: NUMBER };

/** Fails if the current numeric token lies outside the channel's range. */
export function checkRange({ name, min, max }: Channel): void {
  const { number, dimension } = state;
  const bounds = dimension === PERCENT ? PERCENT_RANGE : { min, max };
  const slack = 10 ** -RANGE_DECIMALS;
  if ((min === -Infinity || number > bounds.min - slack) && (max === Infinity || number < bounds.max + slack)) return;
  const word = quote(currentWord());
  const reason =
    max === Infinity
      ? fill(MINIMUM, name, min, word)
      : fill(RANGE, name, min, max, PERCENT_RANGE.min, PERCENT_RANGE.max, word);
  fail(reason, 'OUT_OF_RANGE');
}

/** Reads one channel in its own units, unclamped, or NaN for `none`. */
export function readChannel(channel: Channel, checksRange: boolean): number {
  const { token, number, dimension } = state;
  if (token === NUMERIC && (dimension === NUMBER || dimension === (channel.unit === '%' ? PERCENT : ANGLE))) {
    if (checksRange) checkRange(channel);
    advance();
    lastRead.dimension = dimension;
    return dimension === PERCENT ? (number * channel.full) / 100 : number;
  }
  if (accept(WORD, 'none')) return NaN;
  if (token === CLOSE) return fail(fill(MISSING_CHANNEL, channel.name));
  return failOnToken(CHANNEL_KIND, [channel.name, A_UNIT[channel.unit]]);
}

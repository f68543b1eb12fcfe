// color-mix(): CSS Color 5, "Mixing Colors".
import { PERCENT_RANGE } from '../grammar/channels.js';
import { Message } from '../grammar/messages.js';
import { HUE_METHODS, UNMIXABLE } from '../grammar/mixing.js';
import { clamp } from '../numbers.js';
import { type HueMethod, interpolate, interpolationCoords } from '../ops/interpolate.js';
import { findSpace } from '../spaces/css-spaces.js';
import { oklab } from '../spaces/oklab.js';
import type { ColorSpace } from '../spaces/space.js';
import { type ColorValue, createValue } from '../value.js';
import { tokenIsWithin } from './channel.js';
import { CLOSE, COMMA } from './codes.js';
import { expect, expectWord, failExpecting, failOnToken } from './fail.js';
import { readCalculation, startsMath } from './math.js';
import { accept, advance } from './scanner.js';
import { state } from './state.js';
import { NUMERIC, PERCENT, WORD } from './lexemes.js';

export function readShare(): number | undefined {
  let share = state.number;
  if (state.token === NUMERIC) {
    if (state.dimension !== PERCENT || !tokenIsWithin(PERCENT_RANGE))
      failOnToken(Message.SHARE_RANGE, [PERCENT_RANGE.min, PERCENT_RANGE.max]);
    advance();
  } else if (startsMath()) share = readCalculation(Message.A_SHARE, [PERCENT]);
  else return undefined;
  return clamp(share / 100);
}

function readMethod(): [ColorSpace, HueMethod] {
  if (!accept(WORD, 'in')) return [oklab, HUE_METHODS[0]];
  const space = state.token === WORD ? findSpace(state.name) : undefined;
  // A function's alias, such as `hsla`, names no space.
  if (!space || space.name === UNMIXABLE || (space.commas && space.name !== state.name)) failExpecting(Message.A_SPACE);
  advance();
  const hue = space?.channels.some(({ unit }) => unit === 'deg')
    ? HUE_METHODS.find((method) => accept(WORD, method))
    : undefined;
  if (hue) expectWord('hue');
  expect(COMMA);
  return [space ?? oklab, hue ?? HUE_METHODS[0]];
}

export function readMix(readColor: () => ColorValue): ColorValue {
  const [space, hue] = readMethod();
  const items: [ColorValue, number | undefined][] = [];
  let given = 0;
  let omitted = 0;
  do {
    const leading = readShare();
    const value = readColor();
    const share = leading ?? readShare();
    items.push([value, share]);
    if (share === undefined) omitted++;
    else given += share;
  } while (accept(COMMA));
  expect(CLOSE);

  // Omitted shares divide what is left. Each color is mixed into all before it (CSS Color 5 §3.3).
  const shareOf = (share: number | undefined): number => share ?? clamp(1 - given) / omitted;
  const [[first, firstShare], ...others] = items;
  let mixed = createValue(space, interpolationCoords(first, space), first.opacity);
  let total = shareOf(firstShare);
  for (const [value, share] of others) {
    total += shareOf(share);
    mixed = interpolate(mixed, value, total ? shareOf(share) / total : 0.5, space, hue);
  }
  // Shares that add up to less than 100% leave the rest transparent.
  return createValue(space, mixed.channels, mixed.opacity * clamp(total));
}

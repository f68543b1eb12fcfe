// color-mix(): CSS Color 5, "Mixing Colors".
import { PERCENT_RANGE } from '../grammar/channels.js';
import { A_SHARE, A_SPACE, MATH_RESULT, SHARE_RANGE } from '../grammar/messages.js';
import { HUE_METHODS, UNMIXABLE } from '../grammar/mixing.js';
import { clamp } from '../numbers.js';
import { type HueMethod, interpolate } from '../ops/interpolate.js';
import { findSpace } from '../spaces/css-spaces.js';
import { oklab } from '../spaces/oklab.js';
import type { ColorSpace } from '../spaces/space.js';
import { fill } from '../text.js';
import { type ColorValue, createValue } from '../value.js';
import { tokenIsWithin } from './channel.js';
import { CLOSE, COMMA } from './characters.js';
import { expect, expectWord, fail, failExpecting, failOnToken } from './fail.js';
import { readMath, startsMath } from './math.js';
import { accept, advance } from './scanner.js';
import { NUMERIC, PERCENT, state, WORD } from './state.js';

function readShare(): number | undefined {
  const { start } = state;
  let share = state.number;
  if (state.token === NUMERIC) {
    if (state.dimension !== PERCENT || !tokenIsWithin(PERCENT_RANGE))
      failOnToken(SHARE_RANGE, [PERCENT_RANGE.min, PERCENT_RANGE.max]);
    advance();
  } else if (startsMath()) {
    share = readMath() || 0;
    if (state.result !== PERCENT) fail(fill(MATH_RESULT, A_SHARE), start);
  } else return undefined;
  return clamp(share / 100);
}

function readMethod(): [ColorSpace, HueMethod] {
  if (!accept(WORD, 'in')) return [oklab, HUE_METHODS[0]];
  const space = state.token === WORD ? findSpace(state.name) : undefined;
  // A function's alias, such as `hsla`, names no space.
  if (!space || space.name === UNMIXABLE || (space.commas && space.name !== state.name)) failExpecting(A_SPACE);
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
  const [[first, firstShare], [second, secondShare]] = [COMMA, CLOSE].map((mark) => {
    const leading = readShare();
    const item = [readColor(), leading ?? readShare()] as const;
    expect(mark);
    return item;
  });
  const share = secondShare ?? 1 - (firstShare ?? 0.5);
  const total = share + (firstShare ?? 1 - share);
  const mixed = interpolate(first, second, total ? share / total : 0.5, space, hue);
  // Shares that add up to less than 100% leave the rest transparent.
  return createValue(space, mixed.channels, mixed.opacity * clamp(total));
}

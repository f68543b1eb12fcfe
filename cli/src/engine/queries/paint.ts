// The color that a text paints.
import {
  Color,
  createResolver,
  isFailure,
  scanText,
  type Scheme,
  withoutComments,
} from '../../../../src/check/index.js';
import type { Snapshot } from '../project/model.js';
import { functionsByVariable } from '../rules/variables/demand.js';
import type { Settings } from '../settings/read.js';
import { colorFailure, isChannels, shapeOf, toPlain, UNKNOWN } from '../values/values.js';
import type { World } from '../values/worlds.js';

const RESOLVERS = { light: createResolver({ scheme: 'light' }), dark: createResolver({ scheme: 'dark' }) };

/** `css` has no variable left in it. */
export function colorOfCss(css: string, { names }: Settings, scheme: Scheme = 'light'): Color | undefined {
  const value = css.includes(UNKNOWN) ? undefined : RESOLVERS[scheme](css);
  const own = value && isFailure(value) ? scanText(css, 'css', names) : value;
  return own && !isFailure(own) ? new Color(own) : undefined;
}

/** The color function that a variable's channels are meant for. */
export function functionOfChannels(name: string, channels: string, snapshot: Snapshot): string | undefined {
  if (!isChannels(shapeOf(channels))) return undefined;
  const usual = [...(functionsByVariable(snapshot).get(name) ?? [])];
  // Only HSL is written as a hue and two percentages.
  const evident = /^[\d.]+(?:deg)?,? +[\d.]+%,? +[\d.]+%/.test(channels) ? ['hsl'] : [];
  return [...usual, ...evident].find((each) => !colorFailure(`${each}(${channels})`));
}

/** A text with its variables put in. */
export function filledIn(world: World, text: string): string | undefined {
  const filled = world.fill(toPlain(text));
  return typeof filled === 'string' ? withoutComments(filled).trim() : undefined;
}

/** A variable's value as a whole color, with its channels in their function. */
export function asWholeColor(name: string, value: string, snapshot: Snapshot): string {
  const wrapper = functionOfChannels(name, value, snapshot);
  return wrapper ? `${wrapper}(${value})` : value;
}

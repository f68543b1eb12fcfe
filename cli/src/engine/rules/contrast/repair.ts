// A better text color, in the form in which the variable is written.
import valueParser from 'postcss-value-parser';
import { betterText, type ColorValue, type RuleSettings, type Scheme, toCss } from '../../../../../src/check/index.js';
import type { ThemePair } from './theme-pairs.js';

const FORMATS = ['rgb', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'] as const;

/** Where the part of a value stands that applies in the scheme: one side of `light-dark()`, or all of it. */
function partFor(value: string, scheme: Scheme): [from: number, to: number] {
  const [call] = valueParser(value).nodes;
  if (call?.type !== 'function' || call.value.toLowerCase() !== 'light-dark') return [0, value.length];
  const comma = call.nodes.findIndex(({ type }) => type === 'div');
  const side = scheme === 'light' ? call.nodes.slice(0, comma) : call.nodes.slice(comma + 1);
  return side.length ? [side[0].sourceIndex, side[side.length - 1].sourceEndIndex] : [0, value.length];
}

function inFormOf(written: string, color: ColorValue): string {
  const isChannels = /^[-\d.]/.test(written);
  const called = isChannels ? 'hsl' : /^([a-z]+?)a?\(/i.exec(written)?.[1].toLowerCase();
  const format = FORMATS.find((known) => known === called);
  if (!format) return toCss(color);
  const text = toCss(color, { format, legacy: (format === 'rgb' || format === 'hsl') && written.includes(',') });
  return isChannels ? text.slice(text.indexOf('(') + 1, -1) : text;
}

/** The whole value of the text's variable with a color that passes, if there is one. */
export function repairOf(pair: ThemePair, { formula = 'wcag' }: RuleSettings): string | undefined {
  const { text, textColor, backgroundColor, required, scheme, written } = pair;
  const better = betterText(textColor, backgroundColor, required, formula).color;
  if (!better) return undefined;
  const { value = '' } = text;
  const [from, to] = partFor(value, scheme);
  return value.slice(0, from) + inFormOf(written.slice(...partFor(written, scheme)), better) + value.slice(to);
}

export function adviceOn(pair: ThemePair, repair: string | undefined, { formula = 'wcag' }: RuleSettings): string {
  const { text, textColor, backgroundColor, required } = pair;
  return betterText(textColor, backgroundColor, required, formula).advise(`${text.name}: ${repair} would pass there`);
}

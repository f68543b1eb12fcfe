// Says which variable spoils a color, and how to repair it.
import {
  fill,
  type FunctionNode,
  Message,
  type NameIndex,
  nameOf,
  significant,
  sourceOf,
  type Span,
  spanOf,
  withoutComments,
} from '../../../../../src/check/index.js';
import { fallbackOf, type Slot, slotsIn, variableOf } from '../../values/sites.js';
import type { Trial } from '../../values/trials.js';
import { colorFailure, isChannels, masked, shapeOf, shownValue } from '../../values/values.js';
import type { Fading } from './fading.js';
import { type Draft, isPlainAlpha, type Spot, withAlpha } from './repair.js';

export interface Diagnosis {
  readonly kind: string;
  readonly name: string;
  readonly reason: string;
  /** The code at fault, and what should stand there. */
  readonly node: FunctionNode;
  readonly repair?: Draft | undefined;
  /** Whether the repair is only the likeliest. */
  readonly isGuess?: boolean;
}

export interface Around extends Spot {
  readonly names: NameIndex;
  /** The color functions that the project puts a variable in. */
  functionsOf(name: string): readonly string[];
  fadedBy(name: string): Fading;
}

/** For a function of one variable and perhaps an alpha: that alpha, or `'none'`. */
function alphaBeside({ node }: Slot, parent: FunctionNode): Span | 'none' | undefined {
  const [first, mark, alpha, ...rest] = significant(parent.nodes);
  if (first !== node || rest.length) return undefined;
  if (!mark) return 'none';
  if (mark.type === 'div') return alpha && spanOf(alpha);
  return !alpha && /^(?:0?\.\d+|[01]|[\d.]+%)$/.test(mark.value) ? spanOf(mark) : undefined;
}

function functionFor(channels: string, usual: readonly string[]): string | undefined {
  const [first, second, third] = channels.split(/[\s,/]+/);
  const isHsl = !first.endsWith('%') && second?.endsWith('%');
  const isOklch = parseFloat(second) < 0.5 && (first.endsWith('%') || +first <= 1) && /\.|%/.test(first + second);
  const fitting = isHsl ? 'hsl' : isOklch && !third?.endsWith('%') ? 'oklch' : 'rgb';
  return [...usual, fitting].find((name) => !colorFailure(`${name}(${channels})`));
}

function diagnoseSlot(slot: Slot, value: string, around: Around): Diagnosis | undefined {
  const { node, parent } = slot;
  const name = variableOf(node);
  const form = shapeOf(value, around.names);
  const variable = spanOf(node);
  if (!parent) {
    if (!isChannels(form)) return undefined;
    const usual = around.functionsOf(name);
    const wrapper = functionFor(value, usual);
    const repair = wrapper ? [`${wrapper}(`, variable, ')'] : undefined;
    const isGuess = usual.length !== 1 || usual[0] !== wrapper;
    return { kind: 'bareChannels', name, node, reason: fill(Message.HOLDS_CHANNELS, name), repair, isGuess };
  }
  const beside = alphaBeside(slot, parent);
  const alpha = beside === 'none' ? undefined : beside;
  const fault = { name, node: parent };
  if (form === 'color') {
    const faded = beside === 'none' ? around.fadedBy(name) : undefined;
    const share = alpha ?? (faded === 'config' ? '<alpha-value>' : undefined);
    const repair = share ? withAlpha(variable, share, around) : beside && [variable];
    const isGuess = alpha ? !isPlainAlpha(variable, alpha, around) : faded === 'class';
    return { ...fault, kind: 'wholeColor', reason: fill(Message.WHOLE_COLOR, name), repair, isGuess };
  }
  const marks = parent.nodes.filter(({ type }) => type === 'div').map((mark) => mark.value);
  const takesCommas = /^(?:rgb|hsl)a?$/.test(nameOf(parent));
  const lacksMark = !!alpha && !marks.length;
  if (form === 'comma channels' && (marks.includes('/') || !takesCommas || lacksMark)) {
    const repair = alpha && takesCommas ? [`${nameOf(parent).slice(0, 3)}a(`, variable, ', ', alpha, ')'] : undefined;
    return { ...fault, kind: 'mixedSeparators', reason: fill(Message.HOLDS_COMMAS, name), repair };
  }
  if (form !== 'channels' || !(marks.includes(',') || lacksMark)) return undefined;
  const reason = lacksMark ? `a slash must stand between ${name} and the alpha` : fill(Message.HOLDS_SPACES, name);
  return {
    ...fault,
    kind: 'mixedSeparators',
    reason,
    repair: alpha && [`${parent.value}(`, variable, ' / ', alpha, ')'],
  };
}

/** A repair that suits the variable's value would spoil a fallback of another form. */
function hasUnlikeFallback({ node }: Slot, value: string, trial: Trial, { use: { text }, names }: Around): boolean {
  const fallback = trial.world.fill((fallbackOf(node) ?? []).map((part) => sourceOf(text, part)).join(''));
  const form = typeof fallback === 'string' ? shapeOf(fallback, names) : 'unknown';
  return form !== 'unknown' && form !== shapeOf(value, names);
}

/** The slot, after those in its fallback if that is what gives its value. */
function withFallback(slot: Slot, trial: Trial): Slot[] {
  const hasValue = typeof trial.world.fill(`var(${variableOf(slot.node)})`) === 'string';
  const fallback = (!hasValue && fallbackOf(slot.node)) || [];
  const inner = fallback.flatMap((child) => slotsIn(child, slot.parent));
  return [...inner.flatMap((each) => withFallback(each, trial)), slot];
}

/** `cause` is what the grammar has against the site in this trial. */
export function diagnose(site: FunctionNode, trial: Trial, cause: string, around: Around): Diagnosis {
  const slots = slotsIn(site).flatMap((slot) => withFallback(slot, trial));
  const filled = slots.map((slot) => {
    const value = trial.world.fill(sourceOf(masked(around.use.text), slot.node));
    return { slot, value: typeof value === 'string' ? withoutComments(value) : '' };
  });
  for (const { slot, value } of filled) {
    const diagnosis = diagnoseSlot(slot, value, around);
    if (diagnosis)
      return hasUnlikeFallback(slot, value, trial, around) ? { ...diagnosis, repair: undefined } : diagnosis;
  }
  const isSuspect = ({ slot, value }: (typeof filled)[number]): boolean =>
    slot.parent ? !/^[\d.%\s,/$-]+$/.test(value) : shapeOf(value, around.names) !== 'color';
  const { slot, value } = filled.find(isSuspect) ?? filled[0];
  const name = variableOf(slot.node);
  const outcome = slot.node === site ? 'which is no color' : `which makes no color here: ${cause}`;
  return {
    kind: 'notColor',
    name,
    node: site,
    reason: `${name} gives ${shownValue(value)}, ${outcome}`,
  };
}

// The variables that fit a `var(` which is being typed.
import { Color, type Replacement, type Span, takesColor } from '../../../../src/check/index.js';
import type { KnownFile } from '../facts/facts.js';
import { scopeOfKind } from '../facts/scope.js';
import { isSheetPath } from '../files/kinds.js';
import type { Snapshot } from '../project/model.js';
import { namesColor } from '../values/sites.js';
import { isChannels, shapeOf, UNKNOWN } from '../values/values.js';
import { viewsOf } from '../values/views.js';
import { createWorld } from '../values/worlds.js';
import { colorOfCss, filledIn, functionOfChannels } from './paint.js';

export interface Completion extends Replacement {
  readonly name: string;
  /** The root's value, unless a program computes it. */
  readonly value: string | undefined;
  readonly color: Color | undefined;
  /** The function that `text` puts the variable in. It then replaces the whole `var()`. */
  readonly wrapper?: string | undefined;
}

const REACH = 300;
/** Tailwind's `bg-(--x)` is a `var()` too. */
const OPENING = /(?:(?<![a-z-])(var\(\s*)|\w-\((?:color:)?(?=--))([\w\x80-\uffff-]*)$/i;
const TAKES_CHANNELS = /(?<![a-z-])(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(([^()]*(?:\([^()]*\)[^()]*)*)$/i;

/** The `var()` calls whose fallback is being typed. */
const OUTER_VARIABLES = /(?:var\(\s*--[\w-]+\s*,\s*)+$/i;
const PROPERTY = /(?:^|[;{])\s*([a-z][a-z-]*)\s*:[^;{}]*$/;

/** A `var(` that is being typed, and what stands around it. */
interface Gap extends Span {
  /** The `var(` before the name, unless it is Tailwind's bracket. */
  readonly head: string | undefined;
  /** What follows the name: its bracket, a comma, or neither. */
  readonly tail: string;
  readonly wants: 'color' | 'channels' | 'number' | 'other';
  /** For channels: the color function with some channels in the gap. */
  filledWith(channels: string): string;
}

function gapAt({ text, path }: KnownFile, offset: number): Gap | undefined {
  const opening = OPENING.exec(text.slice(Math.max(offset - REACH, 0), offset));
  if (!opening) return undefined;
  const { 1: head, 2: typed, index, input } = opening;
  const after = /^([\w\x80-\uffff-]*)(\s*[),])?\s*([,/])?/.exec(text.slice(offset, offset + REACH));
  const [, rest = '', tail = '', mark] = after ?? [];
  const before = input.slice(0, index).replace(OUTER_VARIABLES, '');
  const [, around, given = ''] = TAKES_CHANNELS.exec(before) ?? [];
  const property = isSheetPath(path) ? PROPERTY.exec(before)?.[1] : undefined;
  const ofValue = property && !takesColor(property) ? 'other' : 'color';
  const ofFunction = /^\s*from[\s_]+$/i.test(given) ? 'color' : given.trim() ? 'number' : 'channels';
  return {
    start: offset - typed.length,
    end: offset + rest.length,
    head,
    tail,
    wants: around ? ofFunction : ofValue,
    filledWith: (channels) => `${around}(${channels}${mark ? `${mark} 1` : ''})`,
  };
}

function completionOf(name: string, value: string, gap: Gap, snapshot: Snapshot): Completion | undefined {
  const { start, end, head, tail, wants } = gap;
  const plain = { start, end, name, text: tail ? name : `${name})`, value, color: undefined };
  if (value === UNKNOWN) return namesColor(name) === (wants === 'other') ? undefined : { ...plain, value: undefined };
  if (wants === 'number') return /^[\d.]+(?:%|deg)?$/.test(value) ? plain : undefined;
  const wrapper = functionOfChannels(name, value, snapshot);
  if (wants === 'channels') {
    const whole = gap.filledWith(value);
    const fits = isChannels(shapeOf(value)) && whole.toLowerCase().startsWith(wrapper ?? '');
    const color = fits && colorOfCss(whole, snapshot.settings);
    return color ? { ...plain, color } : undefined;
  }
  const color = colorOfCss(wrapper ? `${wrapper}(${value})` : value, snapshot.settings);
  if (wants === 'other') return color ? undefined : plain;
  if (!wrapper) return color && { ...plain, color };
  // With a fallback behind the name, the end of the `var()` is not at hand.
  if (!head || tail.endsWith(',')) return undefined;
  return {
    ...plain,
    start: start - head.length,
    end: end + tail.length,
    color,
    wrapper,
    text: `${wrapper}(var(${name}))`,
  };
}

export function completionsAt(file: KnownFile, offset: number, snapshot: Snapshot): Completion[] {
  const gap = gapAt(file, offset);
  if (!gap) return [];
  const variables = snapshot.variables();
  const world = createWorld(viewsOf(variables)(file, { text: '', scope: scopeOfKind('root') }));
  return variables.names().flatMap((name) => {
    const value = filledIn(world, `var(${name})`);
    return (value && completionOf(name, value, gap, snapshot)) || [];
  });
}

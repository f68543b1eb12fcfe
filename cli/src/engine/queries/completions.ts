// The variables that fit a `var(` which is being typed.
import { Color, type Replacement } from '../../../../src/check/index.js';
import type { KnownFile } from '../facts/facts.js';
import { scopeOfKind } from '../facts/scope.js';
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

export function completionsAt(file: KnownFile, offset: number, snapshot: Snapshot): Completion[] {
  const before = file.text.slice(Math.max(offset - REACH, 0), offset);
  const opening = OPENING.exec(before);
  if (!opening) return [];
  const { 1: head, 2: typed, index } = opening;
  const [, rest = '', closing = ''] =
    /^([\w\x80-\uffff-]*)(\s*\))?/.exec(file.text.slice(offset, offset + REACH)) ?? [];
  const span = { start: offset - typed.length, end: offset + rest.length };
  const [, around, given = ''] = TAKES_CHANNELS.exec(before.slice(0, index)) ?? [];
  const takesColor = !around || /^\s*from[\s_]+$/i.test(given);
  const variables = snapshot.variables();
  const world = createWorld(viewsOf(variables)(file, { text: '', scope: scopeOfKind('root') }));

  return variables.names().flatMap((name): Completion[] => {
    const filled = filledIn(world, `var(${name})`);
    if (filled === undefined) return [];
    if (filled === UNKNOWN)
      return namesColor(name) ? [{ ...span, name, text: name, value: undefined, color: undefined }] : [];
    const plain = { ...span, name, text: name, value: filled, color: undefined };
    const wrapper = functionOfChannels(name, filled, snapshot);
    const color = colorOfCss(wrapper ? `${wrapper}(${filled})` : filled, snapshot.settings);
    if (takesColor && !wrapper) return color ? [{ ...plain, color }] : [];
    if (takesColor) {
      // With a fallback behind the name, the end of the `var()` is not at hand.
      if (!head || file.text[span.end] === ',') return [];
      const whole = { start: span.start - head.length, end: span.end + closing.length };
      return [{ ...plain, ...whole, color, wrapper, text: `${wrapper}(var(${name}))` }];
    }
    const isNumber = /^[\d.]+(?:%|deg)?$/.test(filled);
    if (given.trim()) return isNumber ? [plain] : [];
    const fits = isChannels(shapeOf(filled)) && (!wrapper || around.toLowerCase().startsWith(wrapper));
    const within = fits ? colorOfCss(`${around}(${filled})`, snapshot.settings) : undefined;
    return within ? [{ ...plain, color: within }] : [];
  });
}

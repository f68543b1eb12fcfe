// The color adjusters of the 2016 draft of CSS Color 4, as postcss-color-function read them.
import valueParser from 'postcss-value-parser';
import { chooseOption, lookUp } from '../../core/arguments.js';

import { ANGLE_UNITS } from '../../core/grammar/units.js';
import { clamp } from '../../core/numbers.js';
import { interpolate } from '../../core/ops/interpolate.js';
import { findPredefined } from '../../core/spaces/css-spaces.js';
import { describe } from '../../core/text.js';
import type { ColorValue } from '../../core/value.js';
import {
  blendBytes,
  contrasting,
  LEGACY_SPACES,
  type LegacyColor,
  legacyFrom,
  type LegacySpace,
  toLegacy,
  valueOf,
} from './legacy-color.js';
import { type FunctionNode, nameOf, type Node, significant } from './nodes.js';

/** Reads a node as a color, or throws. */
export type ColorReader = (node: Node) => ColorValue;

type Adjuster = (color: LegacyColor, args: Node[], read: ColorReader) => LegacyColor;

interface Amount {
  readonly size: number;
  readonly unit: string;
}

function readAmount(text: string | undefined, units: readonly string[]): Amount {
  const parsed = valueParser.unit(text ?? '');
  const unit = parsed ? parsed.unit.toLowerCase() : '';
  if (!parsed || !units.includes(unit) || !Number.isFinite(Number(parsed.number))) {
    throw new RangeError(
      `expected ${units.includes('deg') ? 'an angle' : units.includes('') ? 'a number or a percentage' : 'a percentage'}, got ${text ? describe(text) : 'nothing'}`,
    );
  }
  return { size: Number(parsed.number) * (lookUp<number>(ANGLE_UNITS, unit) ?? 1), unit };
}

function checkLength(args: readonly unknown[], most: number): void {
  if (args.length > most) throw new RangeError('there are too many arguments');
}

function readShare(node: Node | undefined): number {
  const { size } = readAmount(node?.value, ['%']);
  if (size < 0 || size > 100) throw new RangeError(`a share must be 0% to 100%, got ${size}%`);
  return size / 100;
}

/** Splits off the operator, which may touch its number. */
function readOperation(args: readonly Node[]): [operator: string, operands: string[]] {
  const [, operator, operands] = /^([-+*]?) ?(.*)/s.exec(args.map(({ value }) => value).join(' ')) as string[];
  return [operator, operands.split(' ')];
}

function operate(current: number, operator: string, operand: number): number {
  return operator === '+'
    ? current + operand
    : operator === '-'
      ? current - operand
      : operator === '*'
        ? current * operand
        : operand;
}

/** For a byte or alpha, a percentage that is added or taken away is one of the current value. */
function changeLevel(current: number, full: number, operator: string, text: string | undefined): number {
  const { size, unit } = readAmount(text, ['', '%']);
  return operate(current, operator, unit ? (size / 100) * (operator === '*' ? 1 : operator ? current : full) : size);
}

function channel(space: LegacySpace, index: number): Adjuster {
  return (color, args) => {
    const [operator, operands] = readOperation(args);
    checkLength(operands, 1);
    const coords = [...color[space]];
    if (space === 'rgb') coords[index] = changeLevel(coords[index], 255, operator, operands[0]);
    else {
      const { size, unit } = readAmount(
        operands[0],
        index || operator === '*' ? ['', '%'] : ['', ...Object.keys(ANGLE_UNITS)],
      );
      coords[index] = operate(coords[index], operator, operator === '*' && unit ? size / 100 : size);
    }
    return legacyFrom(space, coords, color.alpha);
  };
}

const alpha: Adjuster = (color, args) => {
  const [operator, operands] = readOperation(args);
  checkLength(operands, 1);
  return { ...color, alpha: clamp(changeLevel(color.alpha, 1, operator, operands[0])) };
};

const allBytes: Adjuster = (color, args, read) => {
  const [operator, operands] = readOperation(args);
  const isHex = operands[0].startsWith('#');
  checkLength(operands, isHex ? 1 : 3);
  const amounts = isHex ? toLegacy(read({ ...args[args.length - 1], value: operands[0] })).rgb.map(String) : operands;
  return legacyFrom(
    'rgb',
    color.rgb.map((byte, index) =>
      changeLevel(byte, 255, operator, amounts[operator === '*' && amounts.length === 1 ? 0 : index]),
    ),
    color.alpha,
  );
};

function blend(withAlpha: boolean): Adjuster {
  return (color, args, read) => {
    checkLength(args, 3);
    if (!args.length) throw new RangeError('expected a color, got nothing');
    const [other, share] = [toLegacy(read(args[0])), readShare(args[1])];
    const name = (nameOf(args[2]) || 'rgb') as LegacySpace;
    const space = chooseOption('the space', name, LEGACY_SPACES);
    if (name === 'rgb' && !withAlpha) return blendBytes(color, other, share);
    const [from, to] = [color, other].map((end) => valueOf(end, name, withAlpha ? end.alpha : 1));
    const mixed = interpolate(from, to, share, space, 'shorter');
    return legacyFrom(name, mixed.channels, withAlpha ? mixed.opacity : color.alpha);
  };
}

function towardsGray(byte: number): Adjuster {
  return (color, args) => {
    checkLength(args, 1);
    return blendBytes(color, legacyFrom('rgb', [byte, byte, byte], 1), readShare(args[0]));
  };
}

const contrast: Adjuster = (color, args) => {
  checkLength(args, 1);
  return contrasting(color, args.length ? readShare(args[0]) : 1);
};

const ADJUSTERS: Readonly<Record<string, Adjuster>> = {
  red: channel('rgb', 0),
  green: channel('rgb', 1),
  blue: channel('rgb', 2),
  alpha,
  a: alpha,
  rgb: allBytes,
  hue: channel('hsl', 0),
  h: channel('hsl', 0),
  saturation: channel('hsl', 1),
  s: channel('hsl', 1),
  lightness: channel('hsl', 2),
  l: channel('hsl', 2),
  whiteness: channel('hwb', 1),
  w: channel('hwb', 1),
  blackness: channel('hwb', 2),
  b: channel('hwb', 2),
  tint: towardsGray(255),
  shade: towardsGray(0),
  blend: blend(false),
  blenda: blend(true),
  contrast,
};

export function hasAdjuster(node: FunctionNode): boolean {
  return significant(node.nodes)
    .slice(1)
    .some((arg) => arg.type === 'function' && lookUp(ADJUSTERS, nameOf(arg)));
}

/** Tells the old `color(red a(90%))` from today's `color(display-p3 1 0 0)`, whose space is followed by numbers. */
export function isLegacyFunction(node: FunctionNode): boolean {
  if (nameOf(node) !== 'color') return nameOf(node) === 'color-mod';
  const [first, ...rest] = significant(node.nodes);
  const name = nameOf(first);
  if (!first || (first.type === 'word' && (name === 'from' || name.startsWith('--') || findPredefined(name))))
    return false;
  if (hasAdjuster(node)) return true;
  // A lone var() may hold today's space and channels.
  return name !== 'var' && rest.every((arg) => arg.type === 'function' && !/^(?:var|calc)$/.test(nameOf(arg)));
}

/** Works out a legacy color function, or throws. */
export function evaluateLegacy(node: FunctionNode, read: ColorReader): ColorValue {
  const [base, ...steps] = significant(node.nodes);
  if (!base || node.unclosed)
    throw new RangeError(base ? 'a closing bracket is missing' : 'expected a color or a hue, got nothing');
  const isHue = base.type === 'word' && /^[-+]?[\d.]/.test(base.value);
  let color = isHue
    ? legacyFrom('hsl', [readAmount(base.value, ['', ...Object.keys(ANGLE_UNITS)]).size, 100, 50], 1)
    : toLegacy(read(base));
  for (const step of steps) {
    const adjust = step.type === 'function' && lookUp(ADJUSTERS, nameOf(step));
    if (!adjust) throw new RangeError(`${describe(step.value)} is not a color adjuster`);
    try {
      color = adjust(color, significant(step.nodes), read);
    } catch (error) {
      throw error instanceof RangeError ? new RangeError(`in ${nameOf(step)}(), ${error.message}`) : error;
    }
  }
  return valueOf(color);
}

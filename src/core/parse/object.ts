import { fromWholeBytes, reopen } from '../forms.js';
import { Message } from '../grammar/messages.js';
import { findSpace } from '../spaces/css-spaces.js';
import { hsl } from '../spaces/hsl.js';
import { oklch } from '../spaces/oklab.js';
import type { ColorSpace } from '../spaces/space.js';
import { rgb } from '../spaces/srgb.js';
import { fill } from '../text.js';
import { type ColorValue, isObject, isValue } from '../value.js';
import { type Failure, refusal } from './error.js';
import { alphaIn, type Fields, type FieldStyle, readFields } from './fields.js';
import { readNamedObject, spaceNameOf } from './named-object.js';

const PLAIN: FieldStyle = { fullSaturation: 1, isComputed: false };

/** The space that an object's keys alone stand for, and its values under them. */
function plainChannelsOf(record: Fields): { space: ColorSpace; fields: unknown[] } | undefined {
  const { r, g, b } = record;
  if (r !== undefined && g !== undefined && b !== undefined) return { space: rgb, fields: [r, g, b] };
  const { h, s, l } = record;
  if (h === undefined || l === undefined) return undefined;
  if (s !== undefined) return { space: hsl, fields: [h, s, l] };
  return record.c === undefined ? undefined : { space: oklch, fields: [l, record.c, h] };
}

/** Keys whose units differ from library to library, and how `fromCoords` takes them. */
const OTHER_SHAPES = [
  { keys: 'hsv', space: 'hsv', note: 'with hsv from truehue/spaces, and s and v from 0 to 100' },
  { keys: 'hsb', space: 'hsv', note: 'with hsv from truehue/spaces, and s and b from 0 to 100' },
  { keys: 'cmyk', space: 'cmyk', note: 'with cmyk from truehue/spaces, and each from 0 to 1' },
  { keys: 'hwb', space: "'hwb'", note: 'with w and b from 0 to 100' },
  { keys: 'lab', space: "'lab'", note: "with l from 0 to 100, or 'oklab' with l from 0 to 1" },
  { keys: 'xyz', space: "'xyz'", note: 'with y from 0 to 1' },
];

function refuseOtherShape(record: Fields): Failure | undefined {
  const shape = OTHER_SHAPES.find(({ keys }) => [...keys].every((key) => record[key] !== undefined));
  if (!shape) return undefined;
  return refusal('INVALID_INPUT', fill(Message.NEEDS_SPACE, shape.space, [...shape.keys].join(', '), shape.note));
}

/** three.js keeps linear light or sRGB, by a global setting. */
const isThreeColor = (record: Fields): boolean => record.isColor === true && typeof record.getHex === 'function';

/** d3's Lab, HCL and Cubehelix, the last two with the keys of OKLCH and HSL. Its RGB and HSL have a `clamp`. */
const isD3Lookalike = (record: Fields): boolean =>
  typeof record.formatHex === 'function' && 'displayable' in record && !record.clamp;

const isByte = (field: unknown): field is number => typeof field === 'number' && (field & 255) === field;

/** A short cut for the usual `{ r, g, b }` in whole bytes, which says nothing of a space or an alpha. */
function readPlainRgb(record: Fields): ColorValue | undefined {
  const { r, g, b } = record;
  const isPlain =
    isByte(r) && isByte(g) && isByte(b) && alphaIn(record) === undefined && spaceNameOf(record) === undefined;
  return isPlain ? fromWholeBytes(r & 255, g & 255, b & 255, 1) : undefined;
}

function readRecord(record: Fields): ColorValue | Failure | undefined {
  if (isThreeColor(record) || isD3Lookalike(record)) return refusal('AMBIGUOUS', Message.AMBIGUOUS_SPACE);
  return readPlainRgb(record) ?? readChannels(record);
}

function readChannels(record: Fields): ColorValue | Failure | undefined {
  const plain = plainChannelsOf(record);
  return (
    readNamedObject(record, plain?.space) ??
    (plain ? readFields(plain.space, plain.fields, alphaIn(record), PLAIN) : refuseOtherShape(record))
  );
}

function readByShape(input: unknown): ColorValue | Failure | undefined {
  if (Array.isArray(input))
    return input.length === 3 || input.length === 4 ? readFields(rgb, input, input[3], PLAIN) : undefined;
  if (!isObject(input)) return undefined;
  return isValue(input) ? reopen(input, findSpace(input.space.name)) : readRecord(input);
}

/** Reads a parsed color, `[r, g, b, a?]`, `{ r, g, b, a? }`, `{ h, s, l, a? }`, `{ l, c, h, a? }`, or an object that names its space. */
export function readObject(input: unknown): ColorValue | Failure {
  try {
    return readByShape(input) ?? refusal('INVALID_INPUT', Message.NOT_A_COLOR);
  } catch {
    // `tryColor` never throws, though the caller's own getter or a revoked proxy may.
    return refusal('INVALID_INPUT', Message.NOT_A_COLOR);
  }
}

import { checkInteger, checkOption, type OrFromMap, withoutIndex } from '../arguments.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { alphaByte, packRgb, unpackRgb } from './bytes.js';

const BYTE_ORDERS = ['rgb', 'bgr', 'rgba', 'argb', 'abgr', 'bgra'] as const;

/** The channels of a packed integer, from its highest byte to its lowest. */
export type ByteOrder = (typeof BYTE_ORDERS)[number];

/** Turns 0xRRGGBB into the order's three color bytes, or back. */
function reorder(bits: number, order: ByteOrder): number {
  return order.includes('bgr') ? ((bits & 255) << 16) | (bits & 0xff00) | (bits >> 16) : bits;
}

/** The color as an unsigned integer: `0xRRGGBB` by default. */
export function toInt(value: ColorValue, ...rest: OrFromMap<[order?: ByteOrder, options?: GamutOptions]>): number {
  const [order = 'rgb', options] = withoutIndex(rest, rest.length > 1);
  const bits = reorder(packRgb(value, options), checkOption('order', order, BYTE_ORDERS));
  if (order.length === 3) return bits;
  return order[0] === 'a' ? alphaByte(value) * 2 ** 24 + bits : bits * 256 + alphaByte(value);
}

/** A color from a packed integer: `0xRRGGBB` by default. With four bytes, a signed integer works too. */
export function fromInt(packed: number, ...rest: OrFromMap<[order?: ByteOrder]>): ColorValue {
  const [order = 'rgb'] = withoutIndex(rest, rest.length > 1);
  if (checkOption('order', order, BYTE_ORDERS).length === 3)
    return createValue(rgb, unpackRgb(reorder(checkInteger('packed', packed, 0, 2 ** 24 - 1), order)), 1);
  checkInteger('packed', packed, -(2 ** 31), 2 ** 32 - 1);
  const [bits, alpha] = order[0] === 'a' ? [packed & 0xffffff, packed >>> 24] : [packed >>> 8, packed & 255];
  return createValue(rgb, unpackRgb(reorder(bits, order)), alpha / 255);
}

import { checkInteger, checkOption } from '../arguments.js';
import type { GamutOptions } from '../ops/gamut-map.js';
import { rgb } from '../spaces/srgb.js';
import { type ColorValue, createValue } from '../value.js';
import { alphaByte, packRgb } from './bytes.js';

const BYTE_ORDERS = ['rgb', 'bgr', 'rgba', 'argb', 'abgr', 'bgra'] as const;

/** The channels of a packed integer, from its highest byte to its lowest. */
export type ByteOrder = (typeof BYTE_ORDERS)[number];

/** The color as an unsigned integer: `0xRRGGBB` by default. */
export function toInt(value: ColorValue, order: ByteOrder = 'rgb', options?: GamutOptions): number {
  const rgba = packRgb(value, options) * 256 + alphaByte(value);
  let packed = 0;
  for (const key of checkOption('order', order, BYTE_ORDERS))
    packed = packed * 256 + ((rgba >>> (8 * 'abgr'.indexOf(key))) & 255);
  return packed;
}

/** A color from a packed integer: `0xRRGGBB` by default. With four bytes, a signed integer works too. */
export function fromInt(packed: number, order: ByteOrder = 'rgb'): ColorValue {
  const size = checkOption('order', order, BYTE_ORDERS).length;
  checkInteger('packed', packed, size > 3 ? -(2 ** 31) : 0, 256 ** size - 1);
  const byte = (key: string): number => (packed >>> (8 * (size - 1 - order.indexOf(key)))) & 255;
  return createValue(rgb, [byte('r'), byte('g'), byte('b')], size > 3 ? byte('a') / 255 : 1);
}

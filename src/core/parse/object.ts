import { numberFault } from '../arguments.js';
import type { Color } from '../color.js';
import { ALPHA } from '../grammar/channels.js';
import { NOT_A_COLOR } from '../grammar/messages.js';
import { limitChannel } from '../ops/limit.js';
import { findSpace } from '../spaces/css-spaces.js';
import { hsl } from '../spaces/hsl.js';
import { oklch } from '../spaces/oklab.js';
import type { ColorSpace, Coords } from '../spaces/space.js';
import { rgb, srgbLinear } from '../spaces/srgb.js';
import { type ColorValue, createValue, isValue } from '../value.js';
import type { Failure } from './error.js';

function readFields(space: ColorSpace, fields: readonly unknown[], opacity: unknown = 1): ColorValue | Failure {
  const coords: number[] = [];
  for (const [index, channel] of space.channels.concat(ALPHA).entries()) {
    const field = index < 3 ? fields[index] : opacity;
    // Objects give HSL's percentages as fractions.
    const scale = channel.overshoots ? channel.full : 1;
    const reason = numberFault(channel.name, field, channel.min / scale, channel.max / scale);
    if (reason) return { code: typeof field === 'number' ? 'OUT_OF_RANGE' : 'INVALID_INPUT', reason, offset: 0 };
    coords.push(limitChannel((field as number) * scale, channel));
  }
  return createValue(space, coords.slice(0, 3) as Coords, coords[3]);
}

/** Reads a parsed color, `[r, g, b, a?]`, `{ r, g, b, a? }`, `{ h, s, l, a? }` or `{ l, c, h, a? }`. */
export function readObject(input: unknown): ColorValue | Failure {
  try {
    if (isValue(input as object)) {
      const { space, channels, opacity, linear } = input as Color;
      // Another copy of the package has its own space objects, and a clone has only their names.
      const known = findSpace(space.name) ?? ((space.toLinear as unknown) ? space : undefined);
      const coords = (known ? channels : linear) as Coords;
      if (coords.length > 2 && [opacity, ...coords].every((coord) => typeof coord === 'number'))
        return createValue(known ?? srgbLinear, coords, opacity);
    } else if (Array.isArray(input)) {
      if (input.length === 3 || input.length === 4) return readFields(rgb, input, input[3]);
    } else {
      const record = input as Record<string, unknown>;
      for (const space of [rgb, hsl, oklch] as ColorSpace[]) {
        const fields = space.channels.map(({ key }) => record[key]);
        // Other libraries' words for alpha count too: ignoring one would drop it silently.
        if (!fields.includes(undefined))
          return readFields(space, fields, record.a === undefined ? (record.alpha ?? record.opacity) : record.a);
      }
    }
  } catch {
    // Null, a getter that throws and a revoked proxy are no colors either.
  }
  return { code: 'INVALID_INPUT', reason: NOT_A_COLOR, offset: 0 };
}

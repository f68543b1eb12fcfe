import { lookUp, numberFault } from '../arguments.js';
import type { Color } from '../color.js';
import { ALPHA } from '../grammar/channels.js';
import { Message } from '../grammar/messages.js';
import { roundTo } from '../numbers.js';
import { inCube } from '../ops/gamut-map.js';
import { limitChannel } from '../ops/limit.js';
import { findSpace } from '../spaces/css-spaces.js';
import { hsl } from '../spaces/hsl.js';
import { oklch } from '../spaces/oklab.js';
import type { ColorSpace, Coords } from '../spaces/space.js';
import { rgb, srgbLinear } from '../spaces/srgb.js';
import { fill, quote } from '../text.js';
import { createValue, isValue, type ColorValue } from '../value.js';
import { refusal, type Failure } from './error.js';

/** What culori and color.js call the spaces of CSS. */
const OTHER_NAMES = {
  rgb: 'srgb',
  lrgb: 'srgb-linear',
  p3: 'display-p3',
  a98: 'a98-rgb',
  a98rgb: 'a98-rgb',
  prophoto: 'prophoto-rgb',
  xyz50: 'xyz-d50',
  xyz65: 'xyz-d65',
};

type Fields = Readonly<Record<string, unknown>>;

/** In an object that names its space, a channel may be missing, or a rounding error past its end. */
function readFields(
  space: ColorSpace,
  fields: readonly unknown[],
  opacity: unknown = 1,
  inFractions = true,
  isNamed?: boolean,
): ColorValue | Failure {
  const coords: number[] = [];
  for (const [index, channel] of space.channels.concat(ALPHA).entries()) {
    const field = (index < 3 ? fields[index] : opacity) as number;
    // Objects give HSL's percentages as fractions.
    const scale = inFractions && space.gamut && channel.full === 100 ? 100 : 1;
    const isAbsent = isNamed && [undefined, null, 'none'].includes(field as never);
    const reason =
      !isAbsent &&
      numberFault(
        channel.name,
        isNamed && Number.isFinite(field) ? roundTo(field, 4) : field,
        channel.min / scale,
        channel.max / scale,
      );
    if (reason) return refusal(typeof field === 'number' ? 'OUT_OF_RANGE' : 'INVALID_INPUT', reason);
    coords.push(isAbsent ? NaN : limitChannel(field * scale, channel));
  }
  return createValue(space, coords.slice(0, 3) as Coords, coords[3]);
}

/** The space that an object says it is in: culori's `mode`, DTCG's `colorSpace`, or color.js's. */
export function spaceNameOf({ mode, colorSpace, spaceId, space, coords }: Fields): unknown {
  return mode ?? colorSpace ?? spaceId ?? (coords && ((space as Fields).id ?? space));
}

function readRecord(record: Fields): ColorValue | Failure | undefined {
  const name = spaceNameOf(record) as string | undefined;
  const fieldsIn = (space: ColorSpace): unknown[] => space.channels.map(({ key }) => record[key]);
  // three.js keeps linear light or sRGB, by a global setting. d3's HCL and Cubehelix have the keys of OKLCH and HSL.
  // culori's rec2020 has another curve than CSS's.
  if (record.isColor || (record.formatHex && !record.clamp) || record.mode === 'rec2020')
    return refusal('AMBIGUOUS', Message.AMBIGUOUS_SPACE);
  if (name !== undefined) {
    const space = findSpace(lookUp(OTHER_NAMES, name) ?? name);
    if (!space) return refusal('INVALID_INPUT', fill(Message.EXPECTED, Message.A_SPACE, quote(`${name}`)));
    const fields = (record.mode ? fieldsIn(space) : (record.components ?? record.coords)) as unknown[];
    return fields.length === 3 && fields.some((field) => field !== undefined)
      ? readFields(space, fields, record.alpha, !!record.mode, true)
      : undefined;
  }
  const space = [rgb, hsl, oklch].find((each: ColorSpace) => !fieldsIn(each).includes(undefined));
  // Other libraries' words for alpha count too: ignoring one would drop it silently.
  return (
    space && readFields(space, fieldsIn(space), record.a === undefined ? (record.alpha ?? record.opacity) : record.a)
  );
}

function readParsed({ space, channels, opacity, linear }: Color): ColorValue | undefined {
  // Another copy of the package has its own space objects, and a clone has only their names.
  const known = findSpace(space.name) ?? ((space.toLinear as unknown) ? space : undefined);
  const coords = (known ? channels : linear) as Coords;
  return [opacity, coords[0], coords[1], coords[2]].every((coord) => typeof coord === 'number')
    ? createValue(known ?? srgbLinear, coords, opacity)
    : undefined;
}

/**
 * Reads a parsed color, `[r, g, b, a?]`, `{ r, g, b, a? }`, `{ h, s, l, a? }`, `{ l, c, h, a? }`, or an object that names its
 * space. With `isForeign`, the channels come from elsewhere, where Figma and WebGL write them from 0 to 1.
 */
export function readObject(input: unknown, isForeign?: boolean): ColorValue | Failure {
  let result: ColorValue | Failure | undefined;
  try {
    if (isValue(input as object)) result = readParsed(input as Color);
    else {
      result = Array.isArray(input)
        ? input.length === 3 || input.length === 4
          ? readFields(rgb, input, input[3])
          : undefined
        : readRecord(input as Fields);
      const { space, channels } = result as ColorValue;
      if (isForeign && space === rgb && inCube(channels) && !channels.every(Number.isInteger))
        return refusal('AMBIGUOUS', Message.AMBIGUOUS_FRACTIONS);
    }
  } catch {
    // Null, a getter that throws and a revoked proxy are no colors either.
  }
  return result ?? refusal('INVALID_INPUT', Message.NOT_A_COLOR);
}

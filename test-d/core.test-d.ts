import { expectTypeOf } from 'expect-type';
import { expectAssignable, expectError, expectType } from 'tsd';
import {
  assertColor,
  assertHex,
  type Color,
  color,
  type ColorInput,
  type ColorLike,
  type ColorParseError,
  type ColorString,
  contrast,
  type HexString,
  type HslString,
  isHex,
  isHsl,
  isOklch,
  isRgb,
  mix,
  mostReadable,
  type OklchString,
  type RgbString,
  tryColor,
  type ValidColor,
} from 'truehue';
import { type ColorValue, lighten, parseHex, toHex } from 'truehue/lite';

declare const text: string;
declare const unknown: unknown;
declare const hue: number;
declare const colors: Color[];
declare const like: ColorLike;
declare const either: 'red' | '#00f' | Color;

expectType<Color>(color('#00ffaa'));
expectType<Color>(color(JSON.parse(text)));
expectType<Color>(color(either));
expectType<Color>(color(like));
expectType<Color>(color(`hsl(${hue} 50% 50%)`));
expectType<Color>(color(`hsla(${hue}deg, ${hue}%, 50%, ${hue})`));
expectType<Color>(color(`oklch(${hue} 0.1 -${hue} / ${hue}%)`));
expectType<Color>(mix([255, 0, 0], { l: 0.5, c: 0.1, h: 20 }));
expectType<Color>(mostReadable('red', colors));
expectType<number>(contrast(color('red').toHex(), color('red').toOklchString(), { backdrop: 'black' }));
expectError(color(text));
expectError(color(unknown));
expectError(color(0xff0000));
expectError(color({ r: 1, g: 2 }));
expectError(color('red').get('hsl.c'));
expectError(color('red').set('oklch.c', 'more'));
expectError(mostReadable('red', [text]));

const result = tryColor(unknown);
if (result.ok) expectType<Color>(result.value);
else expectType<ColorParseError>(result.error);

export function narrow(hex: string, any: string, input: unknown) {
  assertHex(hex);
  expectAssignable<HexString>(hex);
  expectType<Color>(color(hex));
  assertColor(any);
  expectType<ColorString>(any);
  if (isHex(input)) expectType<HexString>(input);
  if (isRgb(input)) expectType<RgbString>(input);
  if (isHsl(input)) expectType<HslString>(input);
  if (isOklch(input)) expectType<OklchString>(input);
}

function paint<const Text extends string>(fill: ValidColor<Text>): [Color, string, number] {
  return [color(fill), fill, contrast(fill, 'white')];
}
function shade<const Input extends ColorInput>(fill: ValidColor<Input>) {
  return color('black').mix(fill);
}
paint('red');
shade([0, 0, 0]);
expectError(paint('redd'));
expectError(shade(text));

expectTypeOf<ValidColor<'red' | '#000'>>().toEqualTypeOf<'red' | '#000'>();
expectTypeOf<ValidColor<never>>().toBeNever();
expectTypeOf<ValidColor<'#0z0'>>().toExtend<"'z' is not a hex digit">();

expectType<ColorValue>(lighten(parseHex(text), 0.1));
expectType<HexString>(toHex(color('red')));
expectType<Color>(color(parseHex(text)));
expectError(toHex('#fff'));

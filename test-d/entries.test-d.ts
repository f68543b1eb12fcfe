import { expectError, expectType } from 'tsd';
import { type Color, color } from 'truehue';
import { blend, combine, filterMatrix } from 'truehue/effects';
import {
  categorical,
  harmony,
  presets,
  ramp,
  randomColor,
  type Scale,
  scale,
  type ScaleOptions,
  sortColors,
  toSvg,
  viridis,
} from 'truehue/palette';
import { convertPixels, writePixel } from 'truehue/pixels';
import { deltaE, hsv } from 'truehue/spaces';
import { gradient, style } from 'truehue/terminal';

declare const bytes: Uint8ClampedArray;
declare const text: string;

expectType<number>(color('red').get([hsv, 'v']));
expectType<Color>(ramp('teal')[500]);
expectType<Scale>(scale(presets.ember, { space: hsv }));
expectType<Scale>(scale(harmony('red', 'triadic')));
expectType<Color[]>(sortColors(['red'], [{ by: { contrast: 'white' } }, { by: { deltaE: '#000' } }]));
expectType<string>(toSvg(ramp('teal')));
expectType<Float32Array>(convertPixels(bytes, 'srgb', 'oklab'));
expectType<Uint8ClampedArray>(convertPixels(bytes, 'srgb', 'display-p3', { out: bytes }));

expectError(color('red').get([hsv, 'l']));
expectError(ramp('teal')[550]);
expectError(scale(['red', 'blu']));
expectError(scale([text]));
expectError(deltaE('red', '#12'));
expectError(blend('red', 'blu', 'multiply'));
expectError(combine(['red', 'blu'], 'additive'));
expectError(filterMatrix({ tint: { color: 'blu' } }));
expectError(sortColors(['red'], { by: { contrast: 'whit' } }));
expectError(randomColor({ theme: [{ around: 'blu' }] }));
expectError(toSvg({ ink: 'blak' }));
expectError(writePixel(bytes, 0, 'blu'));
expectError(style('hi', { background: 'blu' }));
expectError(gradient('hi', ['red', 'blu']));

expectError(scale(['red', 'blue'], { missing: 'gry' }));
expectError(categorical(3, { include: ['#12'] }));
expectError(categorical(3, { background: 'whte' }));
expectError(ramp('red', { pin: 550 }));
const stored: ScaleOptions = { domain: [0, 1] };
scale(viridis, stored).at(null);
scale(viridis, { missing: 'gray' });
categorical(3, { background: 'white', include: ['#f43f5e'] });

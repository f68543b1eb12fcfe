import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import * as truehue from '../../src/index.js';
import { color, Color, fromCoords, mix } from '../../src/index.js';
import * as lite from '../../src/lite/index.js';
import { anyColor, bytes } from '../support/colors.js';

const base = color('oklch(0.5 0.1 100 / 0.5)');

test.each([
  [base.lighten(0.1), 'oklch(0.6 0.1 100 / 0.5)'],
  [base.lighten(0.1, { relative: true }), 'oklch(0.55 0.1 100 / 0.5)'],
  [base.lighten(2), 'oklch(1 0.1 100 / 0.5)'],
  [base.darken(0.2, { relative: true }), 'oklch(0.4 0.1 100 / 0.5)'],
  [base.saturate(1), 'oklch(0.5 0.5 100 / 0.5)'],
  [base.desaturate(0.5, { relative: true }), 'oklch(0.5 0.05 100 / 0.5)'],
  [base.desaturate(1), 'oklch(0.5 0 none / 0.5)'],
  [base.grayscale().saturate(0.5).rotate(20), 'oklch(0.5 0 none / 0.5)'],
  [base.rotate(-130), 'oklch(0.5 0.1 330 / 0.5)'],
  [base.complement(), 'oklch(0.5 0.1 280 / 0.5)'],
  [base.darken(0.2).invertLightness(), 'oklch(0.7 0.1 100 / 0.5)'],
  [base.alpha(1), 'oklch(0.5 0.1 100)'],
  [base.opacify(0.2), 'oklch(0.5 0.1 100 / 0.7)'],
  [base.transparentize(0.9), 'oklch(0.5 0.1 100 / 0)'],
  [base.set('oklch.c', '+0.02'), 'oklch(0.5 0.12 100 / 0.5)'],
  [base.set('oklch.l', '*3'), 'oklch(1 0.1 100 / 0.5)'],
  [color('red').set('hsl.h', 480), 'hsl(120 100 50)'],
  [color('#123456').invert(), '#edcba9'],
  [color('rgb(255 0 0 / 0.2)').over('blue'), '#3300cc'],
  [color('rgb(255 0 0 / 0.5)').over('rgb(0 0 255 / 0.5)'), 'rgb(170 0 85 / 0.75)'],
  [mix('red', 'blue', 0.25, { space: 'srgb' }), 'color(srgb 0.75 0 0.25)'],
  [mix('red', 'transparent', 0.5, { space: 'srgb' }), 'color(srgb 1 0 0 / 0.5)'],
  [mix('hsl(10 50 50)', 'hsl(50 50 50)', 0.5, { space: 'hsl', hue: 'longer' }), 'hsl(210 50 50)'],
  [mix('hsl(10 50 50)', 'hsl(50 50 50)', 0.25, { space: 'hsl', hue: 'decreasing' }), 'hsl(290 50 50)'],
  [fromCoords('lch', [50, 0, null], 0.5), 'lch(50 0 none / 0.5)'],
])('change %# gives %s', (changed, expected) => {
  expect(changed.toJSON()).toBe(expected);
});

test('channels', () => {
  expect([
    base.getLightness(),
    base.getChroma(),
    base.getHue(),
    base.getAlpha(),
    base.isDark(),
    base.isLight(),
  ]).toEqual([0.5, 0.1, 100, 0.5, false, true]);
  expect(color('lime').coords('hsl')).toEqual([120, 100, 50]);
  expect([color('lime').get('rgb.g'), color('lime').get('srgb.g')]).toEqual([255, 1]);
  expect(color('gray').toOklch()).toMatchObject({ c: 0, h: 0 });
  expect(color('red').equals('hsl(0 100% 50%)')).toBe(true);
  expect([
    color('#0ff').equals('#01ffff'),
    color('red').equals('#ff0000fe'),
    color('red').equals('#fe0000', 0.01),
  ]).toEqual([false, false, true]);
  expectTypeOf(base.lighten(0.1)).toEqualTypeOf<Color>();
});

test.each([
  [() => base.lighten(NaN), 'amount'],
  [() => base.rotate(Infinity), 'degrees'],
  [() => base.alpha(50), 'alpha'],
  [() => base.mix('red', 2), 'ratio'],
  [() => base.mix('red', 0.5, { hue: 'short' as 'shorter' }), 'hue'],
  [() => base.coords('p3' as 'srgb'), 'space'],
  [() => base.get('hsl.x' as 'hsl.h'), 'channel'],
  [() => base.set('oklch.l', 70), 'lightness'],
  [() => base.set('oklch.l', '/0'), 'value'],
  [() => base.toHex({ gamut: 'cut' as 'clip' }), 'gamut'],
  [() => fromCoords('rgb', [0, 300, 0]), 'green'],
  [() => fromCoords('rgb', [0, 0]), 'coords'],
])('bad argument %# is a RangeError that names it', (call, name) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(new RegExp(`^${name} must`));
});

test('nothing changes a color', () => {
  fc.assert(
    fc.property(anyColor, (sample) => {
      const before = sample.toJSON();
      sample.lighten(0.1).mix(sample).over(sample).toGamut().toHex();
      sample.set('oklch.c', 0).invert();
      sample.coords('oklch').fill(0);
      expect(sample.toJSON()).toBe(before);
    }),
  );
});

test('each method is also a function, in the root and in lite', () => {
  const methods = Object.getOwnPropertyNames(Color.prototype).filter((name) => name !== 'constructor');
  expect(methods.filter((name) => !Object.keys(truehue).includes(name))).toEqual([]);
  expect(methods.filter((name) => !Object.keys(lite).includes(name))).toEqual([]);
});

test('lite and the root take each other’s colors', () => {
  const value = lite.lighten(lite.parseHex('#336699'), 0.1);
  expect(color(value).toHex()).toBe(lite.toHex(color('#336699').lighten(0.1)));
});

test.each([
  () => lite.toHex('#fff' as never),
  () => lite.toHex('#fff' as never, { gamut: 'clip' }),
  () => lite.lighten('#fff' as never, 0.1),
  () => lite.toCss('#fff' as never),
  () => lite.luminance('#fff' as never),
])('lite refuses text: %s', (call) => {
  expect(call).toThrow('expected a parsed color');
});

test('the colors of parseHex and lighten, whose spaces are bare, act like any other', () => {
  const other = color('oklch(0.6 0.2 none / 0.5)');
  const outputs = (value: lite.ColorValue) => [
    lite.toJSON(value),
    lite.toHex(value, { gamut: 'clip' }),
    lite.toHslString(value),
    lite.toOklchString(value),
    lite.toJSON(lite.toGamut(value)),
    lite.toJSON(lite.set(value, 'oklch.c', '*2')),
    lite.toJSON(lite.mix(other, value, 0.3, { space: 'lch' })),
    lite.contrast(value, other),
  ];
  fc.assert(
    fc.property(bytes, (sample) => {
      const parsed = lite.parseHex(sample.toHex());
      for (const bare of [parsed, lite.lighten(parsed, 0.2)]) {
        const whole = color(bare);
        expect(whole.space).not.toBe(bare.space);
        expect(outputs(bare)).toEqual(outputs(whole));
      }
    }),
  );
});

test('a trip through OKLCH leaves no noise in coordinates that run into the hundreds', () => {
  fc.assert(
    fc.property(bytes, (sample) => {
      expect(sample.lighten(0).coords('rgb')).toEqual(sample.coords('rgb'));
    }),
  );
  expect(color('lime').lighten(0).coords('hsl')).toEqual([120, 100, 50]);
  expect(color('lime').lighten(0).toHsl().h).toBe(120);
});

test('a lightness that noise leaves just short of 1 or 0 still maps to white or black', () => {
  expect(color('oklch(0.7 0.1 110)').lighten(0.2).lighten(0.1).toHex()).toBe('#ffffff');
  expect(color('oklch(0.4 0.1 20)').darken(0.3).darken(0.1).toHex()).toBe('#000000');
});

test('console.log shows the color', () => {
  expect(inspect({ brand: color('red') })).toBe('{ brand: Color(#ff0000) }');
});

test('missing hues in a mix', () => {
  expect(mix('#666', '#000', 0.5, { space: 'lch' }).toHex()).toBe('#343434');
  expect(mix('oklch(0.5 0.1 150)', 'oklch(0.5 0 0)').getHue()).toBe(75);
  expect(mix('oklch(0.5 0.1 150)', 'oklch(0.5 0 none)').getHue()).toBe(150);
});

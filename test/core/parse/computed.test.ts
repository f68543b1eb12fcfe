import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, mix, parseColor, tryColor } from '../../../src/index.js';
import { anyColor, spaceNames } from '../../support/colors.js';

// Each value is Chromium 156's.
test.each([
  ['rgb(round(10.5) round(up, 11, 10) round(to-zero, 19, 10))', 'rgb(11, 20, 10)'],
  ['rgb(mod(-10, 100) rem(110, 100) log(1024, 2))', 'rgb(90, 10, 10)'],
  ['rgb(clamp(none, 100, 50) clamp(150, 100, none) hypot(30%, 40%))', 'rgb(50, 150, 128)'],
  ['rgb(calc(infinity) calc(-infinity) calc(NaN))', 'rgb(255, 0, 0)'],
  ['rgb(calc(10% * 10% / 10%) calc(1in / 1px) calc(1s / 10ms))', 'rgb(26, 96, 100)'],
  ['hsl(asin(0.5) 50% 50%)', 'rgb(191, 128, 64)'],
  ['rgb(calc(1 /**/+/**/ 2)calc(2)calc(3))', 'rgb(3, 2, 3)'],
  ['color-mix(in srgb, red 0%, blue 0%)', 'rgba(128, 0, 128, 0)'],
  ['color-mix(in srgb, calc(150%) red, blue)', 'rgb(255, 0, 0)'],
  ['color-mix(in srgb, red, color(xyz none 0.2 0.2))', 'rgb(255, 83, 57)'],
  ['hsl(from red h -50 l)', 'rgb(64, 191, 191)'],
  ['alpha(from rgb(255 0 0 / 0.5) / calc(alpha / 2))', 'rgba(255, 0, 0, 0.25)'],
  ['contrast-color(#757575)', 'rgb(255, 255, 255)'],
  ['contrast-color(#767676)', 'rgb(0, 0, 0)'],
])('%s is %s', (text, expected) => {
  const value = parseColor(text, { mode: 'css' });
  expect(value.toRgbString()).toBe(expected);
  expect(color(value.toHslString()).equals(value, 0.003)).toBe(true);
});

test.each([
  ['rgb(calc(10% + 10) 0 0)', 'a calculation mixes different units'],
  ['rgb(calc(1 -(2)) 0 0)', "expected ')', got '-('"],
  ['rgb(calc((1)+ 2) 0 0)', "'+' and '-' need a space on each side"],
  ['rgb(asin(0.5) 0 0)', 'a calculation gives the wrong unit for red'],
  ['rgb(round(10.5%) 0 0)', 'round() cannot take this unit'],
  ['rgb(pow(2) 0 0)', "expected ',', got ')'"],
  ['oklch(from red r c h)', "lightness must be a number or a percentage, got 'r'"],
  ['color-mix(in srgb longer hue, red, blue)', "expected ',', got 'longer'"],
  ['color-mix(in srgb, red 120%, blue)', "a share must be 0% to 100%, got '120%'"],
  ['color-mix(in srgb, red, currentcolor)', "'currentcolor' needs a page to resolve"],
])('%s is refused: %s', (text, reason) => {
  expect(tryColor(text)).toMatchObject({ error: { reason } });
});

test('mix() and color-mix() give the same color', () => {
  fc.assert(
    fc.property(
      anyColor,
      anyColor,
      fc.nat(100),
      fc.constantFrom(...spaceNames.slice(1)),
      (first, second, share, space) => {
        const parsed = parseColor(`color-mix(in ${space}, ${first.toJSON()}, ${second.toJSON()} ${share}%)`);
        expect(parsed.equals(mix(first, second, share / 100, { space }))).toBe(true);
      },
    ),
  );
});

test.each([
  ['RGBA(45, 45, 45, 5e-1)', '#2d2d2d80'],
  ['hsl(0, 100%, 1.0%)', '#050000ff'],
  ['oklch(96% 2% 259)', '#eff2f7ff'],
  ['rgb(255, 0, 0, 0.5)', '#ff000080'],
  ['hsla(0,0%,0%,0)', '#00000000'],
  ['oklch(0.5 0.2 -90)', '#3b51d3ff'],
  ['lch(59.6 61.3 24.3)', '#ec5f67ff'],
])('%s is %s', (input, hex8) => {
  expect(parseColor(input, { mode: 'strict' }).toHex8()).toBe(hex8);
});

test('angle units', () => {
  expect(color('hsl(100grad 40% 50%)').toHsl().h).toBe(90);
});

test.each(['rgb(calc(100 * sign(1em - 1px)) 0 0)', 'lab(calc(1CQmin / 1px) 0 0)', 'revert-rule'])(
  '%s needs a page',
  (text) => {
    expect(tryColor(text)).toMatchObject({ error: { code: 'NEEDS_CONTEXT' } });
  },
);

test.each([
  ['rgb(tan(270deg) tan(-0.75turn) calc(255 * sign(sin(180deg))))', '#00ff00'],
  ['rgb(mod(-5, infinity) mod(5, infinity) 0)', '#000500'],
  ['rgb(calc(100 + round(5, infinity)) round(up, 5, infinity) calc(9 + round(down, -5, infinity)))', '#64ff00'],
])('at its edges, %s is %s', (text, hex) => {
  expect(parseColor(text).toHex()).toBe(hex);
});

// Faults that users have reported in other color libraries.
import { expect, test } from 'vitest';
import {
  apcaContrast,
  color,
  contrast,
  ensureContrast,
  isReadable,
  mix,
  parseColor,
  tryColor,
} from '../../src/index.js';
import { expectNear } from '../support/colors.js';

test.each([
  'rgb(255,2)',
  'constructor',
  '__proto__',
  'hsl(100, 50%, 50%)abc',
  'rgb(1px 2 3)',
  `rgb(${'1'.repeat(4000)}x`,
])('refused in every mode: %#', (input) => {
  for (const mode of ['strict', 'css', 'lenient'] as const) expect(tryColor(input, { mode }).ok).toBe(false);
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

test('rounding keeps the bytes', () => {
  expect(color(color('#3366cc01').toRgbaString()).toHex8()).toBe('#3366cc01');
  expect(color(color('#0e0e0e').toHslString()).toHex()).toBe('#0e0e0e');
});

test('grays have no chroma and no hue', () => {
  expect(color('white').toOklchString()).toBe('oklch(1 0 none)');
  expect(color('white').toCss({ format: 'lch' })).toBe('lch(100 0 none)');
  expect(color('gray').toOklchString()).toMatch(/ 0 none\)$/);
  expect(color('gray').toCss({ format: 'lch' })).toBe('lch(53.59 0 none)');
});

test('gamuts', () => {
  expect(color(color('#00f').toOklchString()).toGamut('srgb').toHex()).toBe('#0000ff');
  expect(color(color('#00f').toOklch()).inGamut()).toBe(true);
  expect(color('color(display-p3 1 0 0)').toP3String()).toBe('color(display-p3 1 0 0)');
  expectNear(color('oklch(0.43 0.373 52)').toGamut().coords('rgb'), [0x85, 0x33, 0], 1);
  expect(color('oklch(0.43 0.373 52)').toHex({ gamut: 'clip' })).toBe('#cf0000');
});

test('a color inside the gamut is never altered, even beyond a stretch outside it', () => {
  const blues = [0.22, 0.25, 0.275].map((c) => color({ l: 0.4, c, h: 264.1 }));
  expect(blues.map((blue) => blue.inGamut())).toEqual([true, false, true]);
  expect(blues[2].toGamut()).toEqual(blues[2]);
});

test('missing hues in a mix', () => {
  expect(mix('#666', '#000', 0.5, { space: 'lch' }).toHex()).toBe('#343434');
  expect(mix('oklch(0.5 0.1 150)', 'oklch(0.5 0 0)').getHue()).toBe(75);
  expect(mix('oklch(0.5 0.1 150)', 'oklch(0.5 0 none)').getHue()).toBe(150);
});

test('contrast', () => {
  expect(contrast('#0000', 'white')).toBe(1);
  expect(contrast('#777', 'white')).toBeCloseTo(4.478, 3);
  expect(isReadable('#777', 'white')).toBe(false);
  expect(contrast(ensureContrast('#777', '#888', 4.5).toHex(), '#888')).toBeGreaterThanOrEqual(4.5);
  expect(apcaContrast('#888', '#fff')).toBeCloseTo(63.056, 3);
  expect(apcaContrast('#fff', '#888')).toBeCloseTo(-68.541, 3);
});

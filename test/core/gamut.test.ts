import { expect, test } from 'vitest';
import { color } from '../../src/index.js';
import { expectNear } from '../support/colors.js';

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

import { APCAcontrast, sRGBtoY } from 'apca-w3';
import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  apcaContrast,
  color,
  contrast,
  ensureContrast,
  isReadable,
  luminance,
  mostReadable,
  readabilityLevel,
} from '../../src/index.js';
import { anyColor, between, opaqueBytes } from '../support/colors.js';

test('WCAG matches culori and APCA matches apca-w3', () => {
  fc.assert(
    fc.property(opaqueBytes, opaqueBytes, (text, background) => {
      expect(contrast(text, background)).toBeCloseTo(wcagContrast(text.toHex(), background.toHex()), 10);
      expect(apcaContrast(text, background)).toBeCloseTo(
        APCAcontrast(sRGBtoY(text.coords('rgb')), sRGBtoY(background.coords('rgb'))),
        9,
      );
    }),
    { numRuns: 2000 },
  );
});

test('levels', () => {
  expect([luminance('white'), luminance('black'), contrast('black', 'white')]).toEqual([1, 0, 21]);
  expect((['#777', '#767676', '#595959'] as const).map((text) => readabilityLevel(text, 'white'))).toEqual([
    'fail',
    'AA',
    'AAA',
  ]);
  expect(isReadable('#777', 'white', { size: 'large' })).toBe(true);
  expect(isReadable('#777', 'white', { size: 'large', level: 'AAA' })).toBe(false);
  expect(mostReadable('navy', ['black', 'gold', 'gray']).toName()).toBe('gold');
  expect(() => mostReadable('navy', [])).toThrow('candidates');
});

test('a translucent background lies on the backdrop, white by default', () => {
  expect(contrast('black', 'transparent')).toBe(21);
  expect(contrast('black', 'transparent', { backdrop: 'black' })).toBe(1);
  expect(contrast('rgb(0 0 0 / 0.2)', 'white')).toBeCloseTo(contrast('#ccc', 'white'), 10);
});

test.each([
  ['wcag', contrast, between(1, 12)],
  ['apca', apcaContrast, between(10, 95)],
] as const)("ensureContrast's hex meets its %s target, or nothing could", (formula, measure, targets) => {
  fc.assert(
    fc.property(anyColor, opaqueBytes, targets, (sample, background, target) => {
      const text = sample.alpha(1);
      const best = Math.max(Math.abs(measure('black', background)), Math.abs(measure('white', background)));
      const reached = Math.abs(
        measure(ensureContrast(text, background, target, { formula, orBest: true }).toHex(), background),
      );
      expect(reached).toBeGreaterThanOrEqual(Math.min(best, target));
      if (best < target)
        expect(() => ensureContrast(text, background, target, { formula })).toThrow(/cannot be met.*best is/);
    }),
    { numRuns: 600 },
  );
});

test('ensureContrast moves no further than it must, and keeps hue and alpha', () => {
  expect(ensureContrast('#777', 'white', 4.5).toHex()).toBe('#767676');
  expect(ensureContrast('navy', 'white', 4.5)).toEqual(color('navy'));
  expect(ensureContrast('#808080', '#757575', 3).isLight()).toBe(true);
  const repaired = ensureContrast('#3b82f6cc', 'white', 4.5);
  expect(repaired.getHue()).toBeCloseTo(color('#3b82f6').getHue(), 0);
  expect(repaired.getAlpha()).toBe(0.8);
  expect(contrast(repaired.toHex8(), 'white')).toBeGreaterThanOrEqual(4.5);
  expect(contrast(repaired, 'white')).toBeLessThan(4.6);
});

test('values at the thresholds, which other libraries have rounded wrongly', () => {
  expect(contrast('#0000', 'white')).toBe(1);
  expect(contrast('#777', 'white')).toBeCloseTo(4.478, 3);
  expect(isReadable('#777', 'white')).toBe(false);
  expect(contrast(ensureContrast('#777', '#888', 4.5).toHex(), '#888')).toBeGreaterThanOrEqual(4.5);
  expect(apcaContrast('#888', '#fff')).toBeCloseTo(63.056, 3);
  expect(apcaContrast('#fff', '#888')).toBeCloseTo(-68.541, 3);
});

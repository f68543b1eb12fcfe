import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  apcaContrast,
  type Color,
  color,
  contrast,
  ensureContrast,
  isReadable,
  luminance,
  mostReadable,
  parseColor,
  readabilityLevel,
  setLuminance,
} from '../../src/index.js';
import { between, opaqueBytes } from '../support/colors.js';
import { textWithContrast } from '../support/threshold.js';

describe('thresholds', () => {
  test('a ratio exactly at the threshold passes, and one a hair below fails', () => {
    const [exact, below] = [4.5, 4.499999].map((ratio) => parseColor(textWithContrast(ratio)));
    expect(contrast(exact, 'white')).toBe(4.5);
    expect([isReadable(exact, 'white'), isReadable(below, 'white')]).toEqual([true, false]);
    expect([readabilityLevel(exact, 'white'), readabilityLevel(below, 'white')]).toEqual(['AA', 'fail']);
  });

  test.each([
    ['wcag', 'AA', 'large', '#949494', '#959595'],
    ['wcag', 'AA', 'normal', '#767676', '#777777'],
    ['wcag', 'AAA', 'large', '#767676', '#777777'],
    ['wcag', 'AAA', 'normal', '#595959', '#5a5a5a'],
    ['apca', 'AA', 'large', '#ababab', '#acacac'],
    ['apca', 'AA', 'normal', '#8e8e8e', '#8f8f8f'],
    ['apca', 'AAA', 'large', '#8e8e8e', '#8f8f8f'],
    ['apca', 'AAA', 'normal', '#6e6e6e', '#6f6f6f'],
  ] as const)('by %s, %s for %s text on white ends between %s and %s', (formula, level, size, last, next) => {
    expect([last, next].map((text) => isReadable(text, 'white', { formula, level, size }))).toEqual([true, false]);
  });

  test('a level goes by the size, the formula and the backdrop', () => {
    expect(readabilityLevel('#767676', 'white', { size: 'large' })).toBe('AAA');
    expect(readabilityLevel('white', '#888', { formula: 'apca' })).toBe('AA');
    expect(readabilityLevel('white', 'transparent', { backdrop: 'black' })).toBe('AAA');
  });
});

describe('mostReadable', () => {
  test('gives the first candidate in a tie', () => {
    // On white, both are painted white.
    expect(mostReadable('white', ['white', '#fff0']).getAlpha()).toBe(1);
    expect(mostReadable('white', ['#fff0', 'white']).getAlpha()).toBe(0);
  });

  test('goes by the formula', () => {
    const best = (formula: 'wcag' | 'apca') => mostReadable('#888', ['black', 'white'], { formula }).toName();
    expect([best('wcag'), best('apca')]).toEqual(['black', 'white']);
  });
});

describe('what is painted', () => {
  test.each([contrast, apcaContrast])('%o lays text on background, on backdrop, on white', (measure) => {
    expect(measure('rgb(0 0 0 / 0.5)', 'rgb(0 0 0 / 0.2)', { backdrop: 'rgb(0 0 0 / 0.5)' })).toBeCloseTo(
      measure('rgb(51 51 51)', 'rgb(102 102 102)'),
      9,
    );
  });

  test('a color beyond sRGB is no brighter than white and no darker than black', () => {
    expect(contrast('color(srgb 2 2 2)', 'color(srgb -1 -1 -1)')).toBeCloseTo(21, 9);
    expect(luminance('color(srgb 2 2 2)')).toBeCloseTo(1, 9);
  });
});

describe('ensureContrast', () => {
  test.each([
    ['its hex', 'rgb(254.4 254.4 254.4)', '#fefefe'],
    ['itself', 'rgb(254.6 254.6 254.6)', 'rgb(254.6 254.6 254.6)'],
  ] as const)('meets the target where the harder form of the background is %s', (_, background, harder) => {
    const target = contrast('#767676', harder) + 1e-6;
    expect(ensureContrast('#767676', background, target).toHex()).toBe('#757575');
  });

  test.each([
    ['whose hex fails', 'rgb(118.6 118.6 118.6)', 4.5, '#767676'],
    ['that only its hex passes for', 'rgb(118.4 118.4 118.4)', 4.53, '#767676'],
  ] as const)('repairs a text %s', (_, text, target, repaired) => {
    expect(ensureContrast(text, 'white', target).coords('rgb')).toEqual(color(repaired).coords('rgb'));
  });

  test('a target that is met exactly is met', () => {
    const target = contrast('#767676', 'white');
    const kept = color('rgb(118 118 118)');
    expect(ensureContrast(kept, 'white', target)).toEqual(kept);
    expect(ensureContrast('#999', 'white', target).toHex()).toBe('#767676');
    expect(ensureContrast('#999', 'white', 21).toHex()).toBe('#000000');
  });

  test('a text that passes is not rounded to hex', () => {
    expect(ensureContrast('oklch(0.3 0.05 250)', 'white', 4.5)).toEqual(color('oklch(0.3 0.05 250)'));
  });

  test.each([
    ['#666', 'darker'],
    ['#888', 'lighter'],
  ] as const)('where both ways are open, %s takes the shorter one, and gets %s', (text, way) => {
    expect(ensureContrast(text, '#757575', 3).isLight() ? 'lighter' : 'darker').toBe(way);
  });

  test('a repair still passes when each blend comes out a byte off', () => {
    const shown = (layer: Color, ground: Color) =>
      (layer.getAlpha() < 1 ? [-1, 1] : [0]).map((error) => {
        const levels = layer.over(ground).coords('rgb');
        return parseColor(`rgb(${levels.map((level) => Math.round(level) + error).join(' ')})`);
      });
    const layer = fc
      .tuple(opaqueBytes, fc.oneof(fc.constant(1), between(0.6, 1)))
      .map(([solid, opacity]) => solid.alpha(opacity));
    const passes = fc.property(layer, layer, (text, background) => {
      const best = ensureContrast(text, background, 21, { orBest: true });
      fc.pre(contrast(text, background) < 4.5 && contrast(best, background) > 4.8);
      const repair = ensureContrast(text, background, 4.5);
      return shown(background, color('white')).every((ground) =>
        shown(repair, ground).every((ink) => contrast(ink, ground) >= 4.5),
      );
    });
    fc.assert(passes, { seed: 1, numRuns: 300 });
  });

  test('a target that leaves no room for rounding is still met', () => {
    const target = contrast('#000000cc', 'white');
    expect(ensureContrast('#999999cc', 'white', target).toHex8()).toBe('#000000cc');
  });

  test("ignores the sign of APCA's target", () => {
    expect(ensureContrast('#ccc', 'white', -60, { formula: 'apca' }).toHex()).toBe('#8e8e8e');
  });

  test('says what the best is, or gives it', () => {
    expect(() => ensureContrast('red', '#777', 7)).toThrow(
      'target 7 cannot be met on this background: the best is 4.68',
    );
    const best = (background: '#777' | '#666') => ensureContrast('red', background, 7, { orBest: true }).toHex();
    expect([best('#777'), best('#666')]).toEqual(['#000000', '#ffffff']);
  });
});

test.each([
  [() => contrast('red', 'white', 'black' as never), /backdrop/],
  [() => apcaContrast('red', 'white', 'black' as never), /backdrop/],
  [() => isReadable('red', 'white', 'AAA' as never), /level/],
  [() => isReadable('red', 'white', { level: 'A' as never }), /level.*AAA/],
  [() => isReadable('red', 'white', { size: 'huge' as never }), /size.*large/],
  [() => isReadable('red', 'white', { formula: 'wcag3' as never }), /formula.*apca/],
  [() => readabilityLevel('red', 'white', 'large' as never), /size/],
  [() => ensureContrast('red', 'white', 60, 'apca' as never), /formula/],
  [() => ensureContrast('red', 'white', 0.5), /target/],
  [() => ensureContrast('red', 'white', -4.5, { formula: 'wcag' }), /target/],
  [() => setLuminance('red', 1.5), /luminance/],
])('bad argument %# is named', (call, message) => {
  expect(call).toThrow(message);
});

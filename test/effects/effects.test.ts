import { blend as culoriBlend, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyFilter,
  blend,
  combine,
  composeMatrices,
  filterMatrix,
  findConfusions,
  simulateVision,
} from '../../src/effects/index.js';
import { color } from '../../src/index.js';
import { applyMatrix } from '../../src/pixels/index.js';
import { bytes, expectNear, opaqueBytes } from '../support/colors.js';

// All sixteen modes and the CSS filters are compared with Chromium's canvas in test/browser.
test.each([
  'normal',
  'multiply',
  'screen',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'difference',
  'exclusion',
] as const)('%s matches culori', (mode) => {
  fc.assert(
    fc.property(bytes, opaqueBytes, (top, below) => {
      fc.pre(![...top.coords('rgb'), ...below.coords('rgb')].some((byte) => byte % 255 === 0));
      const [r, g, b] = top.coords('srgb');
      const theirs = culoriBlend([below.toHex(), { mode: 'rgb', r, g, b, alpha: top.getAlpha() }], mode);
      expectNear(blend(top, below, mode).coords('srgb'), [theirs.r, theirs.g, theirs.b], 1e-9);
    }),
  );
});

test('blending at the edges', () => {
  expect(
    [
      blend('white', 'black', 'color-dodge'),
      blend('black', 'white', 'color-burn'),
      blend('red', 'transparent', 'multiply'),
      blend('gray', 'red', 'hue'),
    ].map(String),
  ).toEqual(['#000000', '#ffffff', '#ff0000', '#4d4d4d']);
  expect(() => blend('red', 'blue', 'add' as 'hue')).toThrow('mode must be normal');
});

test('lights add, and paints stir', () => {
  const mixes = [
    combine(['red', 'lime'], 'additive'),
    combine(['red', 'lime', 'blue'], 'additive'),
    combine(['blue', 'yellow'], 'subtractive'),
    combine(['red', 'yellow'], 'subtractive'),
    combine(['red', 'white'], 'subtractive'),
  ];
  expect(mixes.map(String)).toEqual(['#ffff00', '#ffffff', '#00ff00', '#ff8000', '#ff8080']);
  expect(combine(['red', 'blue'], 'subtractive', { weights: [1, 0] }).toHex()).toBe('#ff0000');
  fc.assert(
    fc.property(
      bytes,
      fc.constantFrom('additive', 'subtractive' as const),
      (only, method) => combine([only], method).toHex8() === only.toHex8(),
    ),
  );
});

test('filters beyond CSS', () => {
  expect(applyFilter('#404040', filterMatrix({ exposure: 1 })).luminance() / color('#404040').luminance()).toBeCloseTo(
    2,
    0,
  );
  expect(applyFilter('#646464', filterMatrix({ warmth: 1 })).toRgb()).toEqual({ r: 120, g: 100, b: 80, a: 1 });
  expect(applyFilter('white', filterMatrix({ tint: { color: 'teal' } })).toName()).toBe('teal');
  expect(applyFilter('lime', filterMatrix({ luminanceToAlpha: true })).toRgb()).toEqual({
    r: 0,
    g: 0,
    b: 0,
    a: 0.7152,
  });
  expect(() => filterMatrix({ sepia: 2 })).toThrow('sepia must be a number from 0 to 1');
  expect(() => filterMatrix({ blur: 2 } as never)).toThrow('a filter must be brightness');
});

test('matrices compose in order, and pixels take them', () => {
  const steps = [filterMatrix({ invert: 0.2 }), filterMatrix({ brightness: 0.8 }), filterMatrix({ grayscale: 0.5 })];
  const all = composeMatrices(steps);
  expectNear(all, filterMatrix({ invert: 0.2, brightness: 0.8, grayscale: 0.5 }), 1e-12);
  fc.assert(
    fc.property(bytes, (sample) => {
      const filtered = applyFilter(sample, all);
      expect(filtered.equals(steps.reduce((current, step) => applyFilter(current, step), sample))).toBe(true);
      expectNear(
        applyMatrix(Float64Array.of(...sample.coords('srgb'), sample.getAlpha()), all),
        [...filtered.coords('srgb'), filtered.getAlpha()],
        1e-9,
      );
    }),
  );
});

test.each([
  ['protan', filterDeficiencyProt],
  ['deutan', filterDeficiencyDeuter],
  ['tritan', filterDeficiencyTrit],
] as const)("%s applies Machado's matrices to linear light", (vision, oracle) => {
  fc.assert(
    fc.property(opaqueBytes, fc.constantFrom(0, 0.5, 1), (sample, severity) => {
      const [r, g, b] = sample.coords('srgb-linear');
      const theirs = oracle(severity)({ mode: 'rgb', r, g, b });
      expectNear(
        simulateVision(sample, vision, { severity }).coords('srgb-linear'),
        [theirs.r, theirs.g, theirs.b].map((channel) => Math.min(1, Math.max(0, channel))),
        1e-9,
      );
    }),
  );
});

test('achromatopsia keeps luminance and alpha', () => {
  const seen = simulateVision('#ff000080', 'achromatopsia');
  expectNear([seen.getChroma(), seen.luminance(), seen.getAlpha()], [0, 0.2126, 128 / 255], 1e-9);
});

test('confusable pairs are found', () => {
  expect(findConfusions(['#d62728', 'navy', '#2ca02c'])).toMatchObject([{ indexes: [0, 2], vision: 'deutan' }]);
  expect(findConfusions(['black', '#e69f00', '#56b4e9'])).toEqual([]);
});

test('plus-lighter adds light and alpha, and opacity scales alpha', () => {
  expect([blend('#f00', '#808000', 'plus-lighter'), blend('#f006', '#00f6', 'plus-lighter')].map(String)).toEqual([
    '#ff8000',
    '#800080cc',
  ]);
  expect(applyFilter('#f008', filterMatrix({ opacity: 0.5 })).toHex8()).toBe('#ff000044');
});

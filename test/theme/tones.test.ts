import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, fromInt } from '../../src/index.js';
import { hct } from '../../src/spaces/index.js';
import { contrastingTone, egal, tonalPalette, toneContrast } from '../../src/theme/index.js';
import { between, expectNear } from '../support/colors.js';
import { Contrast, TonalPalette } from '../support/material.js';

test("tone helpers match Material's, less its margin of 0.4", () => {
  fc.assert(
    fc.property(between(0, 100), between(0, 100), between(1, 21), (tone, other, ratio) => {
      expect(toneContrast(tone, other)).toBeCloseTo(Contrast.ratioOfTones(tone, other), 9);
      for (const [side, margin] of [
        ['lighter', 0.4],
        ['darker', -0.4],
      ] as const) {
        const [ours, theirs] = [contrastingTone(tone, ratio, side), Contrast[side](tone, ratio)];
        if (theirs >= 0) expect(ours! + margin).toBeCloseTo(theirs, 6);
        if (ours === undefined)
          expect(toneContrast(tone, contrastingTone(tone, ratio, side, { orBest: true }))).toBeLessThan(ratio);
        else expect(toneContrast(tone, ours)).toBeGreaterThanOrEqual(ratio);
      }
    }),
  );
  expect([
    contrastingTone(0, 21, 'lighter'),
    contrastingTone(90, 4.5, 'lighter'),
    contrastingTone(90, 4.5, 'lighter', { orBest: true }),
  ]).toEqual([100, undefined, 100]);
});

test.each(['#0000ff', '#6750a4', '#b3261e', '#00a86b', '#777777'] as const)(
  "the tonal palette of %s matches Material's",
  (hex) => {
    const theirs = TonalPalette.fromInt(color(hex).toInt('argb'));
    for (let tone = 0; tone <= 100; tone += 10) {
      const packed = theirs.tone(tone);
      expectNear(
        tonalPalette(hex).tone(tone).coords('rgb'),
        [(packed >> 16) & 255, (packed >> 8) & 255, packed & 255],
        1.5,
      );
    }
  },
);

const everyHue = Array.from({ length: 360 }, (_, hue) => hue);

test.each([
  ['srgb', 'oklch'],
  ['p3', 'oklch'],
  ['rec2020', 'oklch'],
  ['srgb', 'hct'],
  ['p3', 'hct'],
] as const)('egal: chroma 1 is the most that every hue reaches in %s, by %s', (gamut, space) => {
  const path = space === 'hct' ? ([hct, 'h'] as const) : 'oklch.h';
  for (const lightness of [0.2, 0.5, 0.75, 0.92]) {
    const fits = (chroma: number) => {
      const sample = egal(lightness, chroma, 0, { gamut, space });
      return everyHue.every((hue) => sample.set(path, hue).inGamut(gamut === 'p3' ? 'display-p3' : gamut));
    };
    expect([fits(1), fits(1.02)], `lightness ${lightness}`).toEqual([true, false]);
  }
});

test('egal: chroma scales linearly, and fewer hues allow more', () => {
  const unit = egal(0.6, 1, 20).getChroma();
  expect(egal(0.6, 2.5, 200).getChroma()).toBeCloseTo(unit * 2.5, 12);
  expect(egal(0.6, 1, 20, { hues: [20, 320] }).getChroma()).toBeGreaterThan(unit * 2);
  expect([egal(0, 1, 0), egal(1, 1, 0, { space: 'hct' })].map(String)).toEqual(['#000000', '#ffffff']);
  expect(() => egal(50, 1, 0)).toThrow('lightness must be a number from 0 to 1');
  expect(() => egal(0.5, 1, 0, { hues: [] })).toThrow('hues must');
});

test("a tonal palette is Material's over all hues and tones", () => {
  const tones = [
    ...Array.from({ length: 48 }, (_, index) => index * 2),
    ...Array.from({ length: 21 }, (_, index) => 95 + index / 4),
  ];
  const far = [];
  let count = 0;
  for (let hue = 0; hue < 360; hue += 7) {
    for (const chroma of [4, 16, 48, 120]) {
      const palette = tonalPalette('red', { hue, chroma });
      for (const tone of tones) {
        const theirs = fromInt(TonalPalette.fromHueAndChroma(hue, chroma).tone(tone) & 0xffffff).coords('rgb');
        const gap = Math.max(
          ...palette
            .tone(tone)
            .toGamut()
            .coords('rgb')
            .map((byte, index) => Math.abs(byte - theirs[index])),
        );
        if (gap > 2) far.push([hue, chroma, tone, gap]);
        count++;
      }
    }
  }
  expect(count).toBeGreaterThan(14_000);
  expect(far).toEqual([]);
  expect([tonalPalette('yellow').tone(99).toHex(), tonalPalette('#6750a4').tone(99).toHex()]).toEqual([
    '#ffffd6',
    '#fffbff',
  ]);
});

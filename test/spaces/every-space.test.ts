import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CSS_SPACES } from '../../src/core/spaces/css-spaces.js';
import { color, fromCoords, mix, parseColor } from '../../src/index.js';
import { harmony, sortColors, webSafeColors } from '../../src/palette/index.js';
import { convertPixels, sortPixels } from '../../src/pixels/index.js';
import { MORE_SPACES } from '../../src/spaces/all.js';
import { cam02Jmh, cmyk, deltaE, hct, okhsl, okhsv } from '../../src/spaces/index.js';
import { createTheme } from '../../src/theme/index.js';
import { between, opaqueBytes } from '../support/colors.js';

const SPACES = [...CSS_SPACES, ...MORE_SPACES];
const colors = [...webSafeColors(), ...fc.sample(opaqueBytes, { numRuns: 100, seed: 1 })];
const grays = [color('white'), color('black'), color('gray')];

describe.each(SPACES.map((space) => ({ name: space.name, space })))('$name', ({ space }) => {
  const hue = space.channels.find(({ unit }) => unit === 'deg');

  test('gives every sRGB color back from its coordinates', () => {
    expect(colors.map((each) => fromCoords(space, each.coords(space)).toHex())).toEqual(
      colors.map((each) => each.toHex()),
    );
  });

  test('gives no NaN for any finite coordinates', () => {
    const anyCoord = ({ min, max }: (typeof space.channels)[0]) => {
      const [low, high] = [Math.max(min, -3e38), Math.min(max, 3e38)];
      const near = between(Math.max(low, -400), Math.min(high, 400));
      return fc.oneof(near, near, fc.double({ min: low, max: high, noNaN: true }), fc.constantFrom(low, high));
    };
    fc.assert(
      fc.property(fc.tuple(...space.channels.map(anyCoord)), fc.constantFrom(...SPACES), (coords, other) => {
        const made = fromCoords(space, coords);
        const changed = [made.lighten(0.1), made.mix('teal'), made.mix('teal', 0.5, { space }), made.toGamut()];
        const numbers = [made.coords(other), made.luminance(), made.contrast('white'), deltaE(made, 'teal')];
        expect(`${numbers} ${[made, ...changed].map((each) => [each.toCss(), each.toJSON()])}`).not.toMatch(
          /NaN|Infinity/,
        );
      }),
      { numRuns: 200 },
    );
  });

  test.runIf(space.channels.length === 3)('holds sRGB in bytes', () => {
    const bytes = Uint8Array.from(colors.flatMap((each) => [...each.coords('rgb'), 255]));
    const stored = convertPixels(bytes, 'srgb', space, { out: new Uint8Array(bytes.length) });
    const back = convertPixels(stored, space, 'srgb', { out: new Uint8Array(bytes.length), gamut: 'clip' });
    // A byte of linear light is coarse near black.
    // At pure blue the gamut's edge jumps, so there a hue rounded to a byte has another full saturation in Okhsl and Okhsv.
    const isAtJump = (each: (typeof colors)[0]) =>
      space.name.startsWith('okhs') && Math.abs(each.getHue() - 264.1) < 1.5;
    const isFar = (each: (typeof colors)[0], index: number) =>
      each.luminance() > 0.05 &&
      !isAtJump(each) &&
      deltaE(each, fromCoords('rgb', [...back.slice(index * 4, index * 4 + 3)])) > 4;
    expect(colors.filter(isFar).map(String)).toEqual([]);
  });

  test('mixes with white, black and gray without turning', () => {
    for (const gray of grays) {
      expect(mix(gray, 'gray', 0.5, { space }).getChroma()).toBeLessThan(0.002);
      for (const vivid of [color('red'), color('teal'), color('gold')]) {
        expect([0, 1].map((ratio) => mix(gray, vivid, ratio, { space }).toHex())).toEqual([
          gray.toHex(),
          vivid.toHex(),
        ]);
        if (hue)
          expect(mix(gray, vivid, 0.5, { space }).get([space, hue.key])).toBeCloseTo(vivid.get([space, hue.key]), 6);
      }
    }
  });

  test.runIf(hue)('sorts grays last by hue, as colors and as pixels, and does not turn them', () => {
    const by = [space, hue!.key] as const;
    expect(sortColors(['gray', 'blue', 'white', 'gold'], { by }).map(String)).toEqual([
      '#ffd700',
      '#0000ff',
      '#808080',
      '#ffffff',
    ]);
    expect(
      [...sortPixels(Uint8Array.of(9, 9, 9, 1, 0, 0, 255, 2, 255, 215, 0, 3), by)].filter(
        (_, index) => index % 4 === 3,
      ),
    ).toEqual([3, 2, 1]);
    expect(harmony('gray', 'triadic', { space }).map(String)).toEqual(Array(3).fill('#808080'));
  });
});

test('the light end of a red scale in CAM02 is pink', () => {
  const { tokens } = createTheme({
    background: 'white',
    colors: { red: { keys: ['red'], space: cam02Jmh, ratios: [1.2, 1.5, 2] } },
  });
  for (const token of tokens) expect(Math.abs(token.color.getHue() - 30)).toBeLessThan(12);
});

test.each([
  [190, 100, 5],
  [203.92, 200, 45.73],
  [224, 160, 1],
])('HCT %d %d %d, which no light has, gives a color of that tone', (...coords) => {
  expect(parseColor(fromCoords(hct, coords).toHex()).coords(hct)[2]).toBeCloseTo(coords[2], 0);
});

test('coordinates out of range say what to do', () => {
  expect(() => fromCoords('srgb', [1e39, 0, 0])).toThrow('red must be a number within ±3.4e38, got 1e+39');
  const wide = color('oklch(72.3% 0.219 149.579)');
  expect(() => fromCoords(cmyk, wide.coords(cmyk))).toThrow('toGamut');
  expect(fromCoords(cmyk, wide.toGamut().coords(cmyk)).toHex()).toBe(wide.toHex());
  for (const space of [okhsl, okhsv]) {
    expect(() => fromCoords(space, [30, 50, 50])).toThrow('saturation must be a number from 0 to 1, got 50');
    expect(fromCoords(space, wide.coords(space)).equals(wide)).toBe(true);
  }
});

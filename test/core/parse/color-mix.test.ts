import { color as theirColor } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { expect, test } from 'vitest';
import { HUE_METHODS } from '../../../src/core/grammar/mixing.js';
import { fromCoords, mix, parseColor } from '../../../src/index.js';
import { webSafeColors } from '../../../src/palette/index.js';

test.each([
  ['color-mix(in srgb, red, green, blue)', '#552b55'],
  ['color-mix(in srgb, red 50%)', '#ff000080'],
  ['color-mix(in hsl, #69f, #960)', '#00ff2b'],
  ['color-mix(in hsl increasing hue, #963, #c96)', '#bf8040'],
  ['color-mix(in oklch, oklch(from white l c h), blue)', '#74a3ff'],
  ['color-mix(in srgb, rgb(from rgb(none 0 0) r g b), red)', '#ff0000'],
  ['color-mix(in srgb, rgb(from rgb(none 0 0) calc(r) g b), red)', '#800000'],
])('%s is %s', (text, hex) => {
  expect(parseColor(text).toCss({ format: 'hex' })).toBe(hex);
});

test('a powerless hue goes before the conversion', () => {
  expect(parseColor('color-mix(in hsl, lch(20 0.0015 180), hsl(11 33 44))').get('hsl.h')).toBe(11);
});

test.each([
  'red 50%',
  'red, lime, blue, white',
  'red 10%, lime, blue',
  'red 10%, lime 20%, blue 30%',
  'red 80%, lime 80%, blue',
  '#f008, #0f04 30%, blue',
  'red 0%, lime 0%, blue 0%',
])('a mix of %s is what @csstools/css-color-parser gives', (items) => {
  for (const space of ['lab', 'oklch'] as const) {
    const text = `color-mix(in ${space}, ${items})`;
    const theirs = theirColor(parseComponentValue(tokenize({ css: text }))!) as { channels: number[]; alpha: number };
    expect(parseColor(text).equals(fromCoords(space, theirs.channels, theirs.alpha)), text).toBe(true);
  }
});

test.each(['hsl', 'hwb', 'oklch', 'lch'] as const)(
  'in %s, noise never decides the way between equal or opposite web-safe hues',
  (space) => {
    const at = space.startsWith('h') ? 0 : 2;
    const colors = webSafeColors()
      .filter((each) => each.getChroma() > 0)
      .map((each) => ({
        each,
        exact: each.coords(space).map((coord, index) => (index === at ? Number(coord.toFixed(6)) : coord)),
      }));
    const pairs = colors.flatMap((first) =>
      colors.filter(({ exact }) => Math.abs(exact[at] - first.exact[at]) % 180 === 0).map((second) => [first, second]),
    );
    expect(pairs.length).toBeGreaterThan(colors.length);
    const wrong = pairs.flatMap(([first, second]) =>
      HUE_METHODS.filter((hue) => {
        const expected = mix(fromCoords(space, first.exact), fromCoords(space, second.exact), 0.3, { space, hue });
        return !mix(first.each, second.each, 0.3, { space, hue }).equals(expected, 1e-4);
      }).map((hue) => `${first.each} ${second.each} ${hue}`),
    );
    expect(wrong).toEqual([]);
  },
);

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { getFormat, parseColor, tryColor } from '../../../src/index.js';

const cases: { input: string; hex8?: string; refuse?: string; suggestion?: string }[] = JSON.parse(
  readFileSync('test/data/pasted.json', 'utf8'),
);

const CAUSES: Record<string, RegExp> = {
  bad: /a word, a number or a hex color/,
  '100': /a word, a number or a hex color/,
  '0x80ff0000': /alpha could be first or last/,
  '255, 0, 0': /no function name/,
  'hsl(0, 1.0, 0.5)': /fractions or percentages/,
  'oklch(0,7 0,15 180)': /decimal comma/,
  'rgb(0,5 0 0)': /decimal comma/,
  '#ff00O0': /'O' is not a hex digit/,
  '#ff000': /digits, got 5/,
  rebecapurple: /not a color name/,
  'rbg(1, 2, 3)': /'rbg\(\)' is not a CSS color function/,
  'rgb(1, 2, 3': /closing bracket/,
  'var(--brand)': /needs a page/,
  currentColor: /needs a page/,
  '': /empty/,
};

test.each([
  ...cases.filter(({ hex8 }) => hex8),
  { input: '"#3b82f6",', hex8: '#3b82f6ff' },
  { input: " 'rgb(255 0 0)'; ", hex8: '#ff0000ff' },
  { input: 'LIGHT_BLUE', hex8: '#add8e6ff' },
  { input: 'RGBA 255, 0, 0, 0.2', hex8: '#ff000033' },
  { input: 'rgb(255, 0, 0 / 20%)', hex8: '#ff000033' },
  { input: 'rgb（255，0，0）', hex8: '#ff0000ff' },
  { input: 'color(srgb, 1, 0, 0)', hex8: '#ff0000ff' },
  { input: 'hsl(0, 0, 0)', hex8: '#000000ff' },
  { input: 'hsl(0 1 0.5);', hex8: '#010101ff' },
])('reads $input', ({ input, hex8 }) => {
  expect(parseColor(input).toHex8()).toBe(hex8);
});

test.each(cases.filter(({ refuse }) => refuse))('refuses $input', ({ input, suggestion }) => {
  const result = tryColor(input);
  expect(result).toMatchObject({
    ok: false,
    error: { reason: expect.stringMatching(CAUSES[input]), ...(suggestion && { suggestion }) },
  });
});

test.each([
  'hsv(0 1 1)',
  'hwb(0, 0.2, 0.2)',
  'hsl(0, 100%, 0.5)',
  'cmyk(0, 50, 50, 0)',
  '0xfff',
  'rgb(0 0 0,5)',
  'rgb(1 2 3 0.5)',
])('does not guess at %s', (input) => {
  expect(tryColor(input).ok).toBe(false);
});

test.each(['hsv(240 100% 100%)', 'cmyk(0% 0% 0% 0%)', 'device-cmyk(0 1 1 0)', 'fff', 'red;'])(
  '%s is lenient only',
  (input) => {
    expect((['lenient', 'css', 'strict'] as const).map((mode) => tryColor(input, { mode }).ok)).toEqual([
      true,
      false,
      false,
    ]);
  },
);

test.each([
  ['#fff', 'hex'],
  ['3b82f6', 'hex'],
  ['Light Blue', 'named'],
  ['RGBA(0,0,0,1)', 'rgb'],
  ['"hsl(0 0% 0%)"', 'hsl'],
  ['color(srgb 0 0 0)', 'color'],
  ['device-cmyk(0 0 0 0)', 'cmyk'],
  ['nope', undefined],
])('getFormat(%s) is %s', (input, format) => {
  expect(getFormat(input)).toBe(format);
});

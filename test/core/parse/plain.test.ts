import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlain } from '../../../src/core/parse/plain.js';
import { scanText } from '../../../src/core/parse/text.js';
import { color, parseColor } from '../../../src/index.js';

const often = (usual: string[], odd: string[]) =>
  fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
const number = often(
  ['0', '1', '.5', '0.123', '255', '007'],
  ['', '.', '1.', '1.2.3', '256', '5%', '1e2', '0.12345678901234567'],
);
const odd = ['', '  ', ' ,', ' / ', ' /', '/', ')', ', ', ' '];
const texts = fc.constantFrom(' ', ', ', ',').chain((usual) => {
  const gap = often([usual], odd);
  const alpha = fc.tuple(often([usual === ' ' ? ' / ' : usual], odd), number).map((parts) => parts.join(''));
  const opening = often(['rgb(', 'rgba(', 'color(display-p3 ', 'color(xyz '], ['color(', 'color(rgb ', 'rgb( ']);
  return fc.tuple(opening, number, gap, number, gap, number, fc.option(alpha, { freq: 2 }), often([')'], ['))', ' )']));
});

test('what the short cut reads, the scanner reads alike in every mode', () => {
  const read = fc
    .sample(texts, { seed: 37, numRuns: 5000 })
    .map((parts) => parts.join(''))
    .filter(readPlain);
  expect(read.length).toBeGreaterThan(500);
  for (const text of read)
    for (const mode of ['strict', 'css', 'lenient'] as const)
      expect(readPlain(text), text).toEqual(scanText(text, mode));
});

test('whole bytes in an object are the color of their text, and keep any alpha', () => {
  expect(color({ r: 10, g: -0, b: 255 })).toEqual(color('rgb(10 0 255)'));
  expect(parseColor({ r: 10, g: 0, b: 255, opacity: 0.5 } as never).getAlpha()).toBe(0.5);
});

test('parseColor gives its fallback for what tryColor refuses, and refuses a wrong one at once', () => {
  for (const input of ['tael', null, undefined, { r: 0.2, g: 0.4, b: 0.9 }])
    expect(parseColor(input, { fallback: 'teal' })).toEqual(color('teal'));
  expect(parseColor('red', { fallback: 'teal' })).toEqual(color('red'));
  expect(parseColor('F00', { fallback: 'teal', mode: 'css' })).toEqual(color('teal'));
  expect(() => parseColor('red', { fallback: 'tael' as never })).toThrow('tael');
});

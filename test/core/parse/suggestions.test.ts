import { expect, test } from 'vitest';
import { fromCoords, tryColor } from '../../../src/index.js';
import { cmyk, hsv } from '../../../src/spaces/index.js';

const errorOf = (input: unknown) => {
  const result = tryColor(input);
  return result.ok ? undefined : result.error;
};

test.each([
  ['oklch(1.01 0 0)', 'oklch(1 0 0)'],
  ['rgba(0,0,0,1.5)', 'rgba(0,0,0,1)'],
  ['rgba(0,0,0,50)', 'rgba(0,0,0,50%)'],
  ['oklab(1.2 0 0)', 'oklab(1 0 0)'],
  ['rgb(300 0 0)', undefined],
])('the suggestion for %s is %s', (text, suggestion) => {
  expect(tryColor(text, { mode: 'strict' })).toMatchObject({ error: { suggestion } });
});

test.each([
  [{ h: 210, s: 50, v: 50 }, 'fromCoords(hsv, [h, s, v], alpha)'],
  [{ h: 210, s: 50, b: 50, a: 1 }, 'fromCoords(hsv, [h, s, b], alpha)'],
  [{ c: 0, m: 0, y: 0, k: 0 }, 'fromCoords(cmyk, [c, m, y, k], alpha)'],
  [{ h: 210, w: 10, b: 10 }, "fromCoords('hwb', [h, w, b], alpha)"],
  [{ l: 50, a: 10, b: 10 }, "fromCoords('lab', [l, a, b], alpha)"],
  [{ x: 0.2, y: 0.2, z: 0.2 }, "fromCoords('xyz', [x, y, z], alpha)"],
  [{ h: 210, s: 50 }, 'expected a string'],
])('%j is told what to write', (input, advice) => {
  expect(errorOf(input)).toMatchObject({ code: 'INVALID_INPUT', reason: expect.stringContaining(advice) });
});

test('the advised calls take the advised units', () => {
  expect(fromCoords(hsv, [0, 100, 100], 0.5).toRgbString()).toBe('rgba(255, 0, 0, 0.5)');
  expect(fromCoords(cmyk, [0, 1, 1, 0], 0.5).toRgbString()).toBe('rgba(255, 0, 0, 0.5)');
});

test.each([
  ['222 84% 5%', 'hsl'],
  ['222.2 84% 4.9% / 0.5', 'hsl'],
  ['70% 0.15 180', 'oklch'],
  ['0.7 0.15 180', 'oklch'],
  ['59 130 246', 'rgb'],
])('the bare channels %s are offered in %s()', (channels, name) => {
  expect(errorOf(channels)?.suggestion).toBe(`${name}(${channels})`);
});

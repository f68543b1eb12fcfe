import { expect, test } from 'vitest';
import { color, isReadable, mostReadable, readabilityLevel, tryColor, tryColors } from '../../src/index.js';

test('readability is judged by APCA when asked', () => {
  const apca = { formula: 'apca' } as const;
  expect([isReadable('#888', 'white'), isReadable('#888', 'white', apca)]).toEqual([false, true]);
  expect([readabilityLevel('#888', 'black'), readabilityLevel('#888', 'black', apca)]).toEqual(['AA', 'fail']);
  expect([undefined, apca].map((options) => mostReadable('#888', ['black', 'white'], options))).toEqual([
    color('black'),
    color('white'),
  ]);
});

test.each([
  ['oklch(1.01 0 0)', 'oklch(1 0 0)'],
  ['rgba(0,0,0,1.5)', 'rgba(0,0,0,1)'],
  ['rgba(0,0,0,50)', 'rgba(0,0,0,50%)'],
  ['oklab(1.2 0 0)', 'oklab(1 0 0)'],
  ['rgb(300 0 0)', undefined],
])('the suggestion for %s is %s', (text, suggestion) => {
  expect(tryColor(text, { mode: 'strict' })).toMatchObject({ error: { suggestion } });
});

test('a tree that shares its groups is refused past the limit', () => {
  let tree: unknown = 'red';
  for (let level = 0; level < 22; level++) tree = { a: tree, b: tree };
  expect(tryColors(tree)).toMatchObject({ errors: [{ path: '', error: { code: 'TOO_LONG' } }] });
});

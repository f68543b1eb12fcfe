import { expect, test } from 'vitest';
import { color, isReadable, mostReadable, readabilityLevel } from '../../src/index.js';
import * as lite from '../../src/lite/index.js';

test('readability is judged by APCA when asked', () => {
  const apca = { formula: 'apca' } as const;
  expect([isReadable('#888', 'white'), isReadable('#888', 'white', apca)]).toEqual([false, true]);
  expect([readabilityLevel('#888', 'black'), readabilityLevel('#888', 'black', apca)]).toEqual(['AA', 'fail']);
  expect([undefined, apca].map((options) => mostReadable('#888', ['black', 'white'], options))).toEqual([
    color('black'),
    color('white'),
  ]);
});

test('mostReadable chooses between black and white by default', () => {
  expect([color('#3b82f6').mostReadable(), mostReadable('navy')]).toEqual([color('black'), color('white')]);
  expect(lite.toHex(lite.mostReadable(lite.parseHex('#008')))).toBe('#ffffff');
});

test('mostReadable takes options without candidates', () => {
  const apca = { formula: 'apca' } as const;
  expect(mostReadable('#888').toName()).toBe('black');
  expect(mostReadable('#888', undefined, apca).toName()).toBe('white');
  expect(color('#fff1').mostReadable(undefined, { backdrop: 'black' }).toName()).toBe('white');
  expect(lite.toHex(lite.mostReadable(lite.parseHex('#888'), undefined, apca))).toBe('#ffffff');
});

test('mostReadable passes over what map adds, but refuses other candidates that are no list', () => {
  const fills = [color('navy'), color('gold')];
  for (const choose of [mostReadable, lite.mostReadable])
    expect(fills.map(choose as () => lite.ColorValue).map((ink) => lite.toHex(ink))).toEqual(['#ffffff', '#000000']);
  for (const candidates of [1, null, ''])
    expect(() => mostReadable('navy', candidates as never)).toThrow('expected an array of colors');
});

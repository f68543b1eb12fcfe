import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, fromInt } from '../../src/index.js';
import {
  applyMatrix,
  convertPixels,
  packPixels,
  readPixel,
  sortPixels,
  unpackPixels,
  writePixel,
} from '../../src/pixels/index.js';
import { anyColor, bytes, expectNear, spaceNames } from '../support/colors.js';

const colors = [...fc.sample(bytes, 200), color('black'), color('white'), color('gray')];
const image = Uint8ClampedArray.from(colors.flatMap((sample) => [...sample.coords('rgb'), sample.getAlpha() * 255]));

test.each(spaceNames)('bytes go to %s as coords() has it, and come back', (space) => {
  const floats = convertPixels(image, 'srgb', space);
  expect(floats).toBeInstanceOf(Float32Array);
  expectNear(
    floats,
    colors.flatMap((sample) => [...sample.coords(space), sample.getAlpha()]),
    1e-4,
  );
  expect(convertPixels(floats, space, 'srgb', { out: new Uint8ClampedArray(image.length) })).toEqual(image);
});

test.each(['map', 'clip'] as const)('byte output is brought into gamut as toHex does it: %s', (gamut) => {
  fc.assert(
    fc.property(anyColor, (sample) => {
      const [r, g, b] = convertPixels(Float64Array.of(...sample.coords('xyz'), 1), 'xyz', 'srgb', {
        out: new Uint8Array(4),
        gamut,
      });
      expectNear([r, g, b], color(sample.toHex({ gamut })).coords('rgb'), 1);
    }),
  );
});

test('bytes span each channel, signed ones too', () => {
  const red = Uint8Array.of(255, 0, 0, 255);
  const asBytes = (space: 'hsl' | 'oklab' | 'display-p3') => [
    ...convertPixels(red, 'srgb', space, { out: new Uint8Array(4) }),
  ];
  expect([asBytes('hsl'), asBytes('oklab'), asBytes('display-p3')]).toEqual([
    [0, 255, 128, 255],
    [160, 199, 168, 255],
    [234, 51, 35, 255],
  ]);
});

test('interleaved data is converted in place, and the rest is left alone', () => {
  const vertices = Float32Array.of(7, 8, 1, 0, 0, 1, 9, 7, 8, 0, 0, 1, 0.5, 9);
  const layout = { offset: 2, stride: 7 };
  expect([...convertPixels(vertices, 'srgb', 'rgb', layout)]).toEqual([255, 0, 0, 1, 0, 0, 255, 0.5]);
  convertPixels(vertices, 'srgb', 'hsl', { ...layout, out: vertices });
  expect([...vertices]).toEqual([7, 8, 0, 100, 50, 1, 9, 7, 8, 240, 100, 50, 0.5, 9]);
});

test('a bad buffer is refused before anything is written', () => {
  const out = new Float32Array(8);
  const shared = new Float32Array(12);
  expect(() => convertPixels(new Uint8Array(7), 'srgb', 'lab', { out })).toThrow('source has 7 elements');
  expect(() => convertPixels(new Uint8Array(12).fill(9), 'srgb', 'lab', { out })).toThrow(
    'out must have 12 elements, got 8',
  );
  expect(() => convertPixels(Float32Array.of(1, 1, 1, 1, NaN, 0, 0, 1), 'srgb', 'lab', { out })).toThrow(
    'not finite, in pixel 1',
  );
  expect(() => convertPixels([1, 1, 1, 1] as never, 'srgb', 'lab')).toThrow(TypeError);
  expect(() => convertPixels(out, 'srgb', 'lab', { stride: 3 })).toThrow('stride');
  expect(() => convertPixels(out, 'srgb', 'lab', { offset: 1 })).toThrow('no whole number');
  expect(() => convertPixels(shared.subarray(0, 8), 'srgb', 'lab', { out: shared.subarray(4) })).toThrow('overlap');
  expect(out).toEqual(new Float32Array(8));
  expect(convertPixels(new Uint8Array(0), 'srgb', 'lab')).toHaveLength(0);
});

test('one pixel is read and written as a color', () => {
  const canvas = new Uint8ClampedArray(8);
  writePixel(canvas, 1, '#3366cc80');
  expect([...canvas]).toEqual([0, 0, 0, 0, 0x33, 0x66, 0xcc, 0x80]);
  expect(readPixel(canvas, 1).toJSON()).toBe('#3366cc80');
  const floats = new Float64Array(4);
  writePixel(floats, 0, 'oklch(0.7 0.3 150)', { space: 'oklch' });
  expect(readPixel(floats, 0, { space: 'oklch' }).toJSON()).toBe('oklch(0.7 0.3 150)');
  expect(() => readPixel(canvas, 2)).toThrow('index must be a number from 0 to 1');
});

test.each(['rgba', 'argb', 'abgr', 'bgra'] as const)('%s words match toInt, and unpack', (order) => {
  const words = packPixels(image, order);
  expect([...words]).toEqual(colors.map((sample) => sample.toInt(order)));
  expect(unpackPixels(words, order)).toEqual(image);
  expect(fromInt(words[0], order).equals(colors[0])).toBe(true);
});

test('a matrix is applied in place or not', () => {
  const swapAndFade = [0, 0, 1, 0, 0, 0, 1, 0, 0, 0.2, 2, 0, 0, 0, 0, 0, 0, 0, 0.5, 0];
  const pixel = Uint8Array.of(255, 0, 51, 255);
  expectNear(applyMatrix(pixel, swapAndFade, { out: new Float32Array(4) }), [0.2, 0.2, 2, 0.5], 1e-7);
  expect([...applyMatrix(pixel, swapAndFade)]).toEqual([51, 51, 255, 128]);
  expect(() => applyMatrix(pixel, [1, 2])).toThrow('20 numbers');
});

test('pixels are sorted by any key', () => {
  const sortedBy = (...args: [Parameters<typeof sortPixels>[1], Parameters<typeof sortPixels>[2]?]) => {
    const sorted = sortPixels(Buffer.from(image), ...args);
    return colors.map((_, index) => readPixel(sorted, index).toHex8());
  };
  const expected = (key: (sample: (typeof colors)[0]) => number) =>
    colors.toSorted((first, second) => key(first) - key(second)).map((sample) => sample.toHex8());
  expect(sortedBy('oklch.l')).toEqual(expected((sample) => sample.getLightness()));
  expect(sortedBy('luminance', { order: 'descending' })).toEqual(expected((sample) => -sample.luminance()));
  expect(sortedBy('alpha')).toEqual(expected((sample) => sample.getAlpha()));
  expect(sortedBy((sample) => sample.getChroma())).toEqual(expected((sample) => sample.getChroma()));
});

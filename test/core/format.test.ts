import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, fromInt, parseColor, toCss } from '../../src/index.js';
import { anyColor, bytes, expectNear, spaceNames } from '../support/colors.js';
import { compileLiterals } from '../support/compiler.js';
import { plainColor } from '../support/generate.js';

const STRING_METHODS = [
  'toHex8',
  'toRgbString',
  'toRgbaString',
  'toRgbModern',
  'toHslString',
  'toHslaString',
  'toHslModern',
  'toOklchString',
  'toP3String',
  'toCss',
  'toString',
  'toJSON',
] as const;

const everyString = (sample: ReturnType<typeof color>): string[] => [
  ...STRING_METHODS.map((method) => sample[method]()),
  ...spaceNames.flatMap((format) => [
    sample.toCss({ format }),
    sample.toCss({ format, percent: true }),
    ...(/hsl|hwb|lch/.test(format)
      ? (['deg', 'grad', 'rad', 'turn'] as const).map((angle) => sample.toCss({ format, angle }))
      : []),
  ]),
];

test('each method has its spelling', () => {
  expect(STRING_METHODS.map((method) => color('#f008')[method]())).toEqual([
    '#ff000088',
    'rgba(255, 0, 0, 0.533)',
    'rgba(255, 0, 0, 0.533)',
    'rgb(255 0 0 / 0.533)',
    'hsla(0, 100%, 50%, 0.533)',
    'hsla(0, 100%, 50%, 0.533)',
    'hsl(0 100% 50% / 0.533)',
    expect.stringMatching(/^oklch\(0\.62\d+ 0\.25\d+ 29\.2\d+ \/ 0\.533\)$/),
    'color(display-p3 0.9175 0.2003 0.1386 / 0.533)',
    '#ff000088',
    '#ff000088',
    '#ff000088',
  ]);
  const red = color('red');
  expect([red.toRgbString(), red.toRgbaString(), red.toHslString(), red.toHexShort(), red.toName()]).toEqual([
    'rgb(255, 0, 0)',
    'rgba(255, 0, 0, 1)',
    'hsl(0, 100%, 50%)',
    '#f00',
    'red',
  ]);
  expect([
    color('#f008').toHex(),
    color('#f008').toHexShort(),
    color('#f008').toName(),
    color('#0000').toName(),
  ]).toEqual(['#ff0000', '#f008', null, 'transparent']);
  expect(color('#123456').toHexShort()).toBeNull();
});

test('toCss keeps a color whose lightness oklch() would clamp', () => {
  for (const text of ['lab(0 14 52)', 'lab(100 90 -90)', 'color(srgb 1.5 1 1)']) {
    const given = parseColor(text);
    expect(given.toCss()).toMatch(/^color\(xyz-d65 /);
    expect(parseColor(given.toCss()).toHex({ gamut: 'clip' })).toBe(given.toHex({ gamut: 'clip' }));
  }
});

test('toCss options', () => {
  expect(toCss('oklch(0.7 0.3 180 / 0.5)')).toBe('oklch(0.7 0.3 180 / 0.5)');
  expect(toCss('oklch(0.7 0.3 180)', { percent: true, angle: 'turn' })).toBe('oklch(70% 75% 0.5turn)');
  expect(toCss('rgb(10.56 0 0)', { format: 'rgb', precision: 1, legacy: true })).toBe('rgb(10.6, 0, 0)');
  expect(toCss('hsl(359.99 50% 50%)', { format: 'hsl' })).toBe('hsl(0 50% 50%)');
  expect(() => toCss('red', { format: 'lab', legacy: true })).toThrow('must be rgb or hsl');
  expect(() => toCss('red', { format: 'constructor' as 'lab' })).toThrow(/^format must be hex, rgb/);
  expect(() => toCss('red', { format: 'rgb', precision: 0.5 })).toThrow('precision');
});

test('8-bit colors survive every format', () => {
  fc.assert(
    fc.property(bytes, (sample) => {
      for (const text of everyString(sample)) expect(parseColor(text).toHex8(), text).toBe(sample.toHex8());
      for (const channels of [sample.toRgb(), sample.toHsl(), sample.toOklch()])
        expect(color(channels).toHex8()).toBe(sample.toHex8());
    }),
  );
});

test('every alpha byte survives', () => {
  for (let byte = 0; byte < 256; byte++) expect(color(fromInt(byte, 'rgba').toRgbaString()).toInt('rgba')).toBe(byte);
});

test('whatever is printed is strict, and holds no NaN, -0 or noise', () => {
  const extreme = [
    'lab(50 1e400 -1e400)',
    'hsl(1e400 1e400 1e400)',
    'color(xyz -1e38 1e38 0)',
    'oklch(1e-30 1e30 0)',
    'rgb(-0 -0 -0 / -0)',
  ];
  fc.assert(
    fc.property(
      fc.oneof(
        anyColor,
        fc.constantFrom(...extreme).map((text) => parseColor(text)),
      ),
      (sample) => {
        for (const text of everyString(sample)) {
          expect(() => parseColor(text, { mode: 'strict' })).not.toThrow();
          expect(text).not.toMatch(/NaN|-0[ ,)%]/);
        }
      },
    ),
  );
  expect(color('oklch(0.7 0.1 20)').lighten(0.1).toJSON()).toBe('oklch(0.8 0.1 20)');
});

test('whatever is printed compiles', () => {
  const texts = fc.sample(anyColor, 12).flatMap(everyString);
  expect(compileLiterals(texts).filter(Boolean)).toEqual([]);
});

test('toJSON brings back the same color, missing channels included', () => {
  fc.assert(
    fc.property(anyColor, (sample) => {
      const back = parseColor(JSON.parse(JSON.stringify(sample)));
      expect(back.toJSON()).toBe(sample.toJSON());
      expectNear(back.coords('xyz'), sample.coords('xyz'), 1e-9);
    }),
  );
  fc.assert(fc.property(plainColor, (text) => parseColor(parseColor(text).toJSON()).equals(parseColor(text))));
});

// Strings that releases have written. They must open for good.
test.each([
  '#3366cc',
  '#3366cc01',
  'rgb(10.5 none 0 / 0.25)',
  'hsl(120 50 25)',
  'oklch(0.7 0 none / none)',
  'color(display-p3 1 0 -0.25)',
])('stored %s opens unchanged', (text) => {
  expect(parseColor(text).toJSON()).toBe(text);
});

test('integers', () => {
  const sample = color('#11223344');
  expect((['rgb', 'bgr', 'rgba', 'argb', 'abgr', 'bgra'] as const).map((order) => sample.toInt(order))).toEqual([
    0x112233, 0x332211, 0x11223344, 0x44112233, 0x44332211, 0x33221144,
  ]);
  expect(fromInt(0xff112233 | 0, 'argb').toHex8()).toBe('#112233ff');
  expect(() => fromInt(0x1000000)).toThrow(RangeError);
  expect(() => fromInt(1.5)).toThrow('whole number');
});

test('rounding keeps the bytes', () => {
  expect(color(color('#3366cc01').toRgbaString()).toHex8()).toBe('#3366cc01');
  expect(color(color('#0e0e0e').toHslString()).toHex()).toBe('#0e0e0e');
});

test('grays have no chroma and no hue', () => {
  expect(color('white').toOklchString()).toBe('oklch(1 0 none)');
  expect(color('white').toCss({ format: 'lch' })).toBe('lch(100 0 none)');
  expect(color('gray').toOklchString()).toMatch(/ 0 none\)$/);
  expect(color('gray').toCss({ format: 'lch' })).toBe('lch(53.59 0 none)');
});

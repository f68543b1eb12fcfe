import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Color, color, fromInt, isColor, parseColor } from '../../src/index.js';
import { ryb } from '../../src/spaces/index.js';
import * as palette from '../../src/palette/index.js';
import {
  average,
  classBreaks,
  cosineScale,
  describeColor,
  filterColors,
  findHarmony,
  harmony,
  nearest,
  nearestName,
  presets,
  ramp,
  randomColor,
  randomColors,
  scale,
  sortColors,
  statistics,
  summarize,
  toShortestCss,
  toSvg,
  variants,
} from '../../src/palette/index.js';
import { anyColor, bytes, distance, expectNear, opaqueBytes } from '../support/colors.js';

const hexes = (colors: Color[] | undefined) => colors?.map((each) => each.toCss({ format: 'hex' }));
const names = (colors: Color[] | undefined) => colors?.map((each) => each.toName());
const lightnesses = (colors: Color[]) => colors.map((each) => each.getLightness());

describe('harmonies and variants', () => {
  test.each([
    ['complementary', [10, 190]],
    ['analogous', [10, 340, 40]],
    ['triadic', [10, 130, 250]],
    ['tetradic', [10, 100, 190, 280]],
    ['rectangle', [10, 70, 190, 250]],
    ['split-complementary', [10, 160, 220]],
    ['double-split-complementary', [10, 340, 40, 160, 220]],
    [100, [10, 110, 210, 310]],
    [
      [5, -20],
      [15, 350],
    ],
  ] as const)('%s', (kind, hues) => {
    expect(harmony('oklch(0.6 0.1 10)', kind).map((each) => each.getHue())).toEqual(hues);
  });

  test('in another space, and within a collection', () => {
    expect(names(harmony('red', 'triadic', { space: 'hsl' }))).toEqual(['red', 'lime', 'blue']);
    expect(() => harmony('red', 'triadic', { space: ryb })).toThrow('must have a hue');
    expect(names(findHarmony('red', 'triadic', ['gray', 'navy', 'gold', 'green'], { space: 'hsl' }))).toEqual([
      'red',
      'green',
      'navy',
    ]);
    expect(findHarmony('red', 'complementary', ['gray', 'gold'])).toBeUndefined();
  });

  test('tints, shades and tones start with the color', () => {
    const json = (kind: 'tints' | 'shades' | 'tones') =>
      variants('oklch(0.6 0.1 10 / 0.5)', kind, 2).map((each) => each.toJSON());
    expect(json('tints')).toEqual(['oklch(0.6 0.1 10 / 0.5)', 'oklch(0.8 0.05 10 / 0.5)']);
    expect([json('shades')[1], json('tones')[1]]).toEqual(['oklch(0.3 0.05 10 / 0.5)', 'oklch(0.6 0.05 10 / 0.5)']);
  });

  test.each(['hue-shifted', 'pastel', 'earth'] as const)('%s variants are in sRGB and get darker', (kind) => {
    fc.assert(
      fc.property(anyColor, (sample) => {
        const colors = variants(sample, kind);
        expect(colors.every((each) => each.inGamut())).toBe(true);
        expect(lightnesses(colors)).toEqual(lightnesses(colors).toSorted().reverse());
      }),
    );
  });

  test('a ramp has the same lightnesses for every hue, and can pin its color', () => {
    const reference = lightnesses(Object.values(ramp('gray')));
    fc.assert(
      fc.property(opaqueBytes, (brand) => {
        const steps = Object.values(ramp(brand));
        expect(lightnesses(steps)).toEqual(reference);
        expect(steps.every((step) => step.inGamut())).toBe(true);
        const pinned = Object.values(ramp(brand, { pin: true }));
        expect(hexes(pinned)).toContain(brand.toHex());
        expect(lightnesses(pinned)).toEqual(lightnesses(pinned).toSorted().reverse());
      }),
    );
    expect(Object.keys(ramp('red')).join()).toBe('50,100,200,300,400,500,600,700,800,900,950');
  });
});

describe('scales', () => {
  const gray = (options: palette.ScaleOptions = {}) => scale(['black', 'white'], { space: 'rgb', ...options });
  const levels = (subject: palette.Scale, ...values: number[]) => values.map((value) => subject.at(value).toRgb().r);

  test('positions, domains and easing', () => {
    expect(levels(gray(), -1, 0.2, 2)).toEqual([0, 51, 255]);
    expect(levels(gray({ positions: [0.5, 0.75] }), 0.2, 0.55, 0.8)).toEqual([0, 51, 255]);
    expect(levels(gray({ domain: [100, 0] }), 80)).toEqual([51]);
    expect(levels(gray({ domain: [-10, 0, 100] }), -6, 0, 60)).toEqual([51, 128, 204]);
    expect(levels(gray({ easing: 'ease-in' }), 0.5)).toEqual([64]);
    expect(levels(gray().reverse(), 0.2)).toEqual([204]);
    expect(levels(gray({ closed: true }), 0.1, 0.5, 0.9, 1.1)).toEqual([51, 255, 51, 51]);
    expect(scale(['red', 'blue'], { space: 'hsl', hue: 'longer' }).at(0.5).toName()).toBe('lime');
    expect(names(scale(['red']).sample(2))).toEqual(['red', 'red']);
    expect(names(scale(['red', 'lime', 'blue'], { closed: true }).sample(3))).toEqual(['red', 'lime', 'blue']);
  });

  test('classes', () => {
    expect(levels(gray({ classes: 3 }), 0.3, 0.4, 0.7, 1)).toEqual([0, 128, 255, 255]);
    expect(levels(gray({ classes: [0, 1, 10, 100] }), -5, 1, 9.9, 10, 500)).toEqual([0, 128, 128, 255, 255]);
  });

  test('a spline meets its stops, has no corner there, and never overshoots', () => {
    const spline = scale(['#000', '#c00', '#f00'], { space: 'rgb', smooth: true });
    const red = (at: number) => spline.at(at).get('rgb.r');
    expect(red(0.5)).toBe(204);
    expect((red(0.5001) - red(0.5)) / (red(0.5) - red(0.4999))).toBeCloseTo(1, 2);
    expect(spline.sample(101).every((each) => each.inGamut())).toBe(true);
    expect(scale(['white', 'red', 'black'], { smooth: true }).at(0.2).getHue()).toBeCloseTo(color('red').getHue(), 6);
  });

  test('a spline through a gray keeps each side’s hue', () => {
    const diverging = scale(['oklch(0.5 0.1 240)', 'white', 'oklch(0.5 0.1 40)'], { smooth: true });
    expect([0.4, 0.6].map((at) => diverging.at(at).getHue())).toEqual([240, 40]);
  });

  test('even lightness', () => {
    expectNear(
      lightnesses(scale(['black', 'red', 'yellow', 'white'], { space: 'rgb', evenLightness: true }).sample(6)),
      [0, 0.2, 0.4, 0.6, 0.8, 1],
      0.002,
    );
  });

  test('gradients', () => {
    expect(scale(['red', 'blue'], { hue: 'longer' }).toGradient()).toBe(
      'linear-gradient(90deg in oklch longer hue, #ff0000 0%, #0000ff 100%)',
    );
    expect(gray({ classes: 2 }).toGradient({ type: 'conic', angle: 45 })).toBe(
      'conic-gradient(from 45deg in oklab, #000000 0%, #000000 50%, #ffffff 50%, #ffffff 100%)',
    );
    expect(gray({ smooth: true }).toGradient({ type: 'radial' }).match(/#/g)!.length).toBeGreaterThan(32);
  });

  test('cosine scales and presets', () => {
    const waves = cosineScale({
      offset: [0.5, 0.5, 0.5],
      amplitude: [0.5, 0.5, 0.5],
      frequency: [1, 1, 1],
      phase: [0, 0.5, 0.25],
    });
    expect(hexes(waves.sample(3))).toEqual(['#ff0080', '#00ff80', '#ff0080']);
    expect(
      Object.values(presets)
        .flat()
        .filter((stop) => !color(stop).inGamut()),
    ).toEqual([]);
  });
});

describe('classes of data', () => {
  test('each method', () => {
    const data = [1, 2, 3, 10, 11, 12, 98, 99, 1000];
    expect(classBreaks(data, 3)).toEqual([1, 334, 667, 1000]);
    expect(classBreaks(data, 4, { method: 'quantile' })).toEqual([1, 3, 11, 98, 1000]);
    expect(classBreaks(data, 3, { method: 'logarithmic' })).toEqual([1, 10, 100, 1000]);
    expect(classBreaks(data, 4, { method: 'jenks' })).toEqual([1, 10, 98, 1000, 1000]);
    expect(summarize([2, 4, 4, 4, 5, 5, 7, 9])).toEqual({
      count: 8,
      min: 2,
      max: 9,
      mean: 5,
      median: 4.5,
      deviation: 2,
    });
  });

  test('Jenks is as good as trying every split', () => {
    const spread = (group: number[]) => summarize(group).deviation ** 2 * group.length;
    const best = (data: number[], count: number): number =>
      count === 1
        ? spread(data)
        : Math.min(
            ...data.slice(1).map((_, cut) => spread(data.slice(0, cut + 1)) + best(data.slice(cut + 1), count - 1)),
          );
    fc.assert(
      fc.property(
        fc.array(fc.nat(40), { minLength: 5, maxLength: 12 }),
        fc.integer({ min: 1, max: 4 }),
        (data, count) => {
          fc.pre(new Set(data).size >= count);
          const edges = classBreaks(data, count, { method: 'jenks' }).slice(0, -1);
          const groups = edges.map((edge, index) =>
            data.filter((value) => value >= edge && !(value >= edges[index + 1])),
          );
          expect(groups.reduce((total, group) => total + spread(group), 0)).toBeCloseTo(
            best(
              data.toSorted((first, second) => first - second),
              count,
            ),
            6,
          );
        },
      ),
    );
  });
});

describe('collections', () => {
  const colors = ['navy', 'gray', 'gold', 'red', 'crimson', 'white'] as const;

  test('nearest', () => {
    expect([nearest('#e00', colors).toName(), nearestName('#fe6348'), nearestName('#f000')]).toEqual([
      'red',
      'tomato',
      'transparent',
    ]);
    expect([Object.keys(palette.namedColors()).length, new Set(hexes(palette.webSafeColors())).size]).toEqual([
      148, 216,
    ]);
    expect(palette.nearestWebSafe('#3b82f680').toHex8()).toBe('#3399ff80');
  });

  test('sort and filter', () => {
    expect(names(sortColors(colors, [{ by: 'oklch.h' }, { by: 'luminance', order: 'descending' }]))).toEqual([
      'crimson',
      'red',
      'gold',
      'navy',
      'white',
      'gray',
    ]);
    expect(names(sortColors(colors, { by: { deltaE: 'red' } }))!.slice(0, 2)).toEqual(['red', 'crimson']);
    expect(names(filterColors(colors, { by: 'hsl.h', min: 340, max: 10 }))).toEqual(['red', 'crimson']);
    expect(
      names(
        filterColors(colors, [
          { by: { contrast: 'white' }, min: 4.5 },
          { by: (each) => each.getLightness(), min: 0.5 },
        ]),
      ),
    ).toEqual(['crimson']);
  });

  test('statistics and average go around the hue circle', () => {
    const reds = ['hsl(350 50% 50%)', 'hsl(10 50% 50%)', 'hsl(30 50% 50%)', 'gray'] as const;
    expect(statistics(reds, 'hsl.h')).toMatchObject({ count: 3, min: 350, max: 30, mean: 10, median: 10 });
    expect(statistics(['black', 'white'], 'luminance')).toMatchObject({ mean: 0.5, deviation: 0.5 });
    expect(average(reds, { space: 'hsl' }).get('hsl.h')).toBe(10);
    expect(average(['red', 'cyan'], { space: 'hsl' }).toHex()).toBe('#808080');
    expect(average(['black', 'white'], { space: 'rgb', weights: [4, 1] }).toHex()).toBe('#333333');
    expect(average(['red', 'transparent']).toHex8()).toBe('#ff000080');
  });

  test('100,000 colors or values are handled', () => {
    const many = Array.from({ length: 100_000 }, (_, index) => fromInt(index * 167));
    expect(nearest(many[777], many)).toEqual(many[777]);
    expect(sortColors(many, { by: 'oklch.l' })[0].toName()).toBe('black');
    expect(statistics(many, 'oklch.h').count).toBeGreaterThan(99_000);
    expect(average(many).inGamut()).toBe(true);
    expect(
      classBreaks(
        many.map((_, index) => index),
        5,
        { method: 'jenks' },
      ),
    ).toEqual([0, 20_000, 40_000, 60_000, 80_000, 99_999]);
  });
});

describe('words and pictures', () => {
  test.each([
    ['red', { family: 'red', temperature: 'warm', character: 'pure', brightness: 0.299 }],
    ['orange', { family: 'orange' }],
    ['lightblue', { family: 'cyan', overtone: 'blue', temperature: 'cool' }],
    ['navy', { family: 'blue', character: 'shaded', overtone: undefined }],
    ['hotpink', { family: 'pink', character: 'tinted' }],
    ['gray', { achromatic: true, family: 'gray', temperature: 'neutral', character: 'toned' }],
  ] as const)('%s is described', (name, description) => {
    expect(describeColor(name)).toMatchObject(description);
  });

  test('the shortest spelling', () => {
    const texts = [
      '#ff0000',
      'white',
      '#000080',
      'transparent',
      'rgb(1 2 3 / 0.2)',
      'oklch(0.7 0.3 150 / 0.5)',
    ] as const;
    expect(texts.map((text) => toShortestCss(text))).toEqual([
      'red',
      '#fff',
      'navy',
      '#0000',
      '#01020333',
      'oklch(.7 .3 150/.5)',
    ]);
    fc.assert(fc.property(bytes, (sample) => color(toShortestCss(sample)).toHex8() === sample.toHex8()));
    fc.assert(
      fc.property(
        anyColor,
        (sample) =>
          isColor(toShortestCss(sample)) &&
          (sample.inGamut() || distance(parseColor(toShortestCss(sample)), sample) < 0.002),
      ),
    );
  });

  test('names in an SVG stay text', () => {
    const svg = toSvg({ '<script>"&\0': '#ff000080', ink: 'black' }, { labels: true, columns: 1, size: 10 });
    expect(svg).toContain('&#60;script&#62;&#34;&#38;\ufffd');
    expect(svg).toContain('fill="#ff0000" fill-opacity="0.502"');
    expect(svg).toContain('viewBox="0 0 10 20"');
  });
});

describe('random colors', () => {
  test('a seed decides them', () => {
    expect(randomColors(5, { seed: 'a' })).toEqual(randomColors(5, { seed: 'a' }));
    expect(randomColor({ seed: 1 })).not.toEqual(randomColor({ seed: 2 }));
    expect(new Set(hexes(randomColors(100))).size).toBeGreaterThan(90);
  });

  test.each([
    ['dark', (each: Color) => each.isDark()],
    ['pastel', (each: Color) => each.getLightness() > 0.85],
    ['warm', (each: Color) => describeColor(each).temperature === 'warm'],
    ['cool', (each: Color) => describeColor(each).temperature === 'cool'],
    ['neutral', (each: Color) => each.getChroma() < 0.02],
  ] as const)('%s ones are so, and inside sRGB', (range, holds) => {
    expect(randomColors(200, { seed: 1, range }).every((each) => holds(each) && each.inGamut())).toBe(true);
  });

  test('around a color, and from a weighted theme', () => {
    expect(
      randomColors(100, { seed: 1, around: 'teal', spread: 0.05 }).every((each) => each.equals('teal', 0.05)),
    ).toBe(true);
    const colors = randomColors(1000, {
      seed: 1,
      theme: [{ range: 'dark', weight: 3 }, { around: 'red', weight: 0 }, { range: 'light' }],
    });
    expect(colors.filter((each) => each.isDark()).length / 1000).toBeCloseTo(0.75, 1);
  });
});

test.each([
  [() => scale([]), 'stops must hold a color'],
  [() => nearest('red', []), 'candidates must hold a color'],
  [() => average([]), 'colors must hold a color'],
  [() => scale(['red']).sample(0), 'count must be'],
  [() => scale(['red']).sample(1e12), 'count must be'],
  [() => scale(['red']).at(NaN), 'value must be a finite number'],
  [() => scale(['red', 'blue'], { positions: [1, 0] }), 'positions must be'],
  [() => scale(['red', 'blue'], { easing: () => NaN }).at(0), 'easing'],
  [() => classBreaks([1, NaN], 2), 'data[1] must be a finite number'],
  [() => classBreaks([], 2), 'data must be an array with a number'],
  [() => classBreaks([0, 1], 2, { method: 'logarithmic' }), 'above 0'],
  [() => classBreaks([1, 1, 1], 2, { method: 'jenks' }), 'distinct'],
  [() => harmony('red', 'square' as 'triadic'), 'harmony must be complementary'],
  [() => harmony('red', 0), 'hue step'],
  [() => variants('red', 'tint' as 'tints'), 'kind must be tints'],
  [() => randomColor({ range: 'loud' as 'any' }), 'range must be any'],
  [() => sortColors(['red'], { by: 'size' as 'alpha' }), 'must be'],
])('bad input %# says: %s', (call, message) => {
  expect(call).toThrow(message);
});

import ColorJs from 'colorjs.io';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { apcaContrast, color, contrast, parseColor } from '../../src/index.js';
import { MORE_SPACES } from '../../src/spaces/all.js';
import * as spaces from '../../src/spaces/index.js';
import { createTheme, tryTheme } from '../../src/theme/index.js';
import { anyColor, between, expectNear, opaqueBytes, spaceNames } from '../support/colors.js';

const theme = createTheme({
  background: { keys: ['#cacaca'], lightness: 97 },
  colors: {
    blue: { keys: ['#5cdbff', '#0000ff'], ratios: [3, 4.5] },
    red: { keys: ['#ff0000'], ratios: { danger: 4.5, dangerBorder: 3 } },
  },
});
const dark = theme.with({ lightness: 8, contrast: 1.2, saturation: 0.8 });
const onWhite = (ratios: Record<string, number>) =>
  createTheme({ background: 'white', colors: { gray: { keys: ['gray'], ratios } } });

function declarations(css: string) {
  const found: [string, string][] = [];
  postcss.parse(css).walkDecls(({ prop, value }) => void found.push([prop, value]));
  return found;
}

describe('the guarantee', () => {
  const keys = fc.array(
    fc.oneof(
      opaqueBytes,
      anyColor.map((key) => key.alpha(1)),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const scales = fc.record({ keys, space: fc.constantFrom(...spaceNames, ...MORE_SPACES), smooth: fc.boolean() });
  const backgrounds = fc.oneof(opaqueBytes, fc.record({ keys, lightness: between(0, 100) }));
  const formats = ['hex', ...spaceNames] as const;

  test.each([
    ['wcag', contrast, between(1, 12)],
    ['apca', apcaContrast, between(10, 90)],
  ] as const)('holds in every format, for 1,500 random %s themes', (formula, measure, sizes) => {
    const ratios = fc.array(
      fc
        .tuple(sizes, fc.constantFrom(1, 1, -0.5))
        .map(([size, sign]) => Math.sign(sign) * Math.max(size * Math.abs(sign), formula === 'wcag' ? 1 : 10)),
      { minLength: 1, maxLength: 3 },
    );
    fc.assert(
      fc.property(
        backgrounds,
        scales,
        ratios,
        between(0.8, 1.2),
        between(0, 1.3),
        (background, scale, targets, stretch, saturation) => {
          const made = createTheme({
            background,
            colors: { ink: { ...scale, ratios: targets } },
            formula,
            contrast: stretch,
            saturation,
            orBest: true,
          });
          const printed = formats.map((format) => made.toPairs({ format }));
          for (const token of made.tokens) {
            const goal = Math.abs(token.target!);
            if (token.contrast < goal) {
              expect(['#000000', '#ffffff']).toContain(token.color.toHex());
              continue;
            }
            const reached = printed.map((pairs) => Math.abs(measure(pairs[token.name], pairs.background)));
            expect(Math.min(...reached)).toBeGreaterThanOrEqual(goal);
            expect(Math.max(...reached)).toBeLessThan(goal * 1.02);
          }
        },
      ),
      { numRuns: 1500 },
    );
  });

  test('holds for wide-gamut values, by true luminance too', () => {
    const wide = createTheme({
      background: 'white',
      colors: { green: { keys: ['color(display-p3 0 0.8 0.2)'], ratios: { a: 2.5, b: 4.5, c: 7 } } },
    });
    const values = declarations(wide.toCss({ wideGamut: true })).filter(([, value]) => value.includes('display-p3'));
    expect(values.length).toBeGreaterThan(0);
    for (const [property, value] of values) {
      const goal = wide.tokens.find(({ name }) => `--${name}` === property)!.target!;
      expect(parseColor(value).inGamut()).toBe(false);
      expectNear(
        [contrast(parseColor(value), 'white') / goal, new ColorJs(value).contrastWCAG21('white') / goal],
        [1.01, 1.01],
        0.01,
      );
    }
  });

  test('a target that cannot be met names its token and the best there is', () => {
    const config = { background: '#777', colors: { blue: { keys: ['blue'], ratios: [3, 7] } } } as const;
    expect(() => createTheme(config)).toThrow(
      "colors.blue.ratios[1]: 'blue200' cannot reach 7: the best possible is 4.68",
    );
    expect(createTheme({ ...config, orBest: true }).colors.blue200.toName()).toBe('black');
    expect(() => createTheme({ ...config, formula: 'apca' })).toThrow('APCA measures nothing');
  });

  test('the ends of the range are met', () => {
    expect(onWhite({ same: 1, aa: 4.5, most: 21 }).toPairs()).toMatchObject({ aa: '#767676', most: '#000000' });
    expect(onWhite({ same: 1 }).tokens[0].contrast).toBeLessThan(1.02);
  });

  test('on a mid-light background it finds the darker blue', () => {
    const { blue100 } = createTheme({
      background: '#ffa751',
      colors: { blue: { keys: ['blue'], ratios: [4.5] } },
    }).colors;
    expect(blue100.luminance()).toBeLessThan(color('#ffa751').luminance());
    expectNear([contrast(blue100, '#ffa751'), blue100.getHue() / 100], [4.545, 2.64], 0.045);
  });
});

describe('tokens', () => {
  test('are named by rank, negative ones below 100 and on the other side', () => {
    const mixed = createTheme({
      background: '#bbb',
      colors: { gray: { keys: ['gray'], ratios: [4.5, -1.1, 3, -1.5, -1.3] } },
    });
    expect(mixed.tokens.map(({ name, target }) => [name, target])).toEqual([
      ['gray25', -1.5],
      ['gray50', -1.3],
      ['gray75', -1.1],
      ['gray100', 3],
      ['gray200', 4.5],
    ]);
    expect(mixed.colors.gray75.luminance()).toBeGreaterThan(mixed.background.luminance());
  });

  test('with() makes a new theme', () => {
    expectNear(
      [theme, dark].map(({ background }) => background.get('lab.l')),
      [97, 8],
      0.3,
    );
    expect(dark.tokens.map(({ target }) => target)).toEqual([3.4, 5.2, 5.2, 3.4]);
    expect(dark.colors.danger.getChroma()).toBeLessThan(
      theme.with({ lightness: 8, contrast: 1.2 }).colors.danger.getChroma(),
    );
    const changed = theme.with({
      colors: { red: null, blue: { ratios: [7] }, brand: { keys: ['#0066ff'], ratios: [], pin: true } },
    });
    expect(Object.keys(changed.colors)).toEqual(['blue100', 'brand']);
    expect(changed.with({ lightness: 10, saturation: 0 }).colors.brand.toHex()).toBe('#0066ff');
    expect(theme.with({ background: 'black' }).background.toName()).toBe('black');
    expect([Object.keys(theme.colors).length, Object.isFrozen(theme), Object.isFrozen(theme.colors)]).toEqual([
      4,
      true,
      true,
    ]);
  });

  test('may not collide', () => {
    expect(() => theme.with({ colors: { red: { ratios: { blue100: 3 } } } })).toThrow("two tokens are named 'blue100'");
    expect(() => onWhite({ background: 3 })).toThrow('two tokens');
    expect(() => onWhite({ 'a.b': 3, a_b: 4 }).toDesignTokens()).toThrow('would have the same name');
  });
});

describe('outputs', () => {
  const light = onWhite({ ink: 21 });
  const night = light.with({ lightness: 0 });
  const flat = (css: string) => css.replace(/\s+/g, ' ').trim();

  test('custom properties, with each way to switch', () => {
    const base = ':root { --background: #ffffff; --ink: #000000; }';
    expect(flat(light.toCss({ dark: night }))).toBe(
      `${base} @media (prefers-color-scheme: dark) { :root { --background: #000000; --ink: #ffffff; } }`,
    );
    expect(flat(light.toCss({ dark: night, darkSelector: '[data-theme="dark"]' }))).toBe(
      `${base} [data-theme="dark"] { --background: #000000; --ink: #ffffff; }`,
    );
    expect(flat(light.toCss({ dark: night, scheme: 'light-dark', prefix: 'my-', selector: '.app' }))).toBe(
      '.app { --my-background: light-dark(#ffffff, #000000); --my-ink: light-dark(#000000, #ffffff); } .app { color-scheme: light dark; }',
    );
    expect(() => light.toCss({ dark })).toThrow('in only one of');
  });

  test.each([
    ['.a', '.dark', '.a.dark, .dark .a'],
    ['.a:not(.dark)', '.dark', '.a.dark, .dark .a'],
    [':root:not(.dark)', '.dark', '.dark'],
    [':root, :host', '.dark', '.dark, :host(.dark), :is(:host:host-context(.dark))'],
    ['.a, .b', 'html.dark', ':is(.a, .b):is(html.dark), :is(html.dark) :is(.a, .b)'],
    // These were written to go together.
    [':root, .light', '.dark', '.dark'],
    ['.a', '.a.dark', '.a.dark'],
    ['[data-mode=day]', '[data-mode=dim]', '[data-mode=dim]'],
  ])('under %s, the dark theme of %s is at %s', (selector, darkSelector, scoped) => {
    expect(light.toCss({ dark: night, selector, darkSelector })).toContain(`}\n${scoped} {`);
  });

  test('a spread of a theme serves as the dark one', () => {
    expect(light.toCss({ dark: { ...night } })).toBe(light.toCss({ dark: night }));
  });

  test('a pinned color outside sRGB has one fallback in every export', () => {
    const key = 'color(display-p3 1 0.1 0.55)';
    const pinned = light.with({ colors: { pink: { keys: [key], ratios: {}, pin: true } } });
    const hex = pinned.toPairs().pink;
    expect([pinned.colors.pink.toHex(), pinned.toDesignTokens().pink.$value.hex]).toEqual([hex, hex]);
    for (const css of [pinned.toCss(), pinned.toCss({ wideGamut: true }), pinned.toTailwind()])
      expect(css.match(/(?<=pink: ).*(?=;)/g)).toEqual([hex, key]);
  });

  test('names and selectors stay text', () => {
    const css = onWhite({ 'a: red; } </style><b c': 3, größe: 4 }).toCss();
    expect(css).not.toContain('<');
    expect(declarations(css).map(([property]) => property.replace(/\\\w{6}/g, '_'))).toEqual([
      '--background',
      '--a__red______style__b_c',
      '--größe',
    ]);
    for (const selector of ['a{}b', 'a;', '</style>', 'a /*', '[a="b]', ':not(a', '@import x', ''])
      expect(() => light.toCss({ selector })).toThrow('selector must be');
  });

  test('Tailwind compiles the @theme block', async () => {
    const tailwind = await compile(`${theme.toTailwind({ dark, wideGamut: true })}@tailwind utilities;`);
    const css = tailwind.build(['text-blue200', 'border-dangerBorder', 'bg-background']);
    expect(declarations(css)).toEqual(
      expect.arrayContaining([
        ['color', 'var(--color-blue200)'],
        ['border-color', 'var(--color-dangerBorder)'],
        ['--color-blue200', theme.colors.blue200.toHex()],
        ['--color-blue200', dark.colors.blue200.toHex()],
      ]),
    );
  });

  test('design tokens follow the Format and Color modules', () => {
    const tokens = JSON.parse(JSON.stringify(onWhite({ '$a.{b}': 4.5 }).toDesignTokens()));
    expect(Object.keys(tokens)).toEqual(['background', '_a__b_']);
    expect(tokens._a__b_).toEqual({
      $type: 'color',
      $value: { colorSpace: 'srgb', components: [118 / 255, 118 / 255, 118 / 255], alpha: 1, hex: '#767676' },
    });
  });
});

describe('storage', () => {
  const reload = (data: unknown, options?: Parameters<typeof tryTheme>[1]) => {
    const result = tryTheme(data, options);
    if (!result.ok) throw new Error(result.errors[0].message);
    return result.value;
  };

  test('a theme comes back the same, in any space', () => {
    expect(MORE_SPACES).toHaveLength(Object.values(spaces).filter((value) => typeof value === 'object').length);
    for (const space of MORE_SPACES) {
      const saved = dark.with({ colors: { blue: { space, smooth: true, pin: 'oklch(0.5 0.3 260)' } } });
      expect(reload(`\ufeff${JSON.stringify(saved)}`).toPairs()).toEqual(saved.toPairs());
    }
  });

  test('a space of your own must be handed in', () => {
    const space = spaces.defineSpace({
      name: 'mine',
      channels: [{ key: 'a' }, { key: 'b' }, { key: 'c' }],
      base: 'lab',
      toBase: (coords) => coords,
      fromBase: (coords) => coords,
    });
    const saved = theme.with({ colors: { blue: { space } } });
    expect(tryTheme(saved.toJSON())).toMatchObject({ errors: [{ path: 'colors.blue.space' }] });
    expect(reload(saved.toJSON(), { spaces: [space] }).toPairs()).toEqual(saved.toPairs());
  });

  // Written by the first release. It must open, whole, for good.
  test('format version 1 opens', () => {
    const text = readFileSync('test/data/theme-v1.json', 'utf8');
    expect(JSON.parse(JSON.stringify(reload(text)))).toEqual(JSON.parse(text));
    expect(Object.keys(reload(text).colors)).toEqual(['blue', 'blue50', 'blue100', 'danger']);
  });

  test('every fault is reported with its path', () => {
    const result = tryTheme({
      version: 2,
      background: { keys: [], lightness: 101 },
      colors: { blue: { keys: ['blu', '#0008'], ratios: [0.5, '3'], smoth: true }, red: 5 },
      formula: 'wcag3',
    });
    expect(result.ok || result.errors.map(({ path }) => path).sort()).toEqual([
      'background.keys',
      'background.lightness',
      'colors.blue.keys[0]',
      'colors.blue.keys[1]',
      'colors.blue.ratios[0]',
      'colors.blue.ratios[1]',
      'colors.blue.smoth',
      'colors.red',
      'formula',
      'version',
    ]);
    fc.assert(
      fc.property(
        fc.oneof(fc.anything(), fc.record({ background: fc.anything(), colors: fc.anything() })),
        (data) => typeof tryTheme(data).ok === 'boolean',
      ),
    );
  });
});

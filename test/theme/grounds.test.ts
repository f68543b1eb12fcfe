// Tokens that lie on other tokens.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apcaContrast, contrast, parseColor } from '../../src/index.js';
import { createTheme, type ThemeConfig, tryTheme } from '../../src/theme/index.js';
import { between, opaqueBytes } from '../support/colors.js';

const system = createTheme({
  background: 'white',
  colors: {
    label: { keys: ['blue'], ratios: { label: 4.5 }, on: ['button', 'hover'] },
    brand: { keys: ['blue'], ratios: { button: 5, hover: 7 } },
    surface: { keys: ['gray'], ratios: { card: 1.2 } },
    text: { keys: ['gray'], ratios: { muted: 4.5 }, on: ['background', 'card'] },
  },
});

const messagesOf = (colors: object) => {
  const result = tryTheme({ background: 'white', colors });
  return result.ok ? [] : result.errors.map(({ message }) => message);
};

test('a target is met on each of them, as printed, and narrowly on the hardest', () => {
  const cases = fc.record({
    key: opaqueBytes,
    lightness: fc.oneof(between(0, 15), between(92, 100)),
    card: between(1.05, 1.5),
    format: fc.constantFrom('hex', 'rgb', 'oklch', 'hsl'),
    formula: fc.constantFrom('wcag', 'apca'),
  });
  fc.assert(
    fc.property(cases, ({ key, lightness, card, format, formula }) => {
      const isWcag = formula === 'wcag';
      const target = isWcag ? 4.5 : 45;
      const pairs = createTheme({
        background: { keys: ['gray'], lightness },
        formula,
        colors: {
          surface: { keys: [key], ratios: { card: isWcag ? card : card * 10 } },
          text: { keys: [key], ratios: { muted: target }, on: ['background', 'card'] },
        },
      }).toPairs({ format });
      const measure = isWcag ? contrast : apcaContrast;
      const least = Math.min(...[pairs.background, pairs.card].map((ground) => Math.abs(measure(pairs.muted, ground))));
      expect(least).toBeGreaterThanOrEqual(target);
      expect(least).toBeLessThan(target * 1.02);
    }),
    { numRuns: 60 },
  );
});

test('the order of the config does not matter, and a dark theme works them out anew', () => {
  for (const { colors, tokens } of [system, system.with({ lightness: 5 })]) {
    const least = Math.min(colors.label.contrast(colors.button), colors.label.contrast(colors.hover));
    expect(least).toBeGreaterThanOrEqual(4.5);
    expect(tokens[0]).toMatchObject({ name: 'label', target: 4.5, contrast: least });
  }
});

test('a token lies between a dark and a light one', () => {
  const { colors } = createTheme({
    background: 'white',
    colors: {
      night: { keys: ['black'], ratios: {}, pin: true },
      focus: { keys: ['red'], ratios: { ring: 3 }, on: ['background', 'night'] },
    },
  });
  expect(Math.min(colors.ring.contrast('white'), colors.ring.contrast('black'))).toBeGreaterThanOrEqual(3);
});

test('they reach every export, and are stored', () => {
  const hex = system.colors.label.toHex();
  expect(system.toCss()).toContain(`--label: ${hex};`);
  expect(system.toTailwind()).toContain(`--color-label: ${hex};`);
  expect(system.toDesignTokens().label.$value.hex).toBe(hex);
  const [stored] = [JSON.stringify(system)].map(tryTheme);
  expect(stored.ok && stored.value.toPairs()).toEqual(system.toPairs());
});

test('wide-gamut values hold on the wide values of what they lie on', () => {
  const vivid = ['color(display-p3 0 0.8 0.3)'] as const;
  const css = system
    .with({ colors: { surface: { keys: vivid, ratios: { card: 2.3 } }, text: { keys: vivid } } })
    .toCss({ wideGamut: true });
  const valuesOf = (name: string) => [...css.matchAll(RegExp(`--${name}: (.*);`, 'g'))].map(([, text]) => text);
  expect(valuesOf('card')).toHaveLength(2);
  for (const text of valuesOf('muted'))
    for (const card of valuesOf('card'))
      expect(contrast(parseColor(text), parseColor(card))).toBeGreaterThanOrEqual(4.5);
});

test('a target holds on a pin outside sRGB, however that is printed', () => {
  const onPin = (key: string) => ({
    brand: { keys: [key], ratios: {}, pin: true },
    label: { keys: ['gray'], ratios: { label: 4.5 }, on: ['brand'] },
  });
  const theme = createTheme({ background: 'white', colors: onPin('oklch(0.5 0.3 250)') } as ThemeConfig);
  for (const format of ['hex', 'oklch', 'display-p3'] as const) {
    const { label, brand } = theme.toPairs({ format });
    expect(contrast(label, brand)).toBeGreaterThanOrEqual(4.5);
  }
  expect(messagesOf(onPin('oklch(0.55 0.2 240)'))).toEqual([expect.stringContaining("'brand' lies outside sRGB")]);
});

test('a cycle, an unknown name and a target out of reach are named', () => {
  const scale = (name: string, ratio: number, ...on: string[]) => ({ keys: ['red'], ratios: { [name]: ratio }, on });
  expect(messagesOf({ a: scale('one', 2, 'two'), b: scale('two', 2, 'one') })).toEqual([
    "colors.b.on: a token cannot lie on itself: 'one' on 'two' on 'one'",
  ]);
  expect(messagesOf({ a: scale('one', 2, 'crad') })).toEqual([expect.stringContaining("no token is named 'crad'")]);
  expect(messagesOf({ a: scale('mid', 4.5, 'background'), b: scale('ink', 7, 'mid') })).toEqual([
    expect.stringMatching(/'ink' cannot reach 7 on 'mid': the best possible is 4\.\d+/),
  ]);
  expect(messagesOf({ a: scale('one', 2) })).toEqual([expect.stringContaining('colors.a.on')]);
});

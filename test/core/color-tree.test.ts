import { describe, expect, test } from 'vitest';
import { color, ColorParseError, createColor, defineColors, tryColors } from '../../src/index.js';
import { errorsByLine } from '../support/compiler.js';

describe('design tokens', () => {
  test('keep their shape', () => {
    const tokens = defineColors({
      brand: '#3b82f6',
      text: { muted: 'oklch(55% 0.02 260)' },
      chart: ['red', [0, 170, 255]],
      ink: color('black'),
    });
    expect(JSON.parse(JSON.stringify(tokens))).toEqual({
      brand: '#3b82f6',
      text: { muted: 'oklch(0.55 0.02 260)' },
      chart: ['#ff0000', '#00aaff'],
      ink: '#000000',
    });
  });

  test('every fault is reported with its path', () => {
    const result = tryColors({
      ok: 'red',
      text: { muted: 'gry', 'a.b': null },
      chart: ['red', '#0a', [300, 0, 0]],
      when: new Date(0),
    });
    expect(result.ok || result.errors.map(({ path, error }) => [path, error.code])).toEqual([
      ['text.muted', 'INVALID_NAME'],
      ['text["a.b"]', 'INVALID_INPUT'],
      ['chart[1]', 'INVALID_HEX'],
      ['chart[2]', 'OUT_OF_RANGE'],
      ['when', 'INVALID_INPUT'],
    ]);
    expect(() => defineColors({ text: { muted: 'gry' as 'gray' } })).toThrow(/^text\.muted: Invalid color "gry"/);
  });

  test('hostile data neither throws nor reaches a prototype', () => {
    const loop: Record<string, unknown> = {};
    loop.again = loop;
    expect(tryColors(loop)).toMatchObject({ errors: [{ path: 'again' }] });
    expect(tryColors(JSON.parse(`${'['.repeat(3000)}${']'.repeat(3000)}`))).toMatchObject({
      errors: [{ error: { code: 'TOO_LONG' } }],
    });
    const result = tryColors(JSON.parse('{ "__proto__": { "polluted": "red" } }'));
    expect(result.ok && [Object.keys(result.value), 'polluted' in result.value]).toEqual([['__proto__'], false]);
  });
});

describe('own names', () => {
  const own = createColor({
    names: [
      { 'brand-blue': '#0066ff', ink: 'black', red: 'blue' },
      { Ink: '#111', 'Old Gold': ['#cfb53b', 'oklch(0.77 0.14 97)'], facade: 'tan' },
    ],
  });

  test('are read alone and inside other colors, in any case', () => {
    expect(own.color('BRAND-blue').toHex()).toBe('#0066ff');
    expect(own.color('color-mix(in srgb, brand-blue 100%, ink)').toHex()).toBe('#0066ff');
    expect(own.color('rgb(from brand-blue b g r)').toHex()).toBe('#ff6600');
    expect(own.color('old gold').toJSON()).toBe('oklch(0.77 0.14 97)');
    expect(own.tryColor(' "Old Gold";').ok).toBe(true);
  });

  test("the later set wins, and CSS's names always do", () => {
    expect([own.color('ink').toHex(), own.color('red').toHex(), own.color('facade').toName()]).toEqual([
      '#111111',
      '#ff0000',
      'tan',
    ]);
  });

  test('are suggested, and stay out of the plain functions', () => {
    expect(own.tryColor('brand-bleu')).toMatchObject({ error: { suggestion: 'brand-blue' } });
    expect(own.tryColor('old golf')).toMatchObject({ error: { suggestion: 'old gold' } });
    expect(own.tryColor('color-mix(brnd-blue, red)')).toMatchObject({
      error: { suggestion: 'color-mix(brand-blue, red)' },
    });
    expect(() => color('brand-blue' as 'red')).toThrow(ColorParseError);
    expect(own.tryColor('constructor').ok).toBe(false);
  });

  test('a bad color is refused by its name', () => {
    expect(() => createColor({ names: { ink: '#12' as string } })).toThrow(/^names\.ink: Invalid color/);
  });

  test('a set of 1,500 compiles', () => {
    const members = Array.from(
      { length: 1500 },
      (_, index) => `'Shade ${index}': '#${index.toString(16).padStart(6, '0')}'`,
    );
    const header = `import { createColor } from 'truehue'; const { color } = createColor({ names: { ${members}, last: 'red' } });`;
    const errors = errorsByLine(header, [
      "color('Shade 1499')",
      "color('color-mix(last, red)')",
      "color('Shade 1500')",
    ]);
    expect(errors.map(Boolean)).toEqual([false, false, true]);
  });
});

test('a tree that shares its groups is refused past the limit', () => {
  let tree: unknown = 'red';
  for (let level = 0; level < 22; level++) tree = { a: tree, b: tree };
  expect(tryColors(tree)).toMatchObject({ errors: [{ path: '', error: { code: 'TOO_LONG' } }] });
});

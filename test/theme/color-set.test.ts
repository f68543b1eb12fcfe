import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { categorical, ramp } from '../../src/palette/index.js';
import { createColorSet } from '../../src/theme/index.js';

const [brand, chart] = [ramp('#0066ff'), categorical(2)];
const set = createColorSet({ brand, chart, veil: '#0008' });

test('a name is the path to a color, and an array counts from 1', () => {
  expect(set.toPairs()).toMatchObject({
    'brand-50': brand[50].toHex(),
    'chart-2': chart[1].toHex(),
    veil: '#00000088',
  });
  expect(Object.keys(createColorSet({ ink: { DEFAULT: 'black', soft: 'gray' } }).toPairs())).toEqual([
    'ink',
    'ink-soft',
  ]);
  expect(set.toCss({ prefix: 'my-' })).toContain(`--my-chart-1: ${chart[0].toHex()};`);
  expect(set.toDesignTokens().veil.$value).toMatchObject({ hex: '#000000', alpha: 0x88 / 255 });
});

test('Tailwind makes classes of it', async () => {
  const css = (await compile(`${set.toTailwind()}@tailwind utilities;`)).build(['bg-brand-500', 'fill-chart-1']);
  expect(css).toContain(`--color-brand-500: ${brand[500].toHex()};`);
  expect(css).toContain('fill: var(--color-chart-1);');
});

test('it takes a dark set, and a color outside sRGB keeps its wide value', () => {
  const dark = createColorSet({ ink: 'color(display-p3 0 1 0)' });
  const css = createColorSet({ ink: 'black' }).toCss({ dark, scheme: 'light-dark' });
  expect(css.match(/--ink: .*/g)).toEqual([
    '--ink: light-dark(#000000, #00fb29);',
    '--ink: light-dark(#000000, color(display-p3 0 1 0));',
  ]);
  expect(() => set.toCss({ dark })).toThrow('in only one of');
});

test('colors without a name of their own are refused', () => {
  expect(() => createColorSet(chart)).toThrow('an object of names');
  expect(() => createColorSet({ '': brand })).toThrow('needs a name');
  expect(() => createColorSet({ chart, 'chart-1': 'red' })).toThrow("'chart.1' and 'chart-1' would have the same name");
  expect(() => createColorSet(JSON.parse('{ "a": { "b": "rde" } }') as object)).toThrow('a.b');
});

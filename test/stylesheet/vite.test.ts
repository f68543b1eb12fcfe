// The set-ups of the manual, as they are written there.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blocksOf } from '../support/examples.js';
import { buildCss } from '../support/vite-css.js';

const setUps = ['docs/postcss.md', 'docs/lightningcss.md']
  .flatMap((page) => blocksOf(page, readFileSync(page, 'utf8'), /^(js|cjs)$/))
  .map(({ code }) => ({ name: /^\/\/ (\S+)/.exec(code)![1], code }));

test('the manual has a set-up for each way', () => {
  expect(setUps.map(({ name }) => name)).toEqual(['postcss.config.js', 'postcss.config.cjs', 'vite.config.js']);
});

test.each(setUps)('Vite runs the plugin from $name', async ({ name, code }) => {
  expect(await buildCss('a { color: color(brand shade(20%)) }', { [name]: code })).toMatch(/rgb\(0, 82, 204\)|#0052cc/);
});

test('a CSS Module builds with its values', async () => {
  const config = "module.exports = { plugins: [require('truehue/postcss')({ severity: 'error' })] };";
  const files = {
    'postcss.config.cjs': config,
    'a.module.css': '@value primary: #bf4040; .a { color: primary }',
    'main.js': "import styles from './a.module.css'; console.log(styles);",
  };
  expect(await buildCss('', files)).toContain('color: #bf4040');
});

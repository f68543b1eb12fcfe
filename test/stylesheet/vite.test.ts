import truehue from 'truehue/lightningcss';
import { expect, test } from 'vitest';
import { buildCss } from '../support/vite-css.js';

const CSS = 'a { color: color(brand shade(20%)) }';
const OPTIONS = "{ names: { brand: '#0066ff' } }";

test.each([
  ['postcss.config.js', `import truehue from 'truehue/postcss'; export default { plugins: [truehue(${OPTIONS})] };`],
  ['postcss.config.cjs', `module.exports = { plugins: [require('truehue/postcss')(${OPTIONS})] };`],
])('Vite runs the plugin from %s', async (name, config) => {
  expect(await buildCss(CSS, { [name]: config })).toContain('rgb(0, 82, 204)');
});

test('Vite runs the Lightning CSS visitor', async () => {
  expect(
    await buildCss(
      CSS,
      {},
      { transformer: 'lightningcss', lightningcss: { visitor: truehue({ names: { brand: '#0066ff' } }) } },
    ),
  ).toContain('#0052cc');
});

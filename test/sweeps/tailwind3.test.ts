// Tailwind 3 runs each config, and the command reads it as data.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { UTILITY_ROOTS } from '../../cli/src/engine/facts/utility.js';
import { createProject } from '../support/project.js';

const load = createRequire(new URL('../corpus/package.json', import.meta.url));
const ROOTS = UTILITY_ROOTS.filter((root) => !/^(?:inset-|text-shadow|drop-shadow|mask-|border-b[se])/.test(root));
const NAMES = ['brand', 'brand/50', 'brand-50', 'brand-500', 'red', 'red-500', 'red-550', 'white/50', 'white-700'];
const CLASSES = [
  ...ROOTS.flatMap((root) => NAMES.map((name) => `${root}-${name}`)),
  ...['hovr:bg-white', 'tablet:bg-white', 'md:!bg-white', 'bg-current', 'bg-transparent', 'bg-gray-950'],
];

async function generatedBy(config: object) {
  const tailwind = load('tailwindcss3')({ ...config, content: [{ raw: CLASSES.join(' ') }] });
  const { css } = await postcss(tailwind).process('@tailwind utilities', { from: undefined });
  return new Set([...css.matchAll(/\.((?:\\.|[\w-])+)/g)].map(([, name]) => name.replaceAll('\\', '')));
}

test.each([
  "{ extend: { colors: { brand: { DEFAULT: '#06f', 50: '#eef' } } } }",
  "{ colors: { white: '#fff', brand: 'var(--brand, red)' }, screens: { tablet: '600px' } }",
  "{ extend: { colors: { red: { 550: '#f00' }, brand: 'rgb(var(--brand, 0 0 0) / <alpha-value>)' } } }",
  "{ textColor: { brand: '#06f' }, extend: { borderColor: { brand: { 50: '#eef' } }, fill: { brand: 'red' } } }",
  "{ backgroundColor: ({ theme }) => ({ ...theme('colors'), brand: '#06f' }) }",
  "{ extend: { colors: { brand: Object.fromEntries([50, 500].map((step) => [step, '#06f'])) } } }",
])('a color class is reported exactly when Tailwind 3 generates nothing: %s', async (theme) => {
  const { folder, check } = createProject({
    'package.json': '{ "devDependencies": { "tailwindcss": "^3.4.0" } }',
    'tailwind.config.cjs': `module.exports = { theme: ${theme} };`,
    'a.html': `<p class="\n${CLASSES.join('\n')}">`,
  });
  const generated = await generatedBy(load(join(folder, 'tailwind.config.cjs')));
  const reported = (await check()).findings.filter(({ rule }) => rule === 'defined-class');
  expect(reported.map(({ line }) => CLASSES[line - 2])).toEqual(CLASSES.filter((name) => !generated.has(name)));
});

// Other people's tools, in versions and set-ups that a plain install does not have.
import { mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { compile, optimize } from '@tailwindcss/node';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import truehue from 'truehue/lightningcss';
import { createTheme } from 'truehue/theme';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { packedProject } from '../support/packed.js';

const project = packedProject();

test('no version of a peer stands in the way of an install', () => {
  expect(new Set(Object.values(manifest.peerDependencies))).toEqual(new Set(['*']));
});

test('the visitor works in Lightning CSS 1.30', () => {
  mkdirSync(`${project.folder}/node_modules`, { recursive: true });
  symlinkSync(resolve('test/corpus/node_modules/lightningcss130'), `${project.folder}/node_modules/lightningcss`);
  const printed = project.runModule(`
    import truehue from 'truehue/lightningcss';
    const visitor = truehue({ names: { brand: '#0066ff' } });
    console.log(\`\${require('lightningcss').transform({ filename: 'a.css', code: Buffer.from('a{color:brand}'), minify: true, visitor }).code}\`);`);
  expect(printed).toBe('a{color:#06f}');
});

test('the visitor still rewrites where Lightning CSS can call no hook', () => {
  const code = Buffer.from(`${'a{'.repeat(320)}color:brand${'}'.repeat(320)}`);
  const visitor = truehue({ names: { brand: '#0066ff' } });
  expect(`${transform({ filename: 'a.css', code, minify: true, visitor }).code}`).toContain('color:#06f');
});

test("a dark theme survives Tailwind's prefix and its optimized build", async () => {
  const theme = createTheme({ background: 'white', colors: { gray: { keys: ['gray'], ratios: { 'my ink': 21 } } } });
  const css = `@import "tailwindcss" prefix(tw); ${theme.toTailwind({ dark: theme.with({ lightness: 0 }), prefix: 'tw' })}`;
  const built = (await compile(css, { base: process.cwd(), onDependency() {} })).build(['tw:text-my-ink']);
  const declared: string[] = [];
  postcss.parse(optimize(built).code).walkDecls(/my-ink/, (declaration) => void declared.push(`${declaration}`));
  expect(declared).toEqual(['--tw-color-my-ink: #000', '--tw-color-my-ink: #fff']);
});

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { entries } from '../support/entries.js';
import { rows } from '../support/rows.js';

const project = mkdtempSync(`${tmpdir()}/truehue-`);
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' }).trim();

beforeAll(() => {
  // Packing a copy keeps `prepare` from rebuilding dist under the other tests.
  for (const path of ['dist', 'package.json']) cpSync(path, `${project}/source/${path}`, { recursive: true });
  run('npm', 'pkg', 'delete', 'scripts', '--prefix', 'source');
  const tarball = run('npm', 'pack', './source', '--silent');
  mkdirSync(`${project}/node_modules/truehue`, { recursive: true });
  run('tar', '-xzf', tarball, '-C', 'node_modules/truehue', '--strip-components=1');
  symlinkSync(resolve('node_modules/postcss-value-parser'), `${project}/node_modules/postcss-value-parser`);
});
afterAll(() => rmSync(project, { recursive: true }));

function runModule(code: string) {
  writeFileSync(
    `${project}/main.mjs`,
    `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); ${code}`,
  );
  return run(process.execPath, 'main.mjs');
}

test.each(entries)('$specifier has the same exports in ESM and CJS', ({ specifier }) => {
  const [esm, cjs] = runModule(`
    const names = (entry) => console.log(typeof entry === 'function' ? 'default' : Object.keys(entry).sort().join());
    names(await import('${specifier}'));
    names(require('${specifier}'));`).split('\n');
  expect(cjs).toBe(esm);
  expect(esm).not.toBe('');
});

// The build rewrites constants and sentences, and the other tests read the source.
test.each(["await import('truehue')", "require('truehue')"])('%s answers as the source does', (load) => {
  const inputs = rows.map(({ input }) => input);
  const answer = (read: typeof tryColor, input: string) =>
    (['strict', 'lenient'] as const).map((mode) => {
      const result = read(input, { mode });
      return result.ok ? result.value.toJSON() + result.value.toHex() : result.error.code + result.error.message;
    });
  writeFileSync(`${project}/inputs.json`, JSON.stringify(inputs));
  const output = runModule(`
    const { tryColor } = ${load};
    console.log(JSON.stringify(require('./inputs.json').map((input) => (${answer})(tryColor, input))));`);
  expect(JSON.parse(output)).toEqual(inputs.map((input) => answer(tryColor, input)));
});

test('a Color from one copy is accepted by the other', () => {
  const output = runModule(`
    const esm = await import('truehue'), lite = await import('truehue/lite'), cjs = require('truehue');
    const foreign = cjs.color('oklch(0.7 0.1 none / 0.5)');
    console.log(esm.color(foreign).toJSON(), esm.contrast(cjs.color('black'), 'white'), lite.toHex(cjs.color('hsl(120 100% 25%)')), cjs.color(esm.color('red')), lite.toJSON(cjs.color('#123').grayscale().lighten(1)));`);
  expect(output).toBe('oklch(0.7 0.1 none / 0.5) 21 #008000 Color(#ff0000) oklch(1 0 none)');
});

test('the declarations of the two copies accept each other', () => {
  writeFileSync(
    `${project}/brand.cts`,
    "import { color } from 'truehue'; export const brand = color('red'); export const hex = brand.toHex();",
  );
  writeFileSync(
    `${project}/main.mts`,
    "import { type Color, mix } from 'truehue'; import { brand, hex } from './brand.cjs'; export const both: Color[] = [brand, mix(brand, hex)];",
  );
  expect(
    run(
      process.execPath,
      resolve('node_modules/typescript/lib/tsc.js'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'main.mts',
    ),
  ).toBe('');
});

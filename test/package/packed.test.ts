import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { entries } from '../support/entries.js';
import { packedProject } from '../support/packed.js';
import { rows } from '../support/rows.js';

const { folder, run, runModule, write } = packedProject();

test.each(entries)('$specifier has the same exports in ESM and CJS', ({ specifier }) => {
  const [esm, cjs] = runModule(`
    const names = (entry) => console.log(typeof entry === 'function' || entry.rules ? 'default' : Object.keys(entry).sort().join());
    names(await import('${specifier}'));
    names(require('${specifier}'));`).split('\n');
  expect(cjs).toBe(esm);
  expect(esm).not.toBe('');
});

test.each(["await import('truehue')", "require('truehue')"])('%s answers as the source does', (load) => {
  const inputs = rows.map(({ input }) => input);
  const answer = (read: typeof tryColor, input: string) =>
    (['strict', 'lenient'] as const).map((mode) => {
      const result = read(input, { mode });
      return result.ok ? result.value.toJSON() + result.value.toHex() : result.error.code + result.error.message;
    });
  write('inputs.json', JSON.stringify(inputs));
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
  write(
    'brand.cts',
    "import { color } from 'truehue'; export const brand = color('red'); export const hex = brand.toHex();",
  );
  write(
    'main.mts',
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

test("the compiler tells two versions' classes apart, and color() takes the other's", () => {
  cpSync(`${folder}/node_modules/truehue`, `${folder}/node_modules/other`, { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  write('node_modules/other/package.json', JSON.stringify({ ...manifest, version: '0.0.1' }));
  const program = write(
    'versions.mts',
    `import { type Color, color } from 'truehue';
    import { color as otherColor } from 'other';
    export const taken: Color = color(otherColor('red')).mix(otherColor('blue'));
    // @ts-expect-error
    export const assigned: Color = otherColor('red');`,
  );
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  expect(run(process.execPath, resolve('node_modules/typescript/lib/tsc.js'), ...flags, program)).toBe('');
});

test.each(["await import('truehue')", "require('truehue')"])(
  'a stack trace of %s names the TypeScript line',
  (load) => {
    const stack = runModule(
      `try { (${load}).fromCoords('rgb', [0]); } catch (error) { console.log(error.stack); }`,
      '--enable-source-maps',
    );
    const [, file, line] = /(src\/[\w/-]+\.ts):(\d+)/.exec(stack)!;
    expect(readFileSync(file, 'utf8').split('\n')[Number(line) - 1]).toContain('coords must hold');
  },
);

import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compileLiterals, disagreements } from '../support/compiler.js';

mkdirSync('.scratch', { recursive: true });
const copy = mkdtempSync(resolve('.scratch/grammar-'));
afterAll(() => rmSync(copy, { recursive: true }));

function edit(file: string, from: string | RegExp, to: string) {
  const text = readFileSync(`${copy}/${file}`, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(`${copy}/${file}`, text.replace(from, to));
}

test('both readers follow a changed copy of the tables', async () => {
  for (const folder of ['src', 'types']) cpSync(folder, `${copy}/${folder}`, { recursive: true });
  edit(
    'src/core/grammar/notations.ts',
    "key: 'r', unit: '%', full: 255, min: 0, max: 255",
    "key: 'r', unit: '%', full: 255, min: 16, max: 235.5",
  );
  edit(
    'src/core/grammar/notations.ts',
    'NOTATIONS = [RGB,',
    "NOTATIONS = [{ name: 'light', aliases: ['lux'], channels: RGB_CHANNELS }, RGB,",
  );
  edit(
    'src/core/spaces/css-spaces.ts',
    'ColorSpace[] = [',
    "ColorSpace[] = [Object.create(srgb, { name: { value: 'light' } }),",
  );
  edit('src/core/grammar/names.ts', 'aliceblue:', "ketchup: 'c21807', aliceblue:");
  edit('src/core/grammar/units.ts', 'deg: 1,', 'deg: 1, quad: 90,');
  edit('src/core/grammar/hex.ts', '[3, 4, 6, 8]', '[3, 6, 8]');
  edit('src/core/grammar/messages.ts', 'is not a color name', 'is news to us');

  const texts = [
    'rgb(235.5 0 0)',
    'lux(1 0 0)',
    'ketchup',
    'hsl(2quad 50% 50%)',
    'rgb(236 0 0)',
    'rgb(15, 0, 0)',
    '#f008',
    'mustard',
  ];
  const { tryColor } = await import(`${copy}/src/index.ts`);
  const errors = compileLiterals(texts, `${copy}/src/index.js`);
  expect(disagreements(texts, errors, tryColor)).toEqual([]);
  expect(errors.map((error) => /"([^"]*)" & Refused/.exec(error)?.[1])).toEqual([
    ...Array(4).fill(undefined),
    'red must be 16 to 235.5 or 0% to 100%, got 236',
    'red must be 16 to 235.5 or 0% to 100%, got 15',
    'a hex color has 3, 6 or 8 digits, got 4',
    "'mustard' is news to us",
  ]);
  expect(tryColor('lux(1 0 0)').value.toHex()).toBe('#ff0000');
});

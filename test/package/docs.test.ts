import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import postcss from 'postcss';
import truehue from 'truehue/postcss';
import { afterAll, expect, test } from 'vitest';
import { reportPicture } from '../../scripts/command-report.js';
import { editorPicture } from '../../scripts/editor-error.js';
import { palettePictures } from '../../scripts/palettes.js';
import { sectionsOf } from '../../scripts/sections.js';
import { entries } from '../support/entries.js';
import { blocksOf, statedDeclarations, testExamples } from '../support/examples.js';
import { optionsTaken } from '../support/options-taken.js';

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const writtenPages = pages.filter((page) => page !== 'docs/api.md');

const pageExamples = pages.flatMap((page) => blocksOf(page, readFileSync(page, 'utf8'), /^(tsx?|js)$/));

// Tooltips leave out their imports, and the canvas that they speak of.
const everyImport = await Promise.all(
  entries
    .filter(({ file }) => !/lite|css|eslint/.test(file))
    .map(async ({ specifier }) => `import { ${Object.keys(await import(specifier))} } from '${specifier}';`),
);
const tooltipHeader = `${everyImport.join('')} import type { ValidColor, ValidCssColor, Widened } from 'truehue'; const imageData = { data: new Uint8ClampedArray(4) };`;
const tooltipExamples = readdirSync('dist')
  .filter((name) => name.endsWith('.d.cts'))
  .flatMap((name) => blocksOf(`dist/${name}`, readFileSync(`dist/${name}`, 'utf8').replace(/^ *\* ?/gm, ''), /^ts$/))
  .map(({ place, code }) => ({ place, code: `${tooltipHeader} {\n${code}}` }));

testExamples(folder, [...pageExamples, ...tooltipExamples]);

test('the stylesheet examples give what they state', () => {
  const plugin = truehue({ fallbacks: true, names: { brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'] } });
  const lines = statedDeclarations(readFileSync('docs/postcss.md', 'utf8'));
  expect(lines.length).toBeGreaterThan(8);
  for (const { declaration, isWarning, stated } of lines) {
    const result = postcss([plugin]).process(`a { ${declaration} }`, { from: undefined });
    expect(isWarning ? result.warnings()[0].text : result.css.slice(4, -2)).toBe(stated);
  }
});

test('each link leads to a file, and to a heading in it', () => {
  const links = [...pages, 'CHANGELOG.md', 'CONTRIBUTING.md', 'bench/README.md'].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      target: path ? resolve(dirname(page), path) : page,
      anchor,
    })),
  );
  const leadsSomewhere = ({ target, anchor }: (typeof links)[0]) =>
    existsSync(target) && (!anchor || sectionsOf(target).some((section) => section.anchor === anchor));
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test('the pictures are those that their scripts draw', async () => {
  for (const [path, text] of Object.entries({
    ...palettePictures(),
    'docs/pictures/editor-error.svg': editorPicture(),
    'docs/pictures/command-report.svg': await reportPicture(),
  }))
    expect(readFileSync(path, 'utf8'), path).toBe(text);
});

test('the manual names every export', async () => {
  const manual = writtenPages.map((page) => readFileSync(page, 'utf8')).join('');
  const names = (await Promise.all(entries.map(({ specifier }) => import(specifier)))).flatMap(Object.keys);
  expect(names.filter((name) => name !== 'default' && !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});

test('each option stands in a table', () => {
  const rows = writtenPages.flatMap((page) => readFileSync(page, 'utf8').match(/^\|.*/gm) ?? []).join('');
  const options = entries.flatMap(({ file }) =>
    [
      ...readFileSync(`api/${file}.txt`, 'utf8').matchAll(
        /(?:^interface \w+(?:Options|Mapping|Rule|Source)\b.*|options\??: [^)\n]*)\{\n((?: .*\n)+)/gm,
      ),
    ].flatMap(([, fields]) => [...fields.matchAll(/^ {4}readonly (\w+)/gm)].map(([, name]) => name)),
  );
  expect(options.length).toBeGreaterThan(80);
  expect(options.filter((name) => !rows.includes(`\`${name}\``))).toEqual([]);
});

test('each function that a table names for an option takes it', () => {
  const tables = writtenPages.flatMap(
    (page) => readFileSync(page, 'utf8').match(/^\| option \| of \|.*(\n\|.*)+/gm) ?? [],
  );
  const namesIn = (cell: string) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const claims = tables.flatMap((table) => {
    let owners: string[] = [];
    return table
      .split('\n')
      .slice(2)
      .flatMap((row) => {
        const [, options, of] = row.split('|');
        owners = [...(/those|the same/.test(of) ? owners : []), ...namesIn(of)];
        return owners.flatMap((owner) => namesIn(options).map((option) => `${owner}: ${option}`));
      });
  });
  const taken = optionsTaken();
  expect(claims.length).toBeGreaterThan(60);
  expect(claims.filter((claim) => !taken.has(claim))).toEqual([]);
});

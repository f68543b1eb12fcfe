// Compiles and runs every example. A line may end in `// => value`, `// throws: text` or `// error: text` (of the compiler).
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import postcss from 'postcss';
import truehue from 'truehue/postcss';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { palettesPicture } from '../../scripts/palettes.js';
import { OPTIONS } from '../support/compiler.js';
import { entries } from '../support/entries.js';

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function blocksOf(page: string, text: string, languages: RegExp) {
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, language]) => languages.test(language))
    .map(({ 2: code, index }) => ({ place: `${page}:${text.slice(0, index).split('\n').length}`, code }));
}

const pageExamples = pages.flatMap((page) => blocksOf(page, readFileSync(page, 'utf8'), /^(tsx?|js)$/));

// Tooltips leave out their imports, and the canvas that they speak of.
const everyImport = await Promise.all(
  entries
    .filter(({ file }) => !/lite|css/.test(file))
    .map(async ({ specifier }) => `import { ${Object.keys(await import(specifier))} } from '${specifier}';`),
);
const tooltipHeader = `${everyImport.join('')} import type { ValidColor } from 'truehue'; const imageData = { data: new Uint8ClampedArray(4) };`;
const tooltipExamples = readdirSync('dist')
  .filter((name) => name.endsWith('.d.cts'))
  .flatMap((name) => blocksOf(`dist/${name}`, readFileSync(`dist/${name}`, 'utf8').replace(/^ *\* ?/gm, ''), /^ts$/))
  .map(({ place, code }) => ({ place, code: `${tooltipHeader} {\n${code}}` }));

const examples = [...pageExamples, ...tooltipExamples].map((example, index) => ({
  ...example,
  path: `${folder}/${index}.tsx`,
}));
for (const { path, code } of examples) writeFileSync(path, code);
const options = { ...OPTIONS, jsx: ts.JsxEmit.ReactJSX, lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: ['node'] };
const program = ts.createProgram(
  examples.map(({ path }) => path),
  options,
);

test.each(examples)('$place compiles, runs and gives what it states', ({ path, code }) => {
  const file = program.getSourceFile(path)!;
  const errors = ts
    .getPreEmitDiagnostics(program, file)
    .map(({ start, messageText }) => [
      file.getLineAndCharacterOfPosition(start!).line,
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]);
  const stated = code
    .split('\n')
    .flatMap((line, index) =>
      line.includes('// error: ') ? [[index, expect.stringContaining(line.split('// error: ')[1])]] : [],
    );
  expect(errors).toEqual(stated);

  const checked = code
    .replace(/^.*\/\/ error: .*$/gm, '')
    .replace(
      /^(?:if \((.*?)\) )?(.*); \/\/ => (.*)$/gm,
      (_, condition = 'true', actual, expected) => `ok(${condition}); deepStrictEqual(${actual}, ${expected});`,
    )
    .replace(
      /^(.*); \/\/ throws: (.*)$/gm,
      (_, call, text) => `throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(text)}));`,
    );
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  const { outputText } = ts.transpileModule(checked, {
    fileName: path,
    compilerOptions: { ...options, module: ts.ModuleKind.ESNext },
  });
  writeFileSync(`${path}.mjs`, `import { deepStrictEqual, ok, throws } from 'node:assert';\n${outputText}`);
  execFileSync(process.execPath, [`${path}.mjs`], { stdio: 'pipe' });
});

test('the stylesheet examples give what they state', () => {
  const plugin = truehue({ fallbacks: true, names: { brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'] } });
  const lines = blocksOf('', readFileSync('docs/postcss.md', 'utf8'), /^css$/).flatMap(({ code }) => [
    ...code.matchAll(/^ +(.*); \/\* (=>|warning:) (.*) \*\/$/gm),
  ]);
  expect(lines.length).toBeGreaterThan(8);
  for (const [, declaration, kind, stated] of lines) {
    const result = postcss([plugin]).process(`a { ${declaration} }`, { from: undefined });
    expect(kind === '=>' ? result.css.slice(4, -2) : result.warnings()[0].text).toBe(stated);
  }
});

test('links lead somewhere, and the picture is the one its script draws', () => {
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) =>
      resolve(dirname(page), target),
    ),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  expect(readFileSync('docs/palettes.svg', 'utf8')).toBe(palettesPicture());
});

test('the manual names every export', async () => {
  const manual = pages.map((page) => readFileSync(page, 'utf8')).join('');
  const names = (await Promise.all(entries.map(({ specifier }) => import(specifier)))).flatMap(Object.keys);
  expect(names.filter((name) => name !== 'default' && !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});

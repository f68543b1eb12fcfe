// The published declarations, on each supported compiler and module resolution.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { disagreements, literal } from '../support/compiler.js';
import { blocksOf } from '../support/examples.js';
import { rows } from '../support/rows.js';
import { COMPILES, HEADER, REFUSED } from '../support/snippets.js';

const COMPILERS = ['typescript-5.0', 'typescript', 'typescript-6', 'typescript-7'];
const RESOLUTIONS = { nodenext: 'nodenext', bundler: 'esnext' };

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync('.scratch/matrix-');
afterAll(() => rmSync(folder, { recursive: true }));

const texts = [
  ...rows.filter(({ group }, index) => group === 'lexical' || index % 6 === 0).map(({ input }) => input),
  'red'.padEnd(4096),
  'red'.padEnd(4097),
  '#ff😀',
];
writeFileSync(
  `${folder}/literals.ts`,
  ["import { color } from 'truehue';", ...texts.map((text) => `color(${literal(text)});`)].join('\n'),
);

writeFileSync(
  `${folder}/application.ts`,
  [HEADER, ...[...COMPILES, ...REFUSED.map(([code]) => code)].map((code) => `{ ${code} }`)].join('\n'),
);

// The tsd suites double as programs: each of their `expectError` lines must fail, and no other line may.
const suites = readdirSync('test-d').map((name) => {
  const lines = readFileSync(`test-d/${name}`, 'utf8').replace("'tsd'", "'./tsd.js'").split('\n');
  writeFileSync(`${folder}/${name}`, lines.join('\n'));
  return {
    name,
    place: name,
    failing: lines.flatMap((line, index) => (line.startsWith('expectError(') ? [index + 1] : [])),
  };
});
writeFileSync(
  `${folder}/tsd.ts`,
  ['expectType', 'expectAssignable', 'expectError']
    .map((name) => `export declare function ${name}<Type>(value: Type): void;`)
    .join('\n'),
);

// The examples of today's manual and of each release's, as far as they need no other package.
const pages = [
  'README.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
  ...readdirSync('test/release', { recursive: true }).map((name) => `test/release/${name}`),
].filter((page) => page.endsWith('.md'));
const examples = pages
  .flatMap((page) => blocksOf(page, readFileSync(page, 'utf8'), /^ts$/))
  .filter(({ code }) => !/from '(?!truehue)|truehue\/(postcss|lightningcss|eslint)|process\./.test(code))
  .map(({ place, code }, index) => {
    writeFileSync(`${folder}/example-${index}.ts`, code);
    const failing = code.split('\n').flatMap((line, number) => (line.includes('// error: ') ? [number + 1] : []));
    return { name: `example-${index}.ts`, place, failing };
  });

test.each(
  COMPILERS.flatMap((compiler) =>
    Object.entries(RESOLUTIONS).map(([moduleResolution, module]) => ({ compiler, moduleResolution, module })),
  ),
)('$compiler under $moduleResolution gives the same verdicts', ({ compiler, moduleResolution, module }) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022', 'dom'],
    types: [],
    module,
    moduleResolution,
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      `${compiler === 'typescript' ? '.' : 'test/matrix/compilers'}/node_modules/${compiler}/bin/tsc`,
      '-p',
      folder,
      '--pretty',
      'false',
    ],
    { encoding: 'utf8' },
  );
  expect(stderr).toBe('');
  const errors = [...stdout.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error (.*)/gm)].map(([, file = '', line, text]) => ({
    file,
    line: Number(line),
    text,
  }));
  const errorsIn = (name: string) => errors.filter(({ file }) => file === `${folder}/${name}`);

  expect.soft(errors.filter(({ file }) => !file.startsWith(folder))).toEqual([]);
  const literalErrors = texts.map(
    (_, index) => errorsIn('literals.ts').find(({ line }) => line === index + 2)?.text ?? '',
  );
  expect.soft(disagreements(texts, literalErrors, tryColor)).toEqual([]);
  const errorAt = (line: number) =>
    errorsIn('application.ts')
      .flatMap((error) => (error.line === line ? error.text : []))
      .join();
  expect
    .soft([HEADER, ...COMPILES].flatMap((code, index) => (errorAt(index + 1) ? [[code, errorAt(index + 1)]] : [])))
    .toEqual([]);
  expect
    .soft(
      REFUSED.map(([code, words], index) => [code, words, errorAt(index + 2 + COMPILES.length)]).filter(
        ([, words, error]) => !error.includes(words),
      ),
    )
    .toEqual([]);
  for (const { name, place, failing } of [...suites, ...examples]) {
    expect
      .soft(
        errorsIn(name).filter(({ line }) => !failing.includes(line)),
        place,
      )
      .toEqual([]);
    expect.soft([...new Set(errorsIn(name).map(({ line }) => line))], place).toEqual(failing);
  }
});

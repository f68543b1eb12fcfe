import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { main } from '../../cli/src/command/main.js';
import { componentsFrom } from '../../cli/src/engine/values/components.js';
import { MAX_THEMES } from '../../cli/src/engine/values/themes.js';
import { createProject } from '../support/project.js';
import { openTable } from '../support/table.js';

const reportsIn = async (files: Record<string, string>) =>
  (await openTable(files).findings()).map(({ severity, message }) => `${severity}: ${message}`);
const repeat = (count: number, textOf: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => textOf(at)).join('\n');

describe('large projects are judged to the end', () => {
  test('a chain of aliases', async () => {
    const chain = repeat(2000, (at) => `--a${at + 1}: var(--a${at});`);
    expect(await reportsIn({ 'a.css': `:root { --a0: red; ${chain} } a { color: rgb(var(--a2000)) }` })).toEqual([
      expect.stringContaining('error: --a2000 is a whole color (--a0, a.css:1)'),
    ]);
  });

  test('the last of many definitions of one name', async () => {
    const rules = repeat(500, (at) => `.r${at} { --bg: rgb(${at % 256} 0 0); background: var(--bg) }`);
    expect(await reportsIn({ 'a.css': `${rules} .last { --bg: 1 2 3 } a { color: var(--bg) }` })).toEqual([
      expect.stringContaining('warning: in .last, --bg holds channels'),
    ]);
  });

  const themes = (count: number) =>
    `:root { --card: white; --card-foreground: black } a { color: var(--card-foreground); background: var(--card) }
    ${repeat(count, (at) => `.t${at} { --card: ${at === 99 ? '#111' : 'white'} }`)}`;

  test('a hundredth theme', async () => {
    expect(await reportsIn({ 'a.css': themes(100) })).toEqual([expect.stringContaining('in .t99')]);
  });

  test('or it is said that they are not', async () => {
    const { stderr } = await createProject({ 'a.css': themes(MAX_THEMES) }).check();
    expect(stderr).toContain(`Contrast was judged in ${MAX_THEMES} of ${MAX_THEMES + 1} themes.`);
  });
});

test('components come after those that they lead to', () => {
  const edges = { a: ['b', 'd'], b: ['c'], c: ['b', 'e'], d: ['c', 'a', 'done'], e: [] };
  expect(
    componentsFrom(
      'a',
      (node) => edges[node],
      (node) => node === 'done',
    ),
  ).toEqual([['e'], ['b', 'c'], ['a', 'd']]);
});

describe('what cannot be read gives at most warnings, which name it', () => {
  const use = { 'a.css': 'a { color: var(--ink) }' };
  const alias = { 'a.tokens.json': '{ "base": {}, "a": { "$type": "color", "$value": "{base.red}" } }' };
  test.each([
    [{ ...use, 'package.json': '{ "dependencies": { "ki' }, 'package.json is not valid JSON'],
    [{ ...use, 'theme/': '' }, 'theme could not be read'],
    [{ ...alias, 'b.tokens.json': '{ "base": { "red": ' }, 'b.tokens.json could not be parsed'],
  ])('%j', async (files, cause) => {
    const reports = await reportsIn(files);
    expect(reports[0]).toContain(cause);
    expect(reports.filter((report) => report.startsWith('error'))).toEqual([]);
  });

  test('a half-typed manifest still lists its packages', async () => {
    const manifest = '{ "dependencies": { "postcss-color-function": "4", "';
    expect(await reportsIn({ 'package.json': manifest, 'a.css': 'a { color: color(red l(44%)) }' })).toEqual([]);
  });
});

describe('a name is one name, however it is escaped', () => {
  test.each([
    ['a.css', String.raw`:root { --gr\fc n: 1 2 3 }`, 'var(--grün)'],
    ['a.html', '<p style="--gr&uuml;n: 1 2 3">', 'var(--grün)'],
    ['a.css', ':root { --grün: 1 2 3 }', String.raw`var(--gr\fc n)`],
  ])('%s: %s', async (name, text, use) => {
    expect(await reportsIn({ [name]: text, 'b.css': `a { color: ${use} }` })).toEqual([
      expect.stringContaining('error: --grün holds channels'),
    ]);
  });
});

test('the parameters and locals of @function have a scope of their own', async () => {
  const css = `:root { --ink: red; --tint: red } @function --half(--ink) { --tint: 1 2 3; result: rgb(var(--ink) / 0.5) }
    a { color: var(--tint); fill: rgb(var(--ink)) }`;
  expect(await reportsIn({ 'a.css': css })).toEqual([expect.stringContaining('error: --ink is a whole color')]);
});

describe('imports', () => {
  const kit = (exports: object) => ({
    'node_modules/kit/package.json': JSON.stringify({ exports }),
    'node_modules/kit/lib/_colors.scss': ':root { --ink: 1 2 3 }',
    'use.css': 'a { color: var(--ink) }',
  });
  const colors = { './colors.scss': { sass: './lib/_colors.scss' } };
  test.each([
    { ...kit({}), 'package.json': '{ "imports": { "#theme": "kit/lib/_colors.scss" } }', 'a.css': '@import "#theme";' },
    { ...kit(colors), 'a.scss': '@use "pkg:kit/colors";' },
    { ...kit(colors), 'a.scss': '@use "sass:meta"; a { @include meta.load-css("pkg:kit/colors") }' },
    { ...kit({ '.': './lib/_colors.scss' }), 'a.js': 'import "kit";', 'kit.css': '' },
  ])('case %# is followed', async (files) => {
    expect(await reportsIn(files)).toEqual([expect.stringContaining('error: --ink holds channels')]);
  });
});

test('the files are those that git lists', async () => {
  const names = ['kept.css', 'out/tracked.css', 'out/loose.css', 'excluded.css', 'new/a.css', 'inner/a.css'];
  const { folder, write, check } = createProject(Object.fromEntries(names.map((name) => [name, 'a { color: redd }'])));
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, stdio: 'ignore' });
  git('init');
  git('init', 'inner');
  git('add', 'out/tracked.css');
  write({ '.gitignore': 'out', '.git/info/exclude': 'excluded.css' });
  const { findings, stderr } = await check();
  expect(findings.map(({ file }) => file)).toEqual(['kept.css', 'new/a.css', 'out/tracked.css']);
  expect(stderr).toContain('Skipped as another repository: inner');
});

test('GitHub gets paths from its workspace, and its limit is said', async () => {
  const { folder } = createProject({ 'web/a.css': repeat(11, () => 'a { color: redd }') });
  let printed = '';
  const stream = { env: { GITHUB_WORKSPACE: folder }, write: (text: string) => (printed += text) };
  await main(['check', '--format', 'github'], { cwd: join(folder, 'web'), stdout: stream, stderr: stream });
  expect(printed.match(/file=web\/a\.css/g)).toHaveLength(11);
  expect(printed).toContain('GitHub marks only the first 10');
});

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { indexOf, openFolder } from '../support/table.js';

type Files = Record<string, string>;

const json = JSON.stringify;
const dependingOn = (dependencies: Files) => ({ 'package.json': json({ dependencies }) });
const installed = (name: string, files: Files, manifest = {}) =>
  Object.fromEntries(
    Object.entries({ 'package.json': json({ name, version: '1.0.0', ...manifest }), ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );

/** The index of a project in which one file imports the specifiers. */
async function read(files: Files, specifiers: string[] = [], importer = 'src/app.css') {
  const importOf = (specifier: string) =>
    importer.endsWith('.html')
      ? `<link rel="stylesheet" href="${specifier}">`
      : `${importer.endsWith('.js') ? '' : '@'}import "${specifier}";`;
  const index = await indexOf({ ...files, [importer]: (files[importer] ?? '') + specifiers.map(importOf).join('') });
  return {
    standingOf: index.standingOf,
    names: index.names(),
    patterns: index.patterns(),
    definitions: index.names().flatMap(index.definitionsOf),
    sheets: index.cascade().entries,
    kindsOf: (...names: string[]) => names.map((name) => index.standingOf(name).kind),
  };
}

const INK = ':root {\n  --ink: #123;\n}';

describe('imported stylesheets', async () => {
  test.each([
    ['kit/a.css', 'app.js', 'a.css', {}],
    ['kit/a.css?inline', 'app.js', 'a.css', {}],
    ['kit/css', 'app.js', 'dist/a.css', { exports: { './css': './dist/a.css' } }],
    ['kit', 'app.css', 'a.css', { exports: { '.': { import: './a.js', style: './a.css' } } }],
    ['kit', 'app.js', 'a.css', { main: 'a.css' }],
    ['kit', 'app.css', 'a.css', { style: 'a.css', main: 'a.js' }],
    ['pkg:kit', 'app.scss', 'a.scss', { exports: { sass: './a.scss' } }],
    ['~kit/scss/a', 'app.scss', 'scss/_a.scss', {}],
    ['kit/scss', 'app.scss', 'scss/_index.scss', {}],
    ['../node_modules/kit/a', 'src/app.less', 'a.less', {}],
    ['/node_modules/kit/a.css', 'src/index.html', 'a.css', {}],
  ])('%s from %s', async (specifier, importer, file, manifest) => {
    const { definitions } = await read(installed('kit', { [file]: INK }, manifest), [specifier], importer);
    expect(definitions).toMatchObject([
      { name: '--ink', value: '#123', scope: { kind: 'root' }, line: 2, valueStart: 17 },
    ]);
  });

  test('are followed in turn, through the links of pnpm and round a cycle', async () => {
    const store = 'node_modules/.pnpm/kit@1/node_modules';
    const { folder } = createProject({
      [`${store}/kit/index.css`]: '@import url(tokens/a.css);',
      [`${store}/tokens/a.css`]: `@import "kit"; ${INK}`,
      'app/a.css': '@import "kit";',
    });
    mkdirSync(join(folder, 'app/node_modules'), { recursive: true });
    symlinkSync(join(folder, store, 'kit'), join(folder, 'app/node_modules/kit'), 'junction');
    expect((await openFolder(folder).snapshot()).variables().names()).toEqual(['--ink']);
  });

  test.each([
    ['angular.json', json({ styles: [{ input: 'node_modules/kit/a.css', bundleName: 'kit' }] })],
    ['nuxt.config.ts', "export default { css: ['kit/a.css'] }"],
  ])('may be listed in %s', async (name, text) => {
    const { names, kindsOf } = await read({ [name]: text, ...installed('kit', { 'a.css': INK }) });
    expect([names, kindsOf('--other')]).toEqual([['--ink'], ['known']]);
  });

  test('a broken one is named, for the prefixes that its package has', async () => {
    const { standingOf, kindsOf } = await read(
      { ...dependingOn({ kit: '1' }), ...installed('kit', { 'a.css': 'a { --knob-fill: red;' }) },
      ['kit/a.css'],
    );
    expect(standingOf('--knob-edge')).toEqual({ kind: 'doubtful', unseen: 'a.css of kit could not be read' });
    expect(kindsOf('--ink')).toEqual(['known']);
  });
});

describe('names that Sass builds', async () => {
  const sass = { 'kit.scss': '$prefix: k- !default; :root { @each $c, $v in $colors { --#{$prefix}#{$c}: #{$v}; } }' };
  const compiled = installed('kit', { ...sass, 'dist/css/kit.css': ':root { --k-ink: #123 }' });

  test('come from the compiled CSS, and from the keys that the project adds', async () => {
    const { names, kindsOf } = await read({ ...compiled, 'a.scss': '$colors: ("brand": red);' }, ['kit/kit'], 'a.scss');
    expect([names, kindsOf('--k-brand-rgb', '--k-inc')]).toEqual([['--k-ink'], ['set', 'known']]);
  });

  test("take the project's namespace, though it imports only the package's settings", async () => {
    const kit = installed('kit', {
      'config.scss': "$namespace: 'k' !default; $state-prefix: 'is-' !default;",
      'dist/index.css': ':root { --k-ink: red }',
    });
    const namesWith = async (own) => (await read({ ...kit, 'a.scss': own }, ['kit/config'], 'a.scss')).names;
    expect(await namesWith("@forward 'kit/config' with ($namespace: 'my');")).toContain('--my-ink');
    expect(await namesWith("@forward 'kit/config';")).toEqual([]);
  });

  test("take the project's prefix", async () => {
    expect((await read({ ...compiled, 'a.scss': '$prefix: "my-";' }, ['kit/kit'], 'a.scss')).names).toContain(
      '--my-ink',
    );
  });

  test('are a pattern where nothing is compiled', async () => {
    const { patterns, kindsOf } = await read(installed('kit', sass), ['kit/kit'], 'a.scss');
    expect([patterns, kindsOf('--k-any', '--other')]).toEqual([['--k-*'], ['set', 'known']]);
  });
});

describe('Tailwind', async () => {
  const theme = installed('tailwindcss', { 'index.css': '@theme default { --color-red-500: red; --spacing: 4px }' });

  test('gives its theme, without what the project resets', async () => {
    expect((await read(theme, ['tailwindcss'])).names).toEqual(['--color-red-500', '--spacing']);
    const reset = { ...theme, 'src/app.css': '@theme { --color-*: initial; }' };
    expect((await read(reset, ['tailwindcss'])).names).toEqual(['--spacing']);
  });

  test('explains only its own names when it is not installed', async () => {
    const { kindsOf } = await read(dependingOn({ tailwindcss: '^4.1.0' }), ['tailwindcss']);
    expect(kindsOf('--color-red-500', '--tw-ring-color', '--primry')).toEqual(['doubtful', 'set', 'known']);
  });
});

describe('what cannot be seen', async () => {
  test("a published copy of the project's own package is no gap", async () => {
    const { kindsOf } = await read({ 'kit/package.json': json({ name: '@acme/kit' }) }, [
      'https://esm.sh/@acme/kit@1/a.css',
    ]);
    expect(kindsOf('--ink')).toEqual(['known']);
  });

  test('a missing package may define anything', async () => {
    const { standingOf } = await read(dependingOn({ '@acme/tokens': '1' }), ['@acme/tokens/a.css'], 'app.js');
    expect(standingOf('--ink')).toEqual({ kind: 'doubtful', unseen: '@acme/tokens is not installed' });
  });

  test.each([
    ['https://example.com/theme.css', 'doubtful', 'doubtful'],
    ['./generated/tokens.css', 'doubtful', 'doubtful'],
    ['https://cdn.jsdelivr.net/npm/bootstrap@5.3.0/dist/css/bootstrap.min.css', 'known', 'doubtful'],
    ['https://fonts.googleapis.com/css2?family=Inter', 'known', 'known'],
    ['modern-normalize/modern-normalize.css', 'known', 'known'],
    ['@/styles/own.css', 'known', 'known'],
    ['@acme/tokens/own.css', 'doubtful', 'doubtful'],
    ['sass:color', 'known', 'known'],
  ])('%s', async (specifier, ...kinds) => {
    expect((await read({ 'src/styles/own.css': '' }, [specifier])).kindsOf('--ink', '--bs-primary')).toEqual(kinds);
  });
});

describe('variables that a library sets', async () => {
  test('are found in its scripts', async () => {
    const script = 'set("--knob-fill", a); set(`--dial-${b}`, b); set(`--color-${c}`, c); d = "var(--only-read)"';
    const { kindsOf } = await read({ ...dependingOn({ kit: '1' }), ...installed('kit', { 'dist/a.js': script }) });
    expect(kindsOf('--knob-fill', '--dial-x', '--color-x', '--only-read')).toEqual(['set', 'set', 'known', 'known']);
  });

  test('are not the flags of a command', async () => {
    const files = { ...dependingOn({ kit: '1' }), ...installed('kit', { 'a.js': 'flag("--color")' }, { bin: 'a.js' }) };
    expect((await read(files)).kindsOf('--color')).toEqual(['known']);
  });

  test('may carry the name of a package that is not installed', async () => {
    const { kindsOf } = await read(dependingOn({ 'react-knob': '1', 'react-color': '1' }));
    expect(kindsOf('--knob-fill', '--color-fill')).toEqual(['doubtful', 'known']);
  });

  test('need no prefix, if the package that is not installed is there for its palette', async () => {
    const { standingOf } = await read(dependingOn({ '@acme/tokens': '1' }));
    expect(standingOf('--surface')).toEqual({ kind: 'doubtful', unseen: '@acme/tokens is not installed' });
    expect((await read(dependingOn({ 'next-themes': '1', 'radix-ui': '1' }))).kindsOf('--surface')).toEqual(['known']);
  });

  test('are only presumed, unless its package lists them', async () => {
    const library = installed('@mantine/core', { 'styles.css': 'a { color: var(--mantine-color-dimmed) }' });
    const index = await indexOf({ ...dependingOn({ '@mantine/core': '1' }), ...library });
    expect(['dimmed', 'brand-5', 'dimed'].map((key) => index.standingOf(`--mantine-color-${key}`))).toEqual([
      { kind: 'set' },
      { kind: 'set', unseen: '@mantine/core sets its variables as it runs' },
      { kind: 'known' },
    ]);
    expect(index.slipOf('--mantine-color-dimed')).toBe('--mantine-color-dimmed');
  });

  test("take the prefix of PrimeVue's options", async () => {
    const main = (prefix: string) => ({
      'main.js': `import Prime from 'primevue/config'; app.use(Prime, { theme: { options: { prefix: '${prefix}' } } });`,
    });
    expect((await read(main('my'))).kindsOf('--my-primary-color', '--ink')).toEqual(['set', 'known']);
    expect((await read(main('p'))).patterns).toEqual([]);
  });

  test("may be those of a host that only the plugin's manifest shows", async () => {
    const kindsWith = async (manifest: object) =>
      (await read({ 'manifest.json': json(manifest) })).kindsOf('--text-normal');
    expect([await kindsWith({ minAppVersion: '1.0.0' }), await kindsWith({})]).toEqual([['doubtful'], ['known']]);
  });

  test('have the values that its own stylesheet shows', async () => {
    const daisy = installed('daisyui', { 'theme/light.css': ':root { --color-primary: red }' }, { version: '5.0.0' });
    const { definitions, sheets } = await read({ ...dependingOn({ daisyui: 'latest' }), ...daisy });
    expect([definitions, sheets]).toMatchObject([[{ name: '--color-primary', value: 'red' }], []]);
  });

  test('are doubted where its stylesheet, which lists them all, lacks them', async () => {
    const manifest = dependingOn({ 'element-plus': '2' });
    const library = installed('element-plus', { 'dist/index.css': 'a { color: var(--el-color-primary) }' });
    const names = ['--el-color-primary', '--el-color-prmary', '--el-color'];
    expect((await read({ ...manifest, ...library })).kindsOf(...names)).toEqual(['set', 'known', 'doubtful']);
    expect((await read(manifest)).kindsOf(...names)).toEqual(['set', 'set', 'set']);
  });

  test('are found in its stylesheet, however large the scripts beside it', async () => {
    const bundle = ' '.repeat(4_000_000);
    const scripts = { 'dist/a.js': bundle, 'dist/b.js': bundle, 'dist/c.js': bundle, 'dist/d.js': bundle };
    const library = installed('widgets', { ...scripts, 'dist/theme.css': 'body { --gray-6: gray }' });
    const { kindsOf } = await read({ ...dependingOn({ widgets: '1' }), ...library });
    expect(kindsOf('--gray-6', '--gray-7')).toEqual(['doubtful', 'known']);
  });

  test('may come by way of a module for a framework', async () => {
    expect((await read(dependingOn({ '@element-plus/nuxt': '1' }))).kindsOf('--el-color-primary')).toEqual(['set']);
  });

  test('need no manifest, if the library is imported', async () => {
    expect((await read({}, ['@mui/material'], 'app.js')).kindsOf('--mui-palette-divider', '--ink')).toEqual([
      'set',
      'known',
    ]);
  });

  test('depend on its version', async () => {
    expect((await read(dependingOn({ daisyui: '^4.0.0' }))).kindsOf('--p', '--color-primary')).toEqual([
      'set',
      'known',
    ]);
    expect((await read(dependingOn({ daisyui: '^5.0.0' }))).kindsOf('--p', '--color-primary')).toEqual([
      'known',
      'set',
    ]);
  });
});

import postcss from 'postcss';
import { describe, expect, it } from 'vitest';
import truehue from '../../src/postcss/index.js';
import { colorsIn } from '../../src/check/stylesheet/written-colors.js';
import { createProject, findingsIn } from '../support/project.js';

/** The text under each finding in the first file. */
async function marked(files: Record<string, string>) {
  const lines = Object.values(files)[0].split('\n');
  return (await findingsIn(files)).map(({ line, column, endColumn }) =>
    lines[line - 1].slice(column - 1, endColumn - 1),
  );
}

const dependingOn = (name: string) => ({ 'package.json': JSON.stringify({ devDependencies: { [name]: '*' } }) });

describe('stylesheets', () => {
  it.each([
    ['a.css', 'a { border: 1px /* redd */ solid redd !important }', 'redd'],
    ['a.css', 'a { // note\n  color: #ff00f;\n}', '#ff00f'],
    ['a.css', 'a { @apply p-2 bg-[#ff00f]; }', '#ff00f'],
    ['a.css', '@property --x { syntax: "<color>"; initial-value: nope }', 'nope'],
    ['a.html', '<p>\n<style>/*# sourceMappingURL=data:application/json;nope,x */ a { color: redd }</style>', 'redd'],
    ['a.scss', "a {\n  box-shadow: 0 0 red, // it's /* one\n    0 0 #ff00f;\n}", '#ff00f'],
    ['a.scss', '$menuText: bfcbd9;', 'bfcbd9'],
    ['a.scss', '$theme: (link-color: bleu, size: bleu);', 'bleu'],
    ['a.scss', 'a { color: darken(rde, 10%) }', 'rde'],
    ['a.scss', 'a { --x: #{#5cdd8b0}; }', '#5cdd8b0'],
    ['a.scss', 'a { @include box(#ff00f); }', '#ff00f'],
    ['a.less', "// it's\n@link-color: #ff00f;", '#ff00f'],
    ['a.less', '@menuText: bfcbd9;', 'bfcbd9'],
    ['a.less', 'a { .box(#ff00f); }', '#ff00f'],
  ])('marks the typo in %s: %s', async (name, text, typo) => {
    const found = await marked({ [name]: text });
    expect(found).toHaveLength(1);
    expect(typo.endsWith(found[0]) && found[0]).toBeTruthy();
  });

  it.each([
    ['a.css', 'a { color: #777; background: #888 }'],
    ['a.css', '@value brand: red; a { color: brand; background: url(//host/a.png) }'],
    ['a.scss', '$icon-color: bfcbd9; a { background: url("data:,%23#{$icon-color}") }'],
    ['a.scss', '$commit: bfcbd9; a { color: rgba(#fff, .5); fill: color(primary, shade(2)); --u: https://host/a; }'],
    ['a.less', '.m(@c: red) when (iscolor(@c)) { color: fade(@c, 50%); @{p}-color: ~"x" }'],
  ])('passes %s: %s', async (name, text) => {
    expect(await marked({ [name]: text })).toEqual([]);
  });

  it('goes on after a syntax error, in the same dialect', async () => {
    const findings = await findingsIn({ 'a.scss': 'a { color: rgba(#fff, .5); fill: #{$x}; }\nb { color: redd;' });
    expect(findings).toMatchObject([
      { line: 2, column: 1, severity: 'warning' },
      { line: 2, column: 12, suggestion: 'red' },
    ]);
  });

  it('skips deep nesting', async () => {
    const { stdout } = await createProject({ 'a.scss': 'a {\n'.repeat(9000), 'b.css': 'a {}' }).run('check');
    expect(stdout).toMatch(/a\.scss/);
    expect(stdout).toMatch(/deep/);
  });

  it('has the PostCSS plugin check @apply too', () => {
    const { messages } = postcss([truehue()]).process('a { @apply bg-[#ff00f] text-[12px]; }', { from: undefined });
    expect(messages).toMatchObject([{ line: 1, column: 16 }]);
  });

  it('finds the colors that are written out', () => {
    const text = 'url(red.png) "red" var(--red) $red color-mix(in srgb, RED, #fff) rgb(0 0 0)';
    expect(colorsIn({ text, start: 0, place: 'among' }).map((color) => color.text)).toEqual([
      'RED',
      '#fff',
      'rgb(0 0 0)',
    ]);
    expect(colorsIn({ text: 'red', start: 0, place: 'no' })).toEqual([]);
  });
});

describe('functions that need a plugin', () => {
  const old = { 'src/a.css': 'a { color: color(red l(44%)) }' };

  it('are reported with the CSS to write', async () => {
    expect(await findingsIn(old)).toMatchObject([{ column: 12, severity: 'error', suggestion: 'rgb(224, 0, 0)' }]);
    const files = { 'a.css': 'a { --a: red; color: egal(50% 100% 0); fill: color-mod(var(--a) a(50%)) }' };
    expect(await marked(files)).toEqual(['egal(50% 100% 0)', 'color-mod(var(--a) a(50%))']);
  });

  it.each([dependingOn('postcss-color-function'), { 'postcss.config.mjs': "import truehue from 'truehue/postcss';" }])(
    'pass with %o, unless they are mistyped',
    async (plugin) => {
      expect(await findingsIn({ ...old, ...plugin })).toEqual([]);
      expect(await findingsIn({ 'a.css': 'a { color: color(redd l(44%)) }', ...plugin })).toHaveLength(1);
    },
  );

  it('include rgba() of a hex color', async () => {
    const sheet = { 'a.css': 'a { color: rgba(#fff, .5) }' };
    expect(await findingsIn(sheet)).toHaveLength(1);
    expect(await findingsIn({ ...sheet, ...dependingOn('postcss-hexrgba') })).toEqual([]);
  });
});

describe('JSON', () => {
  const token = ($value: unknown) => ({ $type: 'color', $value });
  const json = (data: unknown) => JSON.stringify(data, null, 2);

  it.each(['site.webmanifest', 'manifest.json'])('checks %s', async (name) => {
    const text = json({ name: 'redd', theme_color: 'redd', color_scheme_dark: { background_color: 'whte' } });
    expect(await marked({ [name]: text })).toEqual(['redd', 'whte']);
  });

  it('passes over other JSON, even if it is malformed', async () => {
    const files = { 'en.json': '{ "color": "redd"', 'manifest.json': '{ "main.js": "a.js" }', 'a.css': 'a {}' };
    const { code, stdout } = await createProject(files).run('check');
    expect(code).toBe(0);
    expect(stdout).toMatch(/\b1 file\b/);
  });

  it('reports a token once, at its value', async () => {
    const text = json({ a: token('#ff00f'), b: token('{a}'), c: token('var(--page)'), size: { $value: '4px' } });
    expect(await marked({ 'tokens.json': text })).toEqual(['#ff00f']);
  });

  it('follows aliases into the other token files, checked or not', async () => {
    const project = createProject({
      'use.json': json({ a: token('{base.red}'), b: token('{base.rde}'), c: token('{vendor.red}') }),
      'base.json': json({ base: { red: token('red') } }),
    });
    expect((await project.check('use.json')).findings).toMatchObject([
      { line: 8, severity: 'error' },
      { line: 12, severity: 'warning' },
    ]);
  });

  it("checks every set of Tokens Studio's", async () => {
    const set = (value: string) => ({ bg: { type: 'color', value } });
    const text = json({ core: { ink: token('red') }, light: set('{ink}'), dark: set('blakc'), $themes: [] });
    expect(await marked({ 'tokens.json': text })).toEqual(['blakc']);
  });

  it('names a token file that is malformed', async () => {
    expect(await findingsIn({ 'a.tokens.json': '{ "a": ' })).toMatchObject([{ severity: 'warning' }]);
  });
});

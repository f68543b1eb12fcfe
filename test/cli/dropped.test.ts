// What a browser drops once variables are put in, and what the report says of it.
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { openTable } from '../support/table.js';

const INK = ':root { --ink: #222 }';
const reportsIn = async (files: Record<string, string>) =>
  (await openTable({ 'ink.css': INK, ...files }).findings()).map(
    ({ file, severity, message }) => `${file} ${severity}: ${message}`,
  );
const REGISTERED = '@property --tint { syntax: "<color>"; inherits: true; initial-value: red }';

test.each([
  ['a.css', 'a { box-shadow: var(--ink) }', "error: --ink gives '#222', and box-shadow does not take"],
  ['a.css', 'a { --w: 2; border: var(--w) solid var(--ink) }', "error: --w gives '2'"],
  ['a.css', 'a { box-shadow: var(--shadow-20) }', 'error: --shadow-20 is not defined'],
  ['a.css', 'a { outline: calc(var(--gone) * 2) solid red }', 'error: --gone is not defined'],
  ['a.css', 'a { --c: "#222"; color: var(--c) }', `error: --c gives '"#222"'`],
  [
    'a.scss',
    'a { --c: $ink; color: var(--c) }',
    'error: Sass writes $ink out as text in the value of --c. Did you mean #{$ink}?',
  ],
  ['a.scss', 'a { --c: 0 0 darken($ink, 5%); box-shadow: var(--c) }', 'Did you mean #{darken($ink, 5%)}?'],
  [
    'a.css',
    `${REGISTERED} a { --tint: 10 20 30 }`,
    "error: @property makes --tint a <color>, and '10 20 30' is none, so its initial",
  ],
  [
    'a.css',
    'a { color: var(--inkk, white) }',
    'warning: --inkk is not defined, so its fallback always wins. Did you mean --ink?',
  ],
  [
    'a.css',
    '.dark { --panel: black } a { color: var(--panel) }',
    'warning: --panel is defined for .dark, and not for :root',
  ],
  [
    'a.css',
    '[data-theme=a] { --x: 0; --p: red } [data-theme=b] { --x: 0; --p: tan } [data-theme=c] { --x: 0 } a { color: var(--p) }',
    'warning: --p is defined for [data-theme=a], and not for [data-theme=c]',
  ],
  ['a.html', '<p class="text-$inkk">', 'error: --inkk is not defined. Did you mean $ink?'],
  ['a.css', 'a { color: rgb(var(--ink) 0.87) }', 'Did you mean color-mix(in srgb, var(--ink) 87%, transparent)?'],
  ['a.css', 'a { --k: 1 2 3; color: rgb(var(--k) 0.87) }', 'Did you mean rgb(var(--k) / 0.87)?'],
  [
    'a.css',
    ':root { --a: red\n --b: tan; } a { color: var(--b) }',
    'error: a semicolon is missing after this value, so --a swallows --b',
  ],
  [
    'a.css',
    '/* truehue-disable-next-line valid-colour */\na { top: 0 }',
    'warning: there is no rule valid-colour. Did you mean valid-color?',
  ],
  [
    'a.css',
    ':root { --card: white; --card-foreground: var(--ink) } body.dark { --ink: white; --card: #111 } a { color: var(--card-foreground); background: var(--card) }',
    'warning: --card-foreground on --card in .dark: the contrast is 1.18:1',
  ],
])('%s: %s', async (name, text, words) => {
  expect(await reportsIn({ [name]: text })).toEqual([expect.stringContaining(words)]);
});

test.each([
  ['a.scss', 'a { --gap: $gap; --c: #{$ink}; color: var(--c); top: var(--gap) }'],
  ['a.css', 'a { --c: $ink; color: var(--c) }'],
  ['a.css', 'a { color: var(--link, white); fill: var(--ink-2, white) }'],
  ['a.css', '.dark { --panel: black } .dark a { color: var(--panel) } b { color: var(--panel, white) }'],
  ['a.css', '.light { --panel: white } .dark { --panel: black } .theme-blue { --hue: 1 } a { color: var(--panel) }'],
  ['a.css', '.card { --panel: black } a { color: var(--panel) }'],
  ['a.html', '<p class="text-$color">'],
])('no report on %s: %s', async (name, text) => {
  expect(await reportsIn({ [name]: text })).toEqual([]);
});

test("a pair whose values stand in a theme's file is reported there, under that theme", async () => {
  const base =
    'body { --card: var(--paper); --card-foreground: var(--pen); color: var(--card-foreground); background: var(--card) }';
  expect(await reportsIn({ 'base.css': base, 'day.css': 'body:not(.dark) { --paper: white; --pen: #aaa }' })).toEqual([
    expect.stringContaining('day.css warning: --card-foreground on --card in body:not(.dark):'),
  ]);
});

test.each([
  ['--bg-primary: red; --text-primary: red', 'color: var(--fg-primary)', '--text-primary'],
  ['--bg-primary: red', 'color: var(--fg-primary)', undefined],
  ['--accent: red', 'color: var(--on-accent)', undefined],
  ['--accent: #{$a}', 'color: rgba(var(--accent-rgb), 0.5)', undefined],
  ['--brand-bg: red', 'color: var(--brand)', undefined],
])('with %s, %s suggests %s', async (definitions, use, suggestion) => {
  expect(await openTable({ 'a.scss': `a { ${definitions}; ${use} }` }).findings()).toMatchObject([{ suggestion }]);
});

describe('the setting "allVariables"', () => {
  const files = {
    'a.css': 'a { --gap: 1px; top: var(--gap); width: calc(var(--gapp) * 2); left: var(--hook, 0) }',
    'a.tsx': `<p className="w-(--wide) h-[var(--high)]" style={{ padding: '0 var(--pad, var(--gone))' }} />`,
  };

  test('is off by default', async () => expect(await reportsIn(files)).toEqual([]));

  test('judges every var()', async () => {
    expect(await reportsIn({ ...files, 'truehue.json': '{ "allVariables": true }' })).toEqual([
      'a.css error: --gapp is not defined. Did you mean --gap?',
      ...['--wide', '--high', '--gone'].map((name) => `a.tsx error: ${name} is not defined`),
    ]);
  });
});

test('the text report groups the uses of a name, and says what doubt did', async () => {
  const { stdout } = await createProject({
    'a.css':
      '@import "https://example.com/a.css"; a { color: var(--far); fill: var(--far); stroke: var(--vscode-ink) }',
  }).run('check');
  expect(stdout.match(/--far is not defined/g)).toHaveLength(1);
  expect(stdout).toContain('also a.css:1:71');
  expect(stdout).toContain(
    'Lowered to warnings: 2 findings, since https://example.com/a.css is not part of the project.',
  );
});

test('a name that lacks its var() does not count as set', async () => {
  expect(await reportsIn({ 'a.css': 'a { color: rgb(var(--ink)) }', 'a.tsx': '<path fill="--ink" />' })).toEqual([
    expect.stringContaining('a.css error'),
    expect.stringContaining('a.tsx error'),
  ]);
});

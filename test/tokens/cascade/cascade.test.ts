import { compile } from '@tailwindcss/node';
import { parse } from 'postcss';
import { expect, test } from 'vitest';
import { collect, themesOf, variablesOf } from '../../../src/tokens/cascade/index.js';
import { readTokens, type TokenOptions } from '../../../src/tokens/index.js';

function read(css: string, options?: TokenOptions) {
  const { colors, faults } = readTokens(css, options);
  return [colors['--a']?.toName(), ...faults.map(({ message }) => message)];
}
const DARK = '@media (prefers-color-scheme: dark)';

test.each([
  ':root { --a: red } html { --a: blue }',
  ':is(html, #app) { --a: red } :root { --a: blue }',
  'html { --a: red } :where(:root) { --a: blue }',
  ':root { && { --a: red } } :root { --a: blue }',
  '@layer a, b; @layer b { html { --a: red } } @layer a { :root { --a: blue } }',
  '@layer a { :root { --a: red } @layer b { :root { --a: blue } } }',
  '@layer { :root { --a: red !important } } :root { --a: blue !important }',
  '@layer a { :root { --a: red } } :root { --a: blue; --a: revert-layer }',
  '@media not all and (prefers-color-scheme: dark) { :root { --a: red } }',
  '@media print, (width >= 40em) { :root { --a: red } } @media (prefers-contrast: more) { :root { --a: blue } }',
  '@property --a { syntax: "<color>"; inherits: true; initial-value: red } :root { --a: blue; --a: initial }',
  ':root { --a: blue } body { --a: red }',
  'body { --a: red } html:root { --a: blue !important }',
  'body { & { --a: red } } :root { --a: blue }',
  ':root { --b: red; --a: var(--b) } body { --b: blue }',
  ':root { --b: red; --c: var(--b) } body { --b: blue; --a: var(--c) }',
  ':root { --a: red } body { --a: inherit }',
  ':root, body { --b: blue; --a: var(--b) } body { --b: red }',
  '@theme inline { --a: var(--b) } :root { --b: blue } body { --b: red }',
  ':host { --a: red } :root .card { --a: blue } :root:: { --a: blue }',
  ':root { --a: red; &-dark { --a: blue } } @mixin x { :root { --a: blue } }',
])('the cascade: %s', (css) => expect(read(css)).toEqual(['red']));

const registered = (name: string, inherits = true, syntax = '<color>') =>
  `@property ${name} { syntax: "${syntax}"; inherits: ${inherits}; initial-value: red }`;

// Each is what Chromium computes.
test.each([
  [`${registered('--a')} :root { --a: 12px }`, 'red'],
  [`${registered('--a', false)} :root { --a: blue; --a: 12px }`, 'red'],
  [`${registered('--a')} :root { --a: 0 0% 50% }`, 'red'],
  [`${registered('--a')} :root { --a: ; }`, 'red'],
  [`${registered('--a')} :root { --a: var(--b); --b: 12px }`, 'red'],
  [`${registered('--a')} :root { --a: var(--a, blue) }`, 'red'],
  [`${registered('--b')} :root { --a: var(--b, blue); --b: 12px }`, 'red'],
  [`${registered('--a', true, '<color> | none')} :root { --a: 12px }`, 'red'],
  [`${registered('--a')} :root { --a: blue } body { --a: 12px }`, 'blue'],
  [`${registered('--a', false)} :root { --a: blue } body { --a: 12px }`, 'red'],
  [`${registered('--a')} :root { --a: light-dark(blue, tan) }`, 'blue'],
  [`${registered('--a')} :root { --a: currentColor }`, undefined],
  [`${registered('--a', true, '<color> | none')} :root { --a: none }`, undefined],
  [`${registered('--a', true, '<color> | <length>')} :root { --a: 12px }`, undefined],
  [`${registered('--a', true, '*')} :root { --a: 12px }`, undefined],
  ['@property --a { syntax: "<color>"; initial-value: red } :root { --a: 12px }', undefined],
])('a value that its @property refuses is unset: %s', (css, name) => {
  expect(read(`${css} :root { --other: tan }`)).toEqual([name]);
});

test("a theme's refused value is the initial one on the root, and the root's on body", () => {
  const inDark = (selector: string) =>
    read(`${registered('--a')} :root { --a: blue } ${selector} { --a: 12px }`, { scheme: 'dark' });
  expect(['.dark', '.dark body'].map(inDark)).toEqual([['red'], ['blue']]);
});

test.each(['#12345', 'var(--gone)'])('%s stays a fault beside the initial value', (value) => {
  expect(read(`${registered('--a')} :root { --a: ${value} }`)).toEqual(['red', expect.stringContaining('--a: ')]);
});

test.each([
  `:root { --a: white } .dark { --a: black } ${DARK} { img { opacity: 0.8 } :root { --b: 1 } }`,
  ':root { --a: black } .light { --a: white }',
  ':root { --a: black } @media (prefers-color-scheme: light) { :root { --a: white } }',
  ':root { --a: white } .acme-theme-dark { --a: black } .btn-dark { --b: 1 }',
  ':root { --a: white } .dark-dimmed { --a: gray } .darkMode { --a: black } .light-contrast { --a: red }',
  ':root { --a: white } [data-theme=night] { color-scheme: dark; --a: black }',
  ':root { --a: white } html.dark body { --a: black }',
  ':root { --a: white } .light-blue { --a: aqua } @media (prefers-color-scheme: dark) { :root { --a: black } }',
  'html:root { --a: white !important } body.dark { --a: black }',
  '.dark { --a: black } body { --a: white }',
  ':root { --a: white } :root:not(.light) { --a: black }',
  ':root { --a: black } html:root:not([data-theme=dark]) { --a: white }',
  `:root { --a: white } .navbar-light { --a: red } .btn-dark { --a: red } ${DARK} { :root { --a: black } }`,
  '.dark { --a: black } :root { --a: white }',
  '.day { color-scheme: light; --a: white } .night { color-scheme: dark; --a: black }',
  ':root { --a: light-dark(white, black) } .ocean { --a: blue }',
  ':root { --a: white; @variant dark { --a: black } }',
  '@custom-variant dark (&:where(.dark, .dark *)); :root { --a: white; @variant dark { --a: black } }',
  '@custom-variant dark { &[data-mode=dark] { @slot; } } :root { --a: white; @variant dark { --a: black } }',
  '@plugin "daisyui/theme" { name: "day"; default: true; --a: white } @plugin "daisyui/theme" { name: "night"; prefersdark: true; --a: black }',
])('both schemes are found: %s', (css) => {
  expect([read(css, { scheme: 'light' }), read(css, { scheme: 'dark' })]).toEqual([['white'], ['black']]);
});

test('a scheme that no theme fits is a fault that lists them', () => {
  expect(read(':root { --a: white } .darkroom { --a: black } .card { --b: 1 }', { scheme: 'dark' })).toEqual([
    'white',
    "no theme is known to be dark: pass a selector. The themes are ':root', '.darkroom'",
  ]);
  expect(read(':root { --a: white }', { scheme: 'dark' })).toEqual(['white']);
});

test('a variable in a cycle is a fault, whatever its fallback', () => {
  expect(read(':root { --a: var(--a, red) }')).toEqual([undefined, expect.stringContaining('--a -> --a')]);
  expect(read(':root { --a: var(--b, red); --b: var(--b, blue) }')[0]).toBe('red');
});

test('a selector is laid over the root, whatever their order, layers and specificity', () => {
  const css = '@layer a { .sea { --a: blue } .app .sky { --a: aqua } } html:root { --a: red }';
  expect(read(css, { selector: '.sea' })).toEqual(['blue']);
  expect(read(css, { selector: '.app  .sky' })).toEqual(['aqua']);
  expect(read(css, { selector: '.sea.deap' })[1]).toBe("no rule has the selector '.sea.deap'");
});

test.each([
  '@theme { --color-a: red } @theme default { --color-a: blue; --color-b: blue }',
  '@theme { --color-a: red; --colorful: red; --ink: red } @theme { --color-*: initial; --color-b: blue }',
  '@theme { --color-a: red; --ink: red } @theme default { --*: initial; --color-a: blue }',
  '@theme { --text-color-a: red; --text-b: red; --color-a: red; --color-a: initial; --text-*: initial }',
  '@theme inline { --color-a: --alpha(red / 50%); --color-b: --alpha(var(--color-a) / 0.25) }',
])('as Tailwind compiles it: %s', async (source) => {
  const compiler = await compile(source.replaceAll('@theme', '@theme static'), { base: '.', onDependency() {} });
  const [ours, theirs] = [source, compiler.build([])].map((css) =>
    Object.fromEntries(Object.entries(readTokens(css).colors).map(([name, color]) => [name, color.toHex()])),
  );
  expect(ours).toEqual(theirs);
  expect(ours).not.toEqual({});
});

test('themes are listed with their winning declarations', () => {
  const cascade = collect([
    parse(`:root { --a: red }\n.dark { --a: blue }\n${DARK} { :root { --a: navy } } .card { --b: 1 }`),
  ]);
  const rows = themesOf(cascade).map((theme) => {
    const { value, node } = variablesOf(cascade, theme).variables.get('--a')!;
    return [theme.name, theme.scheme, value, node.source?.start?.line];
  });
  expect(rows).toEqual([
    [':root', undefined, 'red', 1],
    ['.dark', 'dark', 'blue', 2],
    [DARK, 'dark', 'navy', 3],
  ]);
});

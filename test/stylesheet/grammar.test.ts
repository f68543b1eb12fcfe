import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { renderTable, TABLE_PATH } from '../../scripts/property-grammars.js';
import truehue from '../../src/postcss/index.js';
import { lint } from '../support/lint.js';
import { openTable } from '../support/table.js';

const messagesIn = async (name: string, text: string) =>
  (await openTable({ [name]: text }).findings()).map(({ message }) => message);

test('the table is that of its sources', async () => {
  expect(readFileSync(TABLE_PATH, 'utf8')).toBe(await renderTable());
});

describe('a value that its property does not take', () => {
  test.each([
    ['background-color: none', "background-color does not take 'none'. Did you mean transparent?"],
    ['color: red !imporant', 'there is no flag !imporant. Did you mean !important?'],
    ['scrollbar-color: #06c', 'this is not all that scrollbar-color needs, so a browser drops it'],
    ['filter: drop-shadow(0 1px none)', expect.stringContaining("filter does not take 'none' here")],
    ['color: auto', "color does not take 'auto'"],
    ['border: 1px soild red', "border does not take 'soild' here. Did you mean solid?"],
    ['box-shadow: 2px red', "box-shadow does not take 'red' here"],
    ['text-shadow: red', 'this is not all that text-shadow needs, so a browser drops it'],
    ['background: linear-gradient(to left red, blue)', "background does not take 'red' here"],
    ['background: linear-gradeint(red, blue)', expect.stringContaining('Did you mean linear-gradient(red, blue)?')],
    ['color: --ink', '--ink is only the name of a variable: var() is missing. Did you mean var(--ink)?'],
    ['border: 1px solid --ink', expect.stringContaining('var() is missing')],
    ['color: var(--link, --ink)', expect.stringContaining('var() is missing')],
    [
      'color: color-mix(in srgb, --ink, red)',
      expect.stringContaining('Did you mean color-mix(in srgb, var(--ink), red)?'),
    ],
    ['color: var(var(--ink))', 'var() takes a name, and not another var(). Did you mean var(--ink)?'],
    ['color: var(ink)', expect.stringContaining('Did you mean var(--ink)?')],
    ['color: var(--ink red)', expect.stringContaining('Did you mean var(--ink, red)?')],
    ['color: var()', expect.stringContaining('var() takes a name')],
  ])('%s is reported by every host', async (declaration, message) => {
    const css = `a { --ink: red; ${declaration} }`;
    expect(await messagesIn('a.css', css)).toEqual([message]);
    expect(postcss([truehue()]).process(css, { from: undefined }).messages).toHaveLength(1);
    const [property, value] = declaration.split(': ');
    expect(lint(`<p style={{ '${property}': '${value}' }} />`)).toMatchObject([{ message }]);
  });
});

test.each([
  ['a.css', 'a { border:1px solid#fff; background:url(a.png)0 0/50%100% no-repeat,red; color: INHERIT }'],
  [
    'a.css',
    'a { background-image: light-dark(url(a.png), none); background: light-dark(linear-gradient(red, blue), none) }',
  ],
  ['a.css', 'a { --a: url(a.png); --b: none; background-image: light-dark(var(--a), var(--b)) }'],
  [
    'a.css',
    String.raw`a { background: -moz-linear-gradient(top, red, blue); color: red\9; outline: 5px auto -webkit-focus-ring-color }`,
  ],
  ['a.css', 'a { border: rem(1px) solid theme(colors.ink); box-shadow: 0 0 2rpx red; filter: alpha(opacity=50) }'],
  [
    'a.css',
    '@value brand: #06f; a { --k: brand; --x: 1 2 3; color: var(--k); border: 1px solid brand; fill: rgb(var(--x from global)) }',
  ],
  [
    'a.scss',
    'a { border: $a + 1px solid red; box-shadow: 0 0 (2px * 2) red, $more,; color: rgba(0, 0, 0, 1/2); background: invert(red) }',
  ],
  ['a.scss', 'a { outline: 2px/2 solid red; border: 1px null red; background: color(hero); fill: var($name) }'],
  [
    'a.scss',
    'a { --x: red; background: linear-gradient(red, blue,); color: rgba(0, 0, 0, .5,); fill: var(--x from global) }',
  ],
  ['a.html', '<a style="color: [[ink]]">'],
  ['a.less', 'a { border: @w*2 solid red; box-shadow: ~"0 0 red"; --w: 1px * 2; outline: var(--w) solid red }'],
  [
    'a.tsx',
    'styled.a`border: ${w}px ${style} red; background: ${image} red;`; <p className="text-[color:--ink] [--ink:red]" />',
  ],
])('what is right gets no report, in %s: %s', async (name, text) => {
  expect(await messagesIn(name, text)).toEqual([]);
});

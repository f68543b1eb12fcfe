import { describe, expect, test } from 'vitest';
import { createProject, findingsIn } from '../support/project.js';

const THEME = `:root {
  --whole: #06f;
  --ink: 220 10% 20%;
  --commas: 1, 2, 3;
  --gap: 4px;
  --alias: var(--whole);
  --color-text: black;
  --color-surface-primary-container: white;
}`;

const show = ({ file, rule, severity, message }: Awaited<ReturnType<typeof findingsIn>>[number]) =>
  `${file} ${severity} ${rule}: ${message}`;
const reportsOn = async (css: string, file = 'a.css') =>
  (await findingsIn({ 'theme.css': THEME, [file]: css })).map(show);

describe('valid code gets no report', () => {
  test.each([
    'a { color: var(--alias); fill: hsl(var(--ink) / 50%); stroke: rgba(var(--commas), 0.5) }',
    'a { color: var(--gone, red); fill: var(--whole, var(--gone)); width: var(--gone) }',
    'a { color: rgb(from var(--whole) r g b / 0.5); fill: color-mix(in srgb, var(--alias) 20%, red) }',
    'a { border: var(--gap) solid red; outline-width: var(--gone); mask-image: var(--hero-image) }',
    'a { --flat: 0 0 0; box-shadow: var(--flat) 2px red, 0 0 var(--gap) var(--whole) }',
    'a { --hook: var(--gone); color: var(--hook, red) }',
    'a { --on: ; --off: initial; --c: var(--off) red; color: var(--c, blue); fill: var(--on) red }',
    'a { --c: inherit; --paint: none; --two: red blue; color: var(--c); fill: var(--paint); border-color: var(--two) }',
    '@theme inline { --whole: var(--whole); --color-x: --alpha(var(--whole) / 50%) } a { color: var(--color-x) }',
    '@property --p { syntax: "<color>"; inherits: true; initial-value: red } a { --p: tan; color: var(--p) }',
    'a { --own: red; color: var(--own) } b { --own: 1 2 3; color: rgb(var(--own)) }',
    ':root { --a: 1 2 3; --b: / 0.5 } .dark { --a: 1 2; --b: 3 } a { color: rgb(var(--a) var(--b)) }',
    ':root { --x: red; --y: var(--x) } .card { --x: var(--y) } a { color: var(--x) }',
  ])('%s', async (css) => expect(await reportsOn(css)).toEqual([]));

  test('what Sass computes', async () => {
    const scss = 'a { --c: #{$c}; color: hsl(var(--c)); fill: var(--#{$p}x); stroke: rgba(var(--commas), $a) }';
    expect(await reportsOn(scss, 'a.scss')).toEqual([]);
  });
});

describe('defined-variable', () => {
  test.each([
    ['color: var(--whoel)', '--whoel is not defined. Did you mean --whole?'],
    ['color: var(--text-color)', '--text-color is not defined. Did you mean --color-text?'],
    [
      'background: var(--color-surface-primary)',
      '--color-surface-primary is not defined. Did you mean --color-surface-primary-container?',
    ],
    ['color: hsl(var(--inks))', '--inks is not defined. Did you mean --ink?'],
    ['color: var(--gaps)', '--gaps is not defined'],
    ['border: 1px solid var(--gone)', '--gone is not defined'],
    ['color: var(--gone, var(--lost))', '--lost is not defined'],
    ['--a: var(--gone); color: var(--a); fill: var(--a)', '--gone is not defined'],
  ])('%s', async (body, message) => {
    expect(await reportsOn(`a { ${body} }`)).toEqual([`a.css error defined-variable: ${message}`]);
  });

  test.each([
    ['a.scss', 'a { border: $width solid var(--gone) }'],
    ['a.scss', 'a { box-shadow: 0 #{$y}px $blur var(--gone) }'],
    ['a.less', 'a { outline: @width dashed var(--gone) }'],
    ['a.css', 'a { border: var(--gap) solid var(--gone) }'],
    ['a.css', 'a { border: calc(1px * 2) solid var(--gone) }'],
    ['a.ts', 'styled.a`border: ${(props) => props.width}px solid var(--gone);`'],
  ])('a color after computed lengths, in %s: %s', async (file, code) => {
    expect(await reportsOn(code, file)).toEqual([`${file} error defined-variable: --gone is not defined`]);
  });

  test.each([
    "cssColor('var(--gone-500)')",
    "const lineColor = 'var(--gone-500)'",
    "const chart = { gridColor: 'var(--lost, var(--gone-500))' }",
  ])("a name with digits, under a color's name: %s", async (code) => {
    expect(await reportsOn(code, 'a.ts')).toEqual(['a.ts error defined-variable: --gone-500 is not defined']);
  });

  test('a length may follow a computed color', async () => {
    expect(await reportsOn('a { border: $color solid var(--gap) }', 'a.scss')).toEqual([]);
  });

  test('an alias that nothing uses is a warning', async () => {
    expect(await reportsOn('a { --link-color: var(--gone) }')).toEqual([
      'a.css warning defined-variable: --gone is not defined',
    ]);
  });
});

describe('valid-variable', () => {
  test.each([
    ['color: hsl(var(--whole))', '--whole is a whole color (theme.css:2). Did you mean var(--whole)?'],
    [
      'color: hsl(var(--alias) / 0.2)',
      '--alias is a whole color (--whole, theme.css:2). Did you mean color-mix(in srgb, var(--alias) 20%, transparent)?',
    ],
    ['background: var(--ink)', '--ink holds channels (theme.css:3). Did you mean hsl(var(--ink))?'],
    [
      'color: rgb(var(--commas) / 0.5)',
      '--commas holds channels with commas (theme.css:4). Did you mean rgba(var(--commas), 0.5)?',
    ],
    [
      'color: hsla(var(--ink), 0.5)',
      '--ink holds channels with spaces (theme.css:3). Did you mean hsla(var(--ink) / 0.5)?',
    ],
    ['--k: 0 0 0; box-shadow: 0 0 2px var(--k)', '--k holds channels (a.css:1). Did you mean rgb(var(--k))?'],
    ['color: var(--gap)', "--gap gives '4px', which is no color (theme.css:5)"],
    ['--c: hsl(var(--whole)); color: var(--c)', '--whole is a whole color (theme.css:2). Did you mean var(--whole)?'],
    [
      '--a: var(--b); --b: var(--a); color: var(--b)',
      'the variable --a depends on itself: --a -> --b -> --a (a.css:1); give one of them a value of its own',
    ],
    [
      'background: linear-gradient(var(--whole)80, red)',
      '80 after var(--whole) is a token of its own, not an alpha. Did you mean color-mix(in srgb, var(--whole) 50%, transparent)?',
    ],
  ])('%s', async (body, message) => {
    expect(await reportsOn(`a { ${body} }`)).toEqual([`a.css error valid-variable: ${message}`]);
  });

  test('a fault in one theme is a warning that names it', async () => {
    expect(await reportsOn('.dark { --ink: white } a { color: hsl(var(--ink)) }')).toEqual([
      'a.css warning valid-variable: in .dark, --ink is a whole color (a.css:1); give --ink the same form everywhere',
    ]);
  });

  test("a mistyped definition is another rule's to report", async () => {
    expect(await findingsIn({ 'a.css': 'a { --c: #ff00f; color: var(--c) }' })).toMatchObject([
      { rule: 'valid-color' },
    ]);
  });

  test.each([
    ['a.css', 'a { color: var(--whole)80 }'],
    ['a.css', 'a { border: 1px solid var(--whole)80 !important }'],
    ['a.html', '<p style="color: var(--whole)80">'],
    ['a.jsx', "<p style={{ color: 'var(--whole)80' }} />"],
    ['a.jsx', "<p style={{ color: 'var(--whole)' + '80' }} />"],
    ['a.jsx', "const ink = 'var(--whole)'; <p style={{ color: `${ink}80` }} />"],
    ['a.jsx', 'styled.p`color: var(--whole)80;`'],
  ])('digits after a variable are reported once, and by no other rule, in %s: %s', async (file, code) => {
    expect(await reportsOn(code, file)).toEqual([
      expect.stringContaining(
        `${file} error valid-variable: 80 after var(--whole) is a token of its own, not an alpha`,
      ),
    ]);
    const off = { 'truehue.json': '{ "rules": { "valid-variable": "off" } }' };
    expect(await findingsIn({ 'theme.css': THEME, [file]: code, ...off })).toEqual([]);
  });

  test('digits are wrong also after a variable whose value is not known', async () => {
    const files = { 'truehue.json': '{ "variables": ["--host"] }', 'a.css': 'a { color: var(--host)80 }' };
    expect(await findingsIn(files)).toMatchObject([{ rule: 'valid-variable', severity: 'error' }]);
  });

  test.each([
    ['var(--ink, red)', '--ink holds channels (theme.css:3)'],
    ['hsl(var(--whole, 0 0% 0%))', '--whole is a whole color (theme.css:2)'],
    ['rgb(var(--commas, 1 2 3) / 0.5)', '--commas holds channels with commas (theme.css:4)'],
    ['var(--ink, 0 0% 0%)', '--ink holds channels (theme.css:3). Did you mean hsl(var(--ink, 0 0% 0%))?'],
    ['hsl(var(--whole, red))', '--whole is a whole color (theme.css:2). Did you mean var(--whole, red)?'],
  ])('no repair spoils the fallback of %s', async (value, message) => {
    expect(await reportsOn(`a { color: ${value} }`)).toEqual([`a.css error valid-variable: ${message}`]);
  });

  test('each package of a monorepo goes by its own definitions', async () => {
    const { check } = createProject({
      'old/package.json': '{}',
      'old/a.css': ':root { --x: 0 0% 0% } a { color: hsl(var(--x)) }',
      'new/package.json': '{}',
      'new/a.css': ':root { --x: black } a { color: hsl(var(--x)) }',
    });
    expect((await check()).findings).toMatchObject([{ file: 'new/a.css', severity: 'error' }]);
  });
});

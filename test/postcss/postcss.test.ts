import fc from 'fast-check';
import postcss from 'postcss';
import legacyPlugin from 'postcss-color-function';
import { describe, expect, test } from 'vitest';
import { parseColor } from '../../src/index.js';
import truehue from '../../src/postcss/index.js';
import { egal } from '../../src/theme/index.js';
import { expectNear, opaqueBytes } from '../support/colors.js';
import { publishedCss } from '../support/published-css.js';

type Options = Parameters<typeof truehue>[0];

const process = (css: string, options?: Options) =>
  postcss([truehue(options)]).process(css, { from: 'app.css', map: false });

/** The output, once it is known to be stable and free of warnings. */
function run(css: string, options?: Options) {
  const result = process(css, options);
  expect(result.warnings().map(({ text }) => text)).toEqual([]);
  expect(process(result.css, options).css).toBe(result.css);
  return result.css;
}

const declared = (declarations: string, options?: Options) => run(`a{${declarations}}`, options).slice(2, -1);
const value = (text: string, options?: Options) => declared(`color:${text}`, options).slice(6);

function warnings(declarations: string, options?: Options) {
  const result = process(`a{${declarations}}`, options);
  expect(result.css).toBe(`a{${declarations}}`);
  return result.warnings().map(({ text }) => text);
}

describe('checking', () => {
  test.each(publishedCss)("$project's CSS passes byte for byte", ({ sheets }) => {
    for (const sheet of sheets) {
      const result = process(sheet);
      expect(result.warnings().map(String)).toEqual([]);
      // PostCSS itself drops a source map's annotation.
      expect(result.css === postcss([() => {}]).process(sheet, { from: 'app.css', map: false }).css).toBe(true);
    }
  });

  test.each([
    ['color: whit', "'whit' is not a color name. Did you mean white?"],
    ['color: qwxz', "'qwxz' is not a color name"],
    ['color: ff0000', "'ff0000' is not a color name. Did you mean #ff0000?"],
    ['border: 1px solid rde', "'rde' is not a color name. Did you mean red?"],
    ['color: rbg(1, 2, 3)', "'rbg()' is not a CSS color function. Did you mean rgb(1, 2, 3)?"],
    ['--x: oklch(70 /* l */ 0.1 20)', expect.stringContaining('lightness must be 0 to 1')],
    ['--x: #ff00zz', "'z' is not a hex digit"],
    ['mask: linear-gradient(in oklch to top, #12, red)', 'a hex color has 3, 4, 6 or 8 digits, got 2'],
    ['color: color-mix(in srgb, var(--a), #ff00zz)', "'z' is not a hex digit"],
    ['color: var(--a, rgb(1 2))', 'blue is missing'],
    ['color: ##c82121', "'#' is not a hex digit. Did you mean #c82121?"],
    ['border: 1px solid curentColor', "'curentColor' is not a color name. Did you mean currentColor?"],
    ['box-shadow: 0 0 1px rbga(0,0,0,.1)', "'rbga()' is not a CSS color function. Did you mean rgba(0,0,0,.1)?"],
    ['--a: rbga(0,0,0,.1)', expect.stringContaining('Did you mean rgba(0,0,0,.1)?')],
    ['--a: transparnt', expect.stringContaining('Did you mean transparent?')],
    ['--link-color: rde', expect.stringContaining('Did you mean red?')],
    ['color: hls(var(--h),50%,50%)', expect.stringContaining('Did you mean hsl(var(--h),50%,50%)?')],
    ['color: vra(--ink)', expect.stringContaining('Did you mean var(--ink)?')],
    ['color: rgb(var(--rgb) / 50)', expect.stringContaining('alpha must be 0 to 1')],
    ['color: color(displayp3 1 0 0)', expect.stringContaining('Did you mean color(display-p3 1 0 0)?')],
    [`width: ${'min('.repeat(5000)}1${')'.repeat(5000)}`, 'brackets are nested more than 32 deep'],
  ])('reports %#', (declaration, message) => {
    expect(warnings(declaration)).toEqual([message]);
  });

  test.each([
    'color: rgb(var(--r) 0 0)',
    'color: color-mix(in oklab, currentColor 50%, Canvas)',
    'color: light-dark(red, blue)',
    'color: color(var(--space) 1 0 0)',
    'color: rgb(1+2+3)',
    'color: $brand',
    'color: r\\65 d',
    'color: --alpha(red / 50%)',
    'outline: 5px auto -webkit-focus-ring-color',
    'fill: url(#gradient) context-fill',
    'filter: alpha(opacity=50) contrast(2)',
    'background: -moz-element(#map)',
    '--target: #main #tab1 #faq #section2',
    '--display: block; --cursor: grab; --weight: bold; --mode: write; --palette: greens',
    'color: revert-rule',
    'color: hsl(calc(1em/1px) 50% 50%)',
    'content: "#zz rgb("',
  ])('leaves %s alone', (declaration) => {
    expect(warnings(declaration)).toEqual([]);
  });

  test.each(['', '\ufeff'])('gives the file, line and column, as a warning or an error', (mark) => {
    const css = `${mark}a {\r\n  COLOR: /* ink */ #00ffzz;\r\n}`;
    expect(process(css).warnings()).toMatchObject([{ line: 2, column: 25, plugin: 'truehue' }]);
    expect(() => process(css, { severity: 'error' }).css).toThrow(/app\.css:2:25: 'z' is not a hex digit/);
  });

  test('refuses options that it does not know', () => {
    expect(() => truehue({ severity: 'loud' as 'error' })).toThrow('severity must be');
    expect(() => truehue({ fallback: true } as Options)).toThrow('an option must be');
    expect(() => truehue({ egal: { gamut: 'cmyk' as 'p3' } })).toThrow('gamut must be');
  });
});

describe('egal()', () => {
  test.each([
    ['egal(50% 100% 0.5turn)', egal(0.5, 1, 180)],
    ['EGAL(0.5 none none / 50%)', egal(0.5, 0, 0).alpha(0.5)],
    ['egal(0.7 1.5 20, p3)', egal(0.7, 1.5, 20, { gamut: 'p3' })],
    [
      `egal(0.7 1 20 / 0.2 rec2020 '{"gamut": "srgb", "hues": [20, 30]}')`,
      egal(0.7, 1, 20, { gamut: 'rec2020', hues: [20, 30] }).alpha(0.2),
    ],
    [`egal(0.7 /* c */ 1 20, "{\\"space\\": \\"hct\\"}")`, egal(0.7, 1, 20, { space: 'hct' })],
  ])('%s', (text, expected) => {
    expect(value(text)).toBe(expected.toOklchString());
  });

  test('takes its defaults from the options', () => {
    expect(value('egal(0.7 1 20)', { egal: { gamut: 'p3' } })).toBe(value('egal(0.7 1 20, p3)'));
  });

  test.each([
    ['egal(50 1 20)', 'lightness must be a number from 0 to 1'],
    ['egal(0.5 1)', 'expected egal(L C H'],
    ['egal(0.5 1 20%)', 'hue must be a number, an angle or none'],
    ['egal(0.5 1 20, cmyk)', 'gamut must be'],
    ["egal(0.5 1 20, '{hues}')", 'not JSON'],
    ['egal(var(--l) 1 20)', 'needs a page'],
  ])('%s stays, with a report', (text, message) => {
    expect(warnings(`color:${text}`)).toEqual([expect.stringContaining(message)]);
  });
});

describe('legacy adjusters', () => {
  test.each([
    ['color(red a(90%))', 'rgba(255, 0, 0, 0.9)'],
    ['COLOR-MOD(RED A(- 0.25))', 'rgba(255, 0, 0, 0.75)'],
    ['color(120deg l(25%))', 'rgb(0, 128, 0)'],
    ['color(red l(* 50%))', 'rgb(128, 0, 0)'],
    ['color(#102030 rgb(+ 1 2 3))', 'rgb(17, 34, 51)'],
    ['color(#102030 rgb(- #101010) rgb(* 50%))', 'rgb(0, 8, 16)'],
    ['color(red blend(blue 50% hsl))', 'rgb(255, 0, 255)'],
    ['color(red blenda(rgb(0 0 255 / 0) 50%))', 'rgba(255, 0, 0, 0.5)'],
    ['color(color(red h(+ 120)) blend(color(black tint(100%)) 20%))', 'rgb(51, 255, 51)'],
    ['color(display-p3 1 0 0)', 'color(display-p3 1 0 0)'],
    ['color(from rgb(1 2 3) srgb r g b)', 'color(from rgb(1 2 3) srgb r g b)'],
  ])('%s is %s', (text, expected) => {
    expect(value(text)).toBe(expected);
  });

  test('agree with postcss-color-function', () => {
    const sign = fc.constantFrom('', '+ ', '- ', '+', '-');
    const amount = (unit: string, max: number) =>
      fc.tuple(sign, fc.nat(max)).map(([operator, size]) => `${operator}${size}${unit}`);
    const call = (names: string[], args: fc.Arbitrary<string>) =>
      fc.tuple(fc.constantFrom(...names), args).map(([name, text]) => `${name}(${text})`);
    const share = fc.nat(100).map((size) => `${size}%`);
    const adjuster = fc.oneof(
      call(['red', 'green', 'blue'], fc.oneof(amount('', 255), amount('%', 100), fc.constant('* 1.5'))),
      call(['alpha', 'a', 'saturation', 's', 'lightness', 'l', 'whiteness', 'w', 'blackness', 'b'], amount('%', 100)),
      call(['hue', 'h'], amount('deg', 360)),
      call(['tint', 'shade', 'contrast'], share),
      call(
        ['blend'],
        fc.tuple(opaqueBytes, share).map(([other, size]) => `${other} ${size}`),
      ),
    );
    const texts = fc
      .sample(fc.noBias(fc.tuple(opaqueBytes, adjuster)), 1500)
      .map(([base, step]) => `color(${base} ${step})`);
    const css = texts.map((text) => `a{color:${text}}`).join('');
    const colorsOf = (output: string) => output.match(/rgba?\(.*?\)/g)!.map((text) => parseColor(text));
    const [ours, theirs] = [run(css), postcss([legacyPlugin()]).process(css, { from: undefined }).css].map(colorsOf);
    // The two round an exact half differently, which can tip a whole percent.
    ours.forEach((color, index) =>
      expectNear(
        [...color.coords('rgb'), color.getAlpha() * 255],
        [...theirs[index].coords('rgb'), theirs[index].getAlpha() * 255],
        6,
      ),
    );
    expect(
      ours.filter((color, index) => color.toHex() === theirs[index].toHex()).length / texts.length,
    ).toBeGreaterThan(0.97);
  });

  test.each([
    ['color(red foo(1))', "'foo' is not a color adjuster"],
    ['color(rde a(1))', 'Did you mean red?'],
    ['color(red tint(200%))', 'in tint(), a share must be 0% to 100%'],
    ['color(red l())', 'in l(), expected a number or a percentage, got nothing'],
    ['color(currentcolor a(50%))', 'needs a page'],
    ['color(var(--a) a(50%))', 'needs a page'],
  ])('%s stays, with a report', (text, message) => {
    expect(warnings(`color:${text}`)).toEqual([expect.stringContaining(message)]);
  });

  test('preserveCustomProps: false removes what depends on var()', () => {
    expect(
      declared('color:color(var(--a) a(50%));top:0;fill:color(srgb var(--r) 0 0)', { preserveCustomProps: false }),
    ).toBe('top:0;fill:color(srgb var(--r) 0 0)');
  });
});

describe('own names', () => {
  const names = [
    { brand: 'teal', black: 'red', solid: 'red', l: 'red' },
    { brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'], pasted: 'Light Blue' },
  ];

  test.each([
    ['color:BRAND', 'color:#0066ff'],
    ['color:pasted', 'color:#add8e6'],
    ['border:1px solid brand', 'border:1px solid #0066ff'],
    ['box-shadow:0 0 1px brand,0 0 var(--blur) black', 'box-shadow:0 0 1px #0066ff,0 0 var(--blur) black'],
    [
      'mask:url(brand),conic-gradient(brand /* x */ 10%,var(--a,brand))',
      'mask:url(brand),conic-gradient(#0066ff /* x */ 10%,var(--a,#0066ff))',
    ],
    ['filter:drop-shadow(0 0 brand)', 'filter:drop-shadow(0 0 #0066ff)'],
    ['color:oklch(from brand l c h)', 'color:oklch(from #0066ff l c h)'],
    ['color:color-mix(in srgb,brand,currentcolor)', 'color:color-mix(in srgb,#0066ff,currentcolor)'],
    ['color:color(brand a(50%))', 'color:rgba(0, 102, 255, 0.5)'],
    ['color:vivid!important', 'color:#0066ff!important;color:oklch(0.6 0.2 250)!important'],
  ])('%s', (input, output) => {
    expect(declared(input, { names })).toBe(output);
  });

  test.each([
    'font:1em brand',
    'animation:brand 1s',
    'grid-area:brand',
    'content:"brand"',
    'src:local(Noto Sans Brand)',
    'transition:brand 1s',
    '--x:brand',
    '--x:linear-gradient(brand,red)',
  ])('%s holds no color', (input) => {
    expect(process(`a{${input}}`, { names }).css).toBe(`a{${input}}`);
  });

  test('a registered custom property takes them', () => {
    const property = (initial: string) => `@property --x{syntax:"<color>";inherits:true;initial-value:${initial}}`;
    expect(run(`a{--x:brand}${property('brand')}`, { names })).toBe(`a{--x:#0066ff}${property('#0066ff')}`);
    expect(run(`a{--x:vivid}${property('red')}`, { names })).toMatch(
      /^a\{--x:#0066ff\}@supports \(color: oklch\(0 0 0\)\)\{a\{--x:oklch/,
    );
  });
});

describe('fallbacks', () => {
  const fallbacks = true;

  test.each([
    ['color:color-mix(in srgb,red,blue)', 'color:#800080'],
    ['color:rgb(from red r g b / 50%)', 'color:rgba(255, 0, 0, 0.5)'],
    ['border:1px solid oklch(0.43 0.373 52)', 'border:1px solid #853300;border:1px solid oklch(0.43 0.373 52)'],
    ['color:oklch(from red 0.43 0.373 52)', 'color:#853300;color:oklch(0.43 0.373 52)'],
    ['color:red;/* mine */color:lab(50 120 0)', 'color:red;/* mine */color:lab(50 120 0)'],
  ])('%s', (input, output) => {
    expect(declared(input, { fallbacks })).toBe(output);
  });

  test('a custom property’s goes under @supports, where that can stand', () => {
    const wide = 'color(display-p3 1 0 0)';
    expect(run(`a{--x:${wide};--y:${wide}}b{}`, { fallbacks })).toBe(
      `a{--x:#ff0b0c;--y:#ff0b0c}@supports (color: color(display-p3 0 0 0)){a{--x:${wide};--y:${wide}}}b{}`,
    );
    expect(declared(`--x:${wide};--x:red`, { fallbacks })).toBe(`--x:${wide};--x:red`);
    expect(process(`@keyframes k{to{--x:${wide}}}`, { fallbacks }).warnings()).toHaveLength(1);
  });

  test.each([
    [
      ':root{--bg:lab(0 0 0);@media print{--bg:#111}}',
      ':root{--bg:#000000}@supports (color: lab(0 0 0)){:root{--bg:lab(0 0 0)}}:root{@media print{--bg:#111}}',
    ],
    [
      'a{border:var(--w) solid lab(0 0 0)}',
      'a{border:var(--w) solid #000000}@supports (color: lab(0 0 0)){a{border:var(--w) solid lab(0 0 0)}}',
    ],
    [
      'a{mask:linear-gradient(color-mix(in srgb,red,red),lime)}',
      'a{mask:linear-gradient(#ff0000,lime);mask:linear-gradient(color-mix(in srgb,red,red),lime)}',
    ],
    [
      'a{mask:linear-gradient(in oklab, red, tan),conic-gradient(from 1deg in lch,red,tan)}',
      'a{mask:linear-gradient(red, tan),conic-gradient(from 1deg,red,tan);mask:linear-gradient(in oklab, red, tan),conic-gradient(from 1deg in lch,red,tan)}',
    ],
    ['a{transition:1s;color:rgb(from red r g b)}', 'a{transition:1s;color:#ff0000;color:rgb(from red r g b)}'],
  ])('%s keeps what a current browser paints', (input, output) => {
    expect(run(input, { fallbacks }).replaceAll('\n', '')).toBe(output);
  });

  test('what can have none is reported, once for each cause', () => {
    expect(
      warnings('color:color-mix(in srgb,red,var(--x));fill:color-mix(in srgb,tan,currentcolor)', { fallbacks }),
    ).toEqual(['this declaration gets no fallback, since color-mix() depends on the page (and 1 more like it)']);
  });

  test('new declarations keep their place in the source map', () => {
    const { root, map } = postcss([truehue({ fallbacks })]).process('a {\n  top: 0;\n  color: lab(50 120 0);\n}', {
      from: 'app.css',
      map: { inline: false },
    });
    const lines: unknown[] = [];
    root.walkDecls('color', ({ source }) => void lines.push(source?.start?.line));
    expect([lines, map.toJSON().sources]).toEqual([[3, 3], ['app.css']]);
  });
});

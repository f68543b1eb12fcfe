import { composeVisitors, transform } from 'lightningcss';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import truehue from '../../src/lightningcss/index.js';
import postcssPlugin from '../../src/postcss/index.js';
import { publishedCss } from '../support/published-css.js';

const names = { brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'] };
const targets = { chrome: 90 << 16 };

const compile = (css: string, visitor?: ReturnType<typeof truehue>) =>
  `${transform({ filename: 'app.css', code: Buffer.from(css), minify: true, errorRecovery: true, targets, visitor }).code}`;

test.each([
  'a{color:color(red a(90%))!important}',
  'a{color:color(#369 l(+ 10%) blend(rgb(1 2 3) 20%) s(-10%))}',
  `a{color:egal(50% 1 0.1turn / .5, p3, '{"hues": 6}')}`,
  'a{color:vivid;-webkit-box-shadow:0 0 1.1em brand}',
  'a{background:url("a b.png"),linear-gradient(10deg,brand calc(1px + (2% * 3)),rgb(0 0 0/var(--a,.1)),hsl(1 2% 3%/var(--a)),lab(50 1 2)) env(safe-area-inset-top,1px)}',
  'a{--x:brand;--y:brand;font:1em brand}@property --x{syntax:"<color>";inherits:true;initial-value:red}',
  '@media print{a{&:hover{color:color-mix(in srgb,brand,currentcolor)}}}@keyframes k{to{color:brand}}',
])('gives what the PostCSS plugin gives: %s', (css) => {
  const viaPostcss = postcss([postcssPlugin({ names })]).process(css, { from: undefined }).css;
  expect(viaPostcss).not.toBe(css);
  expect(compile(css, truehue({ names, severity: 'error' }))).toBe(compile(viaPostcss));
});

test.each(publishedCss)("$project's CSS comes out as it would without the visitor", ({ sheets }) => {
  const reports: unknown[] = [];
  // One of each: Bootstrap's sheets repeat each other.
  for (const sheet of sheets.filter(
    (text, index) => text.length < 100_000 || index === sheets.findLastIndex((other) => other.length >= 100_000),
  )) {
    expect(compile(sheet, truehue({ onWarning: (report) => reports.push(report) })) === compile(sheet)).toBe(true);
  }
  expect(reports).toEqual([]);
});

test('reports give the file and the place of the rule', () => {
  const css = 'a { top: 0 }\n  b {\n color: whit }';
  const reports: unknown[] = [];
  expect(compile(css, truehue({ onWarning: (report) => reports.push(report) }))).toContain('color:whit');
  expect(reports).toMatchObject([{ file: 'app.css', line: 2, column: 3, property: 'color', suggestion: 'white' }]);
  expect(() => compile(css, truehue({ severity: 'error' }))).toThrow(
    "app.css:2:3: color: 'whit' is not a color name. Did you mean white?",
  );
});

test('composes with other visitors', () => {
  const visitor = composeVisitors([truehue({ names }), { Length: ({ unit, value }) => ({ unit, value: value * 2 }) }]);
  expect(compile('a{color:brand;top:1px}', visitor as never)).toBe('a{color:#06f;top:2px}');
});

test.each([0, 1])('another hook for declarations is handed whole ones, in place %i', (place) => {
  const visitors: unknown[] = [truehue({ names })];
  visitors.splice(place, 0, { Declaration: ({ value }: { value: unknown }) => void expect(value).toBeDefined() });
  expect(compile('a{color:brand}', composeVisitors(visitors as never) as never)).toBe('a{color:#06f}');
});

test('500 nested rules are checked', () => {
  const reports: unknown[] = [];
  const code = Buffer.from(`${'a{color:red;'.repeat(500)}\nb{fill:whit}${'}'.repeat(500)}`);
  transform({ filename: 'a.css', code, visitor: truehue({ onWarning: (report) => reports.push(report) }) });
  expect(reports).toMatchObject([{ line: 2, suggestion: 'white' }]);
});

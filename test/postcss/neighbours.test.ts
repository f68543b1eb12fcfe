// The plugin among other syntaxes and other plugins.
import postcss, { type AcceptedPlugin } from 'postcss';
import customProperties from 'postcss-custom-properties';
import less from 'postcss-less';
import mixins from 'postcss-mixins';
import scss from 'postcss-scss';
import simpleVars from 'postcss-simple-vars';
import { expect, test } from 'vitest';
import truehue from '../../src/postcss/index.js';

const SYNTAXES = { scss, less, css: undefined };
type Language = keyof typeof SYNTAXES;

function process(language: Language, css: string) {
  const result = postcss([truehue({ fallbacks: true, names: { primary: 'red' } })]).process(css, {
    from: `a.${language}`,
    syntax: SYNTAXES[language],
  });
  return { css: result.css, warnings: result.warnings().map(({ text }) => text) };
}

test.each<[Language, string]>([
  ['scss', '$accent: oklch(.5 .2 200) !default; $f: color(white); $footer-color: false;'],
  ['scss', 'a{color:rgba(#000, .5);fill:color($x);stroke:hsl(theme.get("h"), 1%, 2%);color:color(accent, dark)}'],
  ['scss', 'a{color:hsl(10, 20, 30);color:rgb(1+2, 3, 4);color:rgba(white, 50%);color:if($a, null, #{$b})}'],
  ['scss', 'a{#{$prefix}-color:accent}'],
  ['scss', '@function rbg($a){@return $a} a{color:rbg(1)}'],
  [
    'less',
    '@a: hsv(1, 2%, 3%); a{color:color("#aaa");color:hsv(90, 100%, 50%);color:argb(rgba(1, 2, 3, .5));color:(#fff - #111)}',
  ],
  ['css', '@value primary: #bf4040; @value a, b as ink from "./x.css"; .a{color:primary;fill:ink;stroke:rgba(a, .5)}'],
  ['css', ':export{text-color:muted} @plugin "x"{color:brand}'],
  [
    'css',
    '@utility ink-*{color:--value(--color-*, [color])} a{color:rgb(var(--a) / <alpha-value>);fill:theme(colors.red.500)}',
  ],
])('%s is left alone: %s', (language, css) => {
  expect(process(language, css)).toEqual({ css, warnings: [] });
});

test.each<[Language, string, string]>([
  ['scss', '$accent: #0d6efz !default;', "'z' is not a hex digit"],
  ['scss', '$map: ("a": #12345);', 'got 5'],
  ['scss', 'a{color:darken(rgb(1, 2), $a)}', 'blue is missing'],
  ['scss', 'a{color:rbga($ink, .5)}', 'Did you mean rgba($ink, .5)?'],
  ['scss', 'a{@include button(#ff00z0)}', "'z' is not a hex digit"],
  ['less', '@link-color: bleu;', 'Did you mean blue?'],
  ['less', '.mixin(@a: #33333){top:0}', 'got 5'],
  ['css', '@value ink: #bf404;', 'got 5'],
])('a typo in %s is reported: %s', (language, css, message) => {
  expect(process(language, css).warnings).toEqual([expect.stringContaining(message)]);
});

test.each<[string, AcceptedPlugin, string]>([
  [
    'postcss-custom-properties',
    customProperties({ preserve: false }),
    ':root{--b:#06f}a{color:color(var(--b) a(50%))}',
  ],
  ['postcss-simple-vars', simpleVars(), '$b: #06f; a{color:color($b a(50%))}'],
  ['postcss-mixins', mixins(), '@define-mixin ink $b {color:color($b a(50%))} a{@mixin ink #06f;}'],
])('it sees what %s wrote', async (_, earlier, css) => {
  const result = await postcss([earlier, truehue({ preserveCustomProps: false })]).process(css, { from: undefined });
  expect([result.css, result.warnings()]).toEqual([expect.stringMatching(/color: ?rgba\(0, 102, 255, 0\.5\)/), []]);
});

test.each(['Once', 'Declaration', 'OnceExit'])('a later plugin sees what it wrote, in %s', (hook) => {
  const seen: string[] = [];
  const later = { postcssPlugin: 'later', [hook]: (node: object) => void seen.push(`${node}`) };
  void postcss([truehue(), later]).process('a{color:color(red a(90%))}', { from: undefined }).css;
  expect(seen[0]).toContain('rgba(255, 0, 0, 0.9)');
});

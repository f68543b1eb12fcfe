import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { pageFailure } from '../../src/core/page-reader/scan.js';
import {
  color,
  isColor,
  isCssColor,
  parseColor,
  resolveColor,
  type ResolveOptions,
  tryColor,
} from '../../src/index.js';
import { anyText, mutated, pageText, sample, withHoles } from '../support/generate.js';

const resolved = (text: string, options?: ResolveOptions) => {
  const result = resolveColor(text, options);
  return result.ok ? result.value.toCss() : `${result.error.code}: ${result.error.reason}`;
};

// prettier-ignore
test.each([
  'var(--a)', 'VAR( --a , red )', 'var(--a,)', 'var(--a, var(--b, inherit))', 'var(--off) red', 'var(--größe)', 'var(--s-1\\.5)',
  'hsl(var(--primary) / 0.5)', 'rgba(var(--rgb), 0.5)', 'rgb(0 0 0 / var(--opacity, 1))', 'hsl(0, calc(var(--s) * 2), 50%)',
  'color-mix(in oklab, var(--brand) 40%, transparent)', 'color-mix(var(--method), red, blue)', 'oklch(from var(--c) l c h)',
  'color(var(--space) 1 0 0)', 'light-dark(red, var(--b))', 'light-dark(var(--both))', 'currentColor', 'CanvasText', 'inherit',
  'env(accent, red)', 'rgb(calc(100 * sign(1em - 1px)) 0 0)', 'hsl(calc(sibling-index() * 30) 80% 50%)',
])('%s may go into a page, and is no color by itself', (text) => {
  expect([isCssColor(text), isColor(text), tryColor(text).ok]).toEqual([true, false, false]);
});

test.each([
  ['var(ink)', "expected a name that starts with --, got 'ink'"],
  ['var(--a --b)', "expected ')', got '--b'"],
  ['var(--a, blu)', "'blu' is not a color name"],
  ['var(--a, red, blue)', "expected ')', got ','"],
  ['var(--a) red blue', "'blue' follows the end of the color"],
  ['hls(var(--h), 50%, 50%)', "'hls()' is not a CSS color function"],
  ['rgb(var(--a) / 50%', 'a closing bracket is missing'],
  ['rgb(var(--a) / 50)', 'alpha must be 0 to 1 or 0% to 100%, got 50'],
  ['rgb(300 0 0 / var(--a))', 'red must be 0 to 255 or 0% to 100%, got 300'],
  ['rgb(var(--a), 1, 2, 3, 4)', "expected ')', got ','"],
  ['rgba(var(--a), )', "expected a number, got ')'"],
  ['oklch(var(--l), 0.1, 20)', 'this color takes spaces, not commas'],
  ['hsl(calc(var(--h) + 30) 50%)', 'lightness is missing'],
  ['color-mix(in oklab, var(--a) 40%, transparnt)', "'transparnt' is not a color name"],
  ['color-mix(in oklab, var(--a) 140%, red)', "a share must be 0% to 100%, got '140%'"],
  ['light-dark(red)', "expected ',', got ')'"],
  ['light-dark(inherit, red)', "'inherit' can't stand here"],
  ['rgb(calc(1em) 0 0)', 'a calculation gives the wrong unit for red'],
])('%s is refused', (text, reason) => {
  expect(pageFailure(text, 'strict')?.reason).toBe(reason);
  expect(isCssColor(text, { mode: 'strict' })).toBe(false);
});

test('text that some values make valid is never refused, and resolves to the same color', () => {
  const cases = sample(withHoles(anyText.filter((text) => tryColor(text, { mode: 'strict' }).ok)), 4000);
  expect(
    cases
      .filter(({ text }) => !isCssColor(text, { mode: 'strict' }))
      .map(({ text }) => [text, pageFailure(text, 'strict')?.reason])
      .slice(0, 9),
  ).toEqual([]);
  expect(
    cases
      .filter(({ text, variables, original }) => resolved(text, { variables }) !== parseColor(original).toCss())
      .slice(0, 9),
  ).toEqual([]);
});

test('accepted text cannot leave its declaration', () => {
  const endings = [
    'red;',
    'red}',
    'red/*',
    'red/*</style>*/',
    'var(--a\\<)',
    'var(--a,;)',
    'var(--a,"x")',
    'red\\',
    'red !important',
    'var(--a\\\\/*)',
  ];
  expect(endings.filter(isCssColor)).toEqual([]);
  for (const text of sample(mutated(pageText), 3000).filter(isCssColor)) {
    expect(
      postcss
        .parse(`a{color:${text};top:0}b{}`)
        .nodes.map((rule) => 'nodes' in rule && rule.nodes!.filter(({ type }) => type === 'decl').length),
      text,
    ).toEqual([2, 0]);
  }
});

test('variables come from an object, a Map or a computed style', () => {
  const entries = { '--ink': '10 20 30', '--half': 0.5, '--brand': color('red') };
  const style = { getPropertyValue: (name: string) => (name === '--ink' ? ' 10 20 30' : '') };
  for (const variables of [entries, new Map(Object.entries(entries)), style])
    expect(resolved('rgb(var(--ink) / var(--half, 50%))', { variables })).toBe('#0a141e80');
  expect(resolved('var(--brand)', { variables: entries })).toBe('#ff0000');
});

test('tokens stay apart, and a variable cannot close a bracket', () => {
  expect(resolved('hsl(0 var(--s)% 50%)', { variables: { '--s': 50 } })).toMatch(/^INVALID/);
  expect(resolved('rgb(var(--a)var(--a)var(--a))', { variables: { '--a': 17 } })).toBe('#111111');
  expect(resolved('rgb(0 0 var(--a) / 1)', { variables: { '--a': '0) /*' } })).toContain(
    'brackets in the variable --a',
  );
  expect(resolved('var(--a)', { variables: { '--a': '#12' } })).toBe(
    "INVALID_HEX: a hex color has 3, 4, 6 or 8 digits, got 2, in '#12' after substitution",
  );
});

test('an error names the variable that is missing or in a cycle', () => {
  const variables = { '--a': 'var(--b, red)', '--b': 'var(--a)', '--c': 'var(--gone)', '--unset': 'initial' };
  expect(resolved('var(--c)', { variables })).toBe('NEEDS_CONTEXT: the variable --gone is not defined');
  expect(resolved('var(--a)', { variables })).toBe(
    'INVALID_INPUT: the variable --a depends on itself: --a -> --b -> --a',
  );
  expect(resolved('var(--a, var(--c, var(--unset, blue)))', { variables })).toBe('#0000ff');
});

test('expansion past the limits is refused', () => {
  const chain = (length: number, link: (next: string) => string) => ({
    ...Object.fromEntries(Array.from({ length }, (_, index) => [`--v${index}`, link(`var(--v${index + 1})`)])),
    [`--v${length}`]: 'red',
  });
  expect(resolved('var(--v0, red)', { variables: chain(100, (next) => `${next} ${next}`) })).toContain(
    'expands to more than 4096',
  );
  expect(resolved('var(--v0)', { variables: chain(20_000, (next) => next) })).toContain('more than 500 deep');
  expect(resolved('var(--v0)', { variables: chain(400, (next) => next) })).toBe('#ff0000');
});

test('page colors come from the options, or name the one that they need', () => {
  const page: ResolveOptions = {
    currentColor: 'var(--ink)',
    variables: { '--ink': 'canvastext' },
    systemColors: { CanvasText: 'navy' },
  };
  expect(resolved('color-mix(in srgb, currentColor 50%)', page)).toBe('#00008080');
  expect(resolved('light-dark(red, Canvas)')).toBe('#ff0000');
  expect(resolved('light-dark(red, Canvas)', { scheme: 'dark' })).toBe(
    "NEEDS_CONTEXT: 'canvas' needs the option systemColors",
  );
  expect(resolved('currentColor', { currentColor: 'currentColor' })).toContain('needs the option currentColor');
  expect(resolved('currentColor', { currentColor: 'blu' })).toContain("in the option currentColor, 'blu' is not");
  expect(resolved('env(accent, red)')).toBe('#ff0000');
  expect(resolved('rgb(calc(1em / 1px) 0 0)')).toBe("NEEDS_CONTEXT: '1em' needs a page to resolve");
});

test('no text makes it throw', () => {
  fc.assert(
    fc.property(
      mutated(pageText),
      mutated(pageText),
      (text, value) => typeof resolveColor(text, { variables: { '--a': value, '--v0': value } }).ok === 'boolean',
    ),
  );
});

test.each(['initial/**/', '/* a */ INITIAL /* b */', '\\69nitial'])('%s takes a definition back', (text) => {
  expect(resolveColor('var(--a, blue)', { variables: { '--a': text } }).value?.toHex()).toBe('#0000ff');
});

test.each(['\u00a0red', 'red\u00a0', '\ufeffred', '\u00a0initial', 'var(--b,\u00a0red)'])(
  'only the white space of CSS is taken off %j',
  (text) => expect(resolveColor('var(--a, blue)', { variables: { '--a': text } }).ok).toBe(false),
);

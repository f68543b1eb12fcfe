// The cascade beside Chromium's `getComputedStyle`, on generated sheets and on published themes.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compile } from '@tailwindcss/node';
import fc from 'fast-check';
import { parse } from 'postcss';
import { expect, test } from 'vitest';
import { collect } from '../../src/tokens/cascade/collect.js';
import { winnersOf } from '../../src/tokens/cascade/winners.js';
import { readTokens } from '../../src/tokens/index.js';
import { sharedPage } from '../support/browser.js';

const shared = sharedPage();
const SCHEMES = ['light', 'dark'] as const;

/** For each list of sheets, the root's custom properties. */
async function computed(pages: string[][], scheme: 'light' | 'dark', attributes: Record<string, string>) {
  await shared.page.goto('about:blank');
  await shared.page.emulateMedia({ colorScheme: scheme });
  return shared.page.evaluate(
    ([pages, attributes]) => {
      const root = document.documentElement;
      for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
      return pages.map((sheets) => {
        document.head.replaceChildren(
          ...sheets.map((textContent) => Object.assign(document.createElement('style'), { textContent })),
        );
        const style = getComputedStyle(root);
        const names = [...new Set(sheets.join().match(/--[\w-]+/g))];
        return Object.fromEntries(
          names.map((name) => [name, style.getPropertyValue(name)]).filter(([, value]) => value),
        );
      });
    },
    [pages, attributes] as const,
  );
}

const oneOf = (choices: string) => fc.constantFrom(...choices.split(' | '));
const joined = (part: fc.Arbitrary<string>, separator: string, maxLength: number) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));

const { selectors } = fc.letrec<{ selectors: string; compound: string }>((tie) => ({
  selectors: joined(tie('compound'), ', ', 2),
  compound: fc.oneof(
    { maxDepth: 2 },
    oneOf(
      ':root | html | * | HTML:root | .dark | html.dark | .light | #page | [data-theme] | [data-theme="Dim" i] | [data-theme^=d] | .dark .card | & | &.dark | && | :not(&)',
    ),
    fc
      .tuple(oneOf(' | :root | html | &'), oneOf('is | where | not'), tie('selectors'))
      .map(([base, name, list]) => `${base}:${name}(${list})`),
  ),
}));
const feature = oneOf(
  '(prefers-color-scheme: dark) | (prefers-color-scheme:light) | (prefers-color-scheme) | (min-width: 40em) | (width < 600px) | (100px < height <= 720px) | (prefers-contrast: more) | (forced-colors) | (orientation: landscape) | (unheard-of: 1)',
);
const query = fc.oneof(
  feature,
  oneOf('print | screen | not print | not all'),
  fc
    .tuple(oneOf('not | screen and | only screen and | not all and | all and not | print and'), feature)
    .map((parts) => parts.join(' ')),
  fc.tuple(feature, oneOf('and | or'), feature).map((parts) => parts.join(' ')),
  fc.tuple(feature, feature).map(([one, other]) => `not (${one} or (not ${other}))`),
);
const wrapper = fc.oneof(
  joined(query, ', ', 2).map((list) => `@media ${list}`),
  oneOf('@layer a | @layer b | @layer a.b | @layer b.a | @layer'),
  oneOf('@supports (color: red) | @supports not (color: red) | @supports (-moz-orient: inline) or (not (top: 0))'),
);
const declaration = fc
  .tuple(
    oneOf('--a | --b | --c'),
    oneOf('N | N | N | N | N | N | N | initial | inherit | revert-layer'),
    oneOf(' |  |  | !important'),
  )
  .map(([name, value, priority]) => `${name}: ${value} ${priority};`);
const block = (head: fc.Arbitrary<string>, content: fc.Arbitrary<string>) =>
  fc.tuple(head, joined(content, ' ', 3)).map(([head, content]) => `${head} { ${content} }`);
const rule = block(selectors, fc.oneof(declaration, declaration, block(fc.oneof(selectors, wrapper), declaration)));
const statement = oneOf(
  '@layer b, a; | @layer a.b, b; | @property --c { syntax: "*"; inherits: true; initial-value: N }',
);
const sheet = joined(
  fc.oneof(rule, statement, block(wrapper, rule), block(wrapper, fc.oneof(rule, block(wrapper, rule)))),
  '\n',
  6,
);

test.each(
  SCHEMES.flatMap((scheme) => [
    { scheme, attributes: {} },
    { scheme, attributes: { class: 'dark', id: 'page', 'data-theme': 'dim' } },
  ]),
)('generated sheets, preferring $scheme, with $attributes', async ({ scheme, attributes }) => {
  let count = 0;
  const pages = fc
    .sample(fc.array(sheet, { minLength: 1, maxLength: 2 }), { seed: 25, numRuns: 500 })
    .map((sheets) => sheets.map((text) => text.replace(/\bN\b/g, () => `v${count++}`)));
  const expected = await computed(pages, scheme, attributes as Record<string, string>);
  const marks = Object.entries(attributes).map(([attribute, value]) => ({ attribute, value }));
  const disagreements = pages.flatMap((sheets, index) => {
    const { variables } = winnersOf(collect(sheets.map((text) => parse(text))), { prefers: scheme, marks });
    return ['--a', '--b', '--c']
      .map((name) => ({
        name,
        ours: variables.get(name)?.value.trim(),
        theirs: expected[index][name],
        css: sheets.join('\n'),
      }))
      .filter(({ ours, theirs }) => ours !== theirs);
  });
  expect(expected.filter((values) => values['--a']).length).toBeGreaterThan(150);
  expect(disagreements.sort((one, other) => one.css.length - other.css.length).slice(0, 2)).toEqual([]);
});

const corpus = (path: string) => `test/corpus/node_modules/${path}`;
const byClass = (light: string, dark: string) => ({ light: { class: light }, dark: { class: dark } });
const byAttribute = (name: string) => ({ light: { [name]: 'light' }, dark: { [name]: 'dark' } });
const BY_QUERY = { light: {}, dark: {} };
const primer = (mode: string) => ({ 'data-color-mode': mode, 'data-light-theme': 'light', 'data-dark-theme': 'dark' });

// Each with the switch that its own documentation gives.
const PUBLISHED: [string, string[], Record<'light' | 'dark', Record<string, string>>][] = [
  ['PatternFly', [corpus('@patternfly/patternfly/patternfly-base.css')], byClass('', 'pf-v6-theme-dark')],
  [
    'PatternFly with its components',
    [corpus('@patternfly/patternfly/patternfly.css')],
    byClass('', 'pf-v6-theme-dark'),
  ],
  [
    'PatternFly charts',
    ['base', 'charts'].map((name) => corpus(`@patternfly/patternfly/patternfly-${name}.css`)),
    byClass('', 'pf-v6-theme-dark'),
  ],
  [
    'Shoelace',
    SCHEMES.map((name) => corpus(`@shoelace-style/shoelace/dist/themes/${name}.css`)),
    byClass('', 'sl-theme-dark'),
  ],
  [
    'Primer',
    SCHEMES.map((name) => corpus(`@primer/primitives/dist/css/functional/themes/${name}.css`)),
    { light: primer('light'), dark: primer('dark') },
  ],
  ['Open Props', [corpus('open-props/normalize.min.css')], BY_QUERY],
  ['Radix Themes', [corpus('@radix-ui/themes/styles.css')], byClass('light', 'dark')],
  ['Radix Colors', ['blue', 'blue-dark'].map((name) => corpus(`@radix-ui/colors/${name}.css`)), byClass('', 'dark')],
  ['Spectrum', [corpus('@spectrum-css/tokens/dist/css/index.css')], byClass('spectrum--light', 'spectrum--dark')],
  ['Water.css', [corpus('water.css/out/water.css')], BY_QUERY],
  ['Simple.css', [corpus('simpledotcss/simple.css')], BY_QUERY],
  ['MVP.css', [corpus('mvp.css/mvp.css')], { light: {}, dark: { 'color-mode': 'user' } }],
  ['Pico', [corpus('@picocss/pico/css/pico.css')], byAttribute('data-theme')],
  ['Bulma', [corpus('bulma/css/bulma.css')], byAttribute('data-theme')],
  ['daisyUI', [corpus('daisyui/themes.css')], byAttribute('data-theme')],
  ['Mantine', [corpus('@mantine/core/styles.css')], byAttribute('data-mantine-color-scheme')],
  ['Polaris', [corpus('@shopify/polaris-tokens/dist/css/styles.css')], byClass('', 'p-theme-dark-experimental')],
  ['Bootstrap', ['node_modules/bootstrap/dist/css/bootstrap.css'], byAttribute('data-bs-theme')],
];

const hexes = (css: string | string[], scheme: 'light' | 'dark') =>
  Object.fromEntries(Object.entries(readTokens(css, { scheme }).colors).map(([name, color]) => [name, color.toHex()]));

test.each(PUBLISHED)('%s, in both schemes', async (_, paths, switches) => {
  const sheets = paths.map((path) => readFileSync(path, 'utf8').replace(/@import [^\n]*?["')];/g, ''));
  const found = [];
  for (const scheme of SCHEMES) {
    const [values] = await computed([sheets], scheme, switches[scheme]);
    const flat = Object.entries(values).map(([name, value]) => `${name}: ${value};`);
    const expected = hexes(`:root { ${flat.join('\n')} }`, scheme);
    const ours = hexes(sheets, scheme);
    const wrong = Object.keys({ ...expected, ...ours }).filter((name) => ours[name] !== expected[name]);
    expect(wrong.slice(0, 5).map((name) => `${scheme} ${name}: ${ours[name]}, not ${expected[name]}`)).toEqual([]);
    found.push(expected);
  }
  expect(found[0]).not.toEqual(found[1]);
});

test.each(SCHEMES)("daisyUI's plugin themes, as Tailwind compiles them, preferring %s", async (scheme) => {
  const source = `@import "tailwindcss";
    @plugin "daisyui/theme" { name: "noon"; default: true; color-scheme: light; --color-primary: oklch(55% 0.1 240); --ink: #111; }
    @plugin "daisyui/theme" { name: "dusk"; prefersdark: true; color-scheme: "dark"; --color-primary: pink; }
    @plugin "daisyui/theme" { name: "sea"; --color-primary: teal; }
    @theme static { --*: initial; --color-primary: red; --color-other: blue; }`;
  const compiled = (await compile(source, { base: resolve('test/corpus'), onDependency() {} })).build([]);
  const [values] = await computed([[compiled]], scheme, {});
  const flat = Object.entries(values).map(([name, value]) => `${name}: ${value};`);
  expect(flat).toHaveLength(3);
  expect(hexes(source, scheme)).toEqual(hexes(`:root { ${flat.join(' ')} }`, scheme));
});

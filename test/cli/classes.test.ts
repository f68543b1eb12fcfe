import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { __unstable__loadDesignSystem as loadDesignSystem } from '@tailwindcss/node';
import { describe, expect, test } from 'vitest';
import { UTILITY_ROOTS } from '../../cli/src/engine/facts/utility.js';
import { createProject } from '../support/project.js';

const manifest = (version: string, more = {}) => JSON.stringify({ devDependencies: { tailwindcss: version, ...more } });
const V4 = { 'package.json': manifest('^4.3.0'), 'app.css': '@import "tailwindcss"; @theme { --color-brand: #06f }' };
const v3 = (config: string) => ({ 'package.json': manifest('^3.4.0'), 'tailwind.config.ts': config });
const page = (classes: string) => ({ 'a.html': `<p class="${classes}">` });

async function deadIn(files: Record<string, string>) {
  const { findings } = await createProject(files).check();
  return findings
    .filter(({ rule }) => rule === 'defined-class')
    .map(({ file, line, column, endColumn }) => files[file].split('\n')[line - 1].slice(column - 1, endColumn - 1));
}

describe('Tailwind 4', () => {
  test.each([
    '@theme { --color-brand: #06f; --color-brand-50: #eef; --text-color-ink: #111 }',
    '@theme inline { --color-*: initial; --color-brand: #06f } @utility bg-surface { background: red }',
    '@theme { --color-red-*: initial; --color-white: initial } @custom-variant hovr (&:hover);',
  ])('a color class is reported exactly when Tailwind generates nothing: %s', async (theme) => {
    const css = `@import "tailwindcss"; ${theme}`;
    const names = [
      'brand',
      'brand-50',
      'brand-500',
      'red',
      'red-500',
      'red-550/50',
      'white',
      'white-700',
      'current',
      'gray-950',
    ];
    const classes = [
      ...UTILITY_ROOTS.flatMap((root) => names.map((name) => `${root}-${name}`)),
      ...['bg-surface', 'text-ink', 'bg-ink', 'hovr:bg-brand', 'md:group-hover/a:bg-brand!', 'data-[a=b]:bg-nope'],
    ];
    const generated = (await loadDesignSystem(css, { base: process.cwd() })).candidatesToCss(classes);
    const dead = await deadIn({ ...V4, 'app.css': css, 'a.html': `<p class="${classes.join('\n')}">` });
    expect(dead).toEqual(classes.filter((_, at) => !generated[at]));
  });

  test("none of Tailwind's own classes and variants is reported", async () => {
    const system = await loadDesignSystem(V4['app.css'], { base: process.cwd() });
    const classes = system.getClassList().flatMap(([name]) => (/-(?:[1-46-9]00|9?50)$/.test(name) ? [] : name));
    const variants = system
      .getVariants()
      .flatMap(({ name, values, hasDash }) =>
        values.length ? values.map((value) => name + (hasDash ? '-' : '') + value) : name,
      );
    const candidates = [...classes, ...variants.map((variant) => `${variant}:bg-brand`)];
    const generated = system.candidatesToCss(candidates);
    expect(
      await deadIn({ ...V4, 'a.html': `<p class="${candidates.filter((_, at) => generated[at]).join('\n')}">` }),
    ).toEqual([]);
  });

  test('a prefix, a config and a plugin count', async () => {
    const css = '@import "tailwindcss" prefix(tw);\n@config "./old.js";\n@plugin "daisyui";';
    const config = "export default { theme: { extend: { colors: { moss: '#040' } } } }";
    const classes = 'tw:bg-moss tw:bg-base-100 tw:hover:bg-nope bg-other';
    expect(await deadIn({ ...V4, 'app.css': css, 'old.js': config, ...page(classes) })).toEqual(['tw:hover:bg-nope']);
  });

  test('what the move from 3 breaks is repaired', async () => {
    const css = `${V4['app.css']} :root { --ink: #123 }`;
    const { folder, run } = createProject({
      ...V4,
      'app.css': css,
      ...page('bg-opacity-50 p-2 bg-black hover:text-[--ink]'),
    });
    expect(await run('check', '--fix')).toMatchObject({ code: 0 });
    expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe('<p class="p-2 bg-black/50 hover:text-(--ink)">');
  });

  test('a message says what was meant, or what the theme lacks', async () => {
    const css = `${V4['app.css']} :root { --surface: #eee }`;
    const { findings } = await createProject({
      ...V4,
      'app.css': css,
      ...page('text-white-700 bg-surface bg-brandp-4 hovr:bg-brand bg-grey-100'),
    }).check();
    expect(findings.map(({ message }) => message)).toEqual([
      'text-white-700 paints nothing: the theme has no color white-700. Did you mean text-white?',
      'bg-surface paints nothing: the theme has no color surface; add --color-surface: var(--surface); to @theme inline in app.css',
      'bg-brandp-4 paints nothing: a space is missing between two classes. Did you mean bg-brand p-4?',
      'hovr:bg-brand paints nothing: there is no variant hovr. Did you mean hover:bg-brand?',
      'bg-grey-100 paints nothing: the theme has no color grey-100. Did you mean bg-gray-100?',
    ]);
  });

  test("a theme's color is judged once, where it is written", async () => {
    const css =
      '@import "tailwindcss"; :root { --ink: 0 0% 5% }\n@theme inline { --color-ink: var(--ink); --color-pen: var(--pen) }';
    const { findings } = await createProject({ ...V4, 'app.css': css, ...page('bg-ink text-ink bg-pen') }).check();
    expect(findings.map(({ file, rule, severity }) => [file, rule, severity])).toEqual([
      ['app.css', 'valid-variable', 'error'],
      ['app.css', 'defined-variable', 'error'],
    ]);
  });
});

describe('Tailwind 3', () => {
  test('a config is read as data', async () => {
    const files = {
      ...v3(`import colors from 'tailwindcss/colors'; import { scale, base } from './palette';
        export default { presets: [require('./preset.cjs')], theme: { extend: { fontSize: { hero: '4rem' },
          colors: { ...base, brand: { DEFAULT: '#06f', dark: { 2: '#003' } }, sea: colors.teal, ink: scale('ink'), flat: 'var(--flat)' } } } } satisfies Config;`),
      'palette.ts': `export const base = { paper: '#fff' };
        export function scale(name: string) { const all = {}; for (const step of [1, 2]) all[step * 100] = \`rgb(0 0 \${step})\`; return all; }`,
      'preset.cjs': "module.exports = { theme: { colors: { white: '#fff' } } };",
      ...page(
        'bg-brand bg-brand-dark-2 bg-sea-500 bg-ink-200 bg-paper bg-white text-hero bg-brand-dark bg-sea bg-ink-300 bg-red-500 bg-flat/50',
      ),
    };
    expect(await deadIn(files)).toEqual(['bg-brand-dark', 'bg-sea', 'bg-ink-300', 'bg-red-500', 'bg-flat/50']);
  });

  test('what cannot be worked out is said once, and silences only what it may explain', async () => {
    const files = {
      ...v3("export default { prefix: 'x-', theme: { extend: { colors: { brand: make('#06f') } } } }"),
      ...page('x-bg-brand-1 x-bg-brand-2 x-bg-nope bg-other'),
    };
    expect(await deadIn(files)).toEqual(['x-bg-nope']);
    expect((await createProject(files).run('check')).stdout).toContain(
      '2 Tailwind classes were not judged, since make could not',
    );
  });

  test('an unknown plugin does not excuse a color that was left out of the palette, nor is a bare shade a size', async () => {
    const config = "module.exports = { theme: { colors: { white: '#fff' } }, plugins: [require('some-plugin')] }";
    expect(await deadIn({ ...v3(config), ...page('text-black bg-sky-500 bg-own') })).toEqual([
      'text-black',
      'bg-sky-500',
    ]);
    expect(await deadIn({ ...V4, ...page('bg-50 from-50% text-13') })).toEqual(['bg-50']);
  });

  test('each package has its own theme', async () => {
    const app = (name: string) => ({
      [`${name}/package.json`]: manifest('^3.4.0', { ui: '*' }),
      [`${name}/tailwind.config.js`]: `module.exports = { theme: { extend: { colors: { ${name}: '#000' } } } }`,
    });
    const use = '<p class="bg-one bg-two bg-three">';
    const files = {
      'package.json': '{}',
      ...app('one'),
      ...app('two'),
      'ui/package.json': '{"name":"ui"}',
      'one/a.html': use,
      'ui/a.html': use,
      'a.html': use,
    };
    expect(await deadIn(files)).toEqual(['bg-two', 'bg-three', 'bg-three']);
  });
});

describe('where classes stand', () => {
  test.each([
    ['a.tsx', '<p className={cn("p-2", on && "bg-nope")} />'],
    ['a.ts', "cva('flex', { variants: { tone: { 'text-only': 'bg-nope' } }, defaultVariants: { tone: 'text-only' } })"],
    ['a.ts', "const TONES = { good: 'bg-brand', bad: 'bg-nope' }"],
    ['a.ts', 'const box = `px-2 bg-nope bg-${tone} ${a}bg-other`'],
    ['a.vue', `<template><p :class="{ 'bg-nope': type === 'text-delta' }" /></template>`],
    ['a.svelte', '<p class:bg-nope={on} class="bg-{tone}"></p>'],
    ['a.astro', '<p class:list={["bg-nope"]} />'],
    ['a.css', 'a { @apply p-2 bg-nope; }'],
    ['a.blade.php', '{{-- <p class="bg-old"> --}}<p class="bg-nope bg-{{ $tone }} @if($a) p-2 @endif">'],
    ['a.erb', '<p class="bg-nope text-<%= tone %>">'],
    ['a.twig', '<p class="{% if a %} bg-nope {% endif %}">'],
    ['a.html.j2', '<p class="{% if a %}bg-nope{% endif %} {% if b %}bg-red{% else %}bg-sky{% endif %}-500">'],
    ['b.erb', `<%= icon 'text-field', class: "text-#{tone}-500 bg-nope" %><%# "p-2 bg-old" %>`],
    ['b.blade.php', `<p class="{{ old('text-field') == 'bg-x' ? 'bg-nope' : 'bg-' . $tone }}">`],
    ['c.blade.php', "<p @class(['bg-nope' => $on])>"],
    ['a.ex', `@doc "<p class='bg-old'>"\n~H"""\n<p class={["p-2", @on && "bg-nope"]} />\n"""`],
    ['a.mdx', '`<p class="bg-old">`\n\n```html\n<p class="bg-older">\n```\n<p className="bg-nope" />'],
  ])('%s: %s', async (name, text) => {
    expect(await deadIn({ ...V4, [name]: text })).toEqual(['bg-nope']);
  });

  test('what is no color class gets no report', async () => {
    const files = {
      'a.ts':
        "send({ type: 'text-delta', sizing: 'border-box' }); el.style.boxSizing = 'border-box'; log('see bg-nope, please');",
      'b.html':
        '<p class="text-sm text-md border-2 border-px border-DEFAULT bg-cover bg-own to-do shadow-root"><code>&lt;p class="bg-nope"&gt;</code><!-- <p class="bg-old"> -->',
      'b.css': '.bg-own { color: red }',
    };
    expect(await deadIn({ ...V4, ...files })).toEqual([]);
    expect(await deadIn(page('bg-nope'))).toEqual([]);
  });

  test("a template's styles are checked, and what it computes is taken to be right", async () => {
    const text =
      '<p style="color: #ggg; fill: {{ ink }}"><style>a { color: redd; fill: <?= $ink ?> }</style><?php echo "<p style=\'color: $ink\'>";';
    const { findings } = await createProject({ 'a.php': text }).check();
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("'g'"),
      expect.stringContaining("'redd'"),
    ]);
  });
});

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { themesFor } from '../../cli/src/engine/values/themes.js';
import { createProject, findingsIn, runIn } from '../support/project.js';
import { indexOf } from '../support/table.js';

const USE = { 'use.css': 'a { color: var(--my-ink) }' };
const brief = (findings) => findings.map(({ rule, severity }) => `${severity} ${rule}`);
const UNDEFINED = ['error defined-variable'];

describe('what sets a variable', () => {
  it.each([
    ['a.css', ':root { --my-ink: red }'],
    ['a.css', '@property --my-ink { syntax: "<color>"; inherits: true; initial-value: red }'],
    ['a.css', '@theme { --my-*: initial; --my-ink: red }'],
    ['a.css', '@plugin "daisyui/theme" { name: "x"; --my-ink: "red" }'],
    ['a.css', '@theme prefix(my) { --ink: red }'],
    ['a.min.css', 'a{--my-ink:red}'],
    ['a.scss', 'a { @include css-var(--my-ink, red) }'],
    ['a.scss', 'a { #{--my-ink}: $red }'],
    ['a.scss', '$map: ("--my-ink": red);'],
    ['a.scss', '$prefix: my-; a { --#{$prefix}ink: red }'],
    ['a.scss', 'a { @each $name, $value in (ink: red, paper: tan) { --my-#{$name}: #{$value} } }'],
    ['a.less', '@name: ink; a { --my-@{name}: red }'],
    ['a.sass', 'a\n  --my-ink: red\n'],
    ['a.html', '<p style="--my-ink: red">'],
    ['a.html', '<p class="[--my-ink:rgb(0_0_0)]">'],
    ['a.html', '<p [style.--my-ink]="ink">'],
    ['a.tsx', '<p style={{ ["--my-ink" as any]: ink }} />'],
    ['a.ts', 'export const INK = "--my-ink";'],
    ['a.ts', 'style.setProperty("--my-ink", "rgb(" + ink + ")");'],
    ['a.ts', 'style.setProperty("--my-" + key, ink);'],
    ['a.ts', 'css`--my-ink: ${ink};`'],
    ['a.ts', 'style.cssText = "--my-ink: " + ink;'],
    ['a.tsx', 'const config = { ink: 1 }; const css = `  --my-${key}: ${color};`;'],
    ['a.ts', 'const theme = { myInk: "red" }; style.setProperty(`--${kebab(key)}`, value);'],
    ['a.ts', 'createGlobalThemeContract({ ink: "my-ink" });'],
    ['a.ts', 'extendTheme({ cssVarPrefix: "my" });'],
    ['a.vue', '<template><p :style="{ \'--my-ink\': ink }" /></template>'],
    ['a.vue', '<style lang="scss">a { --my-ink: #{$ink} }</style>'],
    ['a.svelte', '<p style:--my-ink={ink}></p>'],
    ['a.svelte', '<Card --my-ink="red" />'],
    ['a.astro', '<style define:vars={{ "my-ink": ink }}></style>'],
    ['a.js', 'const t = { myInk: 1 }, put = (n, v) => style.setProperty(n, v); put(`--${k}`.toLowerCase(), t[k]);'],
    ['a.js', 'const t = { myInk: 1 }; el.attributeStyleMap.set(["--", k].join(""), t[k]);'],
    ['a.js', 'style.setProperty(`${prefix}-ink`, ink);'],
    ['a.scss', '$t: (my-ink: red); a { @each $k, $v in $t { #{"--" + $k}: $v } }'],
    ['a.less', '@n:--my-ink; a { @{n}: red }'],
    ['a.html', '<p style="{% if a %}--my-ink:red{% endif %}">'],
    ['a.html', '<p class="a>\n<b style="--my-ink:red"></b>'],
    ['a.json', '{ "--my-ink": "red" }'],
    ['a.php', '<style>:root { --my-ink: <?= $ink ?>; }</style>'],
    ['a.py', 'css = f"--my-{name}: {value};"'],
  ])('%s: %s', async (name, text) => {
    expect(await findingsIn({ ...USE, [name]: text })).toEqual([]);
  });

  it.each([
    ['a.css', '/* --my-ink: red */ @theme { --my-*: initial }'],
    ['a.ts', '// style.setProperty("--my-ink", ink);'],
    ['a.mdx', 'Set `--my-ink` to change it.'],
    ['a.ts', 'style.getPropertyValue("--my-ink");'],
    ['a.ts', 'const flag = `--${name}`, myInk = 1; el.style.setProperty("top", 0);'],
    ['a.php', '<?php $myInk = "--" . $boundary; ?><p style="top: 0">'],
    ['a.ts', 'style.setProperty(`--my-${key}-dark`, ink);'],
    ['a.scss', 'a { @each $name in paper, line { --my-#{$name}: red } }'],
  ])('not %s: %s', async (name, text) => {
    expect(brief(await findingsIn({ ...USE, [name]: text }))).toEqual(UNDEFINED);
  });

  it("doubts a name that fits a component's pattern and none of its keys", async () => {
    const findings = await findingsIn({ ...USE, 'chart.tsx': 'const css = `--my-${key}: ${color};`;' });
    expect(brief(findings)).toEqual(['warning defined-variable']);
    expect(findings[0].message).toContain('chart.tsx builds names of the form --my-*');
  });

  it('counts files that git or the settings ignore', async () => {
    const tokens = { ...USE, 'build/tokens.css': ':root { --my-ink: red }' };
    expect(await findingsIn({ ...tokens, '.gitignore': 'build' })).toEqual([]);
    expect(await findingsIn({ ...tokens, 'truehue.json': '{ "ignore": ["build"] }' })).toEqual([]);
  });

  it('gives the themes of the stylesheets', async () => {
    const index = await indexOf({ 'a.css': '@layer base { :root { --a: red }\n.dark { --a: tan; top: 0 } }' });
    const { themes } = themesFor(index, new Set(['--a']));
    expect(themes.map(({ theme, variables }) => [theme.name, variables.get('--a')?.line])).toEqual([
      [':root', 1],
      ['.dark', 2],
    ]);
  });
});

describe('a slip of the hand', () => {
  const files = {
    'a.css': `@import "https://example.com/theme.css";
      :root { --ink: red; --card-edge: red; --sidebar: red; --step-11: red; --kit-tab: red; --kit-ocean: red }`,
    'theme.ts': 'export const theme = { deepOceans: "blue" };',
  };

  it.each([
    ['--inkk', '--ink'],
    ['--card-egde', '--card-edge'],
    ['--cardedge', '--card-edge'],
    ['--card--edge', '--card-edge'],
    ['--side-bar', '--sidebar'],
  ])('%s is an error, whatever is in doubt', async (name, meant) => {
    const index = await indexOf(files);
    expect([index.slipOf(name), index.standingOf(name).kind]).toEqual([meant, 'known']);
  });

  it.each(['--link', '--ink-2', '--step-1-1', '--kit-tag', '--kit-oceans'])('is not %s', async (name) => {
    const index = await indexOf(files);
    expect([index.slipOf(name), index.standingOf(name).kind]).toEqual([undefined, 'doubtful']);
  });

  it.each([
    ['a.ts', 'style.setProperty("--inkk", ink);'],
    ['truehue.json', '{ "variables": ["--ink*"] }'],
  ])('is no name that %s sets', async (name, text) => {
    expect(await findingsIn({ ...files, [name]: text, 'use.css': 'a { color: var(--inkk) }' })).toEqual([]);
  });
});

describe('what uses a variable', () => {
  it.each([
    ['a.tsx', '<p className="bg-(--my-ink)" />'],
    ['a.tsx', '<p className="hover:text-[--my-ink]" />'],
    ['a.tsx', '<p className="text-[color:var(--my-ink)]" />'],
    ['a.html', '<p class="border-[var(--my-ink)]">'],
    ['a.tsx', '<Bar fill="var(--my-ink)" />'],
    ['a.tsx', '<Bar activeColor="var(--my-ink)" />'],
    ['a.ts', 'const config = { desktop: { color: "var(--my-ink)" } };'],
    ['a.ts', 'import { cssColor } from "truehue"; cssColor("var(--my-ink)");'],
    ['tailwind.config.js', 'export default { colors: { ink: "hsl(var(--my-ink) / <alpha-value>)" } };'],
    ['tailwind.config.js', 'export default { colors: { ink: { DEFAULT: "var(--my-ink)" } } };'],
  ])('%s: %s', async (name, text) => {
    const findings = await findingsIn({ [name]: text });
    expect(brief(findings)).toEqual(UNDEFINED);
    expect(text.slice(findings[0].column - 1, findings[0].endColumn - 1)).toBe('--my-ink');
  });

  it.each([
    ['a.tsx', '<p className="text-(length:--size) w-(--size) border-[length:var(--size)]" />'],
    ['a.test.tsx', '<p style={{ color: "var(--my-ink)" }} />'],
    ['a.css', '/* truehue-disable-next-line defined-variable */\na { color: var(--my-ink) }'],
  ])('not %s: %s', async (name, text) => {
    expect(await findingsIn({ [name]: text })).toEqual([]);
  });
});

describe('the project around a checked file', () => {
  it('is its package, and then its repository', async () => {
    const { folder } = createProject({
      '.git/HEAD': '',
      'server/page.erb': '<body style="--far: <%= ink %>">',
      'web/package.json': '{}',
      'web/theme.css': ':root { --near: red } a { color: var(--unchecked) }',
      'web/src/a.css': 'a { color: var(--near); fill: var(--far); stroke: var(--nowhere) }',
    });
    const { stdout } = await runIn(join(folder, 'web/src'), 'check', 'a.css', '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject([{ file: 'a.css', message: expect.stringContaining('--nowhere') }]);
  });
});

describe('the setting "variables"', () => {
  it.each(['--my-ink', '--my-*'])('takes %s', async (name) => {
    expect(await findingsIn({ ...USE, 'truehue.json': JSON.stringify({ variables: [name] }) })).toEqual([]);
  });

  it('refuses a name without its hyphens', async () => {
    const { code, stderr } = await createProject({ ...USE, 'truehue.json': '{ "variables": ["my-ink"] }' }).check();
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "--my-ink"?')]);
  });
});

describe('a family of names that nothing defines', () => {
  const manifest = { 'package.json': JSON.stringify({ dependencies: { '@demo/kit': '1' } }) };
  const library = { 'node_modules/@demo/kit/package.json': '{}' };
  const using = (...names) => ({ 'use.css': names.map((name) => `a { color: var(--aw-${name}) }`).join('\n') });
  const family = using('ink', 'paper', 'line');
  const grays = Array.from({ length: 9 }, (_, step) => `a { color: var(--gray-${step}) }`).join('\n');
  const own = { 'own.css': 'a { --aw-a: red; --aw-b: var(--aw-a); --aw-c: var(--aw-b); color: var(--aw-c) }' };

  it.each([
    ['may be a missing package’s', { ...manifest, ...family }, 'doubtful'],
    ['is undefined once the packages are there', { ...manifest, ...library, ...family }, 'known'],
    ['needs three members', { ...manifest, ...using('ink', 'paper') }, 'known'],
    [
      'needs one, if it is short for the package',
      { 'package.json': '{"dependencies":{"@acme/widgets":"1"}}', ...using('ink') },
      'doubtful',
    ],
    [
      'is none where as many are defined, though unused',
      { ...manifest, ...family, 'own.css': 'a { --aw-a: red; --aw-b: red; --aw-c: red }' },
      'known',
    ],
    ['needs no prefix, if they are many', { ...manifest, ...using('ink'), 'more.css': grays }, 'doubtful'],
    ['is none where the project defines as many', { ...manifest, ...family, ...own }, 'known'],
  ])('%s', async (_, files, kind) => {
    const index = await indexOf(files);
    expect(index.standingOf('--aw-ink').kind).toBe(kind);
  });
});

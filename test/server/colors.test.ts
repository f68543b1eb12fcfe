import { describe, expect, test } from 'vitest';
import type { ColorPresentation, CompletionItem } from 'vscode-languageserver/node';
import { fromCoords } from '../../src/index.js';
import { openServer } from '../support/server.js';

const THEME = `:root { --brand: #0066ff; --alias: var(--brand); --ink: 120 100% 25%; --bytes: 255 0 0; --radius: 4px; --half: 0.5;
    --card: #fff; --card-foreground: #777 }
  .dark { --brand: oklch(0.7 0.3 150) } @media (prefers-color-scheme: dark) { :root { --brand: red } }
  a { fill: rgb(var(--bytes)) }`;

async function swatchesIn(files: Record<string, string>, more = {}) {
  const server = await openServer(
    { 'theme.css': THEME, 'truehue.json': '{ "names": { "moss": "#040" } }', ...files },
    more,
  );
  const found = Object.keys(files).map(async (name) => {
    const file = server.open(name);
    return (await file.colors()).map(
      ({ range, color: { red, green, blue, alpha } }) =>
        `${file.textAt(range)} ${fromCoords('srgb', [red, green, blue]).alpha(alpha).toCss()}`,
    );
  });
  return (await Promise.all(found)).flat();
}

describe('swatches', () => {
  test('stand on literals, variables, channels and mixes', async () => {
    const css = `a { color: Tomato; fill: var(--alias); stroke: hsl(var(--ink) / 0.5); width: var(--radius); --own: 0 100% 50%;
      background: color-mix(in srgb, var(--brand), black); border-color: var(--nope, #111) moss color-mix(in srgb, red, blue); animation: red 1s;
      filter: drop-shadow(0 0 1px lime); --color-name: #123 }`;
    expect(await swatchesIn({ 'a.css': css })).toEqual([
      'Tomato #ff6347',
      'var(--alias) #0066ff',
      'hsl(var(--ink) / 0.5) #00800080',
      '0 100% 50% #ff0000',
      'color-mix(in srgb, var(--brand), black) #003380',
      'var(--brand) #0066ff',
      'black #000000',
      'var(--nope, #111) #111111',
      '#111 #111111',
      'moss #004400',
      'color-mix(in srgb, red, blue) #800080',
      'red #ff0000',
      'blue #0000ff',
      'lime #00ff00',
      '#123 #112233',
    ]);
  });

  test("stand in scripts and markup, and on truehue's calls", async () => {
    const files = {
      'a.tsx': `import { color } from 'truehue'; const base = color('red'); base.alpha(0.5);
        const tint = '#00ffaa', textColor = 'navy'; <p style={{ color: 'var(--brand)' }} className="bg-[rgb(1_2_3)] text-(--brand)" />;`,
      'a.vue': '<template><p style="color: teal" /></template>',
    };
    expect(await swatchesIn(files)).toEqual([
      'red #ff0000',
      'alpha #ff000080',
      '#00ffaa #00ffaa',
      'navy #000080',
      'var(--brand) #0066ff',
      'rgb(1_2_3) #010203',
      '--brand #0066ff',
      'teal #008080',
    ]);
  });

  test('do not stand on what only looks like a color', async () => {
    const files = {
      'a.ts': "const fruit = 'orange', issue = '#123', paint = '#ff0000'; document.querySelector('#add'); // #fff",
      'a.scss':
        '#fab .red { grid-area: tan; font-family: Olive; content: "blue" } $sizes: (red: 1px); a { top: map-get($sizes, red) }',
      'a.html': '<a href="#bad" class="red">green</a>',
      'b.scss': '@use "colors" as blue; @mixin tan {} a { @include tan; color: v-bind(red) }',
      'b.tsx': '<Text color="gray.5" />; log("#100200");',
    };
    expect(await swatchesIn(files)).toEqual(['#ff0000 #ff0000']);
  });

  test('leave out the literals that the editor draws', async () => {
    const files = {
      'a.css': 'a { color: red; fill: var(--brand) }',
      'a.html': '<p style="color: red"><svg fill="blue"/>',
    };
    const more = { initializationOptions: { builtInSwatches: ['css', 'html'] } };
    expect(await swatchesIn(files, more)).toEqual(['var(--brand) #0066ff', 'blue #0000ff']);
  });
});

test('the picker keeps the notation, and changes nothing by being opened', async () => {
  const cases = [
    ['#ABC', '#36C', '#3366CC80'],
    ['#aabbcd', '#3366cc', '#3366cc80'],
    ['RED', '#3366CC', '#3366CC80'],
    ['rgb(1,2,3)', 'rgb(51,102,204)', 'rgba(51,102,204,0.5)'],
    ['rgb(1% 2% 3% / 50%)', 'rgb(20% 40% 80% / 100%)', 'rgb(20% 40% 80% / 50%)'],
    ['HSL(.5turn 1% 2%)', 'HSL(.611turn 60% 50%)', 'HSL(.611turn 60% 50% / .5)'],
    ['oklch(70% 0.3 150deg)', 'oklch(53.2% 0.168 262.3deg)', 'oklch(53.2% 0.168 262.3deg / 0.5)'],
    ['color(display-p3 1 0 0)', 'color(display-p3 0.25 0.395 0.774)', 'color(display-p3 0.25 0.395 0.774 / 0.5)'],
    ['10 20% 30%', '220 60% 50%', '220 60% 50%'],
    ['var(--brand)', 'var(--brand)', 'var(--brand)'],
  ];
  const css = `:root { ${cases.map(([before], at) => `--color-${at}: ${before};`).join(' ')} }`;
  const file = (await openServer({ 'theme.css': THEME, 'a.css': css })).open('a.css');
  const written = (await file.colors()).map(({ range, color }) =>
    Promise.all(
      [color, ...[1, 0.5].map((alpha) => ({ red: 0.2, green: 0.4, blue: 0.8, alpha }))].map(async (picked) => {
        const [first] = await file.ask<ColorPresentation[]>('colorPresentation', { range, color: picked });
        return first.textEdit?.newText;
      }),
    ),
  );
  expect(await Promise.all(written)).toEqual(cases);
});

test('a hover tells each theme, the gamut and the contrast, and keeps text as text', async () => {
  const css = 'a { color: var(--alias); fill: var(--card); top: var(--radius) } [x="`![a](b)`"] { --brand: blue }';
  const file = (await openServer({ 'theme.css': THEME, 'a.css': css })).open('a.css');
  const hover = async (text: string) =>
    (await file.ask<{ contents: { value: string } } | null>('hover', { position: file.after(text) }))?.contents.value;
  expect((await hover('--ali'))?.replace(/!\[\]\(data:image\/svg.*?\)/g, '▇').split('\n\n')).toEqual([
    '`--alias`',
    '▇ `:root`: `#0066ff` · `oklch(0.563 0.241 260.818)` (`theme.css:1`)',
    '▇ `[x="\'![a](b)\'"]`: `blue` · `#0000ff` · `oklch(0.452 0.313 264.052)` (`a.css:1`)',
    '▇ `.dark`: `oklch(0.7 0.3 150)` · `#00c248`, outside sRGB and Display P3 (`theme.css:3`)',
    '▇ `@media (prefers-color-scheme: dark) :root`: `red` · `#ff0000` · `oklch(0.628 0.258 29.234)` (`theme.css:3`)',
  ]);
  expect(await hover('--car')).toContain('Contrast of `--card-foreground` on `--card` in `:root`: 4.47:1, below 4.5:1');
  expect(await hover('--rad')).toBeUndefined();
});

test('completion offers what fits the place', async () => {
  const server = await openServer({ 'theme.css': THEME });
  async function offered(name: string, text: string) {
    const file = server.open(name, text.replace('|', ''));
    const items = await file.ask<CompletionItem[]>('completion', { position: file.after(text.split('|')[0]) });
    return items.map(({ label, textEdit }) => (label.includes('ink') ? file.applied([textEdit as never]) : label));
  }
  const whole = ['--card', '--card-foreground'];
  expect(await offered('a.ts', "const tint = 'var(--|)'")).toEqual([
    '--brand',
    '--alias',
    "const tint = 'hsl(var(--ink))'",
    'rgb(var(--bytes))',
    ...whole,
  ]);
  expect(await offered('a.css', 'a { color: hsl(var(--i|')).toEqual(['a { color: hsl(var(--ink)']);
  expect(await offered('b.css', 'a { color: rgb(var(--bytes) / var(|))')).toEqual(['--half']);
  expect(await offered('d.css', 'a { color: rgba(var(--|), 0.5) }')).toEqual([]);
  expect(await offered('e.css', 'a { color: rgb(var(--a, var(--|))) }')).toEqual(['--bytes']);
  expect(await offered('f.css', 'a { width: var(--|) }')).toEqual(['--radius', '--half']);
  expect(await offered('c.css', 'a { color: calc(|')).toEqual([]);
});

test('the picker offers only what the place takes', async () => {
  const files = {
    'a.html': '<body bgcolor="#ffeedd">',
    'b.html': '<p style=color:#abcdef>',
    'a.scss': 'a { color: darken(#aabbcc, 10%) }',
    'a.ts': "import { StyleSheet } from 'react-native'; StyleSheet.create({ a: { color: '#123456' } });",
  };
  const server = await openServer(files);
  const offers = Object.keys(files).map(async (name) => {
    const file = server.open(name);
    const [{ range }] = await file.colors();
    const color = { red: 0.2, green: 0.4, blue: 0.8, alpha: 0.5 };
    return (await file.ask<ColorPresentation[]>('colorPresentation', { range, color }))
      .slice(1)
      .map(({ label }) => label);
  });
  const legacy = ['#3366cc80', 'rgba(51, 102, 204, 0.5)', 'hsla(220, 60%, 50%, 0.5)'];
  expect(await Promise.all(offers)).toEqual([['#3366cc'], ['#3366cc80'], legacy, legacy]);
});

test("a Tailwind class has its theme's swatch, hover and definition", async () => {
  const files = {
    'app.css': '@import "tailwindcss";\n@theme inline { --color-main: var(--brand) }',
    'a.html': '<p class="text-sm hover:bg-main/50">',
  };
  expect(await swatchesIn(files)).toEqual(['var(--brand) #0066ff', 'bg-main/50 #0066ff80']);
  const server = await openServer({ 'theme.css': THEME, ...files });
  const file = server.open('a.html');
  const position = file.after('bg-ma');
  expect(await file.ask('hover', { position })).toMatchObject({
    contents: { value: expect.stringContaining('`.dark`') },
  });
  expect(await file.ask('definition', { position })).toMatchObject([
    { uri: server.uriOf('app.css'), range: { start: { line: 1 } } },
  ]);
});

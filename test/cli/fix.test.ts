import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import less from 'less';
import { compileString } from 'sass';
import { describe, expect, test } from 'vitest';
import { repair } from '../../cli/src/command/fix.js';
import { outcomeOf } from '../../cli/src/command/outcome.js';
import { replaceFile } from '../../cli/src/command/replace-file.js';
import { createProject } from '../support/project.js';
import { openFolder } from '../support/table.js';

const THEME = {
  'theme.css': `:root { --whole: #06f; --ink: 220 10% 20%; --commas: 1, 2, 3; --loose: 4 5 6; --half: 0.5; --both: 7 8% 9% }
    a { color: hsl(var(--ink)); fill: hsl(var(--both)); stroke: hwb(var(--both)) }`,
};
const MIX = 'color-mix(in srgb, var(--whole) 50%, transparent)';

async function fixed(name: string, content: string | Uint8Array, more = {}) {
  const { folder, run } = createProject({ ...THEME, ...more, [name]: content });
  const read = () => readFileSync(join(folder, name));
  const result = await run('check', '--fix');
  const bytes = read();
  expect((await run('check', '--fix')).stdout).toContain('Repaired 0 findings');
  expect(read()).toEqual(bytes);
  return { ...result, bytes, text: bytes.toString() };
}

describe('safe repairs', () => {
  test.each([
    ['hsl(var(--whole))', 'var(--whole)'],
    ['hsl(var(--whole) / 0.5)', MIX],
    ['rgba(var(--whole), 50%)', MIX],
    ['rgba(var(--whole), 1)', 'var(--whole)'],
    ['var(--whole)80', MIX],
    ['rgb(var(--whole) / var(--half))', 'color-mix(in srgb, var(--whole) calc(var(--half) * 100%), transparent)'],
    ['var(--ink)', 'hsl(var(--ink))'],
    ['hsla(var(--ink), 0.5)', 'hsla(var(--ink) / 0.5)'],
    ['rgb(var(--commas) / 0.5)', 'rgba(var(--commas), 0.5)'],
    ['rgba(0 0 0, 0.5)', 'rgba(0, 0, 0, 0.5)'],
    ['oklch(0.5, 0.1, 20)', 'oklch(0.5 0.1 20)'],
    ['--ink', 'hsl(var(--ink))'],
    ['var(var(--whole))', 'var(--whole)'],
    ['color-mix(in srgb, hsl(var(--whole)), var(--ink))', 'color-mix(in srgb, var(--whole), hsl(var(--ink)))'],
  ])('%s becomes %s', async (before, after) => {
    expect(await fixed('a.css', `b { color: ${before} }`)).toMatchObject({ code: 0, text: `b { color: ${after} }` });
  });

  test.each([
    [
      'a.html',
      '<p class="bg-[hsl(var(--whole)/0.5)]">',
      '<p class="bg-[color-mix(in_srgb,_var(--whole)_50%,_transparent)]">',
    ],
    ['a.html', '<p class="shadow-[hsl(var(--whole))]">', '<p class="shadow-[color:var(--whole)]">'],
    [
      'a.html',
      '<p class="bg-(--ink) text-(color:--ink)">',
      '<p class="bg-[hsl(var(--ink))] text-[color:hsl(var(--ink))]">',
    ],
    ['a.ts', 'css`color: hsla(var(--ink), ${a ? 1 : b});`', 'css`color: hsla(var(--ink) / ${a ? 1 : b});`'],
    ['a.ts', String.raw`el.style.color = 'rgba(0\n0 0, 0.5)'`, `el.style.color = 'rgba(0, 0, 0, 0.5)'`],
    [
      'a.css',
      ':root { --a: red /* a */\n --b: tan } b { color: var(--b) }',
      ':root { --a: red; /* a */\n --b: tan } b { color: var(--b) }',
    ],
    ['a.scss', '$c: red; b { --c: $c; color: var(--c) }', '$c: red; b { --c: #{$c}; color: var(--c) }'],
    [
      'tailwind.config.js',
      "export default { colors: { ink: 'hsl(var(--whole) / <alpha-value>)' } }",
      "export default { colors: { ink: 'color-mix(in srgb, var(--whole) calc(<alpha-value> * 100%), transparent)' } }",
    ],
  ])('in the language of %s: %s', async (name, before, after) => {
    expect(await fixed(name, before)).toMatchObject({ code: 0, text: after });
  });

  test('Sass and Less hand them on to the browser', async () => {
    const rule = (alpha: string) =>
      `b { color: rgba(var(--whole), ${alpha}); fill: hsla(var(--ink), ${alpha}); stroke: var(--ink) }`;
    const sheets = [
      compileString((await fixed('a.scss', `$a: 0.5; ${rule('$a')}`)).text).css,
      (await less.render((await fixed('a.less', `@a: 0.5; ${rule('@a')}`)).text)).css,
    ];
    for (const css of sheets)
      expect(css.replace(/\s*\/\s*/g, '/').match(/(?<=: ).*(?=;)/g)).toEqual([
        'rgb(from var(--whole) r g b/0.5)',
        'hsla(var(--ink)/0.5)',
        'hsl(var(--ink))',
      ]);
  });
});

test.each([
  ['a.css', 'b { color: var(--whoel); fill: redd; stroke: #ff00f }'],
  ['a.css', 'b { color: var(--loose); fill: var(--both); stroke: hsl(10 20,5% 30%) }'],
  ['a.css', '.dark { --whole: 1 2 3 } b { color: rgb(var(--whole)) }'],
  ['a.css', '.dark { --whole: 1px } b { color: rgb(var(--whole)) }'],
  ['a.css', 'b { color: hsl(/* why */ var(--whole)) }'],
  ['a.css', 'b { color: hsl(\n/* truehue-disable-next-line */\nvar(--whole)) }'],
  ['a.css', '/* truehue-disable-next-line valid-variable */\nb { color: hsl(var(--whole)) }'],
  ['a.html', '<path fill=hsl(var(--whole)/0.5) />'],
  ['a.jsx', "<p style={{ color: '#999', background: 'white' }} />"],
])('%s stays as it is: %s', async (name, text) => {
  expect((await fixed(name, text)).text).toBe(text);
});

describe('every other byte stays', () => {
  const text = (value: string) => `/* é */\r\n\rb { content: "ü😀"; color: ${value} }\n/* ü */`;
  const utf16 = (written: string) => Buffer.from(written, 'utf16le');
  test.each<[string, (written: string) => Buffer]>([
    ['UTF-8', (written) => Buffer.from(written)],
    ['UTF-8 with a mark', (written) => Buffer.from(`\ufeff${written.slice(10)}`)],
    [
      'UTF-8 with stray bytes',
      (written) => Buffer.concat([Buffer.of(47, 42, 0xe9, 0xbf, 42, 47), Buffer.from(written)]),
    ],
    ['UTF-16 LE with a mark', (written) => utf16(`\ufeff${written}`)],
    ['UTF-16 BE', (written) => utf16(written).swap16()],
    ['Latin-1', (written) => Buffer.from(written.replace('😀', ''), 'latin1')],
  ])('in %s', async (_, encode) => {
    expect((await fixed('a.css', encode(text('hsl(var(--whole))')))).bytes).toEqual(encode(text('var(--whole)')));
  });
});

describe.skipIf(process.platform === 'win32')('writing', () => {
  const FAULT = 'b { color: hsl(var(--whole)) }';

  test('keeps the mode, and follows no link out of the project', async () => {
    const outside = createProject({ 'a.css': FAULT }).folder;
    const { folder, run } = createProject({ ...THEME, 'a.css': FAULT });
    chmodSync(join(folder, 'a.css'), 0o751);
    symlinkSync(outside, join(folder, 'away'));
    const { code, stdout } = await run('check', '--fix', 'a.css', 'away');
    expect([code, stdout]).toEqual([1, expect.stringContaining('Could not repair away/a.css: a link leads')]);
    expect(readFileSync(join(outside, 'a.css'), 'utf8')).toBe(FAULT);
    expect(statSync(join(folder, 'a.css')).mode & 0o777).toBe(0o751);
    expect(readdirSync(folder).sort()).toEqual(['a.css', 'away', 'theme.css']);
  });

  test('leaves a file that changed since it was read', async () => {
    const { folder } = createProject({ ...THEME, 'a.css': FAULT });
    const project = openFolder(folder);
    await project.snapshot();
    writeFileSync(join(folder, 'a.css'), `\n${FAULT}`);
    const { refused } = await repair(project, folder, (snapshot) => outcomeOf(snapshot, 0).findings);
    expect([...refused]).toEqual([['a.css', 'it has changed since it was read']]);
    expect(() => replaceFile(join(folder, 'a.css'), Buffer.from(FAULT), Buffer.from(''))).toThrow('has changed');
    expect([readFileSync(join(folder, 'a.css'), 'utf8'), readdirSync(folder).length]).toEqual([`\n${FAULT}`, 2]);
  });
});

test('the reports give the fixes, and say how many are safe', async () => {
  const { run, check } = createProject({
    ...THEME,
    'a.css': 'b { color: hsl(var(--whole));\nfill: redd; stroke: nope }',
  });
  const edit = { line: 1, column: 12, endLine: 1, endColumn: 29, text: 'var(--whole)' };
  expect((await check()).findings.map(({ fixes }) => fixes)).toEqual([
    [{ title: 'Use var(--whole)', safe: true, edits: [edit] }],
    [expect.objectContaining({ title: 'Use red', safe: false })],
    undefined,
  ]);
  expect((await run('check')).stdout).toContain('--fix would repair 1 finding.');
});

describe('code that others read', () => {
  test.each([
    ['a.less', 'b { stroke: (hsla(var(--ink), .5)) }'],
    ['a.ts', "const is = value === 'hsl(var(--whole))';"],
    ['a.ts', "context.fillStyle = 'hsl(var(--whole))';"],
    ['a.css', 'b { color: rgba(var(--whole), 50) }'],
    ['a.css', ':root { --veil: #0008 } b { color: hsl(var(--veil) / 0.5) }'],
    ['a.scss', '$ink: #123;\n:root { --s: rgba($ink, .5) } b { stroke: var(--s) }'],
    ['a.html', '<p class="bg-[hsl(var(--whole))]/50">'],
  ])('%s is reported and left: %s', async (name, content) => {
    const { text, stdout } = await fixed(name, content, {
      'package.json': '{"dependencies":{"tailwindcss":"^3.4.0"}}',
    });
    expect(text).toBe(content);
    expect(stdout).toContain('valid-variable');
  });

  test.each([
    ['^3.4.0', 'color-mix(in srgb, var(--whole) calc(<alpha-value> * 100%), transparent)'],
    ['^4.0.0', 'var(--whole)'],
  ])('a color that Tailwind %s fades becomes %s', async (version, after) => {
    const config = (value: string) => `export default { theme: { colors: { brand: '${value}' } } };`;
    const more = {
      'package.json': `{"dependencies":{"tailwindcss":"${version}"}}`,
      'a.html': '<p class="bg-brand/50">',
    };
    expect((await fixed('tailwind.config.js', config('hsl(var(--whole))'), more)).text).toBe(config(after));
  });
});

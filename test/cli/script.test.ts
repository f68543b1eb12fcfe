import { expect, test } from 'vitest';
import { findingsIn } from '../support/project.js';
import { factsOf } from '../support/table.js';

async function foundIn(source: string, path = 'a.js') {
  const { reports, status } = await factsOf(path, source);
  if (status !== 'checked') return [status];
  return reports.map(({ kind, start, end, isLikely }) =>
    kind === 'unreadable' ? 'unparsed' : source.slice(start, end) + (isLikely ? '?' : ''),
  );
}

test.each([
  ['JSX after an emoji', `'😀'; <p style={{ color: 'ink' }} />`, ['ink']],
  ['decorators', `@sealed class A { @input() color = '#12345' }`, ['#12345']],
  [
    'an Angular component',
    '@Component({ styles: [`${reset} a { color: ink; top: ${top}px; ${more} }`], template: `<p [style.color]="\'soot\'">` }) class A {}',
    ['soot', 'ink'],
  ],
  ['a guess', `use('#a1b2c', '#111', '#ees', '#main')`, ['#a1b2c?', 's?']],
  ['CSS for the console', `log('%cA', 'background:#2196F;color:primary;')`, ['#2196F']],
  ['a sloppy script', `with (a) { b.style.color = 'ink' } return`, ['ink']],
  ['Flow', `// @flow\ntype A = {| a: ?string |}; const color: string = '#12345'`, ['#12345']],
  ["Flow's own syntax", `// @flow\nopaque type A = string; const b = (c: any)`, []],
  ['a syntax error', 'const = 1', ['unparsed']],
  ['deep brackets', '['.repeat(50_000), ['too deep']],
  ['deep conditions', `${'a?b:'.repeat(200_000)}c`, ['too deep']],
  ['many conditions', `${'a?b:c;\n'.repeat(4000)}color = '#12345'`, ['#12345']],
])('%s', async (_, source, expected) => {
  expect(await foundIn(source)).toEqual(expected);
});

test('valid colors and custom properties are noted', async () => {
  const { colors, definitions } = await factsOf(
    'a.js',
    `use('#abcdef'); a.style.setProperty('--b', '1px'); <p style={{ '--c': '#fff' }} class="[--d2:red]" />`,
  );
  expect(colors.map(({ text }) => text).sort()).toEqual(['#abcdef', '#fff', 'red']);
  expect(definitions.map(({ name, value }) => `${name}=${value}`).sort()).toEqual(['--b=1px', '--c=#fff', '--d2=red']);
});

test.each([`<p [style.color]="on ? 'ink' : 'red'">`, `<p :style="{ color: 'ink' }">`, `<path :fill="'ink'">`])(
  '%s is judged by what it is bound to',
  async (markup) => {
    expect(await foundIn(markup, 'a.html')).toEqual(['ink']);
  },
);

test.each(['color', 'cssColor'])("a literal that truehue's %s cannot take is one error", async (name) => {
  const code = `import { ${name} } from 'truehue';\n${name}('nope');\n${name}('tael');\n${name}('teal');`;
  expect(await findingsIn({ 'a.ts': code, 'a.test.ts': code })).toMatchObject([
    { file: 'a.ts', line: 2, rule: 'valid-color', severity: 'error' },
    { file: 'a.ts', line: 3, rule: 'valid-color', severity: 'error', suggestion: 'teal' },
  ]);
});

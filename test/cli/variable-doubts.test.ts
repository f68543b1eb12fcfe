import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, findingsIn } from '../support/project.js';

const USE = { 'use.css': 'a { color: hsl(var(--ink)) }' };
const messagesIn = async (files) => (await findingsIn(files)).map(({ message }) => message);

describe('text in a script that is no value', () => {
  test.each([
    `const aliases = { '--ink': '--primary' };`,
    `const labels = { '--ink': 'Text color' };`,
    `const shades = { '--ink': '500' };`,
    `const pattern = /--ink:(#.+);/;`,
    `const pattern = new RegExp('--ink: #[0-9a-f]+;');`,
  ])('%s gets no report', async (script) => {
    expect(await messagesIn({ ...USE, 'a.ts': script })).toEqual([]);
  });

  test.each([`const theme = { '--ink': '#123456' };`, `<p style={{ '--ink': '4px' }} />`])(
    '%s gives a value',
    async (script) => {
      expect(await findingsIn({ ...USE, 'a.tsx': script })).toMatchObject([{ rule: 'valid-variable' }]);
    },
  );
});

test('a doubtful name gets a suggestion only if it is one edit away', async () => {
  const findings = await findingsIn({
    'a.css': ':root { --kit-footer-bg: red } a { color: var(--kit-body-bg); background: var(--kit-foter-bg) }',
    'a.ts': 'style.setProperty(`--${key}`, value);',
  });
  expect(findings.map(({ severity, suggestion }) => [severity, suggestion])).toEqual([
    ['warning', undefined],
    ['error', '--kit-footer-bg'],
  ]);
});

test('the base theme stands for the selectors that share its colors', async () => {
  const css = `:root { --card: white; --card-foreground: #999; --gap: 1px } .result.selected { --gap: 0 } .dark { --gap: 2px }
    a { color: var(--card-foreground); background: var(--card) }`;
  expect(await messagesIn({ 'a.css': css })).toEqual([expect.stringContaining('--card in :root: ')]);
});

test('a declaration file that is up to date leaves the baseline', async () => {
  const { run, write, folder } = createProject({ 'a.css': ':root { --ink: red }' });
  const updated = async () => {
    await run('check', '--update-baseline');
    return readFileSync(`${folder}/truehue-baseline.json`, 'utf8');
  };
  await run('types');
  write({ 'b.css': ':root { --paper: white }' });
  expect(await updated()).toContain('truehue-env.d.ts');
  await run('types');
  expect(await updated()).not.toContain('truehue-env.d.ts');
});

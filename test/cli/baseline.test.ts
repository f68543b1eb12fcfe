import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBaseline, withoutKnown, writeBaseline } from '../../cli/src/command/baseline.js';
import { findingIn, outcomeOf } from '../support/outcome.js';
import { createProject, runIn } from '../support/project.js';

const NAME = 'truehue-baseline.json';
const TYPO = 'a { color: tael }\n';
const storedIn = (folder: string) => readFileSync(join(folder, NAME), 'utf8');

async function adopted(files: Record<string, string>) {
  const project = createProject(files);
  expect((await project.check('--update-baseline')).code).toBe(0);
  return project;
}

test('it is sorted, with an entry on each line', async () => {
  const { folder } = await adopted({ 'b.css': `${TYPO}${TYPO}b { color: #ff00f }`, 'a/a.css': TYPO, 'c.css': 'a {}' });
  expect(storedIn(folder)).toBe(`{
  "version": 1,
  "files": {
    "a/a.css": [
      { "rule": "valid-color", "text": "tael", "count": 1 }
    ],
    "b.css": [
      { "rule": "valid-color", "text": "#ff00f", "count": 1 },
      { "rule": "valid-color", "text": "tael", "count": 2 }
    ]
  }
}
`);
});

test('it survives moved lines, indentation and CRLF', async () => {
  const { write, check } = await adopted({ 'a.css': `${TYPO}b { fill: rgb(1,\n2) }` });
  write({ 'a.css': '\r\n\r\nb {\r\n\tfill: rgb(1,\r\n\t\t2);\r\n}\r\na {\r\n\tcolor: tael;\r\n}' });
  expect(await check()).toMatchObject({ code: 0, findings: [] });
});

test('it survives a reworded message', () => {
  const { folder } = createProject();
  writeBaseline(folder, outcomeOf([findingIn(TYPO, 'tael')]), folder);
  const reworded = findingIn(TYPO, 'tael', { reason: 'other', message: 'other', kind: 'other', severity: 'warning' });
  expect(withoutKnown(outcomeOf([reworded]), readBaseline(folder), folder).findings).toEqual([]);
});

test('one more of the same, another text and another file are new', async () => {
  const { write, check } = await adopted({ 'a.css': TYPO });
  write({ 'a.css': `${TYPO}${TYPO}b { color: #ff00f }`, 'b.css': TYPO });
  const { code, findings } = await check();
  expect([code, ...findings.map(({ file, line }) => `${file}:${line}`)]).toEqual([1, 'a.css:2', 'a.css:3', 'b.css:1']);
});

test('another color with the same fault is new', async () => {
  const { write, check } = await adopted({ 'a.css': 'a { color: rgb(1, 2); fill: #12345z }' });
  write({ 'a.css': 'a { color: rgb(3, 4); fill: #54321z }' });
  expect((await check()).findings).toHaveLength(2);
});

test('it holds from a folder below the root, and from one above', async () => {
  const { folder } = createProject({ 'app/src/a.css': TYPO, 'app/truehue.json': '{}' });
  await runIn(join(folder, 'app/src'), 'check', '--update-baseline');
  expect(storedIn(join(folder, 'app'))).toContain('"src/a.css"');
  expect((await runIn(folder, 'check', 'app')).code).toBe(0);
});

test('an update of some paths keeps the other files, and drops mended and deleted ones', async () => {
  const { folder, write, check } = await adopted({ 'kept.css': TYPO, 'mended.css': TYPO, 'deleted.css': TYPO });
  write({ 'mended.css': 'a { color: teal }' });
  rmSync(join(folder, 'deleted.css'));
  await check('mended.css', '--update-baseline');
  expect(Object.keys(JSON.parse(storedIn(folder)).files)).toEqual(['kept.css']);
});

test.each([
  ['{', 'is not valid JSON'],
  ['{\n<<<<<<< HEAD\n', 'has a merge conflict'],
  ['[]', 'has no "version"'],
  ['{ "version": 1 }', 'has no "files"'],
  ['{ "version": 1, "files": { "a.css": [{ "rule": "readable" }] } }', 'for "a.css"'],
  ['{ "version": 2 }', 'has version 2'],
])('%j exits 2 with its cause, and is not written over', async (text, cause) => {
  const { folder, check } = createProject({ 'a.css': TYPO, [NAME]: text });
  for (const flags of [[], ['--update-baseline']])
    expect(await check(...flags)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(storedIn(folder)).toBe(text);
});

test('it is not written through a link out of the project', async () => {
  const empty = '{ "version": 1, "files": {} }';
  const outside = createProject({ [NAME]: empty }).folder;
  for (const target of [NAME, 'missing.json']) {
    const { folder, check } = createProject({ 'a.css': TYPO });
    symlinkSync(join(outside, target), join(folder, NAME));
    expect(await check('--update-baseline')).toMatchObject({ code: 2, stderr: expect.stringContaining('is a link') });
  }
  expect([storedIn(outside), existsSync(join(outside, 'missing.json'))]).toEqual([empty, false]);
});

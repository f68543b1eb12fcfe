import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, findingsIn, runIn } from '../support/project.js';

const [VALID, FAULT] = ['a { color: red }', 'a { color: #ff00f }'];
const AS_WARNING = '{ "rules": { "valid-color": "warning" } }';

describe('arguments', () => {
  test.each([
    ['', 'A command is missing'],
    ['chekc', 'Did you mean "truehue check"?'],
    ['src', 'Did you mean "truehue check src"?'],
    ['check --fromat json', 'no flag --fromat. Did you mean "--format"?'],
    ['check --update', 'Did you mean "--update-baseline"?'],
    ['check --constructor', 'Use one of: --format'],
    ['check --zap', 'Use one of: --format, --max-warnings, --fix, --update-baseline, --help, --version.'],
    ['types --zap', 'Use one of: --out, --help, --version.'],
    ['check --format', '--format needs a value'],
    ['check --format jsno', 'Did you mean "json"?'],
    ['check --max-warnings -1', 'a whole number'],
    ['check --max-warnings=', 'a whole number'],
    ['check --update-baseline=no', 'takes no value'],
    ['check scr', 'Cannot check scr: no such file or directory. Did you mean "src"?'],
    ['check src/*.css', 'patterns are not expanded'],
    ['check notes.txt', 'nothing to check in notes.txt'],
    ['check b.min.css', 'b.min.css (minified)'],
  ])('"%s" exits 2', async (line, cause) => {
    const { run } = createProject({ 'src/a.css': VALID, 'notes.txt': '', 'b.min.css': VALID });
    const result = await run(...line.split(' ').filter(Boolean));
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test('--help and --version need no project', async () => {
    const { run } = createProject();
    expect(await run('check', '-h')).toMatchObject({ code: 0, stdout: expect.stringContaining('--max-warnings') });
    expect(await run('--version')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  });

  test('warnings fail a run only beyond --max-warnings', async () => {
    const { check } = createProject({ 'a.css': FAULT, 'truehue.json': AS_WARNING });
    expect((await check()).code).toBe(0);
    expect((await check('--max-warnings', '1')).code).toBe(0);
    expect(await check('--max-warnings=0')).toMatchObject({ code: 1, stderr: expect.stringContaining('allows 0') });
  });

  test('after --update-baseline only new findings count', async () => {
    const { check, write } = createProject({ 'a.css': FAULT });
    expect((await check()).code).toBe(1);
    expect(await check('--update-baseline')).toMatchObject({ code: 0, findings: [] });
    write({ 'a.css': `b { color: #00f0f }\n${FAULT}` });
    expect(await check()).toMatchObject({ code: 1, findings: [{ line: 1 }] });
  });
});

describe('settings', () => {
  test.each([
    ['{ "ignore": [', 'invalid end of input'],
    ['[]', 'must hold an object'],
    ['{ "ignores": [] }', 'Did you mean "ignore"?'],
    ['{ "ignore": "dist" }', 'Did you mean ["dist"]?'],
    ['{ "rules": { "truehue/readable": "off" } }', 'Did you mean "readable"?'],
    ['{ "rules": { "readable": "warnin" } }', 'Did you mean "warning"?'],
    ['{ "rules": { "readable": null } }', 'Use one of: off, warning, error'],
    ['{ "names": { "brand": "#ff00f" } }', 'names.brand'],
    ['{ "names": [1] }', '"names" must be'],
    ['{ "level": "aaa" }', 'Did you mean "AAA"?'],
    ['{ "version": 2, "future": true }', 'Update truehue-cli'],
    ['{ "version": "1" }', 'Use the number 1'],
  ])('%s exits 2', async (settings, cause) => {
    const { code, stderr } = await createProject({ 'a.css': VALID, 'truehue.json': settings }).check();
    expect(stderr).toContain('truehue.json: ');
    expect(stderr).toContain(cause);
    expect(code).toBe(2);
  });

  test('a file of version 1 with every key opens', async () => {
    const findings = await findingsIn({
      'truehue.json': `\ufeff{ // ours
        "$schema": "./schema.json", "version": 1, "ignore": ["./old", "*.less"], "rules": { "readable": "off" },
        "names": [{ "rde": "#f00" }, "bleu"], "attributes": ["tone"], "functions": ["paint"], "level": "AAA", "formula": "apca",
      }`,
      'a.css': 'a { color: rde; background: bleu; border-color: gren }',
      'old/a.css': FAULT,
      'a.less': FAULT,
    });
    expect(findings).toMatchObject([{ file: 'a.css', suggestion: 'green' }]);
  });

  test('"warn" means "warning", as in ESLint', async () => {
    const findings = await findingsIn({ 'truehue.json': '{ "rules": { "valid-color": "warn" } }', 'a.css': FAULT });
    expect(findings).toMatchObject([{ severity: 'warning' }]);
  });

  test('a rule that is off still lets a broken file be named', async () => {
    const settings = '{ "rules": { "valid-color": "off" } }';
    const findings = await findingsIn({ 'truehue.json': settings, 'a.css': FAULT, 'b.css': 'a {' });
    expect(findings).toMatchObject([{ file: 'b.css', severity: 'warning' }]);
  });
});

describe('the root', () => {
  test('is the nearest folder with settings', async () => {
    const { folder } = createProject({ 'truehue.json': AS_WARNING, 'app/src/a.css': FAULT });
    const { code, stdout } = await runIn(join(folder, 'app'), 'check', 'src/a.css', '--format=json');
    expect(JSON.parse(stdout)).toMatchObject([{ file: 'src/a.css', severity: 'warning' }]);
    expect(code).toBe(0);
  });

  test.each([
    ['app', 'src', 'app'],
    ['clone', '../app/src', 'app/src'],
  ])('from %s, checking %s, is %s', async (cwd, path, root) => {
    const { folder } = createProject({ 'app/src/a.css': FAULT, 'clone/a.css': VALID });
    await runIn(join(folder, cwd), 'check', path, '--update-baseline');
    expect(existsSync(join(folder, root, 'truehue-baseline.json'))).toBe(true);
  });
});

describe('truehue-disable-next-line', () => {
  test.each([
    ['/* truehue-disable-next-line */', 0],
    ['/*truehue-disable-next-line*/', 0],
    ['/*\n * truehue-disable-next-line\n */', 0],
    ['// truehue-disable-next-line readable, valid-color', 0],
    ['// truehue-disable-next-line truehue/valid-color', 0],
    ['// truehue-disable-next-line -- not readable', 0],
    ['// truehue-disable-next-line readable', 1],
    ['// truehue-disable-next-line readible', 2],
    ['// truehue-disable-next-line\n', 1],
    ['b { content: "truehue-disable-next-line" }', 1],
  ])('%j leaves %i', async (comment, count) => {
    expect(await findingsIn({ 'a.scss': `${comment}\n${FAULT}\n${FAULT}` })).toHaveLength(count + 1);
  });
});

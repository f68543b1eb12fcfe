import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Diagnostic } from 'vscode-languageserver/node';
import { openServer, spawnServer } from '../support/server.js';

const soon = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });
const FILES = { 'theme.css': ':root { --ink: #123; --paper: #fff; }', 'my page.css': 'a { color: var(--ink) }' };
const UNDEFINED = ['defined-variable --ink'];

describe('diagnostics', () => {
  test("are the command's, with emoji and CRLF", async () => {
    const text =
      '/* 🎨 */\r\na { /* 🎨 */ color: #ggg; fill: hsl(var(--ink)) }\r\n/* truehue-disable-next-line */\r\nb { color: redd }';
    const server = await openServer({ ...FILES, 'a.css': text });
    const { items } = await server.open('a.css').ask<{ items: Diagnostic[] }>('diagnostic');
    const { findings } = await server.check();
    expect(findings).toHaveLength(2);
    expect(items).toEqual(
      findings.map(({ line, column, endLine, endColumn, rule, message }) => ({
        range: {
          start: { line: line - 1, character: column - 1 },
          end: { line: endLine - 1, character: endColumn - 1 },
        },
        severity: 1,
        source: 'truehue',
        code: rule,
        message,
      })),
    );
  });

  test('follow an unsaved edit of another file, until that is closed', async () => {
    const server = await openServer(FILES);
    const [theme, page] = [server.open('theme.css'), server.open('my page.css')];
    await soon(page.shown).toEqual([]);
    theme.replace('--ink', '--other');
    await soon(page.shown).toEqual(UNDEFINED);
    await theme.close();
    await soon(page.shown).toEqual([]);
  });

  test.each([
    '--x: rgb(',
    '--x: "',
    '/* ',
    '--x: red ',
    '--x: ',
    '--x: "Inter"',
    '--x: var(',
    '--x: var(--',
    '--x: #',
    'color: ',
    'color: r',
    '@',
    '} .a {{',
    '--x',
  ])('survive the half-typed %s', async (typed) => {
    const server = await openServer(FILES);
    server.open('theme.css').replace('--ink', `${typed}\n--ink`);
    expect(await server.open('my page.css').ask('diagnostic')).toMatchObject({ items: [] });
  });

  test('follow the disk, the settings and the baseline', async () => {
    const server = await openServer(FILES);
    const page = server.open('my page.css');
    await soon(page.shown).toEqual([]);
    rmSync(join(server.folder, 'theme.css'));
    await soon(page.shown).toEqual(UNDEFINED);
    server.write({ 'truehue.json': '{ "variables": ["--ink"] }' });
    await soon(page.shown).toEqual([]);
    server.write({ 'truehue.json': '{}' });
    await soon(page.shown).toEqual(UNDEFINED);
    await server.run('check', '--update-baseline');
    await soon(page.shown).toEqual([]);
  });

  test('tell a client that pulls when another file has changed them', async () => {
    const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
    const server = await openServer(FILES, { capabilities });
    const refreshed = new Promise<void>((resolve) =>
      server.connection.onRequest('workspace/diagnostic/refresh', () => resolve()),
    );
    const page = server.open('my page.css');
    await page.ask('diagnostic');
    server.open('theme.css').replace('--ink', '--other');
    await refreshed;
    expect(await page.ask('diagnostic')).toMatchObject({ items: [{ code: 'defined-variable' }] });
    expect(page.history()).toEqual([]);
  });

  test('leave to the compiler what it underlines', async () => {
    const code = "import { color } from 'truehue';\ncolor('#ggg');\nel.style.color = '#hhh';";
    const server = await openServer({ 'a.ts': code, 'b.js': code });
    await soon(server.open('a.ts').shown).toEqual(['valid-color hhh']);
    await soon(server.open('b.js').shown).toEqual(['valid-color ggg', 'valid-color hhh']);
  });

  test('keep workspace folders apart, and serve files that have none', async () => {
    const use = 'a { color: var(--ink) }';
    const server = await openServer({ 'one/theme.css': FILES['theme.css'], 'one/a.css': use, 'two/a.css': use });
    const other = server.open('two/a.css');
    await soon(other.shown).toEqual([]);
    const folders = (...names: string[]) => names.map((name) => ({ name, uri: server.uriOf(name) }));
    const event = { added: folders('one', 'two'), removed: folders('') };
    await server.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
    await soon(other.shown).toEqual(UNDEFINED);
    await soon(server.open('one/a.css').shown).toEqual([]);
    for (const uri of ['untitled:Untitled-1', 'file:///c%3A/My%20Site/a.css'])
      await soon(server.open(uri, use, 'css').shown).toEqual(UNDEFINED);
  });

  test('are not given for a file that the settings ignore', async () => {
    const server = await openServer({
      'truehue.json': '{ "ignore": ["old/"] }',
      'old/a.css': 'a { color: #ggg; fill: red }',
    });
    const file = server.open('old/a.css');
    expect(await file.ask('diagnostic')).toMatchObject({ items: [] });
    expect(await file.colors()).toHaveLength(1);
  });
});

describe('the connection', () => {
  test('outlives bad messages, bad settings and a huge file', async () => {
    const server = await openServer({ ...FILES, 'truehue.json': '{' });
    const told = new Promise((resolve) => server.connection.onNotification('window/showMessage', resolve));
    server.child.stdin.write('Content-Length: 5\r\n\r\n{nope');
    await server.connection.sendNotification('textDocument/didOpen', {});
    await expect(server.connection.sendRequest('textDocument/hover', {})).rejects.toMatchObject({ code: -32602 });
    await expect(server.connection.sendRequest('nope')).rejects.toMatchObject({ code: -32601 });
    await server.open('deep.ts', '['.repeat(200_000)).colors();
    await server.open('huge.css', 'a { color: red }\n'.repeat(400_000)).colors();
    expect(await server.open('theme.css').colors()).toHaveLength(2);
    expect(await told).toMatchObject({ message: expect.stringContaining('truehue.json') });
  });

  test('keeps to the life cycle of LSP 3.17', async () => {
    const { child, connection } = spawnServer();
    const hover = () => connection.sendRequest('textDocument/hover', { textDocument: { uri: 'untitled:a' } });
    await expect(hover()).rejects.toMatchObject({ code: -32002 });
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    expect(await connection.sendRequest('shutdown')).toBeNull();
    await expect(hover()).rejects.toMatchObject({ code: -32600 });
    void connection.sendNotification('exit');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

test("an untitled buffer sees its workspace's variables", async () => {
  const server = await openServer(FILES);
  await soon(server.open('untitled:Untitled-1', 'a { color: var(--ink); fill: var(--x) }', 'css').shown).toEqual([
    'defined-variable --x',
  ]);
});

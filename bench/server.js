// node bench/server.js <application> <stylesheet in it>: the language server beside VS Code's own for CSS.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { printTable } from './measure.js';

const KEYSTROKES = 300;
const EDITS = Number(process.env.EDITS ?? 10_000);
const TYPED = 'color: var(--color-primary); background: #0066ff;';
const REPORT_MEMORY = `data:text/javascript,process.on('SIGUSR2', () => { gc(); console.error(JSON.stringify(process.memoryUsage())) })`;
const SERVERS = {
  truehue: [fileURLToPath(new URL('../cli/dist/cli.js', import.meta.url)), 'lsp'],
  'vscode-css-language-server': [
    createRequire(import.meta.url).resolve('vscode-langservers-extracted/bin/vscode-css-language-server'),
  ],
};

const root = resolve(process.argv[2]);
const path = resolve(root, process.argv[3]);
const text = readFileSync(path, 'utf8');
const uri = pathToFileURL(path).href;
const textDocument = { uri };

async function start(args, capabilities) {
  const child = spawn(process.execPath, ['--expose-gc', '--import', REPORT_MEMORY, ...args, '--stdio']);
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(root).href, capabilities });
  await connection.sendNotification('initialized', {});
  const open = (content) =>
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: extname(path).slice(1), version: 0, text: content },
    });
  return { child, connection, open };
}

/** Types into a rule at the end of the file, letter by letter, over and over. Some of its states do not parse. */
async function typist(args) {
  const { child, connection, open } = await start(args, { textDocument: { diagnostic: {} } });
  const line = text.split('\n').length - 1;
  const range = { start: { line, character: 0 }, end: { line: line + 2, character: 0 } };
  let version = 0;
  await open(text);
  async function type() {
    const contentChanges = [{ range, text: `\n.typed { ${TYPED.slice(0, 1 + (version++ % TYPED.length))} }` }];
    const startedAt = performance.now();
    await connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    await Promise.all(
      ['diagnostic', 'documentColor'].map((method) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument }),
      ),
    );
    return performance.now() - startedAt;
  }
  return { child, type };
}

const typists = await Promise.all(Object.values(SERVERS).map(typist));
const times = typists.map(() => []);
for (let keystroke = 0; keystroke < KEYSTROKES; keystroke++)
  for (const [at, { type }] of typists.entries()) times[at].push(await type());
const share = (all, part) => all.toSorted((first, second) => first - second)[Math.floor(all.length * part)];
printTable([
  ['keystroke to diagnostics and swatches', 'median ms', '9th decile, ms', 'median against the last'],
  ...Object.keys(SERVERS).map((name, at) => [
    name,
    ...[0.5, 0.9].map((part) => share(times[at], part).toFixed(1)),
    `${(share(times[at], 0.5) / share(times[1], 0.5)).toFixed(2)}×`,
  ]),
]);

const memory = [['edits', 'heap, MB', 'resident, MB']];
for (let edit = 1; edit <= EDITS; edit++) {
  await typists[0].type();
  if (edit % (EDITS / 4)) continue;
  typists[0].child.kill('SIGUSR2');
  const { heapUsed, rss } = JSON.parse(await once(typists[0].child.stderr, 'data'));
  memory.push([`${edit}`, ...[heapUsed, rss].map((bytes) => (bytes / 2 ** 20).toFixed(0))]);
}
printTable(memory);
for (const { child } of typists) child.kill();

const cold = await start(SERVERS.truehue, {});
const startedAt = performance.now();
const first = new Promise((done) =>
  cold.connection.onNotification('textDocument/publishDiagnostics', () => done(performance.now() - startedAt)),
);
await cold.open(`${text}\na { color: #ggg }`);
await cold.connection.sendRequest('textDocument/documentColor', { textDocument });
const whole = performance.now() - startedAt;
printTable([
  ['after opening', 'ms'],
  ["the file's own findings", (await first).toFixed(0)],
  ['the whole index', whole.toFixed(0)],
]);
cold.child.kill();

// A client of the built language server.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import type { ColorInformation, Diagnostic, Range, TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProject } from './project.js';

const CLI = fileURLToPath(new URL('../../cli/dist/cli.js', import.meta.url));

export function spawnServer() {
  const child = spawn(process.execPath, [CLI, 'lsp', '--stdio']);
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  onTestFinished(() => void child.kill());
  return { child, connection };
}

/** `more` adds to the parameters of `initialize`. */
export async function openServer(files: Record<string, string>, more: object = {}) {
  const project = createProject(files);
  const { child, connection } = spawnServer();
  const uriOf = (name: string) => (name.includes(':') ? name : pathToFileURL(join(project.folder, name)).href);
  const documents = new Map<string, TextDocument>();
  const published = new Map<string, Diagnostic[][]>();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    published.set(uri, [...(published.get(uri) ?? []), diagnostics]);
  });
  const workspaceFolders = [{ uri: uriOf(''), name: 'project' }];
  await connection.sendRequest('initialize', { processId: null, capabilities: {}, workspaceFolders, ...more });
  await connection.sendNotification('initialized', {});

  function open(name: string, text = files[name], languageId = name.split('.').at(-1)!) {
    const uri = uriOf(name);
    const document = TextDocument.create(uri, languageId, 1, text);
    const textDocument = { uri };
    documents.set(uri, document);
    void connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    const ask = <Result>(method: string, params = {}) =>
      connection.sendRequest<Result>(`textDocument/${method}`, { textDocument, ...params });
    /** The place just behind the first `text`. */
    const after = (text: string) => document.positionAt(document.getText().indexOf(text) + text.length);
    return {
      ask,
      after,
      textAt: (range: Range) => document.getText(range),
      applied: (edits: TextEdit[]) => TextDocument.applyEdits(document, edits),
      history: () => published.get(uri) ?? [],
      shown: () =>
        published
          .get(uri)
          ?.at(-1)
          ?.map(({ code, range }) => `${code} ${document.getText(range)}`),
      colors: () => ask<ColorInformation[]>('documentColor'),
      close: () => connection.sendNotification('textDocument/didClose', { textDocument }),
      replace(before: string, text: string) {
        const start = document.getText().indexOf(before);
        const contentChanges = [{ range: { start: document.positionAt(start), end: after(before) }, text }];
        const { version } = TextDocument.update(document, contentChanges, document.version + 1);
        void connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
      },
    };
  }

  /** The texts of the files after a workspace edit, by their names. */
  const afterEdit = ({ changes = {} }: { changes?: Record<string, TextEdit[]> } = {}) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const path = fileURLToPath(uri);
        const document = documents.get(uri) ?? TextDocument.create(uri, '', 0, readFileSync(path, 'utf8'));
        return [path.slice(project.folder.length + 1), TextDocument.applyEdits(document, edits)];
      }),
    );

  return { ...project, child, connection, uriOf, open, afterEdit };
}

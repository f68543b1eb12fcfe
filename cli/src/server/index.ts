// `truehue lsp`: the life of the connection, and which request goes where.
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type DidChangeWorkspaceFoldersParams,
  ErrorCodes,
  type InitializeParams,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import manifest from '../../package.json' with { type: 'json' };
import { harmless } from '../command/reporters/harmless.js';
import { disk } from '../engine/index.js';
import { ACTION_KINDS, codeActions } from './code-actions.js';
import { documentColors } from './colors.js';
import { completion } from './completion.js';
import { definition } from './definition.js';
import { Diagnostics } from './diagnostics.js';
import { hover, markupFor } from './hover.js';
import { pathOfUri } from './places.js';
import { colorPresentations } from './presentations.js';
import { references } from './references.js';
import { prepareRename, rename } from './rename.js';
import { watching } from './watch.js';
import { type Opened, Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  colorProvider: true,
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['(', '-'] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: true,
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

function capabilitiesFor({ capabilities: { textDocument } }: InitializeParams): ServerCapabilities {
  const diagnosticProvider = { identifier: 'truehue', interFileDependencies: true, workspaceDiagnostics: false };
  return {
    ...CAPABILITIES,
    ...(textDocument?.rename?.prepareSupport && { renameProvider: { prepareProvider: true } }),
    ...(textDocument?.diagnostic && { diagnosticProvider }),
  };
}

const pathsOf = (folders: readonly { readonly uri: string }[]): string[] => folders.map(({ uri }) => pathOfUri(uri));

function followChanges(connection: Connection, workspace: Workspace, diagnostics: Diagnostics): void {
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    workspace.open(TextDocument.create(uri, languageId, version, text)),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = workspace.documentOf(uri);
    if (document) workspace.edit(TextDocument.update(document, contentChanges, version));
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const document = workspace.documentOf(uri);
    if (!document) return;
    workspace.close(document);
    diagnostics.clear(document);
  });
  connection.onDidSaveTextDocument(({ textDocument }) => workspace.changeOnDisk(pathOfUri(textDocument.uri)));
  connection.onDidChangeWatchedFiles(({ changes }) => pathsOf(changes).forEach((path) => workspace.changeOnDisk(path)));
}

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  diagnostics: Diagnostics,
  client: InitializeParams,
): void {
  let isShutDown = false;
  connection.onShutdown(() => void (isShutDown = true));

  function documentFor(params: { textDocument?: TextDocumentIdentifier } | undefined): TextDocument | undefined {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
    const uri = params?.textDocument?.uri;
    if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'The request names no document.');
    return workspace.documentOf(uri);
  }

  /** A document that is not open gets `empty`. */
  const onOpened =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      empty: NoInfer<Result>,
      answer: (opened: Opened, params: Params, workspace: Workspace) => Result | Promise<Result>,
    ) =>
    async (params: Params): Promise<Result> => {
      const document = documentFor(params);
      return document ? answer(await workspace.opened(document), params, workspace) : empty;
    };

  const { builtInSwatches } = Object(client.initializationOptions);
  const builtIn = Array.isArray(builtInSwatches) ? builtInSwatches.map(String) : [];
  const markup = markupFor(client);
  connection.onDocumentColor(onOpened([], (opened) => documentColors(opened, builtIn)));
  connection.onColorPresentation(onOpened([], colorPresentations));
  connection.onHover(onOpened(null, (opened, params) => hover(opened, params, markup)));
  connection.onCompletion(onOpened([], completion));
  connection.onDefinition(onOpened([], definition));
  connection.onReferences(onOpened([], references));
  connection.onPrepareRename(onOpened(null, prepareRename));
  connection.onRenameRequest(onOpened(null, rename));
  connection.onCodeAction(onOpened([], codeActions));
  connection.languages.diagnostics.on(async (params) => {
    const document = documentFor(params);
    return { kind: 'full', items: document ? await diagnostics.pull(document) : [] };
  });
}

function start(connection: Connection, client: InitializeParams): void {
  const { capabilities, workspaceFolders, rootUri } = client;
  const isWatched = !!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
  const workspace: Workspace = new Workspace({
    system: isWatched ? disk : watching(disk, (path) => workspace.changeOnDisk(path)),
    onChange: () => diagnostics.schedule(),
    onFault: (message) =>
      void connection.sendNotification('window/showMessage', { type: 1, message: `truehue: ${harmless(message)}` }),
  });
  const diagnostics = new Diagnostics(connection, workspace, capabilities);
  workspace.changeFolders(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
  followChanges(connection, workspace, diagnostics);
  answerRequests(connection, workspace, diagnostics, client);
  connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event }: DidChangeWorkspaceFoldersParams) =>
    workspace.changeFolders(pathsOf(event.added), pathsOf(event.removed)),
  );
  connection.onInitialized(() => {
    if (isWatched)
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
  });
}

/** Serves on the standard streams. The protocol's library ends the process when the client is done or gone. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const log = (error: unknown): void =>
    connection.console.error((error instanceof Error && error.stack) || String(error));
  process.on('uncaughtException', log).on('unhandledRejection', log);
  let isInitialized = false;
  connection.onRequest((method) =>
    isInitialized
      ? new ResponseError(ErrorCodes.MethodNotFound, `truehue does not answer ${method}.`)
      : new ResponseError(ErrorCodes.ServerNotInitialized, 'The first request must be initialize.'),
  );
  connection.onInitialize((client) => {
    if (isInitialized) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
    start(connection, client);
    isInitialized = true;
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'truehue', version: manifest.version } };
  });
  connection.listen();
}

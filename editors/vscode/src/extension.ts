import { type ExtensionContext, extensions, languages, type TextDocument, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const LANGUAGES = `css scss less postcss tailwindcss javascript javascriptreact typescript typescriptreact
  vue svelte astro html svg xml json jsonc json5`.split(/\s+/);

// Without an extension for their language, these files are plain text to VS Code.
const BY_NAME = '**/*.{vue,svelte,astro,pcss,postcss,json5,tokens}';

const documentSelector = [
  ...LANGUAGES.flatMap((language) => ['file', 'untitled'].map((scheme) => ({ language, scheme }))),
  { pattern: BY_NAME, scheme: 'file' },
];

// The built-in extensions that draw swatches on literals, and where.
const DRAWS_SWATCHES = {
  'vscode.css-language-features': ['css', 'scss', 'less'],
  'vscode.html-language-features': ['html'],
};

const builtInSwatches = (): string[] =>
  Object.entries(DRAWS_SWATCHES).flatMap(([id, drawn]) => (extensions.getExtension(id) ? drawn : []));

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  // A window that never opens such a file pays for no server.
  const startFor = (document: TextDocument): void => {
    if (client || !languages.match(documentSelector, document)) return;
    // Always the bundled server: one from the workspace would be the workspace's code.
    const module = context.asAbsolutePath('dist/server/cli/dist/cli.js');
    client = new LanguageClient(
      'truehue',
      { module, args: ['lsp', '--stdio'], transport: TransportKind.stdio },
      { documentSelector, initializationOptions: () => ({ builtInSwatches: builtInSwatches() }) },
    );
    // The client shows a failure to start by itself.
    client.start().catch(() => {});
  };
  context.subscriptions.push(workspace.onDidOpenTextDocument(startFor));
  workspace.textDocuments.forEach(startFor);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

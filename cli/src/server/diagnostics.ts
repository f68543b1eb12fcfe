import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
} from 'vscode-languageserver/node';
import { withoutKnown } from '../command/baseline.js';
import {
  causeOf,
  type Finding,
  findingsOf,
  isUnderlinedByCompiler,
  type KnownFile,
  ownFindingsOf,
} from '../engine/index.js';
import { Home } from './home.js';
import { rangeOf } from './places.js';
import { type Opened, Workspace } from './workspace.js';

/** How long a file waits for its project before its own findings are shown. */
const PATIENCE_MS = 250;
/** Changes that come together are taken together. */
const GATHERING_MS = 10;

function shown(findings: readonly Finding[], file: KnownFile, { project, baseline, root }: Home): Finding[] {
  if (!project.lists(file.path)) return [];
  return withoutKnown({ findings, knownCount: 0 }, baseline, root).findings.slice();
}

/** What the command would report. */
export const findingsIn = ({ file, snapshot, home }: Opened): Finding[] =>
  shown(findingsOf(file, snapshot), file, home);

export const diagnosticOf = (finding: Finding, file: KnownFile): Diagnostic => ({
  range: rangeOf(file, finding),
  severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  source: 'truehue',
  code: finding.rule,
  message: finding.message,
});

const underlined = (findings: readonly Finding[], file: KnownFile, knowsVariables: boolean): Diagnostic[] =>
  findings
    .filter((each) => !isUnderlinedByCompiler(each, file, knowsVariables))
    .map((each) => diagnosticOf(each, file));

/** Sends diagnostics to a client that waits for them, and tells one that pulls when to pull again. */
export class Diagnostics {
  readonly #connection: Connection;
  readonly #workspace: Workspace;
  readonly #isPulled: boolean;
  readonly #canRefresh: boolean;
  readonly #sent = new WeakMap<TextDocument, { version: number; diagnostics: Diagnostic[] }>();
  #timer: NodeJS.Timeout | undefined;

  constructor(connection: Connection, workspace: Workspace, client: ClientCapabilities) {
    this.#connection = connection;
    this.#workspace = workspace;
    this.#isPulled = !!client.textDocument?.diagnostic;
    this.#canRefresh = !!client.workspace?.diagnostics?.refreshSupport;
  }

  async #complete(document: TextDocument): Promise<Diagnostic[]> {
    const opened = await this.#workspace.opened(document);
    return underlined(findingsIn(opened), opened.file, opened.snapshot.typesFiles.length > 0);
  }

  /** A file's own findings, if it has some and its project is slow to be read. */
  async #early(document: TextDocument): Promise<Diagnostic[] | undefined> {
    const home = this.#workspace.homeOf(document);
    if (home.isIndexed) return undefined;
    const file = await home.project.read(this.#workspace.pathOf(document));
    await Promise.race([home.snapshot(), delay(PATIENCE_MS)]);
    if (home.isIndexed) return undefined;
    const findings = shown(ownFindingsOf(file, { settings: home.settings, cwd: home.root }), file, home);
    return findings.length ? underlined(findings, file, false) : undefined;
  }

  async pull(document: TextDocument): Promise<Diagnostic[]> {
    const early = this.#canRefresh ? await this.#early(document) : undefined;
    const diagnostics = early ?? (await this.#complete(document));
    if (this.#isPulled) this.#sent.set(document, { version: document.version, diagnostics });
    if (early) this.schedule();
    return diagnostics;
  }

  async #push(document: TextDocument, find: () => Promise<Diagnostic[] | undefined>): Promise<void> {
    const { uri, version } = document;
    const diagnostics = await find();
    const isCurrent = document.version === version && this.#workspace.documentOf(uri) === document;
    if (!diagnostics || !isCurrent || isDeepStrictEqual(this.#sent.get(document), { version, diagnostics })) return;
    this.#sent.set(document, { version, diagnostics });
    await this.#connection.sendDiagnostics({ uri, version, diagnostics });
  }

  async #update(document: TextDocument): Promise<void> {
    if (!this.#isPulled) {
      await this.#push(document, () => this.#early(document));
      return this.#push(document, () => this.#complete(document));
    }
    const sent = this.#sent.get(document);
    // The client pulls by itself for a document that was edited.
    if (sent?.version !== document.version || isDeepStrictEqual(sent.diagnostics, await this.#complete(document)))
      return;
    this.#sent.delete(document);
    await this.#connection.languages.diagnostics.refresh();
  }

  schedule(): void {
    if (this.#timer || (this.#isPulled && !this.#canRefresh)) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      for (const document of this.#workspace.documents)
        this.#update(document).catch((error: unknown) => this.#connection.console.error(causeOf(error)));
    }, GATHERING_MS);
  }

  clear({ uri }: TextDocument): void {
    if (!this.#isPulled) void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
  }
}

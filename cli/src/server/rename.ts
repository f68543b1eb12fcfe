import {
  LSPErrorCodes,
  type Position,
  type PrepareRenameParams,
  type Range,
  type RenameParams,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { harmless } from '../command/reporters/harmless.js';
import {
  groupBy,
  nameAt,
  obstacleToName,
  obstacleToRenaming,
  type Occurrence,
  occurrencesOf,
} from '../engine/index.js';
import { offsetOf, rangeOf, textEditOf } from './places.js';
import { type Opened, Workspace } from './workspace.js';

function refuseIf(name: string, obstacle: string | undefined): void {
  if (obstacle) throw new ResponseError(LSPErrorCodes.RequestFailed, harmless(`Cannot rename ${name}: ${obstacle}.`));
}

function renamedAt({ file, snapshot }: Opened, position: Position): Occurrence | undefined {
  const named = nameAt(file, offsetOf(file, position));
  if (named)
    refuseIf(
      named.name,
      snapshot.files.has(file.path) ? obstacleToRenaming(named.name, snapshot) : 'this file is no part of the project',
    );
  return named;
}

export function prepareRename(
  opened: Opened,
  { position }: PrepareRenameParams,
): { range: Range; placeholder: string } | null {
  const named = renamedAt(opened, position);
  return named ? { range: rangeOf(opened.file, named), placeholder: named.name } : null;
}

export function rename(
  opened: Opened,
  { position, newName }: RenameParams,
  workspace: Workspace,
): WorkspaceEdit | null {
  const { snapshot } = opened;
  const named = renamedAt(opened, position);
  if (!named) return null;
  const text = newName.startsWith('--') ? newName : `--${newName}`;
  if (text !== named.name) refuseIf(named.name, obstacleToName(text, snapshot));
  const byFile = groupBy(occurrencesOf(named.name, snapshot), ({ file }) => file);
  const changes = [...byFile].map(([file, all]) => [
    workspace.uriOf(file.path),
    all.map((each) => textEditOf(file, { ...each, text })),
  ]);
  return { changes: Object.fromEntries(changes) };
}

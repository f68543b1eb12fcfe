import type { Location, ReferenceParams } from 'vscode-languageserver/node';
import { nameAt, occurrencesOf } from '../engine/index.js';
import { offsetOf, rangeOf } from './places.js';
import { type Opened, Workspace } from './workspace.js';

export function references(
  { file, snapshot }: Opened,
  { position, context }: ReferenceParams,
  workspace: Workspace,
): Location[] {
  const named = nameAt(file, offsetOf(file, position));
  return (named ? occurrencesOf(named.name, snapshot) : [])
    .filter(({ isDefinition }) => context.includeDeclaration || !isDefinition)
    .map((each) => ({ uri: workspace.uriOf(each.file.path), range: rangeOf(each.file, each) }));
}

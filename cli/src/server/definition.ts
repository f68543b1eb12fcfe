import type { DefinitionParams, Location } from 'vscode-languageserver/node';
import { nameAt, perKey } from '../engine/index.js';
import { offsetOf, rangeOf } from './places.js';
import { type Opened, Workspace } from './workspace.js';

export function definition(
  { file, snapshot, home }: Opened,
  { position }: DefinitionParams,
  workspace: Workspace,
): Location[] {
  const named = nameAt(file, offsetOf(file, position));
  const definitions = named ? snapshot.variables().definitionsOf(named.name) : [];
  const sourceAt = perKey((path: string) => ({ text: home.project.textOf(path) }));
  return definitions.map((each) => ({ uri: workspace.uriOf(each.path), range: rangeOf(sourceAt(each.path), each) }));
}

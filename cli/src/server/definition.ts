import type { DefinitionParams, Location } from 'vscode-languageserver/node';
import { definitionsAt, perKey } from '../engine/index.js';
import { offsetOf, rangeOf } from './places.js';
import { type Opened, Workspace } from './workspace.js';

export function definition(
  { file, snapshot, home }: Opened,
  { position }: DefinitionParams,
  workspace: Workspace,
): Location[] {
  const definitions = definitionsAt(file, offsetOf(file, position), snapshot);
  const sourceAt = perKey((path: string) => ({ text: home.project.textOf(path) }));
  return definitions.map((each) => ({ uri: workspace.uriOf(each.path), range: rangeOf(sourceAt(each.path), each) }));
}

// Whether every place that names a variable can be rewritten.
import { linesOf } from '../files/lines.js';
import { pathFrom } from '../files/paths.js';
import { computedParts } from '../project/built-names.js';
import type { Snapshot } from '../project/model.js';
import { placeOf } from '../rules/variables/valid.js';
import { type Occurrence, occurrencesOf } from './occurrences.js';

const VARIABLE_NAME = /^--[\w\x80-\uffff-]+$/;

function builtAt(name: string, { files, cwd }: Snapshot): string | undefined {
  for (const { path, facts } of files.values()) {
    const patterns = [...facts.references.map((each) => each.name), ...facts.builtNames.map((each) => each.pattern)];
    const pattern = patterns.find((each) => each.includes('*') && computedParts(each, name));
    if (pattern) return `${pathFrom(cwd, path)} builds the name ${pattern} at run time`;
  }
  return undefined;
}

/** Tailwind makes `bg-brand` of `--color-brand`. */
function classOf(name: string, { sources, cwd }: Snapshot): string | undefined {
  const key = /^--[a-z]+(-[\w-]+)$/.exec(name)?.[1];
  const utility = new RegExp(`(?<![\\w-])[a-z][a-z-]*${key}(?![\\w-])`);
  const user = key && sources.find(({ text }) => utility.test(text));
  return user ? `${pathFrom(cwd, user.path)} uses it as the class ${utility.exec(user.text)?.[0]}` : undefined;
}

/** Why a variable cannot be renamed, if it cannot. */
export function obstacleToRenaming(name: string, snapshot: Snapshot): string | undefined {
  const { files, cwd } = snapshot;
  const definitions = snapshot.variables().definitionsOf(name);
  for (const { origin, path } of definitions) {
    const where = pathFrom(cwd, path);
    if (origin === 'package') return `it is defined in a package, at ${where}`;
    if (origin === 'settings') return `${where} says that it is set outside the project`;
    const status = files.get(path)?.facts.status;
    if (!status || status === 'generated')
      return `it is defined in ${where}, which is generated or outside this package`;
  }
  const occurrences = occurrencesOf(name, snapshot);
  const unlike = occurrences.find(({ file, start, end }) => file.text.slice(start, end) !== name);
  if (unlike)
    return `${pathFrom(cwd, unlike.file.path)}:${linesOf(unlike.file).lineAt(unlike.start)} does not spell it out`;
  const built = builtAt(name, snapshot);
  if (built) return built;
  if (!occurrences.some(({ isDefinition }) => isDefinition) && !occurrences.some(isHanded))
    return 'the project does not define it';
  return definitions.some(({ scope }) => scope.kind === 'theme') ? classOf(name, snapshot) : undefined;
}

const isHanded = ({ file, start }: Occurrence): boolean =>
  file.facts.references.some((each) => each.start === start && each.role === 'handed');

/** Why a variable cannot take a name, if it cannot. */
export function obstacleToName(name: string, snapshot: Snapshot): string | undefined {
  if (!VARIABLE_NAME.test(name)) return "a variable's name has only letters, digits, hyphens and underscores";
  const [taken] = snapshot.variables().definitionsOf(name);
  return taken && `${name} is already defined, at ${placeOf(taken, snapshot.cwd)}`;
}

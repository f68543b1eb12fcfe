// What the declaration file says of each name, and what it should say.
import type { VariableIndex } from '../project/model.js';
import { formOf } from '../values/form.js';
import type { VariableForm } from '../values/values.js';
import { withSources } from '../values/views.js';
import { renderDeclarations } from './render.js';

export type Declared = ReadonlyMap<string, VariableForm | 'pattern'>;

const KINDS = ['color', 'channels', 'comma channels', 'unknown', 'pattern'] as const;
const KEY = /(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')\s*:\s*true\b/g;

const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, plain?: string) =>
    code
      ? String.fromCharCode(parseInt(code, 16))
      : ({ n: '\n', r: '\r', t: '\t', f: '\f', b: '\b' }[plain ?? ''] ?? plain ?? ''),
  );

/** The facts in a declaration file, however a formatter has laid it out. */
export function parseDeclared(text: string): Declared {
  return new Map(
    [...text.matchAll(KEY)].flatMap(([, doubleQuoted, singleQuoted]) => {
      const key = unescape(doubleQuoted ?? singleQuoted);
      const kind = KINDS.find((each) => key.endsWith(`: ${each}`));
      return kind ? [[key.slice(0, -`: ${kind}`.length), kind] as const] : [];
    }),
  );
}

export function printDeclared(facts: Declared): string {
  const forms = [...facts].flatMap(([name, kind]) => (kind === 'pattern' ? [] : [[name, kind] as const]));
  return renderDeclarations(
    new Map(forms),
    [...facts.keys()].filter((name) => facts.get(name) === 'pattern'),
  );
}

/** Whether something unseen may define the name, or one that it takes its value from. */
const isInDoubt = (name: string, index: VariableIndex): boolean =>
  [...withSources([name], index)].some(
    (each) => !index.definitionsOf(each).length && index.standingOf(each).kind === 'doubtful',
  );

/**
 * What the file should say. An `earlier` fact stays where the index cannot refute it, so that the file does not change when
 * packages are not installed.
 */
export function declaredBy(index: VariableIndex, usedNames: readonly string[], earlier: Declared): Declared {
  const facts = new Map<string, VariableForm | 'pattern'>(index.names().map((name) => [name, formOf(name, index)]));
  const isSetUnseen = (name: string): boolean => !facts.has(name) && index.standingOf(name).kind !== 'known';
  for (const name of usedNames) if (isSetUnseen(name)) facts.set(name, 'unknown');
  for (const pattern of index.patterns()) facts.set(pattern.replace(/\*+/g, '*'), 'pattern');
  for (const [name, kind] of earlier) {
    const isOpen = (facts.get(name) ?? 'unknown') === 'unknown' && isInDoubt(name.replaceAll('*', 'x'), index);
    // The package that is missing may be what gave the variable values of another form.
    const mayBeMixed = kind === 'unknown' && index.standingOf(name).kind !== 'known';
    if (isOpen || mayBeMixed) facts.set(name, kind);
  }
  return facts;
}

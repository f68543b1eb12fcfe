// Where a variable is named.
import type { KnownFile, NameAt, Reference } from '../facts/facts.js';
import type { Snapshot } from '../project/model.js';
import type { WrittenAt } from '../project/tailwind/data.js';
import { classesIn } from '../rules/classes/index.js';

export interface Occurrence extends NameAt {
  readonly file: KnownFile;
  readonly isDefinition: boolean;
}

/** A string that is given to a program is a flag. */
const isFlag = ({ role, start }: Reference, { text }: KnownFile): boolean =>
  role !== 'used' &&
  /\b(?:spawn|exec|fork|argv|args\b|option\()[^;{}]*$/.test(text.slice(Math.max(start - 200, 0), start));

function occurrencesIn(file: KnownFile, isWanted: (each: NameAt) => boolean): Occurrence[] {
  const { definitions, references } = file.facts;
  const found = [
    ...references.filter((each) => isWanted(each) && !isFlag(each, file)),
    ...definitions.filter(isWanted),
  ].map((each): [number, Occurrence] => {
    const { name, start, end } = each;
    return [start, { name, start, end, file, isDefinition: 'scope' in each }];
  });
  return [...new Map(found).values()].sort((first, second) => first.start - second.start);
}

export const nameAt = (file: KnownFile, offset: number): Occurrence | undefined =>
  occurrencesIn(file, ({ name, start, end }) => start <= offset && offset <= end && !name.includes('*')).at(0);

/** In the project's own files, tests too. */
export const occurrencesOf = (name: string, { files }: Snapshot): Occurrence[] =>
  [...files.values()].flatMap((file) => occurrencesIn(file, (each) => each.name === name));

/** Of the variable at a place, or of the color that a class there takes from its theme. */
export function definitionsAt(file: KnownFile, offset: number, snapshot: Snapshot): readonly WrittenAt[] {
  const named = nameAt(file, offset);
  if (named) return snapshot.variables().definitionsOf(named.name);
  return classesIn(snapshot)(file).flatMap(({ text, start, verdict }) =>
    start <= offset && offset <= start + text.length && verdict.kind === 'color' ? (verdict.color.spot ?? []) : [],
  );
}

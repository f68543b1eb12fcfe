// The variable that was probably meant.
import { isWithin } from '../../../../../src/check/index.js';
import { addTo } from '../../group.js';
import { perObject } from '../../memo.js';
import type { VariableIndex } from '../../project/model.js';
import { formOf } from '../../values/form.js';
import { namesColor } from '../../values/sites.js';
import { isChannels } from '../../values/values.js';

export type Wanted = 'color' | 'channels' | 'anything';

interface Name {
  readonly name: string;
  readonly words: readonly string[];
  readonly letters: string;
}

function toName(name: string): Name {
  const words = name
    .replace(/([a-z])([A-Z\d])/g, '$1-$2')
    .toLowerCase()
    .split(/[-_]+/)
    .filter(Boolean);
  return { name, words, letters: words.join('') };
}

const SHORT_FORMS = new Map([
  ['bg', 'background'],
  ['fg', 'foreground'],
  ['text', 'foreground'],
  ['colour', 'color'],
  ['grey', 'gray'],
]);
const spelledOut = (word: string): string => SHORT_FORMS.get(word) ?? word;
/** Words that tell no color from another. */
const isFiller = (word: string): boolean => /^(?:colors?|clr|theme|default|rgb|hsl)$/.test(word);

/** The lower, the likelier that `given` is a slip for `known`. */
function distanceOf(given: Name, known: Name): number {
  if (given.letters === known.letters) return 0;
  const [ours, theirs] = [given.words.map(spelledOut), known.words.map(spelledOut)];
  const extra = ours.filter((word) => !theirs.includes(word));
  const lacking = theirs.filter((word) => !ours.includes(word));
  const changes = extra.length + lacking.length;
  if (!changes) return 1;
  if (given.letters.length > 3 && isWithin(given.letters, known.letters, 1)) return 2;
  if (extra.length > 1 || lacking.length > 1) return Infinity;
  const shared = ours.filter((word) => theirs.includes(word));
  const telling = shared.filter((word) => !isFiller(word)).length;
  if (changes === 1) {
    if (telling && isFiller(extra[0] ?? lacking[0])) return 3;
    return telling ? (lacking.length ? 5 : 6) : Infinity;
  }
  if (extra[0].length > 5 && isWithin(extra[0], lacking[0], 2)) return 4;
  return telling > 1 ? 7 : Infinity;
}

const ROLES = [/^(?:foreground|on|content)$/, /^(?:background|surface)$/, /^(?:border|outline|ring)$/];

/** What a name says that its color is for, or -1. */
const roleOf = (name: string): number =>
  ROLES.findIndex((words) =>
    toName(name)
      .words.map(spelledOut)
      .some((word) => words.test(word)),
  );

/** A name with a role is no slip for one with another or none, and text is not painted with a background. */
function hasRole(known: string, given: string, property = ''): boolean {
  const [theirs, ours] = [roleOf(known), roleOf(given)];
  if (ours >= 0) return theirs === ours;
  const needed = property === 'color' ? 0 : property.startsWith('background') ? 1 : -1;
  return theirs < 0 || needed < 0 || theirs === needed || isWithin(toName(given).letters, toName(known).letters, 1);
}

function hasForm(known: string, given: string, wanted: Wanted, index: VariableIndex): boolean {
  if (wanted === 'anything') return true;
  const form = formOf(known, index);
  if (form !== 'unknown') return isChannels(form) === (wanted === 'channels');
  const saysChannels = (name: string): boolean => /(?:rgb|hsl|channels?)$/i.test(name);
  return namesColor(known) && saysChannels(known) === saysChannels(given);
}

/** Names that are near each other share a key: their letters or their words, with one left out or none. */
function keysOf({ letters, words }: Name): string[] {
  const sorted = [...new Set(words.map(spelledOut))].sort();
  return [
    letters,
    ...Array.from(letters, (_, at) => letters.slice(0, at) + letters.slice(at + 1)),
    `-${sorted.join('-')}`,
    ...sorted.map((_, at) => `-${sorted.toSpliced(at, 1).join('-')}`),
  ];
}

/** A key that more names share than this tells none from the others. */
const MAX_SHARING = 40;

/** Gives the names that one may be a slip for, the likeliest first. */
const rankingAmong = perObject((names: readonly string[]): ((name: string) => string[]) => {
  const byKey = new Map<string, Name[]>();
  for (const known of names.map(toName)) for (const key of new Set(keysOf(known))) addTo(byKey, key, known);
  const order = new Map(names.map((name, at) => [name, at]));
  return (name) => {
    const given = toName(name);
    const near = keysOf(given)
      .map((key) => byKey.get(key) ?? [])
      .filter(({ length }) => length <= MAX_SHARING);
    const isAlike = (known: string): boolean => known.startsWith(name) || name.startsWith(known);
    return [...new Set(near.flat())]
      .map((known) => ({ name: known.name, distance: distanceOf(given, known) - (isAlike(known.name) ? 0.5 : 0) }))
      .filter(({ distance }) => distance < Infinity)
      .sort(
        (first, second) =>
          first.distance - second.distance || (order.get(first.name) ?? 0) - (order.get(second.name) ?? 0),
      )
      .map((each) => each.name);
  };
});

/** `property` has the value. If it is a variable, it cannot be meant. */
export function suggestVariable(
  name: string,
  wanted: Wanted,
  property: string | undefined,
  index: VariableIndex,
): string | undefined {
  return rankingAmong(index.names())(name).find(
    (each) => each !== property && hasRole(each, name, property) && hasForm(each, name, wanted, index),
  );
}

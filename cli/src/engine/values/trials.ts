// Puts variables into a text, once for each world in which it may come out differently. The worlds of a name are found
// once, from those of the names that it is made of, so a chain of aliases takes linear time.
import type { SubstitutionFailure } from '../../../../src/check/index.js';
import type { Definition } from '../facts/facts.js';
import { perObject } from '../memo.js';
import { componentsFrom } from './components.js';
import { referencesIn, shapeOf, valueOf } from './values.js';
import type { View } from './views.js';
import { createWorld, createWorlds, type World } from './worlds.js';

/** Beyond so many worlds none is tried, and nothing is then certain. */
const MAX_WORLDS = 100;
/** Of those that give values of one outline, so many are kept: enough for a message to name. */
const MAX_ALIKE = 3;

export interface Trial {
  readonly world: World;
  readonly result: string | SubstitutionFailure;
}

export interface Trials {
  readonly trials: readonly Trial[];
  /** Whether the variables can have no other values. */
  readonly isComplete: boolean;
}

interface Reach {
  readonly worlds: readonly World[];
  readonly isComplete: boolean;
}

/** Values of one outline are valid in the same places. */
function outlineOfValue(value: Trial['result']): string {
  if (typeof value !== 'string') return value.cause;
  if (/var\(/i.test(value)) return value;
  return shapeOf(value) === 'color' ? 'color' : value.replace(/[\d.]*[1-9][\d.]*/g, '1');
}

function fewOfEach<Item>(items: readonly Item[], outline: (item: Item) => string): readonly Item[] {
  if (items.length <= MAX_ALIKE) return items;
  const counts = new Map<string, number>();
  return items.filter((item) => {
    const key = outline(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return (counts.get(key) ?? 0) <= MAX_ALIKE;
  });
}

const summaryOf = perObject((definitions: readonly Definition[]) => {
  const leads = fewOfEach(definitions, (each) => outlineOfValue(valueOf(each)));
  return { leads, references: [...new Set(leads.flatMap((each) => referencesIn(valueOf(each))))] };
});

const reachesIn = perObject((view: View): ((name: string) => Reach) => {
  const reaches = new Map<string, Reach>();
  const worldOf = createWorlds(view);
  const referencesOf = (name: string): readonly string[] => summaryOf(view.definitionsOf(name)).references;

  function settle(members: readonly string[]): void {
    const inner = members.flatMap(referencesOf).flatMap((name) => reaches.get(name) ?? []);
    const own = members.flatMap((name) => summaryOf(view.definitionsOf(name)).leads).map(worldOf);
    const candidates = [...new Set([...own, ...inner.flatMap(({ worlds }) => worlds)])];
    const isClosed = !members.some(view.isOpen) && inner.every(({ isComplete }) => isComplete);
    for (const name of members) {
      const results = new Map(candidates.map((world) => [world, world.fill(`var(${name})`)]));
      const worlds = fewOfEach(candidates, (world) => outlineOfValue(results.get(world) ?? ''));
      reaches.set(name, {
        worlds: worlds.slice(0, MAX_WORLDS),
        isComplete: isClosed && worlds.length <= MAX_WORLDS,
      });
    }
  }

  return (name) => {
    if (!reaches.has(name)) componentsFrom(name, referencesOf, (each) => reaches.has(each)).forEach(settle);
    return reaches.get(name) as Reach;
  };
});

export function tryDefinitions(text: string, view: View): Trials {
  const reaches = referencesIn(text).map(reachesIn(view));
  const worlds = [...new Set(reaches.flatMap((each) => each.worlds))];
  return {
    trials: (worlds.length ? worlds : [createWorld(view)]).map((world) => ({ world, result: world.fill(text) })),
    isComplete: reaches.every(({ isComplete }) => isComplete),
  };
}

/** Tells whether some of a name's definitions lead back to it. It works out no value. */
export const cyclesIn = perObject((view: View): ((name: string) => boolean) => {
  const isCyclic = new Map<string, boolean>();
  const referencesOf = (name: string): readonly string[] => summaryOf(view.definitionsOf(name)).references;
  return (name) => {
    for (const members of isCyclic.has(name) ? [] : componentsFrom(name, referencesOf, (each) => isCyclic.has(each)))
      for (const member of members) isCyclic.set(member, members.length > 1 || referencesOf(member).includes(member));
    return !!isCyclic.get(name);
  };
});

export function mayHaveValue(name: string, view: View): boolean {
  const { trials, isComplete } = tryDefinitions(`var(${name})`, view);
  return !isComplete || trials.some(({ result }) => typeof result === 'string');
}

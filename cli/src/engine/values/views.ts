// Which definitions of a variable may reach a use.
import type { Definition, KnownFile, Use } from '../facts/facts.js';
import { isOfRoot, keyOfScope, type Scope } from '../facts/scope.js';
import { addTo, groupBy } from '../group.js';
import { perKey, perObject } from '../memo.js';
import type { VariableIndex } from '../project/model.js';
import { referencesIn } from './values.js';

export interface View {
  definitionsOf(name: string): readonly Definition[];
  /** Whether something that cannot be read may set it too. */
  isOpen(name: string): boolean;
}

/** `@theme inline { --x: var(--x) }` tells Tailwind of a variable, and gives it no value. */
export const isThemeEcho = ({ name, value = '', scope }: Pick<Definition, 'name' | 'value' | 'scope'>): boolean =>
  scope.kind === 'theme' && referencesIn(value).includes(name);

const aliasesAmong = perObject((definitions: readonly Definition[]) => [
  ...new Set(definitions.flatMap(({ value }) => (value && /var\(/i.test(value) ? value : []))),
]);

/** The names, and all that any of their definitions take a value from. */
export function withSources(
  names: Iterable<string>,
  { definitionsOf }: Pick<View, 'definitionsOf'>,
  namesIn = referencesIn,
): Set<string> {
  const all = new Set(names);
  for (const name of all)
    for (const value of aliasesAmong(definitionsOf(name))) for (const next of namesIn(value)) all.add(next);
  return all;
}

type Narrowing = (definitions: readonly Definition[], name: string) => readonly Definition[];

const narrowed = (outer: View, narrow: Narrowing): View => ({
  isOpen: outer.isOpen,
  definitionsOf: perKey((name: string) => narrow(outer.definitionsOf(name), name)),
});

export const wholeView = perObject((index: VariableIndex): View => {
  const everything: View = {
    definitionsOf: (name) => index.definitionsOf(name),
    isOpen: (name) => index.standingOf(name).kind !== 'known',
  };
  return narrowed(everything, (definitions) => {
    // CSS Properties and Values 1 §2.4: a registered variable always has a value of its syntax.
    const registered = definitions.filter(({ syntax }) => syntax !== undefined && !syntax.includes('*'));
    if (registered.length) return registered;
    const real = definitions.filter((each) => !isThemeEcho(each));
    return real.length ? real : definitions.map((echo) => ({ ...echo, value: undefined }));
  });
});

/** The simple selectors and the words of a scope. */
const partsOf = ({ kind, heads }: Scope): string[] => heads.join(' ').match(/[.#:@]?[\w-]+/g) ?? [kind];

/** The same with their stems, since an element with `.button-large` has `.button` too. */
const stemsOf = perObject(
  (scope: Scope): ReadonlySet<string> =>
    new Set(
      partsOf(scope).flatMap((part) =>
        [...part.matchAll(/(?<=[^\W_])[-_]|$/g)].map(({ index }) => part.slice(0, index)),
      ),
    ),
);

const indexByStem = perObject((definitions: readonly Definition[]) => {
  const byStem = new Map<string, Definition[]>();
  for (const definition of definitions) for (const stem of stemsOf(definition.scope)) addTo(byStem, stem, definition);
  return { byStem, computed: definitions.find(({ value }) => value === undefined) };
});

/** A rule's own definition hides what it would inherit, though a narrower selector or a script may still win. */
function within(scope: Scope, definitions: readonly Definition[]): readonly Definition[] {
  const { byStem, computed } = indexByStem(definitions);
  const parts = partsOf(scope);
  const [fewest] = parts.map((part) => byStem.get(part) ?? []).sort((first, second) => first.length - second.length);
  const narrower = fewest.filter((each) => parts.every((part) => stemsOf(each.scope).has(part)));
  if (!narrower.length) return definitions;
  return computed ? [...narrower, computed] : narrower;
}

/** Each package of a monorepo goes by its own definitions, where it has any. */
function ofPackage(home: string | undefined, index: VariableIndex): View {
  const isOwn = ({ origin, path }: Definition): boolean => origin === 'project' && index.packageOf(path) === home;
  return narrowed(wholeView(index), (all) =>
    all.some(isOwn) ? all.filter((each) => isOwn(each) || each.value === undefined) : all,
  );
}

/** For each scope of a file, the names that it defines, and a key that it shares with rules like it in other files. */
const rulesOf = perObject(({ facts }: KnownFile) => {
  const rules = new Map<string, { names: ReadonlySet<string>; key: string }>();
  for (const [scope, definitions] of groupBy(facts.definitions, (each) => keyOfScope(each.scope))) {
    const names = new Set(definitions.map(({ name }) => name));
    rules.set(scope, { names, key: [scope, ...names].join(' ') });
  }
  return rules;
});

/** Gives the view from a place in a file. Places that see the same definitions get the same object. */
export const viewsOf = perObject(
  (index: VariableIndex): ((file: KnownFile, use: Pick<Use, 'text' | 'scope'>) => View) => {
    const viewOfPackage = perKey((home: string | undefined) => ({
      view: ofPackage(home, index),
      rules: new Map<string, View>(),
    }));
    return (file, { text, scope }) => {
      const { view, rules } = viewOfPackage(index.packageOf(file.path));
      const beside = isOfRoot(scope) ? undefined : rulesOf(file).get(keyOfScope(scope));
      if (!beside) return view;
      const { names, key } = beside;
      if (![...withSources(referencesIn(text), view)].some((name) => names.has(name))) return view;
      const ofRule = rules.get(key) ?? narrowed(view, (all, name) => (names.has(name) ? within(scope, all) : all));
      rules.set(key, ofRule);
      return ofRule;
    };
  },
);

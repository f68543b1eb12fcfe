// Tells whether anything paints with a variable.
import { basename } from 'node:path';
import type { KnownFile } from '../../facts/facts.js';
import { perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import { withSources } from '../../values/views.js';

/** What a file paints with: variables, and classes. */
const paintsOf = perObject(({ path, facts }: KnownFile): string[] =>
  // A config only gives the variables their classes.
  basename(path).startsWith('tailwind.config.')
    ? []
    : [
        ...new Set([
          ...facts.references.flatMap(({ name, role }) => (role === 'used' ? name : [])),
          ...facts.classes.map(({ text }) => text),
        ]),
      ],
);

/** The variables that are used as text, and as a background: in `var()` or as a Tailwind class, or through an alias. */
export function usageIn(snapshot: Snapshot): Record<'text' | 'bg', ReadonlySet<string>> {
  const index = snapshot.variables();
  const paints = new Set(snapshot.sources.flatMap(paintsOf));
  function usedAs(role: 'text' | 'bg'): Set<string> {
    function isPainted(name: string): boolean {
      const utility = `${role}-${name.replace(/^--(?:color-)?/, '')}`;
      return [name, utility, utility.replace(/(?<!^bg)-background$/, '')].some((each) => paints.has(each));
    }
    return withSources(index.names().filter(isPainted), index);
  }
  return { text: usedAs('text'), bg: usedAs('bg') };
}

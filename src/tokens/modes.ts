import { describe, listOf } from '../core/text.js';

// Files that hold several values for a token call them modes, themes or sets.

export interface Modes {
  /** The one that was asked for among `names`, in any letter case, if there is one. */
  choose(names: readonly string[]): string | undefined;
  /** Why a mode that was asked for had no effect. */
  faults(): string[];
}

export function createModes(mode: string | readonly string[] | undefined, scheme: string | undefined): Modes {
  const asked = [mode ?? []].flat();
  const wanted = [...asked, ...(scheme ? [scheme] : [])].map((name) => `${name}`.toLowerCase());
  const offered = new Set<string>();
  return {
    choose(names) {
      for (const name of names) offered.add(name);
      return wanted.flatMap((each) => names.filter((name) => name.toLowerCase() === each))[0];
    },
    faults: () =>
      asked
        .filter((_, index) => ![...offered].some((name) => name.toLowerCase() === wanted[index]))
        .map(
          (name) =>
            `there is no mode ${describe(name)}${offered.size ? `: use ${listOf([...offered].slice(0, 12).map(describe))}` : ''}`,
        ),
  };
}

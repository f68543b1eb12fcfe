import { describe, listOf } from '../core/text.js';
import { schemeNamedBy, type Scheme } from '../core/guesses/scheme.js';

// Files that hold several values for a token call them modes, themes or sets.

export interface Modes {
  /** The scheme that was asked for. */
  readonly scheme: Scheme | undefined;
  /** The names of the modes that were met so far. */
  readonly offered: ReadonlySet<string>;
  /** The one among `names` that `mode` names in any letter case, or else the one that names the scheme. */
  find(names: readonly string[]): string | undefined;
  /** As `find`, among names of which one must be read. So a scheme that fits none of them is a fault. */
  choose(names: readonly string[]): string | undefined;
  /** Why a mode or a scheme that was asked for had no effect. */
  faults(): string[];
}

/** Of several names for a scheme: the bare word, or else the twin of the first name, or else the shortest. */
export function nameOfScheme(names: readonly string[], scheme: Scheme): string | undefined {
  const fitting = names.filter((name) => schemeNamedBy(name) === scheme);
  const spelled = (text: string): string | undefined => fitting.find((name) => name.toLowerCase() === text);
  if (fitting.length < 2) return fitting[0];
  return (
    spelled(scheme) ??
    spelled(names[0].toLowerCase().replace(/light|dark/, scheme)) ??
    fitting.reduce((shortest, name) => (name.length < shortest.length ? name : shortest))
  );
}

/** Beside a dark mode, one that names no scheme is light. Beside a light one, only the default is taken for dark. */
function impliedName(names: readonly string[], scheme: Scheme): string | undefined {
  if (!names.some(schemeNamedBy)) return undefined;
  const usual = names.find((name) => /^(?:base|default)$/i.test(name));
  return usual ?? (scheme === 'light' ? names.find((name) => !schemeNamedBy(name)) : undefined);
}

const listed = (names: ReadonlySet<string>): string => listOf([...names].slice(0, 12).map(describe));

export function createModes(mode: string | readonly string[] | undefined, scheme: Scheme | undefined): Modes {
  const asked = [mode ?? []].flat();
  const wanted = asked.map((name) => `${name}`.toLowerCase());
  const offered = new Set<string>();
  const unfit = new Set<string>();
  let hasChosen = false;

  function find(names: readonly string[]): string | undefined {
    for (const name of names) offered.add(name);
    const found =
      wanted.flatMap((each) => names.filter((name) => name.toLowerCase() === each))[0] ??
      (scheme && nameOfScheme(names, scheme));
    hasChosen ||= found !== undefined;
    return found;
  }

  function choose(names: readonly string[]): string | undefined {
    const chosen = find(names) ?? (scheme && impliedName(names, scheme));
    if (chosen !== undefined) hasChosen = true;
    else if (names.length > 1 || names.some(schemeNamedBy)) for (const name of names) unfit.add(name);
    return chosen;
  }

  function faults(): string[] {
    const messages = asked
      .filter((_, index) => ![...offered].some((name) => name.toLowerCase() === wanted[index]))
      .map((name) => `there is no mode ${describe(name)}${offered.size ? `: use ${listed(offered)}` : ''}`);
    if (scheme && !hasChosen && unfit.size)
      messages.push(`no mode is named for the ${scheme} scheme: pass ${listed(unfit)} as the mode`);
    return messages;
  }

  return { scheme, offered, find, choose, faults };
}

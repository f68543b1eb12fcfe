// The ways to read some token files, each of which may be a theme. `readTokens` takes one, and does not list the others.
import { type Theme, themesOf } from '../../src/tokens/cascade/index.js';
import { nameOfMark, waysToMatch } from '../../src/tokens/cascade/match.js';
import { parseSelector } from '../../src/tokens/cascade/selectors.js';
import { isPlain } from '../../src/tokens/cascade/themes.js';
import type { readSources, SourcesReading } from '../../src/tokens/sources.js';
import type { Sheet, TokenFile } from './token-files.js';

export interface Choice {
  readonly name: string;
  readonly options?: Parameters<typeof readSources>[1];
  /** The files in another order, since a later one wins. */
  readonly order?: readonly TokenFile[];
  /** Whether it is a theme only if it differs from the others. */
  readonly isGuess?: boolean;
}

const ROLE_ATTRIBUTE = /^(?:role$|type$|aria-)/;
const BOX_PROPERTY = /^(?:display|position|padding|margin|width|height|border-radius)/;

/** The classes and attributes that some rule gives a box. They mark a component, and no theme. */
function componentMarks(sheets: readonly Sheet[]): Set<string> {
  const selectors = new Set<string>();
  for (const { root } of sheets)
    root.walkRules((rule) => {
      if (rule.some((node) => node.type === 'decl' && BOX_PROPERTY.test(node.prop)))
        for (const selector of rule.selectors) selectors.add(selector);
    });
  const ways = [...selectors].flatMap((selector) => waysToMatch(parseSelector(selector).test, []));
  return new Set(ways.flatMap(({ marks, namesRoot }) => (namesRoot ? [] : marks.map(nameOfMark))));
}

function choicesInCss({ css: { cascade } }: SourcesReading, sheets: readonly Sheet[]): Choice[] {
  const components = componentMarks(sheets);
  const all = themesOf(cascade);
  const onRoot = all.find(({ name }) => name === ':root')?.declared;
  const isMostlyOwn = ({ marks, scheme, declared }: Theme): boolean =>
    !!onRoot &&
    marks.length > 0 &&
    !scheme &&
    4 * [...declared].filter((name) => onRoot.has(name)).length < declared.size;
  const isComponent = (theme: Theme): boolean =>
    isMostlyOwn(theme) ||
    theme.marks.some((mark) => ROLE_ATTRIBUTE.test(mark.attribute) || components.has(nameOfMark(mark)));
  const themes = all.filter((theme) => isPlain(theme.marks) || !isComponent(theme));
  const asWritten = themes.map((state) => ({
    name: state.name,
    options: { theme: { state, scheme: state.scheme ?? state.prefers } },
  }));
  if (!cascade.entries.some(({ value }) => /light-dark\(/i.test(value))) return asWritten;
  const sides = themes
    .filter(({ scheme }) => !scheme)
    .map((state): Choice => {
      const scheme = state.prefers === 'dark' ? 'light' : 'dark';
      const options = { theme: { state: { ...state, prefers: scheme }, scheme } } as const;
      return { name: `${state.name}, in the ${scheme} scheme`, options, isGuess: true };
    });
  return [...asWritten, ...sides];
}

/** Its folders, and the words of its own name. */
function partsOf({ name }: TokenFile): string[] {
  const folders = name.split('/');
  return [...(folders.pop() as string).split(/[-_. ]/).slice(0, -1), ...folders];
}

/**
 * Files such as light.json and dark.json are rivals: they have the same colors, and the later hides the other. So each
 * goes last once. With it go the files that share what tells it from its rivals, as dark/text.json does with dark/page.json.
 */
function choicesOfOrder(files: readonly TokenFile[], { sourcesRead, colors, faults }: SourcesReading): Choice[] {
  const colorPaths = new Set([...Object.keys(colors), ...faults.map(({ path }) => path)]);
  const holders = new Map<string, Set<TokenFile>>();
  for (const { index, paths } of sourcesRead)
    for (const path of paths.filter((each) => colorPaths.has(each)))
      holders.set(path, (holders.get(path) ?? new Set()).add(files[index]));
  const groups = sourcesRead.map(({ index, paths }) => {
    const file = files[index];
    const rivals = new Set(paths.flatMap((path) => [...(holders.get(path) ?? [])]).filter((other) => other !== file));
    if (!rivals.size) return [];
    const shared = new Set([...rivals].flatMap(partsOf));
    const telling = partsOf(file).filter((part) => !shared.has(part));
    return files.filter((other) => other === file || partsOf(other).some((part) => telling.includes(part)));
  });
  const byName = new Map(groups.map((group) => [group.map(({ name }) => name).join(' + '), group]));
  return [...byName]
    .filter(([, group]) => group.length)
    .map(([name, group]) => ({
      name,
      order: [...files.filter((file) => !group.includes(file)), ...group],
      isGuess: true,
    }));
}

/** `usual` is the reading without options. */
export function choicesFor(files: readonly TokenFile[], sheets: readonly Sheet[], usual: SourcesReading): Choice[] {
  const orders = choicesOfOrder(files, usual);
  return [
    ...choicesInCss(usual, sheets),
    ...usual.modes.map((mode) => ({ name: mode, options: { mode } })),
    ...(orders.length ? orders : [{ name: 'Default', isGuess: true }]),
  ];
}

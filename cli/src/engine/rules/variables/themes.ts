// A variable that some themes of the page define, and others lack.
import { type Cascade, type Theme, variablesOf } from '../../../../../src/check/index.js';
import type { Use } from '../../facts/facts.js';
import { groupBy } from '../../group.js';
import { perKey, perObject } from '../../memo.js';
import type { VariableIndex } from '../../project/model.js';
import { isOfPage, themesIn } from '../../values/themes.js';

/** Themes that take each other's place set mostly the same variables. */
function isSibling(theme: Theme, { declared }: Theme): boolean {
  const shared = [...declared].filter((name) => theme.declared.has(name)).length;
  return (
    shared > 0 && 2 * (shared + 1) > declared.size && 2 * shared >= Math.min(theme.declared.size, declared.size - 1)
  );
}

function themeWithout(name: string, index: VariableIndex): { lacking: Theme; having: Theme } | undefined {
  const definitions = index.definitionsOf(name);
  const isOnlyInRules = definitions.every(({ scope, origin }) => scope.kind === 'rule' && origin === 'project');
  if (!definitions.length || !isOnlyInRules) return undefined;
  const cascade = index.cascade();
  const themes = themesIn(cascade);
  const having = themes.filter(({ declared }) => declared.has(name));
  const entries = entriesByName(cascade).get(name) ?? [];
  // A definition that the cascade does not show, as in a mixin, may be any theme's.
  if (!having.length || !having.every(isOfPage) || entries.length < definitions.length) return undefined;
  const part = { ...cascade, entries };
  const lacks = (theme: Theme): boolean => !variablesOf(part, theme).variables.has(name);
  const isInEach = definitions.length <= having.length || entries.every(({ context }) => !context.rule?.parent);
  const bare: Theme = themes.find((theme) => theme.name === ':root') ?? {
    name: ':root',
    scheme: undefined,
    prefers: 'light',
    marks: [],
    declared: new Set(),
  };
  const sibling = themes.find(
    (theme) =>
      theme !== bare &&
      isOfPage(theme) &&
      theme.marks.length === having[0].marks.length &&
      isSibling(theme, having[0]) &&
      lacks(theme),
  );
  // Where only a dark theme has it, the page without that theme is the light one.
  const isBareShown = having.every(({ scheme }) => scheme && scheme === having[0].scheme);
  const lacking = sibling ?? (isBareShown && lacks(bare) ? bare : undefined);
  return isInEach && lacking && !index.mayBeSetUnseen(name) ? { lacking, having: having[0] } : undefined;
}

const entriesByName = perObject(({ entries }: Cascade) => groupBy(entries, ({ name }) => name));

const gapsIn = perObject((index: VariableIndex) => perKey((name: string) => themeWithout(name, index)));

/** Why a name has no value in some theme, unless the use is itself for a theme. */
export function findThemeGap(name: string, { scope }: Use, index: VariableIndex): string | undefined {
  const gap = gapsIn(index)(name);
  const heads = scope.heads.join(' ');
  if (!gap || /dark|light|theme|scheme|@mixin|@include/i.test(heads) || scope.kind === 'class') return undefined;
  const { having, lacking } = gap;
  const isBeside = index.definitionsOf(name).some((each) => heads.includes(each.scope.heads[0]));
  return isBeside ? undefined : `${name} is defined for ${having.name}, and not for ${lacking.name}`;
}

// Where values stand in a PostCSS tree. The plugin and the command both ask here.
import type { AtRule, Declaration, Rule } from 'postcss';
import { isBareHex } from '../../core/guesses/hex.js';
import { leansToColor } from '../../core/guesses/hints.js';
import { isVariable, placeOfProperty, placeOfVariable, type Place } from './places.js';
import { atRuleName, type Scope, type Survey } from './survey.js';
import type { Declaration as PlacedValue } from './transform.js';

/** PostCSS keeps a value's comments apart from it. */
export function rawValue({ value, raws }: Declaration): string {
  return raws.value?.value === value ? raws.value.raw : value;
}

/** Hex digits alone lack their `#` if the variable's name speaks of a color and the sheet does not add one. */
function placeOfDefinition(name: string, value: string, { hashed }: Survey): Place {
  const place = placeOfVariable(name);
  const [, word = ''] = /^(\w+)\s*(?:!|$)/.exec(value) ?? [];
  if (place === 'names' || !isBareHex(word)) return place;
  if (hashed.has(name.replace(/^[$@]/, ''))) return 'names';
  return leansToColor(name) ? 'hinted' : place;
}

export function valueOfDeclaration(declaration: Declaration, survey: Survey, scope: Scope): PlacedValue {
  const { prop, parent } = declaration;
  const { registered, isPreprocessed, isSass, localNames } = survey;
  const isRegistered =
    atRuleName(parent) === 'property'
      ? /^initial-value$/i.test(prop) && registered.has((parent as AtRule).params.trim())
      : registered.has(prop);
  const value = rawValue(declaration);
  const place = isRegistered
    ? 'only'
    : scope.isData
      ? 'anything'
      : isVariable(prop)
        ? placeOfDefinition(prop, value, survey)
        : placeOfProperty(prop);
  const isSassVariable = isVariable(prop) && !prop.startsWith('--');
  // Sass leaves a custom property as it is, but for its interpolations. Less works it out like any other.
  const isLeftBySass = isSass && prop.startsWith('--');
  const isOnlyInterpolated = isLeftBySass && value.includes('#{');
  return {
    value,
    place,
    property: prop,
    isOnlyInterpolated,
    isPreprocessed: isLeftBySass ? isOnlyInterpolated : isPreprocessed || isSassVariable,
    localNames,
  };
}

/** The text before a block or a semicolon, where it may hold a color: a variable of Less or CSS Modules, or a mixin's arguments. */
export function valueOfHead(node: AtRule | Rule, survey: Survey): PlacedValue | undefined {
  const dialect = { localNames: survey.localNames, isPreprocessed: true };
  // The defaults of a Less mixin.
  if (node.type === 'rule')
    return /^\.[\w-]+\s*\(\s*@/.test(node.selector)
      ? { ...dialect, value: node.selector, place: 'anything' }
      : undefined;
  const { name, params: value } = node;
  const { variable, mixin } = node as { variable?: boolean; mixin?: boolean };
  if (variable || name.endsWith(':'))
    return { ...dialect, value, place: placeOfDefinition(name.replace(/:$/, ''), value, survey) };
  return mixin || /^(?:value|include|mixin|function|return|use|if|each|while)$/.test(name)
    ? { ...dialect, value, place: 'anything' }
    : undefined;
}

// What must be known of a whole stylesheet, and of a declaration's surroundings, to judge one value.
import type { AtRule, Container, Node, Root, Rule } from 'postcss';
import { isColorSyntax } from './transform.js';

export const atRuleName = (node: Node | undefined): string =>
  node?.type === 'atrule' ? (node as AtRule).name.toLowerCase() : '';

export interface SheetLanguage {
  readonly isPreprocessed: boolean;
  readonly isSass: boolean;
}

export interface Survey extends SheetLanguage {
  readonly localNames: Set<string>;
  /** The custom properties that `@property` registers as a `<color>`. */
  readonly registered: Set<string>;
  /** The variables that the sheet writes after a `#`, so that they hold bare hex digits on purpose. */
  readonly hashed: Set<string>;
  /** Whether a color could be blended with another out of sight: in a transition, or by way of `currentColor`. */
  mayBlend: boolean;
}

export const createSurvey = (): Survey => ({
  isPreprocessed: false,
  isSass: false,
  localNames: new Set(),
  registered: new Set(),
  hashed: new Set(),
  mayBlend: false,
});

/** The names in `@value a: red`, `@value a red` and `@value a, b as c from './x.css'`. */
function valueNames(params: string): string[] {
  const imported = /^([^:]+?)\sfrom\s+(?:["']|[\w-]+$)/.exec(params)?.[1];
  return imported
    ? imported.split(',').flatMap((entry) => entry.match(/[\w-]+/g)?.at(-1) ?? [])
    : (params.match(/^[\w-]+/) ?? []);
}

// `##{$x}`, `%23@{x}` and `'#' + $x`
const AFTER_HASH = /(?:#|%23)(?:[#@]\{\s*|["']\s*\+\s*)[$@]?([\w-]+)/g;

/** Adds what a stylesheet tells. Other plugins remove definitions as they go, so nothing is forgotten. */
export function addToSurvey(survey: Survey, root: Root, language: SheetLanguage): void {
  const { localNames, registered, hashed } = survey;
  const noteHashed = (text: string): void => {
    for (const [, name] of text.matchAll(AFTER_HASH)) hashed.add(name);
  };
  Object.assign(survey, language);
  root.walk((node) => {
    if (node.type === 'atrule') {
      const name = atRuleName(node);
      noteHashed(node.params);
      if (name === 'value') for (const each of valueNames(node.params)) localNames.add(each);
      if (name === 'function') localNames.add(node.params.split(/[\s(]/)[0]);
    } else if (node.type === 'decl') {
      const { prop, value, parent } = node;
      if (value.includes('{') || value.includes('+')) noteHashed(value);
      survey.mayBlend ||= /transition|animation/i.test(prop) || /currentcolor/i.test(value);
      if ((parent as Rule).selector?.startsWith(':import')) localNames.add(prop);
      if (atRuleName(parent) === 'property' && /^syntax$/i.test(prop))
        registered[isColorSyntax(value) ? 'add' : 'delete']((parent as AtRule).params.trim());
    }
  });
}

export interface Scope {
  readonly isInKeyframes: boolean;
  /** Whether an `@supports` around it tests for a newer color. */
  readonly isGuarded: boolean;
  /** Whether its declarations style an element, so that `@supports` may stand around them. */
  readonly isStyle: boolean;
  /** Whether its declarations are settings or exports, and no CSS. */
  readonly isData: boolean;
}

const OUTERMOST: Scope = { isInKeyframes: false, isGuarded: false, isStyle: false, isData: false };

function scopeInside(container: Container, outer: Scope): Scope {
  const name = atRuleName(container);
  const {
    selector = '',
    params = '',
    variable = false,
  } = container as { selector?: string; params?: string; variable?: boolean };
  const isInKeyframes = outer.isInKeyframes || name.endsWith('keyframes');
  const isGroup = /^(?:media|supports|container|layer|starting-style)$/.test(name);
  return {
    isInKeyframes,
    isGuarded:
      outer.isGuarded ||
      (name === 'supports' && /(?:hwb|lab|lch|color|color-mix|light-dark)\(|\(\s*from\s|[(\s]in\s/i.test(params)),
    isStyle: !isInKeyframes && (container.type === 'rule' || (isGroup && outer.isStyle)),
    isData: outer.isData || variable || name === 'plugin' || name.endsWith(':') || /^:(?:export|import)/.test(selector),
  };
}

/** Gives the scope inside a block. It remembers them, so that deep nesting costs no more than shallow. */
export function createScopes(): (container: Container | undefined) => Scope {
  const known = new WeakMap<Container, Scope>();
  return function scopeOf(container): Scope {
    if (!container) return OUTERMOST;
    const scope = known.get(container) ?? scopeInside(container, scopeOf(container.parent as Container | undefined));
    known.set(container, scope);
    return scope;
  };
}

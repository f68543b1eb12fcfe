// Which declaration of each custom property wins on the root: CSS Cascade 5 §6.1.
import { type Scheme, schemeNamedBy } from '../../core/guesses/scheme.js';
import {
  type Cascade,
  type Context,
  type Entry,
  type Registration,
  selectorsOf,
  type StyleRule,
  type Variable,
} from './collect.js';
import { rankLayers } from './layers.js';
import { closest, Match, matchOf, nameOfMark, needsBody, waysToMatch } from './match.js';
import { highestSpecificity, type Mark, parseSelector } from './selectors.js';

/** The state of a page. */
export interface RootState {
  readonly prefers: Scheme;
  /** The classes and attributes of the root. */
  readonly marks: readonly Mark[];
  /** A selector whose rules match whatever it is. They, and rules that match by a mark, beat other rules of their importance. */
  readonly laidOver?: string | undefined;
}

export interface Winners {
  /** As the page's content has them: those of `body`, and the root's for the rest. */
  readonly variables: Map<string, Variable>;
  readonly onRoot: ReadonlyMap<string, Variable>;
  readonly onBody: ReadonlyMap<string, Variable>;
  readonly registrations: ReadonlyMap<string, Registration>;
  /** The schemes that `color-scheme` names. */
  readonly colorSchemes: readonly Scheme[];
}

export const normalize = (selector: string): string => selector.replace(/["']/g, '').replace(/\s+/g, ' ').trim();

export const schemesIn = (colorScheme: string): Scheme[] =>
  (['light', 'dark'] as const).filter((scheme) => colorScheme.toLowerCase().split(/\s+/).includes(scheme));

export const preferencesFor = ({ schemes, isDarkVariant }: Context): readonly Scheme[] =>
  isDarkVariant ? schemes.filter((scheme) => scheme === 'dark') : schemes;

/** The state in which the rules of a selector are laid over those of `:root`. */
export function layOver(selector: string, prefers: Scheme): RootState {
  const [way] = waysToMatch(parseSelector(selector.trim()).test, []);
  return way?.namesRoot && !way.marks.length
    ? { prefers, marks: [] }
    : { prefers, marks: way?.marks ?? [], laidOver: normalize(selector) };
}

interface Standing {
  readonly match: Match;
  /** Whether all of the selectors that match are of `body`, and whether any is. */
  readonly isOfBody: boolean;
  readonly reachesBody: boolean;
  readonly specificity: number;
  /** Without that of `:root` in `:root, body`. */
  readonly bodySpecificity: number;
}

function createMatcher({ marks, laidOver }: RootState): (rule: StyleRule) => Standing {
  const known = new Map<StyleRule, Standing>();
  return function standingOf(rule): Standing {
    let standing = known.get(rule);
    if (standing) return standing;
    const parent = rule.parent ? standingOf(rule.parent) : { match: Match.BARE, isOfBody: false };
    const selectors = selectorsOf(rule);
    const matches = selectors.map(({ test }, index) =>
      laidOver && parent.match && normalize(rule.texts[index]) === laidOver
        ? Match.MARKED
        : matchOf(test, marks, parent.match),
    );
    const matching = selectors.filter((_, index) => matches[index]);
    standing = {
      isOfBody: matching.every(({ test }) => needsBody(test, parent)),
      reachesBody: matching.some(({ test }) => needsBody(test, parent)),
      match: closest(matches),
      specificity: highestSpecificity(matching),
      bodySpecificity: highestSpecificity(
        selectors.filter(
          ({ test }, index) => matches[index] === Match.MARKED || (matches[index] && needsBody(test, parent)),
        ),
      ),
    };
    known.set(rule, standing);
    return standing;
  };
}

const opensDarkVariant = ({ laidOver = '' }: RootState): boolean => schemeNamedBy(laidOver) === 'dark';

/** Whether the sheets have rules for all of the selector that is laid over. */
export function hasRulesFor({ rules, entries }: Cascade, state: RootState): boolean {
  if (!state.laidOver || (opensDarkVariant(state) && entries.some(({ context }) => context.isDarkVariant))) return true;
  if (rules.some(({ texts }) => texts.some((text) => normalize(text) === state.laidOver))) return true;
  const standingOf = createMatcher(state);
  const marked = rules.filter((rule) => standingOf(rule).match === Match.MARKED);
  const isNeeded = (mark: Mark): boolean => {
    const marks = state.marks.filter((other) => nameOfMark(other) !== nameOfMark(mark));
    const standingWithout = createMatcher({ ...state, marks });
    return marked.some((rule) => standingWithout(rule).match !== Match.MARKED);
  };
  return marked.length > 0 && state.marks.every(isNeeded);
}

interface Offer {
  readonly entry: Entry;
  readonly standing: Standing;
  readonly isImportant: boolean;
  readonly isLaidOver: boolean;
  readonly layer: number;
  readonly specificity: number;
}

const compare = (one: Offer, other: Offer): number =>
  +one.isImportant - +other.isImportant ||
  +one.isLaidOver - +other.isLaidOver ||
  (one.isImportant ? other.layer - one.layer : one.layer - other.layer) ||
  one.specificity - other.specificity;

/** Of offers in source order. Nothing, if the winner takes the value back. */
function winnerOf(offers: Offer[]): Entry | undefined {
  let reverted = Infinity;
  for (const { entry, layer, isLaidOver } of offers.sort(compare).reverse()) {
    if (layer >= reverted) continue;
    const keyword = /^\s*(initial|inherit|unset|revert|revert-layer)\s*$/i.exec(entry.value)?.[1].toLowerCase();
    if (!keyword) return entry;
    if (keyword === 'revert-layer') reverted = layer;
    // The root has nothing to inherit from, but what is laid over it has.
    else if (keyword === 'initial' || !isLaidOver) return undefined;
  }
  return undefined;
}

/** The custom properties of the root in one state. `var()` is left as it is written. */
export function winnersOf(cascade: Cascade, state: RootState): Winners {
  const ranks = rankLayers(cascade.topLayer, state.prefers);
  const standingOf = createMatcher(state);
  const isVariantOpen = opensDarkVariant(state);
  const offers = new Map<string, Offer[]>();
  for (const entry of cascade.entries) {
    const { context } = entry;
    const isOpened = isVariantOpen && !!context.isDarkVariant;
    if (!context.rule || !(isOpened ? context.schemes : preferencesFor(context)).includes(state.prefers)) continue;
    const standing = standingOf(context.rule);
    if (!standing.match) continue;
    const isLaidOver = isOpened || (!!state.laidOver && standing.match === Match.MARKED);
    const offer = {
      entry,
      isImportant: !!entry.node.important,
      isLaidOver,
      layer: ranks.get(context.layer) ?? 0,
      specificity: standing.specificity,
      standing,
    };
    const earlier = offers.get(entry.name);
    if (earlier) earlier.push(offer);
    else offers.set(entry.name, [offer]);
  }

  const onBody = new Map<string, Variable>();
  const rankOf = ({ context }: Entry): number => ranks.get(context.layer) ?? 0;
  const initials = cascade.initials.filter(({ context }) => context.schemes.includes(state.prefers));
  initials.sort((one, other) => rankOf(one) - rankOf(other));
  const registrations = new Map(initials.map((entry) => [entry.name, entry]));
  const onRoot = new Map<string, Variable>(registrations);
  for (const [name, each] of offers) {
    const ofRoot = winnerOf(each.filter(({ standing }) => !standing.isOfBody));
    if (ofRoot) onRoot.set(name, ofRoot);
    if (!each.some(({ standing }) => standing.reachesBody)) continue;
    // A theme's class may be on either element, so its rules compete on both.
    const ofBody = winnerOf(
      each
        .filter(({ standing, isLaidOver }) => standing.reachesBody || isLaidOver || standing.match === Match.MARKED)
        .map((offer) => ({ ...offer, specificity: offer.standing.bodySpecificity })),
    );
    if (ofBody) onBody.set(name, ofBody);
  }
  const variables = new Map([...onRoot, ...onBody]);
  const colorSchemes = schemesIn(variables.get('color-scheme')?.value ?? '');
  for (const each of [variables, onRoot, onBody]) each.delete('color-scheme');
  return { variables, onRoot, onBody, registrations, colorSchemes };
}

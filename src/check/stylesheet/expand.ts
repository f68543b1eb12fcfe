// Writes out what no browser reads: the user's own names, egal() and the legacy adjusters.
import { toRgbString } from '../../core/format/css.js';
import { ColorParseError } from '../../core/parse/error.js';
import { toValue } from '../../core/parse/input.js';
import { evaluateLegacy, hasAdjuster, isLegacyFunction } from './adjusters.js';
import { isBuiltInColor, type Finding } from './check.js';
import { isForeign, type Dialect } from './dialect.js';
import {
  holdsFunction,
  nameOf,
  replaceSpans,
  sourceOf,
  spanOf,
  type FunctionNode,
  type Node,
  type Replacement,
} from './nodes.js';
import { keywords, walkPlaces, type Place } from './places.js';

/** What every value of a stylesheet is expanded with. */
export interface Vocabulary {
  /** Each of the user's names as CSS, the preferred spelling last. */
  readonly spellings: ReadonlyMap<string, readonly string[]>;
  readonly readEgal: (source: string, node: FunctionNode) => string;
}

export interface ExpansionFinding extends Finding {
  /** Adjusters that only a page could work out: no typo, so never an error. */
  readonly needsCustomProperty?: boolean;
}

export interface Expansion {
  /** One for each spelling of the name that has most, the preferred last. */
  readonly values: readonly string[];
  readonly findings: readonly ExpansionFinding[];
}

export const mayHoldOwnFunction = (source: string): boolean => /(?:egal|color|color-mod)\(/i.test(source);

/** In Sass and Less, a `color()` is the project's own function unless it has an adjuster. */
export function isOwnFunction(node: FunctionNode, { isPreprocessed, localNames }: Dialect): boolean {
  if (localNames?.has(node.value)) return false;
  return nameOf(node) === 'egal' || (isLegacyFunction(node) && (!isPreprocessed || hasAdjuster(node)));
}

export function expand(
  source: string,
  nodes: readonly Node[],
  outer: Place,
  { spellings, readEgal }: Vocabulary,
  dialect: Dialect,
): Expansion {
  let mostSpellings = 1;

  function spell(node: Node, place: Place, stepsBack: number): string | undefined {
    const name = nameOf(node);
    const texts = spellings.get(name);
    const isTaken = isBuiltInColor(name) || keywords().has(name) || dialect.localNames?.has(node.value);
    if (!texts || isTaken || (place !== 'only' && place !== 'among')) return undefined;
    mostSpellings = Math.max(mostSpellings, texts.length);
    return texts[Math.max(texts.length - 1 - stepsBack, 0)];
  }

  /** Throws where the function cannot be worked out. */
  function evaluate(node: FunctionNode, stepsBack: number): string {
    if (nameOf(node) === 'egal') return readEgal(source, node);
    return toRgbString(
      evaluateLegacy(node, (arg) => {
        const faults: Finding[] = [];
        const text = replaceSpans(source, replacementsIn([arg], 'only', stepsBack, faults), spanOf(arg));
        if (faults.length) throw new RangeError(faults[0].reason);
        return toValue(text, 'css');
      }),
    );
  }

  function tryEvaluate(node: FunctionNode, stepsBack: number, findings: ExpansionFinding[]): string | undefined {
    const span = spanOf(node);
    const isEgal = nameOf(node) === 'egal';
    // The braces of egal()'s JSON are no other tool's.
    const isLeft = isEgal
      ? /[$@]/.test(sourceOf(source, node))
      : isForeign(source, node, { localNames: dialect.localNames });
    if (isLeft) return undefined;
    if (holdsFunction(node.nodes, (inner) => nameOf(inner) === 'var')) {
      const reason = `${nameOf(node)}() cannot be worked out: 'var()' needs a page to resolve`;
      findings.push({ ...span, reason, needsCustomProperty: !isEgal });
      return undefined;
    }
    try {
      return evaluate(node, stepsBack);
    } catch (error) {
      if (error instanceof ColorParseError)
        findings.push({ ...span, reason: error.reason, suggestion: isEgal ? undefined : error.suggestion });
      else if (error instanceof RangeError) findings.push({ ...span, reason: error.message });
      else throw error;
      return undefined;
    }
  }

  function replacementsIn(within: readonly Node[], at: Place, stepsBack: number, findings: Finding[]): Replacement[] {
    const replacements: Replacement[] = [];
    walkPlaces(within, at, (node, place) => {
      if (node.type === 'function' && !isOwnFunction(node, dialect)) return false;
      const text = node.type === 'function' ? tryEvaluate(node, stepsBack, findings) : spell(node, place, stepsBack);
      if (text !== undefined) replacements.push({ ...spanOf(node), text });
      return true;
    });
    return replacements;
  }

  const findings: ExpansionFinding[] = [];
  const values = [replaceSpans(source, replacementsIn(nodes, outer, 0, findings))];
  for (let stepsBack = 1; stepsBack < mostSpellings; stepsBack++)
    values.unshift(replaceSpans(source, replacementsIn(nodes, outer, stepsBack, [])));
  return { values, findings };
}

import { indexNames, mergeNameSets } from '../../core/api/names.js';
import { checkOption, checkOptions } from '../../core/arguments.js';
import { toJSON } from '../../core/format/css.js';
import { explain } from '../../core/parse/error.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import { egalAt } from '../../theme/egal.js';
import { maskBindings } from './bindings.js';
import { checkNodes, checkValue, type Finding, mayHoldColor, parseValue } from './check.js';
import { type Dialect, withoutInterpolation } from './dialect.js';
import { checkEgalOptions, createEgalReader } from './egal.js';
import { expand, isOwnFunction, mayHoldOwnFunction, type ExpansionFinding } from './expand.js';
import { lower } from './lower.js';
import type { PluginOptions } from './options.js';
import { isVariablePlace, type Place } from './places.js';

// What both plugins do with a declaration, free of either host.

export interface Declaration extends Dialect {
  readonly value: string;
  readonly place: Place;
  readonly property?: string;
  /** Whether Sass works out nothing but the interpolations, as in a custom property. */
  readonly isOnlyInterpolated?: boolean;
  /** What may be done for old browsers. Without it, nothing is. */
  readonly fallback?: FallbackRules | undefined;
}

export interface FallbackRules {
  /** Whether nothing blends this color with another, so that a mix may be replaced by its result. */
  readonly mayWorkOut: boolean;
  /** A custom property takes any value, so it is read by every browser. */
  readonly isCustom: boolean;
  /** Whether the author has put a declaration of the same property before it. */
  readonly followsItself?: boolean;
}

/** One of the declarations that take a declaration's place. */
export interface Alternative {
  readonly value: string;
  /** An `@supports` condition under which a browser reads it. */
  readonly condition: string;
}

export interface Problem extends ExpansionFinding {
  readonly message: string;
  readonly isError: boolean;
}

export interface Outcome {
  /** Fallbacks first. There are none if the declaration is to go. */
  readonly alternatives: readonly Alternative[];
  /** Whether a browser keeps a declaration that it cannot paint, so that only `@supports` can choose among them. */
  readonly needsGuard: boolean;
  /** Why a fallback was wanted and could not be made. */
  readonly obstacle?: string | undefined;
  readonly problems: readonly Problem[];
}

export interface Transform {
  /** Returns nothing where there is nothing to do. */
  (declaration: Declaration): Outcome | undefined;
  /** Whether a value may hold something that no browser reads. */
  mayExpand(value: string): boolean;
}

export const isColorSyntax = (syntax: string): boolean => /<color>/.test(syntax) && !/<custom-ident>/.test(syntax);

function single(value: string, problems: readonly Problem[]): Outcome {
  return { alternatives: [{ value, condition: '' }], needsGuard: false, problems };
}

function withFallback(values: readonly string[], { fallback, ...dialect }: Declaration): Omit<Outcome, 'problems'> {
  const lowered = values.map((value) => lower(value, !!fallback?.mayWorkOut, dialect));
  const [oldest] = lowered;
  const needsGuard = !!fallback?.isCustom || oldest.alwaysParses;
  const alternatives = lowered.map(({ current, condition }) => ({ value: current, condition }));
  const isWanted = fallback && (needsGuard || !fallback.followsItself);
  if (isWanted && !oldest.obstacle) alternatives.unshift({ value: oldest.fallback, condition: '' });
  return {
    alternatives: alternatives.filter(({ value }, index) => value !== alternatives[index - 1]?.value),
    needsGuard,
    obstacle: isWanted ? oldest.obstacle : undefined,
  };
}

/** The faults of the CSS around a value's interpolations, but for those that are `known`. */
function checkAroundInterpolation({ value, place, localNames }: Declaration, known: readonly Finding[]): Finding[] {
  const ends = new Set(known.map(({ end }) => end));
  return checkValue(withoutInterpolation(value), place, {
    localNames,
    isOwn: (node) => isOwnFunction(node, { localNames }),
  }).filter(({ end }) => !ends.has(end));
}

/** Checks the options, and gives the function that transforms one declaration. */
export function createTransform(options: PluginOptions, hostOptions: readonly string[] = []): Transform {
  checkOptions(options, 'severity');
  for (const key of Object.keys(options))
    checkOption('an option', key, ['severity', 'names', 'egal', 'fallbacks', 'preserveCustomProps', ...hostOptions]);
  const { preserveCustomProps = true, egal = {} } = options;
  const severity = checkOption('severity', options.severity ?? 'warning', ['warning', 'error']);
  egalAt(0, checkEgalOptions(egal));
  const readEgal = createEgalReader(egal);
  const merged = mergeNameSets(options.names ?? []);
  // Only plainly written CSS goes into a stylesheet as it was given.
  const spellings = new Map(
    [...merged].map(([name, colors]) => [
      name,
      colors.map(({ text, value }) =>
        typeof text !== 'string' || isFailure(scanText(text, 'strict')) ? toJSON(value) : text.trim(),
      ),
    ]),
  );
  const names = indexNames(merged);
  const mayExpand = (value: string): boolean => spellings.size > 0 || mayHoldOwnFunction(value);
  const toProblem = (finding: ExpansionFinding): Problem => ({
    ...finding,
    message: explain(finding),
    isError: severity === 'error' && !finding.needsCustomProperty,
  });

  function transformCss(declaration: Declaration): Outcome | undefined {
    const { value: source, place, property, fallback, isPreprocessed, localNames } = declaration;
    if (!mayHoldColor(source, place, property)) return undefined;
    const nodes = parseValue(source);
    if (!Array.isArray(nodes)) return single(source, [toProblem(nodes)]);

    const knowsNames = !isVariablePlace(place);
    const typos = checkNodes(source, nodes, place, {
      property,
      isPreprocessed,
      localNames,
      names: knowsNames ? names : undefined,
      isOwn: (node) => isOwnFunction(node, declaration),
    });
    if (declaration.isOnlyInterpolated) typos.push(...checkAroundInterpolation(declaration, typos));
    const { values, findings } = mayExpand(source)
      ? expand(source, nodes, place, { spellings: knowsNames ? spellings : new Map(), readEgal }, declaration)
      : { values: [source], findings: [] };
    if (!preserveCustomProps && findings.some(({ needsCustomProperty }) => needsCustomProperty))
      return { alternatives: [], needsGuard: false, problems: [] };

    const problems = [...typos, ...findings].sort((first, second) => first.start - second.start).map(toProblem);
    if (values.length > 1 || (fallback && values[0].includes('(')))
      return { ...withFallback(values, declaration), problems };
    if (values[0] === source && !problems.length) return undefined;
    return single(values[0], problems);
  }

  function transform(declaration: Declaration): Outcome | undefined {
    const { source, restore } = maskBindings(declaration.value);
    if (source === declaration.value) return transformCss(declaration);
    const outcome = transformCss({ ...declaration, value: source });
    return (
      outcome && {
        ...outcome,
        alternatives: outcome.alternatives.map(({ value, condition }) => ({ value: restore(value), condition })),
        problems: outcome.problems.map((problem) =>
          toProblem({ ...problem, suggestion: problem.suggestion && restore(problem.suggestion) }),
        ),
      }
    );
  }

  return Object.assign(transform, { mayExpand });
}

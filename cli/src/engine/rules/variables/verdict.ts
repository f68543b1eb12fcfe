// Whether a site is a color with each definition of its variables.
import {
  isPairOfImages,
  keywords,
  type NameIndex,
  nameOf,
  significant,
  sourceOf,
} from '../../../../../src/check/index.js';
import type { Definition } from '../../facts/facts.js';
import { perObject } from '../../memo.js';
import { type Site, sitesIn } from '../../values/sites.js';
import { type Trial, tryDefinitions } from '../../values/trials.js';
import { colorFailure, isChannels, nodesOf, shapeOf, UNKNOWN, valueOf } from '../../values/values.js';
import type { View } from '../../values/views.js';
import { sourcesOf } from '../../values/worlds.js';

export interface Question {
  readonly site: Site;
  readonly property: string;
  readonly names: NameIndex;
}

export interface Verdict {
  readonly failures: readonly { readonly trial: Trial; readonly cause: string }[];
  /** Whether some definition makes a color, or may. */
  readonly mayPass: boolean;
  readonly isComplete: boolean;
}

const NO_COLOR = 'it is no color';
const TAKES_NO_KEYWORD = /^(?:color|background-color|border.*-color)$/;

/** Some color properties take several colors, an address or a keyword. */
function isForColorProperty(value: string, { property, names }: Question): boolean {
  const takesKeywords = !TAKES_NO_KEYWORD.test(property);
  return significant(nodesOf(value)).every(
    (node) =>
      (takesKeywords && (node.type === 'div' || nameOf(node) === 'url' || keywords().has(nameOf(node)))) ||
      !colorFailure(sourceOf(value, node), names),
  );
}

export function causeAgainst(value: string, question: Question): string | undefined {
  const { site, property, names } = question;
  if (site.digits) return shapeOf(value, names) === 'unknown' ? undefined : NO_COLOR;
  if (site.role === 'function')
    return isPairOfImages(nodesOf(value)[0]) ? undefined : colorFailure(value, names)?.reason;
  if (site.role === 'alias') return undefined;
  // What follows a color in a shorthand may be its next layer.
  if (site.role === 'color' && (property.endsWith('color') || !/[\s,]/.test(value)))
    return isForColorProperty(value, question) ? undefined : NO_COLOR;
  // Three zeros are also the lengths of a shadow.
  const areLengths = site.mayBeLengths && /^[0\s$]+$/.test(value);
  return isChannels(shapeOf(value, names)) && !areLengths ? NO_COLOR : undefined;
}

/** Whether a color function in the definition fails, which is reported there. */
function isBroken(definition: Definition, trial: Trial): boolean {
  const text = valueOf(definition);
  return sitesIn(text, { place: 'no' }).some(({ node, role }) => {
    const value = role === 'function' && trial.world.fill(sourceOf(text, node));
    return typeof value === 'string' && !!colorFailure(value) && !isPairOfImages(nodesOf(value)[0]);
  });
}

/** The words against a text whose variables have been put in, if there are any. */
export type Judge = (filled: string) => string | undefined;

export function findVerdict(text: string, judge: Judge, view: View): Verdict {
  const { trials, isComplete } = tryDefinitions(text, view);
  const failures: Verdict['failures'][number][] = [];
  let mayPass = false;
  for (const trial of trials) {
    const { result, world } = trial;
    if (typeof result !== 'string') {
      // What is missing or in a cycle has a report of its own, and `initial` is meant.
      mayPass ||= result.cause === 'undefined' && !!world.definitionOf(result.variable ?? '');
      continue;
    }
    const cause = result === UNKNOWN ? undefined : judge(result);
    if (cause === undefined) mayPass = true;
    else if (!sourcesOf(text, world).some((each) => each.origin === 'project' && isBroken(each, trial)))
      failures.push({ trial, cause });
  }
  return { failures, mayPass, isComplete };
}

const verdictsIn = perObject<View, Map<string, Verdict>>(() => new Map());

/** The same, once for each view. `key` tells the judge from others. */
export function verdictOn(key: string, text: string, judge: Judge, view: View): Verdict {
  const verdicts = verdictsIn(view);
  const verdict = verdicts.get(`${key} ${text}`) ?? findVerdict(text, judge, view);
  verdicts.set(`${key} ${text}`, verdict);
  return verdict;
}

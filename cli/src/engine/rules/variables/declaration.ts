// Whether a whole value, with its variables put in, is one that its property takes.
import {
  checkValue,
  findGrammarMisfit,
  type FunctionNode,
  isVariablePlace,
  type Node,
  replaceSpans,
  type Report,
  sourceOf,
  spanOf,
  takesColor,
} from '../../../../../src/check/index.js';
import type { Snapshot } from '../../project/model.js';
import { slotsIn, variableOf } from '../../values/sites.js';
import type { Trial } from '../../values/trials.js';
import { masked, nodesOf, shownValue, UNKNOWN } from '../../values/values.js';
import type { Spot } from './repair.js';
import { reportDiagnosis } from './valid.js';
import { type Judge, verdictOn } from './verdict.js';

/** The first variable without which the value would pass, or else the first of all. */
function culpritIn(text: string, { world }: Trial, judge: Judge): FunctionNode | undefined {
  const variables = nodesOf(text)
    .flatMap((node) => slotsIn(node))
    .filter(({ parent }) => !parent)
    .map(({ node }) => node);
  const passesWithout = (node: Node): boolean => {
    const filled = world.fill(replaceSpans(text, [{ ...spanOf(node), text: UNKNOWN }]));
    return typeof filled === 'string' && !judge(filled);
  };
  return variables.find(passesWithout) ?? variables.at(0);
}

/** Offsets count from the start of the value. */
export function judgeDeclaration(spot: Spot, { settings: { names }, cwd }: Snapshot): Report | undefined {
  const { use, view } = spot;
  const { property = '', isPreprocessed } = use;
  if (!takesColor(property) || isVariablePlace(use.place)) return undefined;
  const text = masked(use.text);
  const judge: Judge = (filled) => findGrammarMisfit(property, filled, { names, isPreprocessed })?.reason;
  const verdict = verdictOn(`${property} ${isPreprocessed}`, text, judge, view);
  // What is wrong whatever its variables hold is for `valid-color` to report.
  if (!verdict.failures.length || checkValue(use.text, use.place, { property, names, isPreprocessed }).length)
    return undefined;
  const [{ trial }] = verdict.failures;
  const node = culpritIn(text, trial, judge);
  if (!node) return undefined;
  const name = variableOf(node);
  const value = trial.world.fill(sourceOf(text, node));
  const reason = `${name} gives ${shownValue(typeof value === 'string' ? value : '')}, and ${property.toLowerCase()} does not take the value that this makes`;
  return reportDiagnosis({ kind: 'notTaken', name, node, reason }, verdict, spot, cwd);
}

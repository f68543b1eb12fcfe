// The rule `valid-variable`: a value that is no color once its variables are put in.
import { describeDigitsAfter, type Report, sourceOf, spanOf } from '../../../../../src/check/index.js';
import type { Definition } from '../../facts/facts.js';
import { describeScope } from '../../facts/scope.js';
import { pathFrom } from '../../files/paths.js';
import type { Site } from '../../values/sites.js';
import { type Trial, tryDefinitions } from '../../values/trials.js';
import { shapeOf, toPlain, valueOf } from '../../values/values.js';
import { type Around, diagnose, type Diagnosis } from './diagnose.js';
import { type Spot, withAlpha, writeRepair } from './repair.js';
import type { Verdict } from './verdict.js';

export const placeOf = ({ path, line }: Definition, cwd: string): string => `${pathFrom(cwd, path)}:${line}`;

/** The definition that holds a variable's value, at the end of its aliases. */
function holderOf(name: string, { world }: Trial): Definition | undefined {
  const chain = new Set([world.definitionOf(name)]);
  for (const definition of chain) {
    const target = definition && /^var\(\s*(--[^\s,()]+)/i.exec(valueOf(definition))?.[1];
    const next = target && world.definitionOf(target);
    if (next) chain.add(next);
  }
  return [...chain].at(-1);
}

/** Offsets count from the start of the value. */
export function reportDigits({ node, role }: Site, digits: string, spot: Spot): Report {
  const span = { start: node.sourceIndex, end: node.sourceEndIndex + digits.length };
  const draft = withAlpha(spanOf(node), `${Math.round(parseInt(digits, 16) / 2.55)}%`, spot);
  const { trials, isComplete } = tryDefinitions(toPlain(sourceOf(spot.use.text, node)), spot.view);
  // In a gradient, the digits may be a position that lacks its unit.
  const isSure =
    isComplete &&
    trials.every(({ result }) => typeof result === 'string' && shapeOf(result) === 'color') &&
    !/gradient/i.test(spot.use.text);
  return {
    ...span,
    rule: 'valid-variable',
    kind: 'appendedDigits',
    reason: describeDigitsAfter(sourceOf(spot.use.text, node), digits),
    repair: writeRepair(span, draft, isSure, spot),
    // Among lengths, 00 may be one of them.
    isLikely: digits === '00' && role !== 'color',
  };
}

/** Offsets count from the start of the value. */
export function reportInvalid(site: Site, verdict: Verdict, around: Around, cwd: string): Report | undefined {
  const { failures, mayPass, isComplete } = verdict;
  if (!failures.length) return undefined;
  const [{ trial, cause }] = failures;
  const isLikely = mayPass || !isComplete;
  if (site.digits) return { ...reportDigits(site, site.digits, around), ...(isLikely && { isLikely }) };
  return reportDiagnosis(diagnose(site.node, trial, cause, around), verdict, around, cwd);
}

/** Adds where the value is defined, and the themes in which it fails if it does not in all. */
export function reportDiagnosis(
  { kind, name, node, reason, repair, isGuess }: Diagnosis,
  verdict: Verdict,
  spot: Spot,
  cwd: string,
): Report {
  const { failures, mayPass, isComplete } = verdict;
  const [{ trial }] = failures;
  const isLikely = mayPass || !isComplete;
  const holder = holderOf(name, trial);
  const alias = holder?.name === name ? '' : `${holder?.name}, `;
  const where = holder ? `${alias}${placeOf(holder, cwd)}` : 'by its fallback';
  const scopes = failures.flatMap((failure) => holderOf(name, failure.trial)?.scope ?? []);
  const theme = mayPass && holder ? `in ${[...new Set(scopes.map(describeScope))].slice(0, 3).join(' and ')}, ` : '';
  const span = spanOf(node);
  return {
    ...span,
    rule: 'valid-variable',
    kind,
    variable: name,
    reason: `${theme}${reason} (${where})`,
    advice: mayPass ? `give ${name} the same form everywhere` : undefined,
    repair: repair && !mayPass ? writeRepair(span, repair, !isGuess, spot) : undefined,
    isLikely,
  };
}

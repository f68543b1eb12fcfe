// Judges every `var()` that stands where a color does.
import { isVariable, type Report, sourceOf, type Span } from '../../../../../src/check/index.js';
import type { KnownFile, Use } from '../../facts/facts.js';
import { perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import { fallbackOf, isVar, type Site, sitesOf, slotsIn } from '../../values/sites.js';
import { colorFailure, isChannels, shapeOf, toPlain, UNKNOWN } from '../../values/values.js';
import { isThemeEcho, type View, viewsOf } from '../../values/views.js';
import { reportCycle } from './cycle.js';
import { findUndefined } from './defined.js';
import { demandOf, ownerOf } from './demand.js';
import { reportDigits, reportInvalid } from './valid.js';
import { findVerdict, type Question, type Verdict } from './verdict.js';

const verdictsIn = perObject<View, Map<string, Verdict>>(() => new Map());

function verdictOn(question: Question, view: View): Verdict {
  const { text, property, site } = question;
  const verdicts = verdictsIn(view);
  const key = [property, site.role, site.mayBeLengths, site.digits, text].join(' ');
  const verdict = verdicts.get(key) ?? findVerdict(question, view);
  verdicts.set(key, verdict);
  return verdict;
}

/** Digits that end a color property's value are wrong whatever the variable holds. */
const endsInDigits = ({ place, text }: Use, { node, digits = '' }: Site): boolean =>
  (place === 'only' || place === 'among') && node.sourceEndIndex + digits.length === text.length;

/** `valid-color` passes these, since it cannot tell what a bare `var()` stands for. */
function hasChannelsAsFallback({ node }: Site, { text }: Use): boolean {
  const fallback = (isVar(node) && fallbackOf(node)) || [];
  return isChannels(shapeOf(fallback.map((part) => sourceOf(text, part)).join('')));
}

function judgeValue(use: Use, site: Site, view: View, snapshot: Snapshot): Report | undefined {
  const { names } = snapshot.settings;
  if (site.digits && endsInDigits(use, site)) return reportDigits(site, site.digits, use.text);
  if (site.role === 'alias' && !site.digits) return undefined;
  const text = toPlain(sourceOf(use.text, site.node));
  if (text === UNKNOWN) return undefined;
  const verdict = verdictOn({ text, site, property: use.property?.toLowerCase() ?? '', names }, view);
  // What is wrong whatever its variables hold is for `valid-color` to report.
  if (!verdict.failures.length || (colorFailure(text, names) && !hasChannelsAsFallback(site, use))) return undefined;
  const usualFunction = (name: string): string | undefined => demandOf(snapshot).functions.get(name);
  return reportInvalid(site, verdict, { text: use.text, names, usualFunction }, snapshot.cwd);
}

/** The faults that leave a site with no value at all. In a definition, they matter only as far as it is used. */
function judgeAbsence(use: Use, site: Site, view: View, snapshot: Snapshot): Report[] {
  const owner = ownerOf(use);
  if (!owner && !site.saysColor) return [];
  const demand = owner === undefined ? undefined : demandOf(snapshot);
  const isColor = site.saysColor || demand?.usedAsColor.has(owner ?? '');
  const isNeeded = owner ? demand?.needed.has(owner) : !isVariable(use.property ?? '');
  // An alias whose every use has a fallback is a hook, for others to define.
  const isHook = owner && !isNeeded && demand?.used.has(owner);
  if (!isColor || isHook) return [];
  const lookup = { index: snapshot.variables(), view, owner, text: use.text };
  const missing = slotsIn(site.node).flatMap((slot) => findUndefined(slot, lookup));
  const reports = [...missing, reportCycle(use, site, view, snapshot) ?? []].flat();
  return isNeeded ? reports : reports.map((report) => ({ ...report, isLikely: true }));
}

/** Of a shorthand's `var(--x)` only the name stands in the file, so a report marks that. */
function withinShorthand(report: Report, { text }: Use): Report {
  const name = { start: 'var('.length, end: text.length - 1 };
  const { repair } = report;
  if (!repair || repair.start >= name.start) return { ...report, ...name };
  return { ...report, ...name, repair: undefined, advice: `write [${repair.text.replace(/\s+/g, '_')}]` };
}

function placed(found: Report, use: Use): Report {
  const report = use.isShorthand ? withinShorthand(found, use) : found;
  const moved = <Each extends Span>(span: Each): Each => ({
    ...span,
    start: use.start + span.start,
    end: use.start + span.end,
  });
  return { ...moved(report), repair: report.repair && moved(report.repair) };
}

/** The reports of `defined-variable` and `valid-variable` on one file. */
export function judgeUses(file: KnownFile, snapshot: Snapshot): Report[] {
  return file.facts.uses.flatMap((use) => {
    const sites = sitesOf(use);
    if (!sites.length || isThemeEcho({ name: use.property ?? '', value: use.text, scope: use.scope })) return [];
    const view = viewsOf(snapshot.variables())(file, use);
    return sites
      .flatMap((site) =>
        [...judgeAbsence(use, site, view, snapshot), judgeValue(use, site, view, snapshot) ?? []].flat(),
      )
      .map((report) => placed(report, use));
  });
}

// Judges every `var()` in a value that takes a color.
import { type FunctionNode, isVariable, type Report, sourceOf, type Span } from '../../../../../src/check/index.js';
import type { KnownFile, Use } from '../../facts/facts.js';
import type { Snapshot } from '../../project/model.js';
import { isTailwindConfig } from '../../project/tailwind/index.js';
import { fallbackOf, isColorDeclaration, isVar, type Site, sitesOf, slotsIn } from '../../values/sites.js';
import { cyclesIn } from '../../values/trials.js';
import { colorFailure, isChannels, masked, nodesOf, shapeOf, toPlain, UNKNOWN } from '../../values/values.js';
import { isThemeEcho, type View, viewsOf, wholeView } from '../../values/views.js';
import { paintedColorsOf } from '../classes/index.js';
import { reportCycle } from './cycle.js';
import { judgeDeclaration } from './declaration.js';
import { findUndefined } from './defined.js';
import { type Demand, demandOf, functionsByVariable, ownerOf } from './demand.js';
import { type Fading, fadingOf } from './fading.js';
import { judgeRegistered } from './registered.js';
import type { Spot } from './repair.js';
import { reportDigits, reportInvalid } from './valid.js';
import { causeAgainst, verdictOn } from './verdict.js';

const UNO_PACKAGES = ['unocss', '@unocss/core', '@unocss/nuxt', '@unocss/vite', 'windicss'];

/** Digits that end a color property's value are wrong whatever the variable holds. */
const endsInDigits = ({ place, text }: Use, { node, digits = '' }: Site): boolean =>
  (place === 'only' || place === 'among') && node.sourceEndIndex + digits.length === text.length;

/** `valid-color` passes these, since it cannot tell what a bare `var()` stands for. */
function hasChannelsAsFallback({ node }: Site, { text }: Use): boolean {
  const fallback = (isVar(node) && fallbackOf(node)) || [];
  return isChannels(shapeOf(fallback.map((part) => sourceOf(text, part)).join('')));
}

function judgeValue(site: Site, spot: Spot, snapshot: Snapshot): Report | undefined {
  const { use, view } = spot;
  const { names } = snapshot.settings;
  if (site.digits && endsInDigits(use, site)) return reportDigits(site, site.digits, spot);
  if (site.role === 'alias' && !site.digits) return undefined;
  const text = toPlain(sourceOf(use.text, site.node));
  if (text === UNKNOWN) return undefined;
  const question = { site, property: use.property?.toLowerCase() ?? '', names };
  const key = [question.property, site.role, site.mayBeLengths, site.digits].join(' ');
  const verdict = verdictOn(key, text, (filled) => causeAgainst(filled, question), view);
  // What is wrong whatever its variables hold is for `valid-color` to report.
  if (!verdict.failures.length || (colorFailure(text, names) && !hasChannelsAsFallback(site, use))) return undefined;
  const functionsOf = (name: string): string[] => [...(functionsByVariable(snapshot).get(name) ?? [])];
  const fadedBy = (name: string): Fading => fadingOf(name, spot, snapshot);
  return reportInvalid(site, verdict, { ...spot, names, functionsOf, fadedBy }, snapshot.cwd);
}

/** The faults that leave a value with none at all. In a definition, they matter only as far as it is used. */
function judgeAbsence(use: Use, view: View, snapshot: Snapshot): Report[] {
  const { property = '', place } = use;
  const owner = ownerOf(use);
  const colors = sitesOf(use)
    .filter(({ saysColor }) => saysColor)
    .map(({ node }) => node);
  const index = snapshot.variables();
  const reportsOf = (node: FunctionNode): Report[] => [
    ...slotsIn(node).flatMap((slot) => findUndefined(slot, { index, view, use, saysColor: colors.includes(node) })),
    ...[reportCycle(use, node, view, snapshot) ?? []].flat(),
  ];
  // Any variable without a value takes the whole declaration with it.
  const { allVariables } = snapshot.settings;
  const mayBeWhole = allVariables || !!owner || isColorDeclaration(property, place);
  const rest = mayBeWhole ? nodesOf(masked(use.text)).filter((node) => node.type === 'function') : [];
  const [ofColors, ofRest] = [
    colors.flatMap(reportsOf),
    rest.filter((node) => !colors.includes(node)).flatMap(reportsOf),
  ];
  // What the project asks of a variable takes a pass over all its files, so it is asked last.
  if (!ofColors.length && !ofRest.length) return [];
  const demand = owner ? demandOf(snapshot) : undefined;
  const isIn = (names: keyof Demand): boolean => !!owner && !!demand?.[names].has(owner);
  const reports = !owner || allVariables || isIn('usedAsColor') ? [...ofColors, ...ofRest] : ofColors;
  if (isIn('needed') || !isVariable(property)) return reports;
  // An alias whose every use has a fallback is a hook, for others to define.
  return isIn('used') ? [] : reports.map((report) => ({ ...report, isLikely: true }));
}

/** Of a shorthand's `var(--x)` only the name stands in the file, so a report marks that. */
function withinShorthand(report: Report, { text, shorthand }: Use): Report {
  const isDollar = shorthand === 'dollar';
  const name = { start: 'var('.length + Number(isDollar), end: text.length - 1 };
  const { repair } = report;
  if (!repair) return { ...report, ...name };
  if (repair.start > 0)
    return { ...report, ...name, repair: { ...name, text: isDollar ? `$${repair.text.slice(2)}` : repair.text } };
  return { ...report, ...name, advice: `write ${repair.edits?.[0].text}` };
}

function placed(found: Report, use: Use): Report {
  const report = use.shorthand ? withinShorthand(found, use) : found;
  const moved = <Each extends Span>(span: Each): Each => ({
    ...span,
    start: use.start + span.start,
    end: use.start + span.end,
  });
  const { repair } = report;
  return { ...moved(report), repair: repair && { ...moved(repair), edits: repair.edits?.map(moved) } };
}

function judgeUse(use: Use, file: KnownFile, snapshot: Snapshot): Report[] {
  if (isThemeEcho({ name: use.property ?? '', value: use.text, scope: use.scope })) return [];
  const view = viewsOf(snapshot.variables())(file, use);
  const spot = { use, file, view };
  const invalid = sitesOf(use).flatMap((site) => judgeValue(site, spot, snapshot) ?? []);
  const reports = [
    ...judgeAbsence(use, view, snapshot),
    ...(invalid.length ? invalid : [judgeDeclaration(spot, snapshot) ?? []].flat()),
  ];
  // Without UnoCSS, `text-$x` may be a template's, so only a slip for a defined name counts.
  const isSure = use.shorthand !== 'dollar' || UNO_PACKAGES.some((name) => snapshot.dependsOn(use.path, name));
  return reports.filter(({ repair }) => isSure || repair).map((report) => placed(report, use));
}

/** A color of Tailwind's theme that a class paints with is judged as that declaration would be, once, where it is written. */
function asPainted(use: Use, file: KnownFile, snapshot: Snapshot): Use {
  const isInTheme = use.scope.kind === 'theme';
  if (!isInTheme && !isTailwindConfig(file.path)) return use;
  const holds = ({ start, end }: Span): boolean =>
    isInTheme
      ? /^\s*:\s*$/.test(file.text.slice(end, use.start)) && end < use.start
      : start <= use.start && use.start < end;
  const isEcho = isThemeEcho({ name: use.property ?? '', value: use.text, scope: use.scope });
  if (isEcho || !paintedColorsOf(snapshot).get(file.path)?.some(holds)) return use;
  // A cycle is told by the variable's own name.
  const isCyclic = isInTheme && cyclesIn(wholeView(snapshot.variables()))(use.property ?? '');
  return isCyclic ? use : { ...use, place: 'only', property: 'color' };
}

/** The reports of `defined-variable` and `valid-variable` on one file. */
export function judgeUses(file: KnownFile, snapshot: Snapshot): Report[] {
  return [
    ...file.facts.uses.flatMap((use) => judgeUse(asPainted(use, file, snapshot), file, snapshot)),
    ...judgeRegistered(file, snapshot),
  ];
}

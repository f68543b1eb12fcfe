// The rule `readable`, on the pairs of text and background among a project's variables.
import { describeShortfall, type Report } from '../../../../../src/check/index.js';
import type { Definition } from '../../facts/facts.js';
import { describeScope } from '../../facts/scope.js';
import { addTo, groupBy } from '../../group.js';
import { once, perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import { adviceOn, repairOf } from './repair.js';
import { pairsIn, type ThemePair } from './theme-pairs.js';
import { usageIn } from './usage.js';

const NAMED_AT_MOST = 3;

/** A package's file cannot be mended, so there the report goes to the background. A theme's own file comes before a base's. */
function ownDefinitionOf({ text, background, setter }: ThemePair): Definition {
  if (setter && setter.path !== text.path) return setter;
  return text.origin === 'project' ? text : background;
}

export function nameOfTheme({ theme, setter, scheme, isSplit }: ThemePair): string {
  const name = setter ? describeScope(setter.scope) : theme.name;
  return isSplit ? `${name} (${scheme})` : name;
}

const colorsOf = ({ text, background, textColor, backgroundColor }: ThemePair): string =>
  [text.name, background.name, textColor.toCss(), backgroundColor.toCss()].join(' ');

function listThemes(pairs: readonly ThemePair[]): string {
  // The base theme stands for every selector that shares its colors.
  const base = pairs.filter(({ theme }) => theme.name === ':root');
  const names = [...new Set((base.length ? base : pairs).map(nameOfTheme))];
  const rest = names.length - NAMED_AT_MOST;
  return names.slice(0, NAMED_AT_MOST).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** One report for the pairs that have the same names and colors in several themes. */
function reportOf(alike: readonly ThemePair[], { settings, files }: Snapshot): Report {
  const [pair] = alike;
  const { text, background, textColor, backgroundColor, ratio, required } = pair;
  const own = ownDefinitionOf(pair);
  const span = { start: own.valueStart, end: own.valueStart + (own.value?.length ?? 0) };
  const repair = repairOf(pair, settings);
  // A value in daisyUI's quotes, or with Tailwind's --alpha(), is not the text in the file.
  const isAsWritten = files.get(own.path)?.text.slice(span.start, span.end) === own.value;
  return {
    ...span,
    rule: 'readable',
    kind: 'lowThemeContrast',
    isLikely: true,
    reason: `${text.name} on ${background.name} in ${listThemes(alike)}: ${describeShortfall(ratio, required, settings)}`,
    advice: adviceOn(pair, repair, settings),
    repair: repair && own === text ? { ...span, text: repair, edits: isAsWritten ? undefined : [] } : undefined,
    pair: { text: textColor.toCss(), background: backgroundColor.toCss() },
  };
}

/** The reports by path, and how many themes were too many to judge. */
export const judgeThemes = perObject((snapshot: Snapshot): { reports: Map<string, Report[]>; leftOut: number } => {
  const { pairs, leftOut } = pairsIn(snapshot);
  const usage = once(() => usageIn(snapshot));
  const failing = pairs.filter(
    ({ text, background, ratio, required }) =>
      ratio < required && usage().text.has(text.name) && usage().bg.has(background.name),
  );
  // A place gets one report, so the worst of its pairs comes first.
  const groups = [...groupBy(failing, colorsOf).values()].sort(([first], [second]) => first.ratio - second.ratio);
  const reports = new Map<string, Report[]>();
  for (const [{ path }, [worst]] of groupBy(groups, ([pair]) => ownDefinitionOf(pair)))
    addTo(reports, path, reportOf(worst, snapshot));
  return { reports, leftOut };
});

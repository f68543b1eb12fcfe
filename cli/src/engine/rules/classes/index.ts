// The rule `defined-class`: a color utility of Tailwind's that generates nothing.
import type { Repair, Report } from '../../../../../src/check/index.js';
import type { ClassWord, KnownFile } from '../../facts/facts.js';
import { parseUtility } from '../../facts/utility.js';
import { pathFrom } from '../../files/paths.js';
import { groupBy } from '../../group.js';
import { perKey, perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import type { WrittenAt } from '../../project/tailwind/data.js';
import type { TailwindTheme } from '../../project/tailwind/theme.js';
import { formOf } from '../../values/form.js';
import { functionsByVariable } from '../variables/demand.js';
import { mergedNames } from './own-classes.js';
import { type ClassVerdict, judgeClass } from './verdict.js';

export interface JudgedClass extends ClassWord {
  readonly verdict: ClassVerdict;
}

function adviceOnTheme(name: string, theme: TailwindTheme, snapshot: Snapshot): string | undefined {
  const index = snapshot.variables();
  const variable = [`--${name}`, `--color-${name}`].find((each) => formOf(each, index) !== 'unknown');
  if (!variable) return undefined;
  const [wrapper = 'hsl'] = functionsByVariable(snapshot).get(variable) ?? [];
  const value = formOf(variable, index) === 'color' ? `var(${variable})` : `${wrapper}(var(${variable}))`;
  const where = pathFrom(snapshot.cwd, theme.path);
  if (theme.major === 3) return `add '${name}': '${value}' to the colors in ${where}`;
  return variable === `--${name}`
    ? `add --color-${name}: ${value}; to @theme inline in ${where}`
    : `define ${variable} in @theme`;
}

const judgesIn = perObject((snapshot: Snapshot) =>
  perObject((theme: TailwindTheme) => {
    const own = mergedNames([...theme.texts, ...snapshot.sources.filter(({ path }) => !/\.(?:json|mdx)$/.test(path))]);
    const adviceFor = (name: string): string | undefined => adviceOnTheme(name, theme, snapshot);
    return perKey((word: string) => judgeClass(word, { theme, own, adviceFor }));
  }),
);

/** The words of a file that are classes. One is dead only if it is so in each theme that may generate it. */
export const classesIn = perObject((snapshot: Snapshot) =>
  perObject(({ path, facts: { utilities } }: KnownFile): JudgedClass[] => {
    const judges = utilities.length ? snapshot.tailwindOf(path).map(judgesIn(snapshot)) : [];
    if (!judges.length) return [];
    const words = [...groupBy(utilities, ({ start }) => start).values()].map(
      (same) => same.find(({ group }) => group === undefined) ?? same[0],
    );
    const judged = words.map((word) => {
      const verdicts = judges.map((judge) => judge(word.text));
      return { ...word, verdict: verdicts.find(({ kind }) => kind !== 'dead') ?? verdicts[0] };
    });
    // A string that nothing calls classes is taken for that if a color class stands in it, or beside it.
    const living = new Set(judged.flatMap(({ verdict, group }) => (verdict.kind === 'color' ? group : [])));
    return judged.filter(({ group }) => group === undefined || living.has(group));
  }),
);

/** `bg-black bg-opacity-50` becomes `bg-black/50`. */
function mergedOpacity(word: JudgedClass, all: readonly JudgedClass[], source: string): Repair | undefined {
  const own = parseUtility(word.text);
  const kin = all.filter(
    ({ list, verdict }) => list === word.list && verdict.kind === 'color' && verdict.utility.root === own?.root,
  );
  const color = kin.find(
    ({ verdict }) =>
      verdict.kind === 'color' && !verdict.utility.opacity && `${verdict.utility.variants}` === `${own?.variants}`,
  );
  if (!own || !color || color.text.endsWith('!')) return undefined;
  const [end, colorEnd] = [word.start + word.text.length, color.start + color.text.length];
  const opacity = `/${own.name.slice('opacity-'.length)}`;
  const isFirst = source[word.start - 1] !== ' ';
  const removal = { start: word.start - Number(!isFirst), end: end + Number(isFirst && source[end] === ' '), text: '' };
  const edits = [removal, { start: colorEnd, end: colorEnd, text: opacity }].sort(
    (first, second) => first.start - second.start,
  );
  // The opacity also held for the colors of other states, and a quote between the two may mean a condition.
  const isSafe = kin.length === 1 && !/['"`{}$]/.test(source.slice(edits[0].start, edits[1].end));
  return { start: word.start, end, text: color.text + opacity, edits, isSafe };
}

export function judgeClasses(file: KnownFile, snapshot: Snapshot): Report[] {
  const all = classesIn(snapshot)(file);
  return all.flatMap((word): Report[] => {
    const { text, start, verdict } = word;
    if (verdict.kind !== 'dead') return [];
    const { fault, reason, advice, meant, isSafe } = verdict;
    const span = { start, end: start + text.length };
    const repair = meant
      ? { ...span, text: meant, isSafe }
      : fault === 'opacityUtility'
        ? mergedOpacity(word, all, file.text)
        : undefined;
    return [
      {
        ...span,
        rule: 'defined-class',
        kind: fault,
        reason: `${text} paints nothing: ${reason}`,
        advice: repair ? undefined : advice,
        repair,
      },
    ];
  });
}

/** Says once what kept classes from being judged. */
export function remarksOnClasses(snapshot: Snapshot): string[] {
  const causes = snapshot.sources
    .flatMap(classesIn(snapshot))
    .flatMap(({ verdict }) => (verdict.kind === 'unknown' ? verdict.cause : []));
  return [...groupBy(causes, (cause) => cause)].map(
    ([cause, { length }]) =>
      `${length} Tailwind ${length > 1 ? 'classes were' : 'class was'} not judged, since ${cause} could not be worked out.`,
  );
}

/** The colors of themes that some class paints with, by the file in which each is written. */
export const paintedColorsOf = perObject((snapshot: Snapshot): ReadonlyMap<string, WrittenAt[]> => {
  const spots = snapshot.sources
    .flatMap(classesIn(snapshot))
    .flatMap(({ verdict }) => (verdict.kind === 'color' && verdict.color.spot) || []);
  return groupBy([...new Set(spots)], ({ path }) => path);
});

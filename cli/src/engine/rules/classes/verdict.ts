// What one theme makes of one class.
import { hintsAtColor, isBuiltInColor, isWithin, leansToColor } from '../../../../../src/check/index.js';
import { parseUtility, type Utility, variantsAndBase } from '../../facts/utility.js';
import { HUES } from '../../project/libraries.js';
import { SCREENS } from '../../project/tailwind/plugins.js';
import type { TailwindTheme, ThemeColor, ThemeGap } from '../../project/tailwind/theme.js';
import type { OwnNames } from './own-classes.js';
import { familyOf, IS_AMBIGUOUS, NO_COLOR_WORD, VARIANTS } from './vocabulary.js';

export type ClassVerdict =
  /** It is no color utility, or something else defines it. */
  | { readonly kind: 'other' }
  | { readonly kind: 'color'; readonly utility: Utility; readonly color: ThemeColor }
  /** What could not be worked out may define it. */
  | { readonly kind: 'unknown'; readonly cause: string }
  | DeadClass;

export interface DeadClass {
  readonly kind: 'dead';
  readonly fault: 'unknownColor' | 'unknownVariant' | 'lostSpace' | 'noOpacity' | 'otherVersion' | 'opacityUtility';
  readonly reason: string;
  readonly advice?: string | undefined;
  /** The class or the classes that were meant. */
  readonly meant?: string | undefined;
  readonly isSafe?: boolean;
}

export interface Judging {
  readonly theme: TailwindTheme;
  readonly own: OwnNames;
  /** What to add to the theme, where the project has a variable of the color's name. */
  adviceFor(name: string): string | undefined;
}

const OTHER = { kind: 'other' } as const;
const OPEN_VARIANT = /^[@*[]|\[|^(?:data|aria|has|in|nth|supports|min|max|any|prose)-/;

function colorsFor({ sections, replaced }: TailwindTheme, root: string): ReadonlyMap<string, ThemeColor>[] {
  const { section } = familyOf(root);
  const names = [section, ...(root === 'divide' ? ['borderColor'] : []), ...(replaced.has(section) ? [] : ['colors'])];
  return names.flatMap((name) => sections.get(name) ?? []);
}

const colorOf = (theme: TailwindTheme, root: string, name: string): ThemeColor | undefined =>
  colorsFor(theme, root)
    .find((colors) => colors.has(name))
    ?.get(name);

const namesFor = (theme: TailwindTheme, root: string): string[] =>
  colorsFor(theme, root).flatMap((colors) => [...colors.keys()]);

const nearest = (word: string, names: readonly string[]): string | undefined =>
  [1, 2].flatMap((edits) => (word.length > edits * 3 && names.find((name) => isWithin(word, name, edits))) || []).at(0);

/** The nearest shade of the same family, the family itself, or the same shade of a family that is spelled nearly so. */
function meantColor(name: string, names: readonly string[]): string | undefined {
  const [, family = name, shade] = /^(.+?)-?(\d+)$/.exec(name) ?? [];
  const shades = names.filter((each) => each.startsWith(`${family}-`) && /^\d+$/.test(each.slice(family.length + 1)));
  const distance = (each: string): number => Math.abs(Number(each.slice(family.length + 1)) - Number(shade ?? 500));
  if (shades.length) return shades.sort((first, second) => distance(first) - distance(second))[0];
  if (names.includes(family)) return family;
  return nearest(name, shade ? names.filter((each) => each.endsWith(`-${shade}`)) : names);
}

function judgeVariants(word: string, { variants }: Utility, { theme, own }: Judging): ClassVerdict | undefined {
  const known = [
    ...VARIANTS,
    ...(theme.replaced.has('screens') ? [] : SCREENS),
    ...(theme.sections.get('screens')?.keys() ?? []),
    ...own.variants,
  ];
  for (const variant of variants.slice(theme.major === 4 && theme.prefix ? 1 : 0)) {
    const plain = variant.replace(/^(?:(?:group|peer|not)-)+|\/.*/g, '');
    if (
      OPEN_VARIANT.test(plain) ||
      known.includes(plain) ||
      own.variants.some((each) => variant.startsWith(`${each}-`) || each === variant)
    )
      continue;
    const glued = known.find((each) => plain.endsWith(each) && plain.slice(0, -each.length).includes('-'));
    const near = nearest(plain, known);
    const gap = theme.gaps.get('screens')?.at(0) ?? theme.gaps.get('colors')?.find(({ stem }) => stem === '');
    if (gap && !near) return { kind: 'unknown', cause: gap.cause };
    const meant = near ?? (glued && `${plain.slice(0, -glued.length)} ${glued}`);
    return {
      kind: 'dead',
      fault: 'unknownVariant',
      reason: `there is no variant ${variant}`,
      meant: meant && word.replace(plain, meant),
    };
  }
  return undefined;
}

function judgeArbitrary(word: string, { name }: Utility, major: number): ClassVerdict {
  const variable = /^[[(](--[\w-]+)[\])]$/.exec(name)?.[1];
  if (!variable || name.startsWith('(') === (major === 4)) return OTHER;
  const meant = word.replace(name, major === 4 ? `(${variable})` : `[${variable}]`);
  return {
    kind: 'dead',
    fault: 'otherVersion',
    reason: `Tailwind ${major} does not take ${name} for a variable`,
    meant,
    isSafe: true,
  };
}

/** `bg-whitetext-black`, or `p-4bg-white`. */
function withLostSpace(word: string, judging: Judging): DeadClass | undefined {
  const isColor = (part: string): boolean => {
    const utility = parseUtility(part, judging.theme.major === 3 ? judging.theme.prefix : '');
    return !!utility && !!colorOf(judging.theme, utility.root, utility.name);
  };
  const isOtherClass = (part: string): boolean =>
    /^(?:[a-z]+:)*(?:[a-z]+(?:-[a-z\d.]+)+|flex|grid|block|hidden|border|rounded|shadow|relative|absolute|transition|underline)$/.test(
      part,
    );
  for (let at = 3; at < word.length - 2; at++) {
    const [left, right] = [word.slice(0, at), word.slice(at)];
    if ((isColor(left) && isOtherClass(right)) || (isColor(right) && isOtherClass(left)))
      return {
        kind: 'dead',
        fault: 'lostSpace',
        reason: 'a space is missing between two classes',
        meant: `${left} ${right}`,
      };
  }
  return undefined;
}

function judgeMissing(word: string, utility: Utility, judging: Judging): ClassVerdict {
  const { theme } = judging;
  const { root, name, offset, opacity } = utility;
  const { section, otherSections } = familyOf(root);
  const names = namesFor(theme, root);
  const family = name.split('-')[0];
  const isOfFamily = names.some((each) => each === family || each.startsWith(`${family}-`));
  const meant = meantColor(name, names);
  const advice = judging.adviceFor(name);
  const saysColor =
    isOfFamily || /-\d{2,3}$/.test(name) || isBuiltInColor(family) || hintsAtColor(name) || leansToColor(name);
  if (!saysColor && (NO_COLOR_WORD.test(name) || (IS_AMBIGUOUS.test(root) && !meant && !advice && !opacity)))
    return OTHER;
  // A plugin does not bring back what a theme left out of Tailwind's palette.
  const isOfPalette = /^(?:black|white)$/.test(name) || (HUES.includes(family) && (isOfFamily || /-\d+0$/.test(name)));
  const mayAdd = ({ stem }: ThemeGap): boolean =>
    stem === undefined ? !isOfPalette : !stem || name === stem || name.startsWith(`${stem}-`);
  const gap = ['colors', section, ...(isOfFamily ? [] : otherSections)]
    .flatMap((each) => theme.gaps.get(each) ?? [])
    .find(mayAdd);
  if (gap) return { kind: 'unknown', cause: gap.cause };
  const at = offset + root.length + 1;
  return {
    kind: 'dead',
    fault: 'unknownColor',
    reason: `the theme has no color ${name}`,
    advice,
    meant: meant && !advice ? word.slice(0, at) + meant + word.slice(at + name.length) : undefined,
  };
}

export function judgeClass(word: string, judging: Judging): ClassVerdict {
  const { theme, own } = judging;
  const base = (variantsAndBase(word).at(-1) ?? '').replace(/^!|!$/g, '');
  if (own.classes.has(word) || own.classes.has(base)) return OTHER;
  const utility = parseUtility(word, theme.major === 3 ? theme.prefix : '');
  if (theme.major === 4 && theme.prefix && utility?.variants[0] !== theme.prefix) return OTHER;
  if (!utility) return withLostSpace(word, judging) ?? OTHER;
  const { root, name, opacity } = utility;
  if (/^[[(]/.test(name))
    return /^\[(?:#|(?:rgb|hsl|okl))/.test(name)
      ? (judgeVariants(word, utility, judging) ?? OTHER)
      : judgeArbitrary(word, utility, theme.major);
  const color = colorOf(theme, root, name);
  if (color) {
    // Tailwind 3 must be able to read a color's channels, or be told where the alpha goes.
    const takesOpacity =
      theme.major === 4 ||
      !/^(?:var|color-mix|(?:ok)?l(?:ab|ch))\(|^currentColor$/.test(color.value ?? '') ||
      color.value?.includes('<alpha-value>');
    if (opacity && !takesOpacity)
      return {
        kind: 'dead',
        fault: 'noOpacity',
        reason: `Tailwind 3 cannot give ${color.value} an opacity`,
        advice: 'put <alpha-value> in the color, or drop the opacity',
      };
    return judgeVariants(word, utility, judging) ?? { kind: 'color', utility, color };
  }
  if (own.stems.some((stem) => base.startsWith(stem))) return OTHER;
  if (theme.major === 4 && /^opacity-\d+$/.test(name))
    return {
      kind: 'dead',
      fault: 'opacityUtility',
      reason: `Tailwind 4 has no ${root}-opacity`,
      advice: `write the opacity behind the color, as in ${root}-black/${name.slice('opacity-'.length)}`,
    };
  const { others, otherSections } = familyOf(root);
  const isBareShade = /^(?:bg|text)$/.test(root) && /^(?:9?50|[1-9]00)$/.test(name);
  if (
    (others.test(name) && !isBareShade) ||
    name.startsWith('opacity-') ||
    otherSections.some((each) => theme.sections.get(each)?.has(name))
  )
    return OTHER;
  return withLostSpace(word, judging) ?? judgeMissing(word, utility, judging);
}

// The faults, colors and contrast of each theme in some token files.
import { type Color, color } from 'truehue';
import { auditContrast, type AuditedPair } from 'truehue/tokens';
import { createPageFinder } from '../../src/tokens/page-names.js';
import { counted, element, ratioText, styled } from './dom.js';
import { chip, paintedOver } from './swatches.js';
import type { WrittenColor } from './token-declarations.js';
import type { TokenFile } from './token-files.js';
import { readThemes, type TokenTheme } from './token-themes.js';

const MAX_SHOWN = 600;
const MAX_OPEN = 3;
const MAX_NAMED = 3;

/** What Chromium paints under a page that has no background. */
const CANVAS = { light: color('white'), dark: color('#121212') };

const firstFew = (names: readonly string[]): string =>
  [...names.slice(0, MAX_NAMED), ...(names.length > MAX_NAMED ? [`and ${names.length - MAX_NAMED} more`] : [])].join(
    '; ',
  );

function list<Item>(
  className: string,
  items: readonly Item[],
  contentOf: (item: Item) => (Node | string)[],
): HTMLElement {
  const rows = items.slice(0, MAX_SHOWN).map((item) => element('li', {}, ...contentOf(item)));
  const more = items.length > MAX_SHOWN ? [element('li', {}, `and ${items.length - MAX_SHOWN} more`)] : [];
  return element('ul', { className }, ...rows, ...more);
}

interface Pair extends AuditedPair {
  /** What a translucent background was measured on: the page's own color, or else the browser's. */
  readonly backdrop: { readonly name: string; readonly fill: Color };
}

/** The failing pairs come first. */
function audit({ colors, isDark }: TokenTheme): Pair[] {
  const pageUnder = createPageFinder(Object.keys(colors));
  const isOnDarkCanvas = isDark && !pageUnder('');
  const canvas = isOnDarkCanvas ? { name: 'a dark page', fill: CANVAS.dark } : { name: 'white', fill: CANVAS.light };
  try {
    const pairs = auditContrast(colors, undefined, isOnDarkCanvas ? { backdrop: canvas.fill } : {}).map((pair) => {
      const page = !isOnDarkCanvas && pageUnder(pair.background);
      return { ...pair, backdrop: page ? { name: page, fill: colors[page] } : canvas };
    });
    return pairs.sort((first, second) => +first.passes - +second.passes);
  } catch {
    return [];
  }
}

function pairRow({ text, background, backdrop, ratio, passes, repair }: Pair, { colors }: TokenTheme): Node[] {
  const specimen = styled(element('span', { className: 'chip pair' }), {
    background: paintedOver(colors[background], backdrop.fill).toCss(),
    color: colors[text].toCss(),
  });
  const place = colors[background].getAlpha() < 1 ? `${background}, over ${backdrop.name}` : background;
  const verdict = passes ? 'passes' : repair ? `fails; ${repair.toCss()} would pass` : 'fails';
  const result = element('b', { className: passes ? 'pass' : 'fault' }, `${ratioText(ratio)} ${verdict}`);
  return [specimen, element('span', {}, `${text} on ${place}: `, result)];
}

function themeParts(theme: TokenTheme, pairs: readonly Pair[]): HTMLElement[] {
  return [
    list('swatches', Object.entries(theme.colors), ([path, fill]) => [
      chip(fill),
      element('span', {}, path, ' ', element('code', {}, fill.toCss())),
    ]),
    element('h3', {}, 'Contrast'),
    pairs.length
      ? list('rows', pairs, (pair) => pairRow(pair, theme))
      : element('p', {}, 'No names such as x-foreground or on-x were found, so there is nothing to audit.'),
  ];
}

function tally(colors: number, faults: number, doubts: number, pairs: readonly AuditedPair[]): string {
  const failing = pairs.filter(({ passes }) => !passes).length;
  const counts = [counted(colors, 'color'), counted(faults, 'fault'), ...(doubts ? [`${doubts} in doubt`] : [])];
  return [...counts, ...(failing ? [counted(failing, 'failing pair')] : [])].join(', ');
}

/** A file may have dozens of themes, so each is drawn when it is opened. */
function themeSection(theme: TokenTheme, pairs: readonly Pair[], open: boolean): HTMLElement {
  const { names, colors, faults, doubts } = theme;
  const summary = element(
    'summary',
    {},
    element('strong', {}, names.join(', ')),
    `: ${tally(Object.keys(colors).length, faults.length, doubts.length, pairs)}`,
  );
  const section = element('details', { open }, summary);
  const draw = (): void => section.append(element('div', { className: 'stack' }, ...themeParts(theme, pairs)));
  if (open) draw();
  else section.addEventListener('toggle', draw, { once: true });
  return section;
}

/** Each fault once, with its themes if it is not in all. */
function listFaults(themes: readonly TokenTheme[], kind: 'faults' | 'doubts'): string[] {
  const places = new Map<string, string[]>();
  for (const theme of themes)
    for (const fault of theme[kind]) places.set(fault, [...(places.get(fault) ?? []), theme.names[0]]);
  return [...places].map(([fault, names]) =>
    names.length < themes.length ? `${fault} (in ${firstFew(names)})` : fault,
  );
}

function remarkOn(elsewhere: readonly WrittenColor[]): string[] {
  if (!elsewhere.length) return [];
  const places = firstFew([...new Set(elsewhere.map(({ place }) => place))]);
  return [
    `In no theme, so checked for typos but not for contrast: ${counted(elsewhere.length, 'value')}, in ${places}`,
  ];
}

function doubtParts(doubts: readonly string[]): HTMLElement[] {
  const title = 'In doubt: these need a variable that only other rules set';
  const rows = list('warning rows', doubts, (doubt) => [doubt]);
  return doubts.length
    ? [element('details', { open: doubts.length <= MAX_OPEN }, element('summary', {}, title), rows)]
    : [];
}

/** DTCG's list of the files of each theme. */
const isResolver = ({ name }: TokenFile): boolean => name.endsWith('.resolver.json');

export function reportOn(files: readonly TokenFile[]): { summary: string; parts: HTMLElement[] } {
  const resolvers = files.every(isResolver) ? [] : files.filter(isResolver);
  const opened = files.filter((file) => !(file.content instanceof Error) && !resolvers.includes(file));
  const { themes, unread, elsewhere } = opened.length ? readThemes(opened) : { themes: [], unread: 0, elsewhere: [] };
  const remarks = [
    ...resolvers.map(({ name }) => `${name} is not followed: themes are told from the other files and their names`),
    ...remarkOn(elsewhere),
  ];
  const faults = [
    ...files.flatMap(({ content }) => (content instanceof Error ? content.message : [])),
    ...(unread ? [`There are too many themes: ${unread} more went unread`] : []),
    ...listFaults(themes, 'faults'),
    ...elsewhere.flatMap(({ fault, place, file }) => (fault ? `${fault} (in ${place}, of ${file})` : [])),
  ];
  const doubts = listFaults(themes, 'doubts');
  const audits = themes.map(audit);
  const names = new Set(themes.flatMap(({ colors }) => Object.keys(colors)));
  const sections =
    themes.length === 1
      ? themeParts(themes[0], audits[0])
      : themes.map((theme, at) => themeSection(theme, audits[at], themes.length <= MAX_OPEN));
  return {
    summary: `${tally(names.size, faults.length, doubts.length, audits.flat())}${themes.length > 1 ? `, in ${themes.length} themes` : ''}`,
    parts: [
      list('fault rows', faults, (fault) => [fault]),
      ...doubtParts(doubts),
      ...remarks.map((remark) => element('p', { className: 'remark' }, remark)),
      ...(names.size ? sections : []),
    ],
  };
}

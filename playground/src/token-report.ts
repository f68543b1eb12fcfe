// The faults, colors and contrast of each theme in some token files.
import type { Color } from 'truehue';
import { auditContrast, type AuditedPair } from 'truehue/tokens';
import { createPageFinder } from '../../src/tokens/page-names.js';
import { counted, element, ratioText, styled } from './dom.js';
import { chip } from './swatches.js';
import type { TokenFile } from './token-files.js';
import { readThemes, type TokenTheme } from './token-themes.js';

const MAX_SHOWN = 600;
const MAX_OPEN = 3;

type Colors = Readonly<Record<string, Color>>;

function list<Item>(
  className: string,
  items: readonly Item[],
  contentOf: (item: Item) => (Node | string)[],
): HTMLElement {
  const rows = items.slice(0, MAX_SHOWN).map((item) => element('li', {}, ...contentOf(item)));
  const more = items.length > MAX_SHOWN ? [element('li', {}, `and ${items.length - MAX_SHOWN} more`)] : [];
  return element('ul', { className }, ...rows, ...more);
}

/** The failing pairs come first. */
function audit(colors: Colors): AuditedPair[] {
  try {
    return auditContrast(colors).sort((first, second) => +first.passes - +second.passes);
  } catch {
    return [];
  }
}

/** A translucent background is drawn on what it was measured on: the color named `page`, or else white. */
function pairRow({ text, background, ratio, passes, repair }: AuditedPair, colors: Colors, page?: string): Node[] {
  const isTranslucent = colors[background].getAlpha() < 1;
  const ground = isTranslucent
    ? colors[background].over(page ? colors[page].over('white') : 'white')
    : colors[background];
  const specimen = styled(element('span', { className: 'chip pair' }), {
    background: ground.toCss(),
    color: colors[text].toCss(),
  });
  const place = isTranslucent ? `${background}, over ${page ?? 'white'}` : background;
  const verdict = passes ? 'passes' : repair ? `fails; ${repair.toCss()} would pass` : 'fails';
  const result = element('b', { className: passes ? 'pass' : 'fault' }, `${ratioText(ratio)} ${verdict}`);
  return [specimen, element('span', {}, `${text} on ${place}: `, result)];
}

function themeParts(colors: Colors, pairs: readonly AuditedPair[]): HTMLElement[] {
  const pageUnder = createPageFinder(Object.keys(colors));
  return [
    list('swatches', Object.entries(colors), ([path, fill]) => [
      chip(fill),
      element('span', {}, path, ' ', element('code', {}, fill.toCss())),
    ]),
    element('h3', {}, 'Contrast'),
    pairs.length
      ? list('rows', pairs, (pair) => pairRow(pair, colors, pageUnder(pair.background)))
      : element('p', {}, 'No names such as x-foreground or on-x were found, so there is nothing to audit.'),
  ];
}

function tally(colors: number, faults: number, pairs: readonly AuditedPair[]): string {
  const failing = pairs.filter(({ passes }) => !passes).length;
  const counts = [counted(colors, 'color'), counted(faults, 'fault')];
  return [...counts, ...(failing ? [counted(failing, 'failing pair')] : [])].join(', ');
}

/** A file may have dozens of themes, so each is drawn when it is opened. */
function themeSection({ name, colors, faults }: TokenTheme, pairs: readonly AuditedPair[], open: boolean): HTMLElement {
  const summary = element(
    'summary',
    {},
    element('strong', {}, name),
    `: ${tally(Object.keys(colors).length, faults.length, pairs)}`,
  );
  const section = element('details', { open }, summary);
  const draw = (): void => section.append(element('div', { className: 'stack' }, ...themeParts(colors, pairs)));
  if (open) draw();
  else section.addEventListener('toggle', draw, { once: true });
  return section;
}

/** Each fault once, with its themes if it is not in all. */
function listFaults(themes: readonly TokenTheme[]): string[] {
  const places = new Map<string, string[]>();
  for (const { name, faults } of themes)
    for (const fault of new Set(faults)) places.set(fault, [...(places.get(fault) ?? []), name]);
  return [...places].map(([fault, names]) =>
    names.length < themes.length ? `${fault} (in ${names.join('; ')})` : fault,
  );
}

export function reportOn(files: readonly TokenFile[]): { summary: string; parts: HTMLElement[] } {
  const opened = files.filter(({ content }) => !(content instanceof Error));
  const { themes, unread } = opened.length ? readThemes(opened) : { themes: [], unread: 0 };
  const faults = [
    ...files.flatMap(({ content }) => (content instanceof Error ? content.message : [])),
    ...(unread ? [`There are too many themes: ${unread} more went unread`] : []),
    ...listFaults(themes),
  ];
  const audits = themes.map(({ colors }) => audit(colors));
  const names = new Set(themes.flatMap(({ colors }) => Object.keys(colors)));
  const sections =
    themes.length === 1
      ? themeParts(themes[0].colors, audits[0])
      : themes.map((theme, at) => themeSection(theme, audits[at], themes.length <= MAX_OPEN));
  return {
    summary: `${tally(names.size, faults.length, audits.flat())}${themes.length > 1 ? `, in ${themes.length} themes` : ''}`,
    parts: [list('fault rows', faults, (fault) => [fault]), ...(names.size ? sections : [])],
  };
}

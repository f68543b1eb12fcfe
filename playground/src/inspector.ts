import { type Color, type ColorParseError, tryColor } from 'truehue';
import { describeColor, nearestName } from 'truehue/palette';
import { toNotation } from 'truehue/spaces';
import { button, byId, copy, element, styled } from './dom.js';
import { state, update, watch } from './state.js';

const EXAMPLES = [
  '#00ffaa',
  'Light Blue',
  'color-mix(in oklch, teal, gold)',
  'color(display-p3 1 0.2 0.5)',
  /* eslint-disable truehue/valid-color -- These two show what a refusal looks like. */
  'oklch(70 0.15 180)',
  'rebecapurple',
  /* eslint-enable truehue/valid-color */
];
const FORMATS = ['hex', 'rgb', 'hsl', 'hwb', 'oklch', 'oklab', 'lch', 'lab'] as const;
const SPACES = [
  'display-p3',
  'srgb',
  'srgb-linear',
  'display-p3-linear',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d50',
  'xyz-d65',
] as const;
const GAMUTS = [
  ['srgb', 'Inside sRGB'],
  ['display-p3', 'Outside sRGB, inside Display P3'],
  ['rec2020', 'Outside Display P3, inside Rec. 2020'],
] as const;

function suggestionButton(suggestion: string): HTMLElement {
  const use = (): void => {
    update('color', suggestion);
    document.querySelector<HTMLElement>('[name=color]')?.focus();
  };
  return element('p', {}, 'Did you mean ', button(element('code', {}, suggestion), use), ' ?');
}

/** The input, with the place of its fault marked. */
function marked(input: string, { offset, code }: ColorParseError): (Node | string)[] {
  const length =
    code === 'INVALID_HEX' && offset ? 1 : (/^[^\s(),/]*/.exec(input.slice(offset)) as string[])[0].length || 1;
  return [
    input.slice(Math.max(0, offset - 80), offset),
    element('mark', {}, input.slice(offset, offset + Math.min(length, 80)) || ' '),
    input.slice(offset + length, offset + length + 80),
  ];
}

function swatch(value: Color): HTMLElement {
  const { family, temperature } = describeColor(value);
  const gamut = GAMUTS.find(([space]) => value.inGamut(space))?.[1] ?? 'Outside Rec. 2020';
  const name = value.toName() ?? `near ${nearestName(value)}`;
  const paint = styled(element('div', { className: 'swatch', role: 'img', ariaLabel: `A ${temperature} ${family}` }), {
    '--paint': value.toCss(),
  });
  return element(
    'figure',
    { className: 'card' },
    paint,
    element('figcaption', {}, element('strong', {}, name), element('span', { id: 'gamut' }, gamut)),
  );
}

function refusal(input: string, error: ColorParseError): HTMLElement {
  const parts = [
    element('p', { className: 'source' }, ...marked(input, error)),
    element('p', { className: 'fault' }, error.reason),
  ];
  return element(
    'div',
    { className: 'panel refusal' },
    element('h3', {}, error.code),
    ...parts,
    error.suggestion ? suggestionButton(error.suggestion) : '',
  );
}

function formatRows(value: Color): HTMLElement[] {
  const spellings = [
    ...FORMATS.map((format) => [format, value.toCss({ format })]),
    ...(['hsv', 'cmyk'] as const).map((format) => [format, toNotation(value, format)]),
    ...SPACES.map((format) => [format, value.toCss({ format })]),
  ];
  return spellings.map(([label, text]) => {
    const copyButton = button(
      'Copy',
      function () {
        void copy(text, this);
      },
      `Copy ${label}`,
    );
    return element('div', {}, element('dt', {}, label), element('dd', {}, element('code', {}, text), copyButton));
  });
}

/** Mode 'strict' gives the compiler's verdict in the compiler's words, so no compiler need be loaded. */
function compilerVerdict(input: string, isColor: boolean): HTMLElement[] {
  const result = tryColor(input, { mode: 'strict' });
  const literal = element('span', { className: result.ok ? '' : 'squiggle' }, JSON.stringify(input.slice(0, 200)));
  const call = element('p', { className: 'source' }, 'color(', literal, ')');
  if (result.ok) return [call, element('p', { className: 'pass' }, 'Compiles.')];
  const { reason, suggestion } = result.error;
  return [
    call,
    element('p', { className: 'fault' }, `Does not compile: ${reason}`),
    ...(isColor && suggestion ? [suggestionButton(suggestion)] : []),
  ];
}

export function startInspector(): void {
  byId('examples').append(
    ...EXAMPLES.map((example) => button(element('code', {}, example), () => update('color', example))),
  );
  watch(['color'], () => {
    const result = tryColor(state.color);
    byId('verdict').replaceChildren(result.ok ? swatch(result.value) : refusal(state.color, result.error));
    byId('formats').replaceChildren(...(result.ok ? formatRows(result.value) : []));
    byId('compiler').replaceChildren(...compilerVerdict(state.color, result.ok));
  });
}

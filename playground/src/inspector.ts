import { type Color, tryColor } from 'truehue';
import { describeColor, nearestName } from 'truehue/palette';
import { toNotation } from 'truehue/spaces';
import { readColorField } from './color-field.js';
import { button, byId, copyButton, element, inputNamed, styled } from './dom.js';
import { state, update, watch } from './state.js';
import { chip } from './swatches.js';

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

function swatch(value: Color): HTMLElement {
  const { family, temperature } = describeColor(value);
  const gamut = GAMUTS.find(([space]) => value.inGamut(space))?.[1] ?? 'Outside Rec. 2020';
  const name = value.toName() ?? `near ${nearestName(value.toGamut('srgb', { gamut: 'clip' }))}`;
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

/** More than a format's rounding, in OKLab. */
const TOLERANCE = 0.004;

/** Near black, OKLab parts colors that a screen paints alike. */
const looksAlike = (value: Color, converted: Color): boolean =>
  converted.equals(value, TOLERANCE) || (value.inGamut() && converted.toHex() === value.toHex());

function formatRows(value: Color): HTMLElement[] {
  const spellings = [
    ...FORMATS.map((format) => [format, value.toCss({ format })]),
    ...(['hsv', 'cmyk'] as const).map((format) => [format, toNotation(value, format)]),
    ...SPACES.map((format) => [format, value.toCss({ format })]),
  ];
  return spellings.map(([label, text]) => {
    const converted = tryColor(text);
    const differs = converted.ok && !looksAlike(value, converted.value);
    const note = differs
      ? [chip(converted.value), element('span', { className: 'remark' }, 'differs from the swatch')]
      : [];
    const copier = copyButton('Copy', () => text, `Copy ${label}`);
    return element('div', {}, element('dt', {}, label), element('dd', {}, element('code', {}, text), ...note, copier));
  });
}

/** Mode 'strict' gives the compiler's verdict in the compiler's words, so no compiler need be loaded. */
function compilerVerdict(input: string): HTMLElement[] {
  const result = tryColor(input, { mode: 'strict' });
  const literal = element('span', { className: result.ok ? '' : 'squiggle' }, JSON.stringify(input.slice(0, 200)));
  const call = element('p', { className: 'source' }, 'color(', literal, ')');
  if (result.ok) return [call, element('p', { className: 'pass' }, 'Compiles.')];
  const { reason, suggestion } = result.error;
  return [
    call,
    element('p', { className: 'fault' }, `Does not compile: ${reason}`),
    ...(suggestion ? [element('p', {}, 'This does: ', element('code', {}, suggestion))] : []),
  ];
}

export function startInspector(): void {
  byId('examples').append(
    ...EXAMPLES.map((example) => button(element('code', {}, example), () => update('color', example))),
  );
  watch(['color'], () => {
    const value = readColorField(inputNamed('color'));
    byId('swatch').replaceChildren(...(value ? [swatch(value)] : []));
    byId('formats').replaceChildren(...(value ? formatRows(value) : []));
    byId('compiler').replaceChildren(...compilerVerdict(state.color));
  });
}

import { expect, test } from 'vitest';
import { faults, read } from './outcome.js';

const modified = (value: string, modify: unknown) => ({
  value,
  type: 'color',
  $extensions: { 'studio.tokens': { modify } },
});

test('a mix does not premultiply', () => {
  expect(read({ a: modified('#ff0000', { type: 'mix', space: 'srgb', value: 0.2, color: '#0000ff00' }) })).toEqual({
    a: '#cc0033cc',
  });
});

test('a modifier, or any part of it, may be an alias', () => {
  const other = (value: unknown) => ({ value, type: 'other' });
  expect(
    read({
      ...{
        lighter: other({ type: 'lighten', value: '0.2', space: 'srgb' }),
        kind: other('lighten'),
        in: other('srgb'),
      },
      a: modified('#000', '{lighter}'),
      b: modified('#000', { type: '{kind}', value: '0.2', space: '{in}' }),
      c: modified('#000', '{gone}'),
      d: modified('#000', '{kind}'),
    }),
  ).toEqual({ a: '#333333', b: '#333333', faults: faults('c: the alias {gone}', 'd: expected a modifier') });
});

test("an alias may leave out its set's name", () => {
  expect(read({ core: { red: { value: 'red' } }, ui: { ink: { value: '{red}' } } })).toMatchObject({
    'ui.ink': '#ff0000',
  });
  const core = { red: { $value: 'red' }, gap: { $type: 'spacing', $value: '4' } };
  expect(read({ core, ui: { ink: { $value: '{red}' } } })).toMatchObject({ 'ui.ink': '#ff0000' });
});

test.each([
  [{ value: '#000', alpha: 0.5 }, '#00000080'],
  [{ value: '#000', alpha: 0 }, '#00000000'],
  [{ value: '#000', alpha: '50%' }, '#00000080'],
  [{ value: '#000', alpha: '{half}' }, '#00000080'],
  [{ value: '#000', alpha: null }, '#000000'],
  [{ value: '{veil}', alpha: '0.5' }, '#ff000080'],
  [{ $value: '{veil}', $type: 'color', alpha: 1 }, '#ff0000'],
  [{ ...modified('#000', { type: 'lighten', value: 0.2, space: 'srgb' }), alpha: 0.5 }, '#33333380'],
  [{ value: '#0004', alpha: 0.5, original: {}, path: ['a'] }, '#00000044'],
])('the alpha beside a value replaces its own, for aliases too: %j', (a, hex) => {
  expect(read({ b: { value: '{a}' }, a, veil: { value: '#f003' }, half: { value: 0.5 } })).toEqual({
    a: hex,
    b: hex,
    veil: '#ff000033',
  });
});

test.each([50, -1, 'half', true])('an alpha of %j is a fault, but only beside a color', (alpha) => {
  expect(read({ a: { value: '#000', alpha }, gap: { value: '4px', alpha } })).toEqual({
    faults: faults('a: alpha must be'),
  });
});

const SLASHED = { red: { value: '#f00' }, gap: { value: '4px' }, half: { value: 0.5 } };

test.each([
  '{red}/50',
  { value: '{red} / 50%' },
  { value: '{red}/{half}' },
  { $value: '{red}/0.5' },
  { value: '{red}/50', type: 'color' },
])('an opacity after an alias and a slash is a fault: %j', (a) => {
  expect(read({ ...SLASHED, a })).toEqual({
    red: '#ff0000',
    faults: ['a: an opacity cannot follow the alias {red} after a slash: write it as in rgba({red}, 0.5)'],
  });
});

test.each([
  { value: '{gap}/2' },
  { value: '0 0 {gap} {red}/50' },
  { value: '{red}/50 0 0 {gap}' },
  { value: '1px solid {red}' },
  { value: { color: '{red}/50', blur: '{gap}' } },
  { value: '{red}/50', type: 'other' },
])('a slash in what is no color is passed over: %j', (a) => {
  expect(read({ ...SLASHED, a })).toEqual({ red: '#ff0000' });
});

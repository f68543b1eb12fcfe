import { expect, test } from 'vitest';
import { parseColor } from '../../src/index.js';
import { auditContrast, readTokens } from '../../src/tokens/index.js';

test('finds pairs by the usual namings, and says by which', () => {
  const names = [
    '--background',
    '--foreground',
    '--card',
    '--card-foreground',
    'sys.onPrimary',
    'sys.primary',
    'base-100',
    'base-content',
    'button.text',
    'button.bg',
    'lone-foreground',
  ];
  const { colors } = readTokens(Object.fromEntries(names.map((name) => [name, '#fff'])));
  expect(auditContrast(colors).map(({ text, background, naming }) => [text, background, naming])).toEqual([
    ['--foreground', '--background', 'x-foreground'],
    ['--card-foreground', '--card', 'x-foreground'],
    ['sys.onPrimary', 'sys.primary', 'on-x'],
    ['base-content', 'base-100', 'x-content'],
    ['button.text', 'button.bg', 'x-text'],
  ]);
});

const { colors } = readTokens({ background: 'black', ink: '#999', paper: 'white', veil: '#fff1', gray: '#777' });

test('gives the ratio, the verdict and a repair', () => {
  const [failing, overPage] = auditContrast(colors, [
    ['ink', 'paper'],
    ['ink', 'veil'],
  ]);
  expect([failing.ratio.toFixed(2), failing.passes, failing.repair?.toHex(), overPage.passes]).toEqual([
    '2.85',
    false,
    '#767676',
    true,
  ]);
  expect(auditContrast(colors, [['ink', 'gray']], { level: 'AAA' })).toMatchObject([
    { required: 7, passes: false, repair: undefined },
  ]);
});

test('never passes for want of pairs', () => {
  expect(() => auditContrast(colors)).toThrow('pass the pairs');
  expect(() => auditContrast(colors, [['inc', 'paper']])).toThrow("there is no color named 'inc'. Did you mean ink?");
  expect(() => auditContrast(colors, { level: 'AAA' } as never)).toThrow('options come third');
});

test.each(['--acme-', '--acme-color-', 'acme.dark.'])(
  'under the prefix %s, a translucent color lies on the page',
  (prefix) => {
    const named = { background: '#111', chip: '#ffffff20', 'chip-foreground': '#333' };
    const colors = Object.entries(named).map(([name, text]) => [prefix + name, parseColor(text)]);
    expect(auditContrast(Object.fromEntries(colors))[0].ratio).toBeCloseTo(1.06, 1);
  },
);

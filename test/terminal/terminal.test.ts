import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { scale } from '../../src/palette/index.js';
import { colorSupport, gradient, style } from '../../src/terminal/index.js';
import type { Color } from '../../src/index.js';
import { namedColors } from '../../src/palette/index.js';

const shown = (text: string) => text.replaceAll('\u001b', '^');

test.each([
  [{ COLORTERM: 'truecolor' }, true, 'truecolor'],
  [{ TERM: 'xterm-256color' }, true, '256'],
  [{ TERM: 'xterm' }, true, '16'],
  [{ TERM: 'dumb' }, true, 'none'],
  [{ COLORTERM: 'truecolor' }, false, 'none'],
  [{ COLORTERM: 'truecolor', NO_COLOR: '1' }, true, 'none'],
  [{ TERM: 'xterm', NO_COLOR: '' }, true, '16'],
  [{ FORCE_COLOR: '' }, false, '16'],
  [{ FORCE_COLOR: '2', NO_COLOR: '1' }, false, '256'],
  [{ FORCE_COLOR: '3' }, false, 'truecolor'],
  [{ FORCE_COLOR: '0', COLORTERM: 'truecolor' }, true, 'none'],
])('%j on a terminal: %s gives %s', (env, isTTY, support) => {
  expect(colorSupport({ env, stream: { isTTY } })).toBe(support);
});

test.each([
  ['truecolor', '^[1;48;2;0;0;128;38;2;255;0;0mhi^[22;49;39m'],
  ['256', '^[1;48;5;18;38;5;196mhi^[22;49;39m'],
  ['16', '^[1;44;91mhi^[22;49;39m'],
  ['none', 'hi'],
] as const)('degrades to %s', (support, expected) => {
  expect(shown(style('hi', { color: 'red', background: 'navy', bold: true, support }))).toBe(expected);
});

test('styles end at each line, and alpha is painted on what lies behind', () => {
  expect(shown(style('a\r\nb\n', { underline: true, support: '16' }))).toBe('^[4ma^[24m\r\n^[4mb^[24m\n');
  expect(style('a', { color: '#ffffff33', support: 'truecolor' })).toContain('51;51;51');
  expect(style('', { color: 'red', support: '16' })).toBe('');
});

test.each(['truecolor', 'none'] as const)('text stays text with %s', (support) => {
  const hostile = 'a\u001b]0;title\u0007\u009b2J\rb\u202e';
  for (const output of [style(hostile, { color: 'red', support }), gradient(hostile, ['red', 'blue'], { support })]) {
    expect(stripVTControlCharacters(output)).toBe('a\ufffd]0;title\ufffd\ufffd2J\ufffdb\ufffd');
  }
});

test('a gradient steps by grapheme, and skips spaces', () => {
  const output = gradient('👨‍👩‍👧 e\u0301🇳🇴', scale(['#000', '#f00'], { space: 'rgb' }), { support: 'truecolor' });
  expect(shown(output)).toBe('^[38;2;0;0;0m👨‍👩‍👧 ^[38;2;128;0;0me\u0301^[38;2;255;0;0m🇳🇴^[39m');
});

test('long text keeps its graphemes whole', () => {
  const output = gradient('a👨‍👩‍👧🇳🇴'.repeat(400), ['red', 'blue'], { support: 'truecolor' });
  const pieces = output.split('\u001b').map((piece) => piece.replace(/^\[[\d;]*m/, ''));
  expect(pieces.filter((piece) => piece.replace(/a|👨‍👩‍👧|🇳🇴/gu, ''))).toEqual([]);
});

test('among sixteen colors, a colorful one keeps its hue', () => {
  const codeOf = (color: Color) => Number(/\d+/.exec(style('x', { color, support: '16' }))![0]) % 10;
  const named = namedColors();
  expect([named.seagreen, named.darkgreen, named.teal, named.steelblue].map(codeOf)).toEqual([2, 2, 6, 4]);
  expect(Object.values(named).filter((each) => each.getChroma() > 0.04 && [0, 7].includes(codeOf(each)))).toEqual([]);
});

test.each([
  [{ TERM: 'wezterm' }, 'truecolor'],
  [{ FORCE_COLOR: 'true', COLORTERM: 'truecolor' }, 'truecolor'],
  [{ FORCE_COLOR: 'true', TERM: 'dumb' }, '16'],
  [{ FORCE_COLOR: '4' }, '16'],
])('%j shows %s', (env, support) => {
  expect(colorSupport({ stream: { isTTY: true }, env })).toBe(support);
});

test('a very long grapheme stays one, and so do those around it', () => {
  const text = `ab${'e'.padEnd(200_000, '\u0301')}${'cd'.repeat(600)}`;
  const pieces = gradient(text, ['red', 'blue'], { support: 'truecolor' })
    .split('\u001b')
    .slice(1)
    .map((piece) => piece.slice(piece.indexOf('m') + 1));
  expect(pieces.join('')).toBe(text);
  expect(pieces.filter((piece) => piece.startsWith('\u0301'))).toEqual([]);
});

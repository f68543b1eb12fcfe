import { describe, expect, test } from 'vitest';
import { contrast, ensureContrast } from '../../src/index.js';
import { only, testWording } from '../support/marks.js';

// prettier-ignore
describe('text whose alpha is too low', () => testWording([
  ["<p style={{ color: '«#0000004d»', background: 'white' }} />", "the contrast is 2.12:1, and AA needs 4.5:1; the text's alpha is too low, and #0000008a would pass", '#0000008a'],
], only('readable')));

test.each([
  ['#0000004d', 'white'],
  ['#3b82f633', 'white'],
  ['#ffffff1a', 'navy'],
] as const)('the error of ensureContrast for %s on %s gives a color that passes', (text, background) => {
  const thrown = (): unknown => ensureContrast(text, background, 4.5);
  expect(thrown).toThrow(/at the text's alpha: the best is [\d.]+; #\w{8} would pass$/);
  expect(thrown).toThrow(expect.toSatisfy(({ message }) => contrast(/#\w+/.exec(message)![0], background) >= 4.5));
});

test('alpha is not blamed where opaque text fails too', () => {
  expect(() => ensureContrast('#0000004d', '#777', 7)).toThrow('cannot be met on this background');
});

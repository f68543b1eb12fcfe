import { expect, test } from 'vitest';
import { fromCoords, tryColor } from '../../../src/index.js';
import { distance } from '../../support/colors.js';
import { rows } from '../../support/rows.js';

test("mode 'css' gives Chromium's verdict on every row", () => {
  expect(rows.filter(({ input, valid }) => tryColor(input, { mode: 'css' }).ok !== valid)).toEqual([]);
});

test.each(['css', 'lenient'] as const)("mode '%s' gives Chromium's value on every row", (mode) => {
  const wrong = rows.filter(({ input, xyz, alpha }) => {
    if (!xyz) return false;
    const result = tryColor(input, { mode });
    return (
      !result.ok ||
      distance(result.value, fromCoords('xyz', xyz)) > 0.004 ||
      Math.abs(result.value.getAlpha() - alpha!) > 0.005
    );
  });
  expect(wrong).toEqual([]);
});

test("mode 'strict' accepts the literals, and nothing that a browser refuses", () => {
  const wrong = rows.filter(({ input, literal, valid }) => {
    const { ok } = tryColor(input, { mode: 'strict' });
    return ok !== (literal ?? (ok && valid));
  });
  expect(wrong).toEqual([]);
});

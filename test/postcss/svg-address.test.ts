import postcss from 'postcss';
import { expect, test } from 'vitest';
import truehue from '../../src/postcss/index.js';

const ADDRESS = `url("data:image/svg+xml,<svg fill='#06c'></svg>")`;

test('a # that cuts off an image is reported, unless something may escape it', () => {
  const css = `a { mask: ${ADDRESS}; $icon: ${ADDRESS}; background: escape-svg(${ADDRESS}) }`;
  const warnings = postcss([truehue()]).process(css, { from: undefined }).warnings();
  expect(warnings.map(({ text, column }) => [text, column])).toEqual([
    ['a # ends a data: URL, so this image is not drawn; write %2306c', css.indexOf('#') + 1],
  ]);
});

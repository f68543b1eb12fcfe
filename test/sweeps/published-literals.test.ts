import postcss from 'postcss';
import valueParser from 'postcss-value-parser';
import { expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { compileLiterals } from '../support/compiler.js';
import { publishedCss } from '../support/published-css.js';

function colorLiterals(sheets: string[]) {
  const found = new Set<string>();
  for (const sheet of sheets) {
    postcss.parse(sheet).walkDecls(({ value }) => {
      valueParser(value).walk((node) => {
        const text = valueParser.stringify(node);
        if (/^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\()/i.test(text) && !/var\(|currentcolor/i.test(text))
          found.add(text);
        return node.value !== 'url';
      });
    });
  }
  return [...found];
}

test.each(publishedCss)("every color literal in $project's CSS parses and compiles", ({ sheets }) => {
  const texts = colorLiterals(sheets);
  expect(texts.length).toBeGreaterThan(100);
  expect(texts.filter((text) => !tryColor(text, { mode: 'strict' }).ok)).toEqual([]);
  expect(compileLiterals(texts).filter(Boolean)).toEqual([]);
});

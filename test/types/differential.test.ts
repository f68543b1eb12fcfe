import { expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { compileLiterals, disagreements, errorsByLine, literal } from '../support/compiler.js';
import { anyText, mutated, pageText, sample, usual } from '../support/generate.js';
import { scale } from '../support/effort.js';
import { rows } from '../support/rows.js';
import { pageFailure } from '../../src/core/page-reader/scan.js';

const seed = Number(process.env.SEED ?? 1);

const differences = (texts: string[]) => disagreements(texts, compileLiterals(texts), tryColor);

test("on Chromium's rows the compiler gives the runtime's verdict, in its words", () => {
  const taken = rows.filter((_, index) => scale > 1 || index % 4 === 0);
  const texts = taken.map(({ input }) => input);
  const errors = compileLiterals(texts);
  expect(disagreements(texts, errors, tryColor)).toEqual([]);
  expect(taken.filter(({ literal }, index) => literal !== null && literal === !!errors[index])).toEqual([]);
});

test('on generated and mutated strings too', () => {
  expect(differences([...sample(anyText, 160 * scale, seed), ...sample(mutated(anyText), 240 * scale, seed)])).toEqual(
    [],
  );
});

test('at the edges of numbers and ranges too', () => {
  // prettier-ignore
  const numbers = [
    '255', '255.0', '0255', '255.000000000001', '255.0000000000009', '255.00000000000000000001', '254.99999999999999999999', '256',
    '2.55e2', '2.56E+2', '25500e-2', '25501e-02', '.255e3', '0.0000255e7', '1e400', '1e-400', '0e999', '-0', '-0.0e5', '-1e-400', '-1e-12',
    '-.001', '+.5', '1.', '.', '', '+', '-', '1e', '1e+', 'e1', '1e1.5', '0x1f', '0b1', '1_0', '1n', '--1', '+-1', 'Infinity', 'NaN', '1.2.3',
    '100%', '100.01%', '1e2%', '-1%', '%', '1%%', '1grad', '1RAD', '1e1turn', 'grad', '1gradrad', `${'0'.repeat(300)}1`, '9'.repeat(300), `0.${'0'.repeat(200)}1e201`,
  ];
  const texts = numbers.flatMap((number) => [
    `rgb(${number} 0 0)`,
    `rgb(0, 0, ${number})`,
    `lch(0 ${number} ${number})`,
    `hsl(${number}, 0%, 0%, ${number})`,
    `lab(0 ${number} 0 / ${number})`,
  ]);
  expect(differences(texts)).toEqual([]);
});

test('at the limits too, with a sentence and never "excessively deep"', () => {
  const texts = [4096, 4097, 20000].flatMap((length) => [
    'red'.padEnd(length),
    'red'.padStart(length, ' \n\t'),
    `rgb(${'0'.repeat(length - 9)} 0 0)`,
    `rgb(0.${'1'.repeat(length - 11)} 0 0)`,
    `rgb(${'1'.repeat(length - 5)}x`,
    '#'.padEnd(length, 'f'),
    'x'.repeat(length),
    'é'.repeat(length),
    ''.padEnd(length, '()'),
    ''.padEnd(length, '('),
    ''.padEnd(length, ')'),
  ]);
  expect(differences([...texts, '('.repeat(32), '('.repeat(33)])).toEqual([]);
});

test('the deepest and the longest colors compile', () => {
  const nest = (opening: string, core: string, closing: string, depth: number) =>
    opening.repeat(depth) + core + closing.repeat(depth);
  const texts = [
    nest('color-mix(in oklch, ', 'red', ' 90%, blue)', 32),
    nest('oklch(from ', 'red', ' calc(l * 0.99) c h)', 31),
    `rgb(calc(${nest('(1 + ', '1', ')', 30)}) 0 0)`,
    `rgb(min(${'1,'.repeat(2040)}1) 0 0)`,
    `rgb(calc(${'1*'.repeat(2040)}1) 0 0)`,
  ];
  expect(compileLiterals(texts)).toEqual(texts.map(() => ''));
  expect(texts.filter((text) => !tryColor(text, { mode: 'strict' }).ok)).toEqual([]);
});

test('units multiply and cancel alike in both', () => {
  const operands = ['2', '2%', '2deg', '(1 / 2%)', '(1% / 2turn)', 'sign(2%)', '2px'];
  const products = operands.flatMap((first) =>
    operands.flatMap((second) => [`${first} * ${second}`, `${first}/${second}`, `${first} / ${second} * 1%`]),
  );
  expect(
    differences(products.flatMap((product) => [`lch(calc(${product}) 0 0)`, `lch(0 0 calc(${product}))`])),
  ).toEqual([]);
});

const readForPage = (text: string) => {
  const error = pageFailure(text, 'strict');
  return error ? { ok: false as const, error } : { ok: true as const };
};
const pageDifferences = (texts: string[]) =>
  disagreements(
    texts,
    errorsByLine(
      "import { cssColor } from 'truehue';",
      texts.map((text) => `cssColor(${literal(text)});`),
    ),
    readForPage,
  );

test('on page colors too', () => {
  const texts = [...sample(pageText, 200 * scale, seed), ...sample(mutated(pageText), 280 * scale, seed)];
  expect(pageDifferences(texts)).toEqual([]);
  expect(differences(texts.slice(0, 80 * scale))).toEqual([]);
});

test('the short cuts for usual spellings never accept what the reader refuses', () => {
  const texts = (kind: typeof anyText) => [
    ...sample(usual(kind), 100 * scale, seed),
    ...sample(mutated(usual(kind)), 100 * scale, seed),
  ];
  expect(differences(texts(anyText))).toEqual([]);
  expect(pageDifferences(texts(pageText))).toEqual([]);
});

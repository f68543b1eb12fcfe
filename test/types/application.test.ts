import { expect, test } from 'vitest';
import { tryColor } from '../../src/index.js';
import { errorsByLine } from '../support/compiler.js';
import { COMPILES, HEADER, REFUSED } from '../support/snippets.js';

const compile = (snippets: string[]) =>
  errorsByLine(
    HEADER,
    snippets.map((code) => `{ ${code} }`),
  );

test('correct application code compiles', () => {
  expect(compile(COMPILES).flatMap((error, index) => (error ? [[COMPILES[index], error]] : []))).toEqual([]);
});

test('each misuse gets one short sentence, and never the list of names', () => {
  const errors = compile(REFUSED.map(([code]) => code));
  const wrong = REFUSED.flatMap(([code, words], index) => {
    const error = errors[index];
    return error.includes(words) && !/antiquewhite|overload|\.\.\. \d+ more/.test(error) ? [] : [[code, error]];
  });
  expect(wrong).toEqual([]);
});

test('both forms of parseColor name a wrong option', () => {
  const [mode, key] = compile(["parseColor(text, { mode: 'strcit' });", "parseColor(text, { mod: 'strict' });"]);
  expect(mode).toContain('strcit');
  expect(key).toContain("Did you mean to write 'mode'?");
});

test('channel literals get the verdict and the words of the run time', () => {
  const numbers = [-1, -0.001, 0, 0.5, 1, 1.5, 100, 255, 255.5, 1e-7, 1e21];
  const inputs = numbers.flatMap((number) => [
    [number, 0, 0],
    [0, 0, 0, number],
    { r: 0, g: 0, b: number },
    { h: number, s: number, l: 0 },
    { h: 0, s: 0, l: number },
    { l: number, c: 0, h: 0 },
    { l: 0, c: number, h: 0, a: number },
  ]);
  const errors = compile(inputs.map((input) => `color(${JSON.stringify(input)});`));
  expect(errors.map((error) => /"([^"]*)" & Refused/.exec(error)?.[1] ?? error)).toEqual(
    inputs
      .map((input) => tryColor(input))
      .map((result) => (result.ok || result.error.code === 'AMBIGUOUS' ? '' : result.error.reason)),
  );
});

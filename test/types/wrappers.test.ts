import { expect, test } from 'vitest';
import { errorsByLine } from '../support/compiler.js';

const HEADER = `import { color, darken, parseColor, type Color, type ColorInput, type ColorLike, type ValidColor } from 'truehue';
  declare const stored: string | null;`;

const CASES = [
  ['<T extends string>(props: { tint: T & ValidColor<T> }) => color(props.tint);', /^$/],
  ["<T extends string>(tint?: ValidColor<T>) => darken(tint ?? '#f00', 0.1);", /^$/],
  ["<T extends string | undefined>(tint: ValidColor<T>) => color(tint ?? 'red');", /^$/],
  ['<T extends string>(tint: ValidColor<T> | Color) => color(tint);', /^$/],
  ["<T extends ColorLike>(tint?: T) => color(tint ?? 'red');", /^$/],
  ["parseColor(stored, { fallback: '#0af' });", /^$/],
  ["parseColor(stored, { fallback: 'tael' });", /'tael' is not a color name/],
  ["<T extends string>(tint?: ValidColor<T>) => color(tint ?? '#f0');", /not assignable/],
  ['<T extends string>(tint?: ValidColor<T>) => color(tint);', /a default if it is optional/],
  ['<T extends string>(tint: T) => color(tint);', /type it as ValidColor<T>/],
  ['(tint: ColorInput) => color(tint);', /use parseColor, or write <const T extends ColorInput>/],
  ['(tint: Color | `#${string}`) => color(tint);', /^(?!.*CssColor).*use parseColor/],
  ["['#f00', '#0f0'].map((tint) => color(tint));", /checked: add as const/],
  ["darken('#ggg', 0.1);", /^Argument.*'g' is not a hex digit/],
] as const;

test('a function around color() compiles, or is told what to write', () => {
  const errors = errorsByLine(
    HEADER,
    CASES.map(([code]) => code),
  );
  CASES.forEach(([code, expected], index) => expect(errors[index], code).toMatch(expected));
});

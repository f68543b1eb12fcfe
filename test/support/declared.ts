// A project with a declaration file, and what the compiler must say of code in it.
import { renderDeclarations } from '../../cli/src/engine/types-file/render.js';
import type { VariableForm } from '../../cli/src/engine/values/values.js';

export const DECLARATIONS = renderDeclarations(
  new Map<string, VariableForm>([
    ['--primary', 'color'],
    ['--größe', 'color'],
    ['--ink', 'channels'],
    ['--old', 'comma channels'],
    ['--mixed', 'unknown'],
    ...Array.from({ length: 1000 }, (_, step) => [`--step-${step}`, 'channels'] as const),
  ]),
  ['--color-*', '--chart-*-fill'],
);

export const HEADER = [
  "import { type CssColor, cssColor, cssColors, isCssColor, type ValidCssColor } from 'truehue';",
  'declare function paint<const Text extends string>(fill: ValidCssColor<Text>): void;',
  'declare const text: string, step: number, side: "primary" | "mixed", wrong: "primary" | "nope";',
].join(' ');

export const COMPILES = [
  "cssColor('var(--primary)')",
  "cssColor('var(--größe)')",
  "cssColor('var(--other, red)')",
  "cssColor('var(--primary, var(--other))')",
  "cssColor('hsl(var(--ink) / 50%)')",
  "cssColor('rgba(var(--old), 0.5)')",
  "cssColor('rgb(var(--ink) / min(0.5, var(--mixed)))')",
  "cssColor('rgba(var(--old), calc(1 / 2))')",
  "cssColor('RGB( FROM  VAR( --primary ) r g b)')",
  "cssColor('color-mix(in srgb, var(--primary) var(--mixed), light-dark(var(--primary), rgb(var(--ink))))')",
  "cssColor('var(--color-anything)')",
  "cssColor('hsl(var(--chart-2-fill))')",
  "cssColor('env(--other)')",
  'cssColor(`var(--${side})`)',
  'cssColor(`var(--${text})`)',
  'cssColor(`rgb(var(--step-${step}))`)',
  'if (isCssColor(text)) cssColor(text)',
  "cssColor(cssColor('var(--primary)'))",
  "cssColors({ a: 'var(--primary)', b: ['red', 'rgb(var(--ink))'] })",
  "paint('var(--primary)')",
  "const tints: CssColor[] = ['var(--other)', 'var(--ink)', `var(--${text})`, cssColor('var(--primary)')]",
  "const tint: CssColor = 'var(--primary)'; cssColor(tint)",
  `cssColor('color-mix(in srgb, ${'var(--primary), '.repeat(12)}red)')`,
];

export const REFUSED = [
  ["cssColor('var(--primry)')", 'did you mean --primary?'],
  ["cssColor('var(--Primary)')", '--Primary is not defined'],
  ["cssColor('var(--chart-2-line)')", '--chart-2-line is not defined'],
  ["cssColor('var(--other, var(--nope))')", '--nope is not defined'],
  ["cssColor('hsl(var(--primary))')", '--primary is a whole color'],
  ["cssColor('rgb(from red var( --primary ) g b)')", '--primary is a whole color'],
  ["cssColor('var(--ink)')", '--ink holds channels'],
  ["cssColor('rgb(from var(--ink) r g b)')", '--ink holds channels'],
  ["cssColor('rgb(calc(var(--ink)) 0 0)')", '--ink holds channels'],
  ["cssColor('hsl(var(--ink) 50% 50%)')", '--ink holds channels'],
  ["cssColor('hsl(var(--old), 50%, 50%)')", '--old holds channels'],
  ["cssColor('rgb(0 0 0 / var(--ink))')", '--ink holds channels'],
  ["cssColor('rgba(var(--ink), 0.5)')", '--ink holds channels with spaces'],
  ["cssColor('rgb(var(--old) / 50%)')", '--old holds channels with commas'],
  ["cssColor('var(--primary')", 'a closing bracket is missing'],
  ['cssColor(`var(--${wrong})`)', '--nope is not defined'],
  ["cssColors({ a: 'red', b: { c: 'var(--nope)' } })", '--nope is not defined'],
  ['cssColor(text)', "a string that is not a literal can't be checked"],
  ['paint(text)', "a string that is not a literal can't be checked"],
  ["paint('var(--ink)')", '--ink holds channels'],
];

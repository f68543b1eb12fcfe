import { expect, test } from 'vitest';
import { errorsByLine } from '../support/compiler.js';

const HEADER = `import * as truehue from 'truehue';
  import { color, contrast, mix, mostReadable, type ValidColor } from 'truehue';
  declare const text: string, hue: number, either: 'red' | '#12', hash: \`#\${string}\`, json: { chart: string[] };
  function paint<const S extends string>(fill: ValidColor<S>) { return color(fill); }`;

const REFUSALS = [
  ["color('#00ffzz')", "'z' is not a hex digit"],
  ["color('oklch(70 0.15 180)')", 'lightness must be 0 to 1 or 0% to 100%, got 70'],
  ["contrast('#374151', 'whit')", "'whit' is not a color name"],
  ["contrast('red', 'blue', { backdrop: 'whit' })", "'whit' is not a color name"],
  ["mix('red', 'blu')", "'blu' is not a color name"],
  ["color('red').over('blu')", "'blu' is not a color name"],
  ["mostReadable('red', ['blue', color('red'), 'blu'])", "'blu' is not a color name"],
  ["truehue.toHex('rgb(')", 'a closing bracket is missing'],
  ["paint('#12345')", 'a hex color has 3, 4, 6 or 8 digits, got 5'],
  ['color(either)', 'a hex color has 3, 4, 6 or 8 digits, got 2'],
  ['color(`hsl(${hue} 150% 50%)`)', 'saturation must be 0 to 100 or 0% to 100%, got 150%'],
  ['color(text)', 'use tryColor, parseColor, or a guard'],
  ['truehue.cssColors(json)', 'tryColors for loaded data'],
  ['truehue.defineColors(json)', 'tryColors for loaded data'],
  ['color({ h: 200, s: 50, v: 50 })', String.raw`use fromCoords\(hsv, `],
  ['color(hash)', 'use parseColor, tryColor, or a guard'],
  ['color(`rgb(${text} 0 0)`)', 'use tryColor, parseColor, or a guard'],
  ['color(`rgb(${text})`)', 'use tryColor, parseColor, or a guard'],
  ['color(`#${hue}`)', 'use tryColor, parseColor, or a guard'],
  ['color(`red${text}`)', 'follows the end|use tryColor'],
  [`color("'z' is not a hex digit")`, 'is not a color name'],
];

test('every color parameter refuses with its sentence', () => {
  const errors = errorsByLine(
    HEADER,
    REFUSALS.map(([code]) => code),
  );
  REFUSALS.forEach(([code, sentence], index) => {
    expect(errors[index], code).toMatch(new RegExp(sentence));
    expect(errors[index], code).not.toMatch(/never|overload/);
  });
});

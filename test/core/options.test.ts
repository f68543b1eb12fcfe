// Every public function that takes options, called as plain JavaScript might.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as effects from '../../src/effects/index.js';
import * as root from '../../src/index.js';
import * as lite from '../../src/lite/index.js';
import * as palette from '../../src/palette/index.js';
import * as pixels from '../../src/pixels/index.js';
import * as spaces from '../../src/spaces/index.js';
import * as terminal from '../../src/terminal/index.js';
import * as theme from '../../src/theme/index.js';

type Untyped = Record<string, (...args: unknown[]) => unknown>;

const red = root.color('red');
const ENTRIES = { index: root, lite, effects, palette, pixels, spaces, terminal, theme } as unknown as Record<
  string,
  Untyped
>;

/** A valid argument, by the name of the function and the parameter, or of the parameter alone. */
// prettier-ignore
const ARGUMENTS: Record<string, unknown> = {
  amount: 0.1, ratio: 0.5, target: 3, order: 'rgba', space: 'srgb', kind: 'triadic', count: 2, index: 0, vision: 'deutan',
  method: 'additive', format: 'hsv', from: 'srgb', to: 'oklab', key: 'alpha', side: 'darker', tone: 90, lightness: 0.5, chroma: 1, hue: 0,
  candidates: [red], colors: [red], stops: [red], data: [1, 2], source: new Uint8Array(4), pixels: new Uint8Array(4),
  matrix: effects.filterMatrix({}), 'unpackPixels.source': new Uint32Array(1), 'contrastingTone.ratio': 3, 'style.text': 'x', 'readable.text': 'black', 'readable.background': 'white', 'gradient.text': 'x',
  waves: { offset: [0, 0, 0], amplitude: [0, 0, 0], frequency: [0, 0, 0], phase: [0, 0, 0] },
};

/** The names of the parameters before `options`, from a line of the recorded API. */
function parametersBefore(signature: string) {
  let flat = signature
    .replace(/\.\.\.rest: OptionsOrIndex/, 'options: ')
    .replace(/\.\.\.rest: OrFromMap<\[([^\]]*)\]>/, '$1');
  for (let before = ''; before !== flat;) [before, flat] = [flat, flat.replace(/<[^<>]*>|\{[^{}]*\}/g, '')];
  const names = [...flat.matchAll(/[(,]\s*(\w+)\??:/g)].map(([, name]) => name);
  return names.includes('options') ? names.slice(0, names.indexOf('options')) : undefined;
}

const calls = Object.entries(ENTRIES).flatMap(([entry, exported]) =>
  [
    ...readFileSync(`api/${entry}.txt`, 'utf8').matchAll(
      /^(?:function | {4})(\w+)([<(].*(?:\n(?: {4}(?:readonly|\w+\?:)|[\]}]).*)*)/gm,
    ),
  ].flatMap(([line, name, signature]) => {
    const parameters = parametersBefore(signature);
    const owners = [
      red,
      palette.scale([red]),
      theme.createTheme({ background: red, colors: {} }),
    ] as unknown as Untyped[];
    const owner = line.startsWith(' ') ? owners[['index', 'palette', 'theme'].indexOf(entry)] : exported;
    if (!parameters || !owner) return [];
    const args = parameters.map((parameter) => ARGUMENTS[`${name}.${parameter}`] ?? ARGUMENTS[parameter] ?? red);
    return [
      {
        name: `${entry}: ${line.startsWith(' ') ? '.' : ''}${name}`,
        call: (...rest: unknown[]) => owner[name](...args, ...rest),
        isCallback: owner === exported && args.length === 1 && name !== 'style',
      },
    ];
  }),
);

test('the sweep finds the functions', () => {
  expect(calls.length).toBeGreaterThan(110);
});

test.each(calls)('$name refuses a bare value, and shows the object', ({ name, call, isCallback }) => {
  for (const bare of ['AAA', 0.1, true, [1, 2], red, spaces.hsv])
    expect(() => call(bare), `${bare}`).toThrow(/options must be an object such as \{ \w+: /);
  if (!name.endsWith('createColor')) expect(() => call({ unrelated: 1 })).not.toThrow();
  if (isCallback) expect(() => call(1, [red, red])).not.toThrow();
});

test('a whole number is an index only where it could not be an option', () => {
  const untyped = { ...root, ...palette } as unknown as Untyped;
  expect(Array.from(['red', 'tan'], untyped.toHex)).toEqual(['#ff0000', '#d2b48c']);
  expect(() => untyped.toOklchString('red', 2)).toThrow('{ precision: 2 }');
  expect(() => untyped.ramp('red', 500)).toThrow('{ pin: 500 }');
  expect(() => untyped.isReadable('#767676', 'white', 'AAA')).toThrow("{ level: 'AAA' }");
});

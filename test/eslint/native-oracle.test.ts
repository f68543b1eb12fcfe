import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLOR_NAMES } from '../../src/core/grammar/names.js';
import { isColor } from '../../src/index.js';
import { isAmongVersions } from '../../src/check/inspect/native-forms.js';
import { REFUSALS } from '../../src/check/inspect/readers.js';

const require = createRequire(`${process.cwd()}/`);
const PACKAGES = ['normalize-colors-0.72', 'normalize-colors-0.81', '@react-native/normalize-colors'];
const normalize = require('@react-native/normalize-colors');

function agrees(text: string): void {
  const refusal = REFUSALS.native(text);
  for (const name of PACKAGES) {
    const { version } = require(`${name}/package.json`);
    const isRead = !refusal || (!!refusal.readByNative && isAmongVersions(refusal.readByNative, version));
    expect(isRead, `${text} in ${version}`).toBe(require(name)(text) !== null);
  }
}

test('names and hex are refused as React Native refuses them', () => {
  const others = ['transparent', 'currentColor', 'Canvas', 'inherit', '#abc', '#ABCD', '#aabbcc', '#aabbccdd'];
  for (const text of [...Object.keys(COLOR_NAMES), ...others]) [text, text.toUpperCase(), ` ${text}`].forEach(agrees);
});

test('spellings that CSS lacks, and space around a function, are refused as React Native refuses them', () => {
  ['rgba(1 2 3 0.5)', 'hsla(1 2% 3% 0.5)', 'hwb(1, 2%, 3%)', 'rgb(1, 2 3)'].forEach(agrees);
  [' rgb(1 2 3)', 'rgb(1 2 3 / 0.5) ', ' rgb(1 2 3 / 50%)'].forEach(agrees);
});

test('valid color functions are refused as React Native refuses them', () => {
  const number = fc.constantFrom('0', '1', '20', '.5', '0.25', '+3', '100', '7', '45', '1e1');
  const channel = (...units: string[]) => fc.tuple(number, fc.constantFrom(...units)).map((parts) => parts.join(''));
  const text = fc
    .tuple(
      fc.constantFrom('rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'RGB', 'oklch', 'lab'),
      fc.tuple(
        channel('', '', '', '%', 'deg'),
        channel('', '%'),
        fc.oneof(channel('', '%'), channel('', '%'), fc.constant('none')),
      ),
      fc.constantFrom([',', ','], [', ', ' , '], [' ', '/'], ['  ', ' / ']),
      fc.constantFrom('', '1', '.5', '50%'),
      fc.constantFrom('', ' '),
    )
    .map(
      ([name, channels, [gap, mark], alpha, pad]) =>
        `${name}(${pad}${channels.join(gap)}${alpha && mark + alpha}${pad})`,
    );
  const valid = fc.sample(text, { seed: 26, numRuns: 20_000 }).filter((each) => isColor(each));
  valid.forEach(agrees);
  const taken = valid.filter((each) => normalize(each) !== null).length;
  expect(Math.min(taken, valid.length - taken)).toBeGreaterThan(500);
});

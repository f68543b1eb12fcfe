import { expect, test } from 'vitest';
import { checkValue } from '../../src/check/stylesheet/check.js';
import { placeOfProperty } from '../../src/check/stylesheet/places.js';

const suggestionsFor = (declaration: string) => {
  const [property, value] = declaration.split(': ');
  return checkValue(value, placeOfProperty(property)).map(({ suggestion }) => suggestion);
};

test.each([
  '--font: Siena',
  '--font-body: siena, serif',
  '--display: Siena',
  '$animation-name: orang',
  '--area: purpl',
])('%s names something else', (declaration) => expect(suggestionsFor(declaration)).toEqual([]));

test.each(['--font-color: Siena', '--accent: siena', '--accent: Seinna'])('%s is a mistyped color', (declaration) =>
  expect(suggestionsFor(declaration)).toEqual(['sienna']),
);

test('hex is checked under any name', () => expect(suggestionsFor('--font: #12345')).toHaveLength(1));

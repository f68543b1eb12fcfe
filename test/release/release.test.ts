import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../support/colors.js';
import { blocksOf, statedDeclarations, testExamples } from '../support/examples.js';
import { packedProject } from '../support/packed.js';
import { RELEASES } from './releases.js';

// prettier-ignore
const USED_BY_EXAMPLES = [
  '@t3-oss/env-core', '@types/chroma-js', '@types/d3-scale-chromatic', '@types/node', '@types/react', '@types/react-dom',
  '@types/tinycolor2', 'chroma-js', 'colord', 'd3-scale-chromatic', 'lightningcss', 'postcss', 'react', 'react-dom',
  'tinycolor2', 'zod',
];

const { folder, runModule } = packedProject(USED_BY_EXAMPLES);
const evaluate = (imports: string, expression: string) =>
  JSON.parse(runModule(`${imports}; console.log(JSON.stringify(${expression}));`));

function frozen(release: string) {
  const path = (name: string) => resolve('test/release', release, name);
  const load = (name: string) => JSON.parse(readFileSync(path(name), 'utf8'));
  const exported: { entry: string; values: string[]; types: string[] }[] = load('exports.json');
  return { release, path, load, exported, manual: readFileSync(path('examples.md'), 'utf8') };
}

const releases = RELEASES.map(frozen);

describe('the released examples, against the packed package', () => {
  const examples = releases.flatMap(({ release, manual, exported }) => [
    ...blocksOf(`${release}/examples.md`, manual, /^(tsx?|js)$/),
    ...exported.map(({ entry, values, types }) => ({
      place: `${release}'s exports of ${entry}`,
      code: `export { ${[...values, ...types.map((name) => `type ${name}`)]} } from '${entry}';`,
    })),
  ]);
  // Most examples are the same from one release to the next.
  testExamples(
    folder,
    examples.filter(({ code }, index) => examples.findIndex((other) => other.code === code) === index),
    { isPast: true },
  );
});

describe.each(releases)('release $release, against the packed package', ({ path, load, exported, manual }) => {
  test('require() gives the same values, and a Color has the same methods', () => {
    // require() gives a plugin itself, which stands for the default export.
    const found = evaluate(
      `const entries = ${JSON.stringify(exported)}.map(({ entry }) => require(entry))`,
      "entries.map((entry) => (typeof entry === 'function' || entry.rules ? ['default'] : Object.keys(entry)))",
    );
    expect(found).toEqual(exported.map(({ values }) => expect.arrayContaining(values)));
    expect(evaluate("import { Color } from 'truehue'", 'Object.getOwnPropertyNames(Color.prototype)')).toEqual(
      expect.arrayContaining(load('methods.json')),
    );
  });

  test('the stylesheet examples give what they stated', () => {
    const lines = statedDeclarations(manual);
    const results: [string, string][] = evaluate(
      `import postcss from 'postcss'; import truehue from 'truehue/postcss';
      const plugin = truehue({ fallbacks: true, names: { brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'] } })`,
      `${JSON.stringify(lines)}.map(({ declaration, isWarning }) => {
        const result = postcss([plugin]).process('a { ' + declaration + ' }', { from: undefined });
        return isWarning ? result.warnings()[0].text : result.css.slice(4, -2);
      })`,
    );
    expect(results).toEqual(lines.map(({ stated }) => stated));
  });

  test('stored colors open to the same colors', () => {
    const stored: { hex: string; xyz: number[] }[] = load('colors.json');
    const opened: [string, number[]][] = evaluate(
      "import { parseColor } from 'truehue'",
      `require(${JSON.stringify(path('colors.json'))}).map(({ stored }) => parseColor(stored)).map((each) => [each.toHex8(), each.coords('xyz')])`,
    );
    expect(opened.map(([hex]) => hex)).toEqual(stored.map(({ hex }) => hex));
    stored.forEach(({ xyz }, index) => expectNear(opened[index][1], xyz, 1e-8 * Math.max(1, Math.hypot(...xyz))));
  });

  test('stored themes open to the same colors, and are stored again unchanged', () => {
    const opened = evaluate(
      "import { tryTheme } from 'truehue/theme'",
      `require(${JSON.stringify(path('themes.json'))}).map(({ stored }) => tryTheme(stored).value).map((theme) => ({ stored: theme, colors: theme.toPairs() }))`,
    );
    expect(opened).toEqual(load('themes.json'));
  });
});

// Token files that other people wrote.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { parseColor } from 'truehue';
import { readTokens } from 'truehue/tokens';
import { expect, test } from 'vitest';
import { readWithTerrazzo, systems } from '../support/design-systems.js';
import { corpus } from '../../bench/rivals.js';
import { filesIn } from '../../bench/typos.js';

const load = createRequire(corpus);
const CORPUS = 'test/corpus/node_modules';
const filesOf = (folder: string, pattern: RegExp): Buffer[] =>
  filesIn(folder, pattern).map((path: string) => readFileSync(path));

interface TerrazzoToken {
  id: string;
  $value: never;
  aliasChain?: string[];
  originalValue?: { alpha?: number };
}

test.each(systems)("$name has Terrazzo's colors", async ({ files }) => {
  const { colors, faults } = readTokens(files.map(({ src }: { src: string }) => src));
  const theirs: TerrazzoToken[] = await readWithTerrazzo(files);
  // Terrazzo passes over the alpha that Primer writes beside a value, even that of its `transparent`.
  const beside = new Map(theirs.map(({ id, originalValue }) => [id, originalValue?.alpha]));
  const meant = ({ id, aliasChain = [], $value }: TerrazzoToken) => {
    const alpha = [id, ...aliasChain].map((each) => beside.get(each)).find((each) => each !== undefined);
    return alpha === undefined ? parseColor($value) : parseColor($value).alpha(alpha);
  };
  expect([Object.keys(colors).sort(), faults]).toEqual([theirs.map(({ id }) => id).sort(), []]);
  expect(theirs.filter((token) => !colors[token.id].equals(meant(token)))).toEqual([]);
});

test.each<[string, () => object, number]>([
  ['Style Dictionary', () => filesOf(`${CORPUS}/style-dictionary/examples/complete/tokens`, /json$/), 300],
  [
    "Open Props, in Tokens Studio's format",
    () => readFileSync('node_modules/open-props/open-props.figma-tokens.sync.json'),
    240,
  ],
  ["Open Props' CSS", () => readFileSync('node_modules/open-props/open-props.min.css'), 240],
  ['Spectrum', () => filesOf(`${CORPUS}/@adobe/spectrum-tokens/src`, /json$/), 700],
  ['Polaris', () => load('@shopify/polaris-tokens').metaThemeDefault, 200],
  ['Tailwind 3', () => load('tailwindcss3/colors'), 240],
  ['Tailwind 4', () => readFileSync('node_modules/tailwindcss/theme.css'), 240],
  ['Radix', () => load('@radix-ui/colors'), 3000],
  ['Carbon', () => load('@carbon/colors'), 700],
  ['VS Code themes', () => filesOf(`${CORPUS}/tm-themes/themes`, /json$/), 1000],
  ['daisyUI', () => readFileSync(`${CORPUS}/daisyui/daisyui.css`), 19],
  ['Bootstrap', () => readFileSync('node_modules/bootstrap/dist/css/bootstrap.css'), 70],
])('%s is read without a fault', (_, source, least) => {
  const { colors, faults } = readTokens(source());
  expect(faults.map(({ message }) => message)).toEqual([]);
  expect(Object.keys(colors).length).toBeGreaterThan(least);
});

test("modifiers give what Style Dictionary gives with Tokens Studio's transforms", async () => {
  const { register } = await import(new URL('@tokens-studio/sd-transforms/dist/index.js', corpus).href);
  const { default: StyleDictionary } = await import(new URL('style-dictionary/lib/StyleDictionary.js', corpus).href);
  await register(StyleDictionary);
  const hexOf = (bytes: number[]) => `#${Buffer.from(bytes).toString('hex')}`;
  const hex = fc.oneof(
    fc.array(fc.nat(255), { minLength: 3, maxLength: 4 }).map(hexOf),
    fc.constantFrom('#000000', '#ffffff', '#777777', '#ffffff80', '#00000000'),
  );
  const samples = fc.record({
    base: hex,
    color: hex,
    type: fc.constantFrom('lighten', 'darken', 'mix', 'alpha'),
    space: fc.constantFrom('lch', 'srgb', 'p3', 'hsl'),
    value: fc.nat(100).map((percent) => `${percent / 100}`),
    byAlias: fc.constantFrom('nothing', 'parts', 'whole'),
  });
  const cases = fc.sample(samples, { seed: 1, numRuns: 2000, unbiased: true });
  const groups = cases.map(({ base, byAlias, ...modifier }, index) => {
    const parts = Object.entries(modifier);
    const modify = {
      nothing: modifier,
      parts: Object.fromEntries(parts.map(([key]) => [key, `{g${index}.${key}Part}`])),
      whole: `{g${index}.whole}`,
    }[byAlias];
    const group = {
      ...Object.fromEntries(parts.map(([key, $value]) => [`${key}Part`, { $type: 'other', $value }])),
      whole: { $type: 'other', $value: modifier },
      result: { $type: 'color', $value: base, $extensions: { 'studio.tokens': { modify } } },
    };
    return [`g${index}`, group];
  });
  const tokens = Object.fromEntries(groups);
  const { colors, faults } = readTokens(tokens);
  const dictionary = new StyleDictionary({ tokens, platforms: { css: { transforms: ['ts/color/modifiers'] } } });
  const theirs = (await dictionary.getPlatformTokens('css')).tokens;
  const differing = cases
    .map((each, index) => ({ ...each, ours: colors[`g${index}.result`], theirs: theirs[`g${index}`].result.$value }))
    .filter(({ ours, theirs: css }) => !ours.equals(parseColor(css), 0.002))
    .map((each) => JSON.stringify(each));
  expect([faults, differing]).toEqual([[], []]);
});

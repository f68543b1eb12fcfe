// Token files that other people wrote.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseColor } from 'truehue';
import { readTokens } from 'truehue/tokens';
import { expect, test } from 'vitest';
import { readWithTerrazzo, systems } from '../../bench/design-systems.js';
import { corpus } from '../../bench/rivals.js';
import { filesIn } from '../../bench/typos.js';

const load = createRequire(corpus);
const CORPUS = 'test/corpus/node_modules';
const filesOf = (folder: string, pattern: RegExp): Buffer[] =>
  filesIn(folder, pattern).map((path: string) => readFileSync(path));

test.each(systems)("$name has Terrazzo's colors", async ({ files }) => {
  const { colors, faults } = readTokens(files.map(({ src }: { src: string }) => src));
  const theirs: { id: string; $value: never }[] = await readWithTerrazzo(files);
  expect([Object.keys(colors).sort(), faults]).toEqual([theirs.map(({ id }) => id).sort(), []]);
  expect(theirs.filter(({ id, $value }) => !colors[id].equals(parseColor($value)))).toEqual([]);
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

test("modifiers give what Tokens Studio's own transforms do", async () => {
  const { transformColorModifiers } = await import(new URL('@tokens-studio/sd-transforms/dist/index.js', corpus).href);
  for (const type of ['lighten', 'darken', 'mix', 'alpha'])
    for (const space of ['lch', 'srgb', 'p3', 'hsl'])
      for (const $value of ['#3b82f6', '#b45309', '#777777']) {
        const token = {
          $type: 'color',
          $value,
          $extensions: { 'studio.tokens': { modify: { type, space, value: '0.3', color: '#22c55e' } } },
        };
        expect(
          readTokens({ token }).colors.token.equals(parseColor(transformColorModifiers(token)), 0.002),
          `${type} ${space} ${$value}`,
        ).toBe(true);
      }
});

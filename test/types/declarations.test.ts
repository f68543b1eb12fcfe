// What a library that is built on truehue emits with `declaration: true`.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { packedProject } from '../support/packed.js';

const project = packedProject();

/** Compiles files of the project, and gives the declarations of the first. */
function declare(...names: string[]) {
  const flags = '--strict --declaration --emitDeclarationOnly --skipLibCheck --module nodenext'.split(' ');
  project.run(
    process.execPath,
    resolve('node_modules/typescript/lib/tsc.js'),
    ...flags,
    ...names.map((name) => `${name}.ts`),
  );
  return readFileSync(`${project.folder}/${names[0]}.d.ts`, 'utf8');
}

test("a library's declarations can name what truehue gives it", () => {
  project.write(
    'library.ts',
    `import { color, type ColorInput, colorSchema, createColor, type CssColor, cssColor, cssColors, defineColors, parseColor, tryColors, type ValidColor, type ValidCssColor, type ValidCssColors, type ValidTokens } from 'truehue';
    import { createTheme } from 'truehue/theme';
    export const define = <const Tokens extends object>(tokens: ValidTokens<Tokens>) => defineColors<Tokens>(tokens);
    export const viaParameters = <const Tokens extends object>(...args: Parameters<typeof defineColors<Tokens>>) => defineColors<Tokens>(...args);
    export const load = <Tokens>(data: Tokens) => tryColors(data);
    export const checkAll = <const Tree extends object>(tree: ValidCssColors<Tree>) => cssColors<Tree>(tree);
    export const check = <const Text extends string>(text: ValidCssColor<Text>) => cssColor<Text>(text);
    export const paint = <const Fill extends ColorInput>(fill: ValidColor<Fill>) => color(fill).toCss();
    export const pick = (first?: CssColor) => first ?? 'red';
    export const tree = cssColors({ ink: '#111', list: ['red', 'currentColor'] });
    export const all = { brand: cssColor('#3b82f6'), colorSchema, tokens: defineColors({ ink: 'red' }), parseColor };
    export const own = createColor({ names: { ink: '#111' } });
    export const { color: ownColor, tryColor: tryOwn } = own;
    export const theme = createTheme({ background: 'white', colors: { blue: { keys: ['blue'], ratios: [3] } } });`,
  );
  expect(declare('library')).not.toContain('/dist/');
});

test('a spread of each kind of object, and wrappers of the theme, take a few lines and keep their checks', () => {
  project.write(
    'spreads.ts',
    `import { color, colorSchema, createColor, pageColor, tryColor } from 'truehue';
    import { ramp, scale, statistics, viridis } from 'truehue/palette';
    import { hct } from 'truehue/spaces';
    import { createColorSet, createTheme, type ThemeConfig, tonalPalette, tryTheme, type ValidTheme } from 'truehue/theme';
    import { auditContrast, readTokens } from 'truehue/tokens';
    export const theme = { ...createTheme({ background: 'white', colors: { blue: { keys: ['blue'], ratios: [3] } } }), name: 'acme' };
    export const withRatios = <const Ratios extends Record<string, number>>(ratios: Ratios) =>
      createTheme({ background: 'white', colors: { gray: { keys: ['gray'], ratios } } });
    export const withList = <const Ratios extends readonly number[]>(ratios: Ratios) =>
      ({ ...createTheme({ background: 'white', colors: { gray: { keys: ['gray'], ratios } } }), name: 'acme' });
    export const fromConfig = (config: ThemeConfig) => createTheme(config);
    export const checked = <const Config extends ThemeConfig>(config: ValidTheme<Config>) => createTheme<Config>(config);
    export const spreads = [
      { ...createColorSet({ ink: 'red' }) }, { ...tryTheme(0) }, { ...tonalPalette('red') }, { ...ramp('red') },
      { ...scale(['red', 'blue']) }, [...viridis], { ...statistics(['red'], 'oklch.l') }, { ...hct }, { ...color('red') },
      { ...tryColor(0) }, { ...pageColor('var(--ink)') }, { ...colorSchema }, { ...createColor({ names: { ink: 'red' } }) },
      { ...readTokens('') }, { ...auditContrast(readTokens('').colors)[0] },
    ] as const;`,
  );
  const declarations = declare('spreads');
  expect(declarations).not.toContain('/dist/');
  expect(declarations.length).toBeLessThan(12_000);

  project.write('published.d.ts', declarations);
  project.write(
    'user.ts',
    `import { checked, theme, withList, withRatios } from './published.js';
    withList([3, 7]).colors.gray200, theme.colors.blue100, withRatios({ ink: 7 }).colors.ink, theme.with({ lightness: 5 }).toCss({ dark: theme });
    // @ts-expect-error
    theme.with({ background: 'whit' });
    // @ts-expect-error
    withRatios({ ink: 7 }).colors.inc;
    // @ts-expect-error
    checked({ background: 'whit', colors: {} });`,
  );
  expect(declare('user')).toBe('export {};\n');
});

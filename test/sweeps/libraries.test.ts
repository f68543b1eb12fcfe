import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { colorsNamed } from 'culori';
import postcss, { type AtRule, type Rule } from 'postcss';
import { expect, test } from 'vitest';
import { LIBRARIES, librariesOf, NARROW, TOOLS } from '../../cli/src/engine/project/libraries.js';

const MODULES = resolve('test/corpus/libraries/node_modules');
const load = createRequire(`${MODULES}/`);

/** The text of a file, or of the stylesheets directly in a folder. */
function read(path: string): string {
  const full = join(MODULES, path);
  if (!statSync(full).isDirectory()) return readFileSync(full, 'utf8');
  const files = readdirSync(full).filter((file) => file.endsWith('.css'));
  return files.map((file) => read(join(path, file))).join('\n');
}

/** The manifest gives the real name of an alias. */
function packageAt(path: string) {
  const folder = /^(?:@[^/]+\/)?[^/]+/.exec(path)![0];
  const { name, version, dependencies } = JSON.parse(read(`${folder}/package.json`));
  return { folder, name: name as string, major: parseInt(version), dependencies };
}

const ROOT = /^(?::where\()?(?::root|:host|html|body)\b[^ ]*$|^@theme$/;
/** Hex, a function, or bare channels. */
const COLOR = /^(?:#|(?:rgb|hsl|oklch|color-mix|light-dark)a?\(|[\d.]+%?(?:,? +[\d.]+%?){2}$)/;

/** The variables that a stylesheet defines in `scope`, and those of them that hold a color. */
function definitions(css: string, scope = ROOT) {
  const values = new Map<string, string>();
  postcss.parse(css).walkDecls(/^--/, ({ prop, value, parent }) => {
    // Tailwind emits no variable of a reference theme.
    if ((parent as AtRule).params?.includes('reference')) return;
    const owners = (parent as Rule).selectors ?? [`@${(parent as AtRule).name}`];
    if (owners.some((owner) => scope.test(owner))) values.set(prop, value.trim());
  });
  function isColor(name: string): boolean {
    const value = values.get(name) ?? '';
    const alias = /^var\((--[\w-]+)/.exec(value)?.[1];
    return alias ? isColor(alias) : COLOR.test(value) || value in colorsNamed;
  }
  return { all: [...values.keys()], colors: [...values.keys()].filter(isColor) };
}

type Find = (path: string) => string[] | Promise<string[]>;
const all =
  (scope?: RegExp): Find =>
  (path) =>
    definitions(read(path), scope).all;
const colors =
  (scope?: RegExp): Find =>
  (path) =>
    definitions(read(path), scope).colors;
/** Names written out in a script. */
const search =
  (pattern = /(?<=['"`(])--[a-z][\w-]+/g): Find =>
  (path) =>
    read(path).match(pattern) ?? [];
/** The default prefix of a generator that needs a whole app to run. */
const prefix =
  (pattern: RegExp): Find =>
  (path) => [`--${pattern.exec(read(path))?.[1]}-x`];
const setIn = (output: unknown) => JSON.stringify(output).match(/--[\w-]+(?="?:)/g) ?? [];

function tailwindPlugin(create: () => { handler(api: object): void }) {
  const output: unknown[] = [];
  const add = (styles: unknown) => output.push(styles);
  create().handler({ addBase: add, addUtilities: add, addVariant() {} });
  // The others are counters of a spinner.
  return setIn(output).filter((name) => !name.endsWith('-index'));
}

async function uno() {
  const { createGenerator } = await import(load.resolve('@unocss/core'));
  const { presetWind4 } = await import(load.resolve('@unocss/preset-wind4'));
  const generator = await createGenerator({ presets: [presetWind4()] });
  return (await generator.generate('bg-red-500 text-white shadow-md')).css as string;
}

async function prime(path: string) {
  // The frameworks leave their variables to this engine.
  if (!path.startsWith('@')) expect(packageAt(path).dependencies).toHaveProperty(['@primeuix/styled']);
  const { toVariables } = await import(load.resolve('@primeuix/styled'));
  const { default: base } = await import(join(MODULES, '@primeuix/themes/dist/aura/base/index.mjs'));
  return setIn(toVariables(base).css);
}

/** A path in a package, how to find its names, and the package that brings it, if the row is on that one. */
const CASES: [path: string, find: Find, broughtBy?: string][] = [
  ['@radix-ui/react-popper/dist/index.mjs', search()],
  ['@mui/material/styles', (path) => setIn(load(path).createTheme({ cssVariables: true }).generateStyleSheets())],
  ['@mantine/core/styles.css', all()],
  ['@chakra-ui/styled-system', (path) => setIn(load(path).toCSSVar(load('@chakra-ui/theme').theme).__cssVars)],
  ['antd/dist/antd.css', colors(/css-var/)],
  ['vuetify/lib/composables/theme.js', prefix(/prefix: '(\w+)-'/)],
  ['naive-ui/es/button/src/Button.mjs', search()],
  ['@primeuix/themes', prime],
  ['primevue', prime],
  ['primeng', prime],
  ['@angular/material/prebuilt-themes', all()],
  [
    '@fluentui/tokens',
    (path) =>
      Object.entries<string>(load(path).webLightTheme).flatMap(([key, value]) =>
        /#|rgb/.test(value) ? `--${key}` : [],
      ),
  ],
  // It only changes Tailwind's radii.
  [
    '@nuxt/ui/.nuxt/ui.static.css',
    (path) => definitions(read(path)).all.filter((name) => !name.startsWith('--radius-')),
  ],
  ['@nuxt/ui/dist/runtime/index.css', search(/--[\w-]+(?=:)/g)],
  ['@heroui/theme/plugin', (path) => tailwindPlugin(load(path).heroui)],
  ['@nextui-org/theme/plugin', (path) => tailwindPlugin(load(path).nextui)],
  [
    '@pandacss/token-dictionary',
    (path) => {
      const tokens = { colors: { brand: { value: 'red' } }, shadows: { low: { value: '0 0 red' } } };
      return [...new (load(path).TokenDictionary)({ tokens }).init().view.vars.get('base').keys()];
    },
  ],
  ['@unocss/preset-wind4', async () => definitions(await uno()).colors],
  ['quasar/dist/quasar.css', colors()],
  ['element-plus/dist/index.css', colors()],
  ['@element-plus/nuxt/dist/module.mjs', prefix(/namespace: "(\w+)"/)],
  ['@docusaurus/theme-common/lib/components/Details/styles.module.css', all(/./)],
  ['@docusaurus/theme-common/lib/utils/codeBlockUtils.js', search()],
  ['infima/dist/css/default/default.css', all(), '@docusaurus/theme-common'],
  ['@docsearch/css/dist/_variables.css', colors(), '@docusaurus/theme-common'],
  ['vitepress/dist/client/theme-default/styles/vars.css', all()],
  ['@astrojs/starlight/dist/style/props.css', colors()],
  ['@expressive-code/core/dist/index.js', prefix(/`--(\w+)-\$/), '@astrojs/starlight'],
  ['sonner/dist/styles.css', colors(/sonner-theme/)],
  ['daisyui4/dist/themes.css', colors()],
  ['daisyui/theme/light.css', colors(/./)],
  ['tailwindcss/theme.css', all()],
  ['tailwindcss/dist/lib.js', search(/(?<=")--tw-[\w-]+/g)],
  ['bootstrap/dist/css/bootstrap.css', all()],
  ['bootstrap4/dist/css/bootstrap.css', colors()],
  ['shadcn/dist/tailwind.css', search(/(?<=@property )--[\w-]+/g)],
  ['fumadocs-ui/css/lib/default-colors.css', all()],
  ['@ag-grid-community/styles/ag-grid.css', all(/./)],
  ['vant/lib/index.css', all()],
  ['open-props/open-props.min.css', colors()],
  ['open-props/normalize.min.css', colors()],
  ['bulma/css/bulma.css', all()],
  ['@picocss/pico/css/pico.css', all()],
  ['@ionic/core/css/ionic.bundle.css', all()],
  ['@shoelace-style/shoelace/dist/themes/light.css', all()],
  ['@patternfly/patternfly/patternfly-base.css', all()],
  ['@carbon/styles/css/styles.css', all()],
  ['@fortawesome/fontawesome-svg-core/styles.css', all()],
  ['@vuepic/vue-datepicker/dist/main.css', all(/^:root$|theme/)],
  ['react-day-picker/src/style.css', all(/^\.rdp-root$/)],
  ['@fullcalendar/core/internal-common.js', search(/--[\w-]+(?=:)/g)],
  ['@xyflow/system/src/styles/init.css', search(/--[\w-]+(?=:)/g)],
  ['@radix-ui/colors', all(/./)],
];

/** Packages that are written for a host, or are the build tool. */
const HOSTS: [path: string, find: Find][] = [
  ['@vscode/webview-ui-toolkit/dist/design-tokens.js', search(/(?<=', ')--(?!fake-)[\w-]+/g)],
  ['@types/telegram-web-app/index.d.ts', search()],
  ['@create-figma-plugin/ui/lib/css/theme.css', colors(/./)],
  ['@jupyterlab/theme-light-extension/style/variables.css', all()],
  ['tailwindcss/dist/lib.js', search(/(?<=")--tw-[\w-]+/g)],
  ['@unocss/preset-wind4', async () => (await uno()).match(/(?<=@property )--[\w-]+/g) ?? []],
  ['@shikijs/core/dist/index.mjs', prefix(/variablePrefix = "--(\w+)-"/)],
];

/** What no package here shows: a package of the row (none for a host), a name, and why. */
const UNSHOWN: [owner: string, name: string, reason: string][] = [
  ['obsidian', '--text-normal', 'the app sets them, and the package holds only types'],
  ['custom-card-helpers', '--primary-color', "Home Assistant's frontend is published for Python"],
  ['@logseq/libs', '--ls-primary-text-color', 'the app sets them, and the package only talks to it'],
  ['@nextcloud/vue', '--color-main-text', 'the server sets them'],
  ['', '--md-primary-fg-color', 'Material for MkDocs is published for Python'],
  ['@mui/joy', '--joy-palette-primary-500', 'it would install a second MUI for one prefix'],
  ['@angular/material', '--mdc-theme-primary', 'only older versions set them'],
  ['@angular/material', '--sys-primary', 'only versions 17 and 18 set them'],
  ['@nuxt/ui', '--color-gray-500', 'only version 2 has them'],
  ['radix-vue', '--radix-popper-anchor-width', 'a port, for which the original stands'],
  ['ant-design-vue', '--ant-primary-color', 'a port, for which the original stands'],
  ['vue-sonner', '--normal-bg', 'a port, for which the original stands'],
  ['bootswatch', '--bs-primary', 'builds of Bootstrap, which stands for them'],
  ['vuepress', '--vp-c-accent', 'its themes have them, and are packages of their own'],
];

/** Given the installed major, a row with the wrong `majors` is left without a case. */
const rowsOf = (name: string, major?: number) =>
  name ? librariesOf({ name, major }) : LIBRARIES.filter(({ source }) => source === 'host');

const cases = [
  ...CASES.map(([path, find, broughtBy]) => {
    const { name, major } = packageAt(broughtBy ?? path);
    return { path, find, rows: rowsOf(name, major) };
  }),
  ...HOSTS.map(([path, find]) => ({ path, find, rows: rowsOf('') })),
];

test.for(cases.map((each) => [each.path, each] as const))(
  'the table knows the names of %s',
  async ([, { path, find, rows }]) => {
    const found = await find(path);
    expect(found.length).toBeGreaterThan(0);
    expect([...new Set(found)].filter((name) => !rows.some(({ names }) => names.test(name)))).toEqual([]);
  },
);

test.for(LIBRARIES)('the row on $packages has a case, or a reason for none', async (row) => {
  const shown = await Promise.all(cases.filter(({ rows }) => rows.includes(row)).map(({ path, find }) => find(path)));
  const excused = UNSHOWN.filter(([owner]) => rowsOf(owner).includes(row)).map(([, name]) => name);
  expect((shown.length ? shown.flat() : excused).some((name) => row.names.test(name))).toBe(true);
});

test.for(UNSHOWN)('%s %s is taken on trust: %s', ([owner, name]) => {
  expect(rowsOf(owner).some(({ names }) => names.test(name))).toBe(true);
});

test.for(LIBRARIES.filter(({ sample, catalog }) => sample ?? catalog))('$packages has its sample or catalog', (row) => {
  const { folder } = packageAt(cases.find(({ rows }) => rows.includes(row))!.path);
  const own = (text: string) => [...new Set(text.match(/--[\w-]+(?=:)/g))].filter((name) => row.names.test(name));
  const texts = (row.catalog ?? [join(folder, row.sample!)]).map(read);
  for (const text of texts) expect(own(text).length).toBeGreaterThan(10);
  // A closed catalog also lacks nothing that the package's other stylesheets define.
  if (row.isClosed) expect(own(read(`${folder}/theme-chalk`)).filter((name) => !texts[0].includes(name))).toEqual([]);
});

test('NARROW and TOOLS match no package that brings a palette', () => {
  const owners = [...CASES.map(([path]) => packageAt(path).name), ...UNSHOWN.map(([owner]) => owner)];
  const matching = (pattern: RegExp) => [...new Set(owners)].filter((name) => pattern.test(name));
  // Icons and single widgets.
  expect(matching(NARROW)).toEqual([
    '@docsearch/css',
    '@fortawesome/fontawesome-svg-core',
    '@vuepic/vue-datepicker',
    'react-day-picker',
    '@fullcalendar/core',
  ]);
  // Its palette comes only with an import, which is followed all the same.
  expect(matching(TOOLS)).toEqual(['tailwindcss']);
});

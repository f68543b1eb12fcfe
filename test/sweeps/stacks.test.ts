// A project as each popular stack starts it, with the published packages. None may make the command go quiet.
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

interface Stack {
  readonly packages: string[];
  readonly files: Record<string, string>;
  /** Right values, made of the library's variables. */
  readonly uses: string[];
  /** A slip in one of the library's names, if its package lists them. */
  readonly slip?: string;
}

const STACKS: Record<string, Stack> = {
  'Next with shadcn/ui': {
    packages: ['react', 'tailwindcss', 'shadcn', 'sonner', '@radix-ui/react-popper'],
    files: {
      'app/globals.css': `@import "tailwindcss"; @import "shadcn/tailwind.css";
        @theme inline { --color-primary: var(--primary) } :root { --primary: oklch(0.2 0 0) }`,
      'components/ui/chart.tsx': `export const ChartStyle = ({ config }) =>
        <style>{Object.entries(config).map(([key, { color }]) => \`--color-\${key}: \${color};\`).join('')}</style>;`,
      'app/page.tsx': `import './globals.css'; export const config = { desktop: { color: 'var(--primary)' } };`,
    },
    uses: ['var(--color-primary)', 'var(--color-desktop)', 'var(--color-emerald-500)', 'var(--normal-bg)'],
    slip: '--color-emrald-500',
  },
  'Nuxt UI': {
    packages: ['@nuxt/ui', 'tailwindcss'],
    files: {
      'nuxt.config.ts': `export default defineNuxtConfig({ modules: ['@nuxt/ui'], css: ['~/assets/css/main.css'] });`,
      'app/assets/css/main.css': '@import "tailwindcss"; @import "@nuxt/ui";',
    },
    uses: ['var(--ui-primary)', 'var(--ui-text-muted)', 'var(--ui-color-primary-500)', 'var(--color-primary-500)'],
    slip: '--ui-primry',
  },
  'Angular Material': {
    packages: ['@angular/material'],
    files: {
      'src/styles.scss': `@use '@angular/material' as mat;
        html { @include mat.theme((color: mat.$azure-palette, typography: Roboto, density: 0)); }`,
    },
    uses: ['var(--mat-sys-primary)', 'var(--mat-sys-on-surface)', 'var(--mat-toolbar-container-text-color)'],
    slip: '--mat-sys-on-surfce',
  },
  MUI: {
    packages: ['@mui/material', '@emotion/react', '@emotion/styled', 'react'],
    files: {
      'src/theme.ts': `import { createTheme } from '@mui/material/styles'; export default createTheme({ cssVariables: true });`,
    },
    uses: ['var(--mui-palette-primary-main)', 'rgba(var(--mui-palette-primary-mainChannel) / 0.5)'],
  },
  Mantine: {
    packages: ['@mantine/core', 'react'],
    files: {
      'src/theme.ts': `import '@mantine/core/styles.css'; import { createTheme } from '@mantine/core';
        export default createTheme({ colors: { grapes: shades } });`,
    },
    uses: ['var(--mantine-color-dimmed)', 'var(--mantine-color-grapes-5)', 'var(--button-bg)'],
    slip: '--mantine-color-dimed',
  },
  Chakra: {
    packages: ['@chakra-ui/styled-system', '@chakra-ui/theme', '@emotion/react', 'react'],
    files: { 'src/theme.ts': `export { theme } from '@chakra-ui/theme';` },
    uses: ['var(--chakra-colors-blue-500)', 'var(--chakra-colors-chakra-body-text)'],
  },
  Vuetify: {
    packages: ['vuetify'],
    files: {
      'src/vuetify.ts': `import 'vuetify/styles'; import { createVuetify } from 'vuetify'; export default createVuetify();`,
    },
    uses: ['rgb(var(--v-theme-primary))', 'rgba(var(--v-border-color), var(--v-border-opacity))'],
    slip: '--v-theme-on-surfce',
  },
  'Element Plus': {
    packages: ['element-plus'],
    files: { 'src/main.ts': `import { ElButton } from 'element-plus'; app.use(ElButton);` },
    uses: ['var(--el-color-primary)', 'var(--el-text-color-regular)'],
    slip: '--el-color-prmary',
  },
  Ionic: {
    packages: ['@ionic/core'],
    files: { 'src/global.scss': '@import "@ionic/core/css/core.css"; @import "@ionic/core/css/typography.css";' },
    uses: ['var(--ion-color-primary)', 'rgba(var(--ion-color-primary-rgb), 0.5)'],
    slip: '--ion-color-tertary',
  },
  Bootstrap: {
    packages: ['bootstrap'],
    files: { 'src/styles.scss': '$primary: #639; @import "bootstrap/scss/bootstrap";' },
    uses: ['var(--bs-primary)', 'rgba(var(--bs-body-color-rgb), 0.5)'],
    slip: '--bs-bodycolor',
  },
  Docusaurus: {
    packages: ['@docusaurus/theme-common', 'react'],
    files: { 'src/css/custom.css': ':root { --ifm-color-primary: #2e8555 }' },
    uses: ['var(--ifm-color-primary)', 'var(--ifm-color-emphasis-300)', 'var(--prism-color)'],
    slip: '--ifm-color-emphasys-300',
  },
  daisyUI: {
    packages: ['daisyui', 'tailwindcss'],
    files: { 'src/app.css': '@import "tailwindcss"; @plugin "daisyui";' },
    uses: ['var(--color-primary)', 'var(--color-base-content)'],
    slip: '--color-base-contnt',
  },
};

describe.for(Object.entries(STACKS))('%s', ([, { packages, files, uses, slip }]) => {
  /** The exit code, and the findings with their severities. */
  async function checkWith(...names: string[]): Promise<[number, ...string[]]> {
    const values = ['var(--ink)', ...uses, ...names.map((name) => `var(${name})`)];
    const { folder, check } = createProject({
      ...files,
      'package.json': JSON.stringify({ dependencies: Object.fromEntries(packages.map((name) => [name, '*'])) }),
      'src/own.css': `:root { --ink: #123 }\n${values.map((value) => `a { color: ${value} }`).join('\n')}`,
    });
    symlinkSync(resolve('test/corpus/libraries/node_modules'), join(folder, 'node_modules'), 'junction');
    const { code, findings } = await check();
    return [code, ...findings.map(({ severity, message }) => `${severity} ${message}`)];
  }
  const errorOn = (name: string): unknown => expect.stringMatching(`^error .*${name} is not defined`);

  test('is clean as it comes', async () => {
    expect(await checkWith()).toEqual([0]);
  });

  test.for(['--inkk', '--paper', '--surface', ...(slip ? [slip] : [])])('fails with %s', async (name) => {
    expect(await checkWith(name)).toEqual([1, errorOn(name)]);
  });
});

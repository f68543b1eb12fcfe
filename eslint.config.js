import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import truehue from 'truehue/eslint';
import typescript from 'typescript-eslint';
import vueParser from 'vue-eslint-parser';

const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

// The folders that each folder of src/ may import, besides the core. None names one below it, so there is no cycle.
const BUILDS_ON = {
  lite: [],
  spaces: [],
  effects: ['spaces'],
  palette: ['spaces', 'effects'],
  pixels: ['effects'],
  terminal: ['palette'],
  tokens: [],
  theme: ['spaces', 'palette', 'tokens'],
  check: ['terminal', 'tokens', 'theme'],
  postcss: ['check'],
  lightningcss: ['check'],
  eslint: ['check'],
};

const CHECK_DOOR = { regex: '/check/(?!index\\.js$)', message: 'The way into the checker is its index.ts.' };
const LIBRARY_DOOR = {
  regex: '\\.\\./src/(?!(check/)?index\\.js$)',
  message: 'The command takes from the library only its root entry and src/check/index.ts.',
};
const NO_HOST = { regex: '/(command|server)/', message: 'The engine knows nothing of its hosts.' };
const NO_DISK = { regex: '^node:(fs|child_process)|/disk\\.js$', message: 'The engine reads through a FileSystem.' };

// The folders of the engine that each must not import, so that data flows one way.
const KEEPS_OUT = {
  files: ['languages', 'project', 'values', 'rules'],
  facts: ['languages', 'project', 'values', 'rules'],
  languages: ['project', 'values', 'rules'],
  project: ['values', 'rules'],
  values: ['languages', 'rules', 'files/files\\.js', 'project/(?!model)'],
  rules: ['languages', 'queries', 'files/files\\.js', 'project/(?!model|libraries|tailwind/)'],
};

export default defineConfig(
  { ignores: ['**/dist', '.scratch', 'api/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'types/**', 'cli/src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**', 'test-d/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['playground/**/*.ts', 'examples/**/*.{ts,tsx,vue}'], extends: [truehue.configs.recommended] },
  { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions: { parser: typescript.parser } } },
  ...Object.entries(BUILDS_ON).flatMap(([folder, bases]) =>
    ['', '*/'].map((inner) => ({
      files: [`src/${folder}/${inner}*`],
      rules: restrict(CHECK_DOOR, {
        regex: `^${'\\.\\./'.repeat(inner ? 2 : 1)}(?!(${['core', '\\.\\./types', ...bases].join('|')})/)`,
        message: `${folder} builds on ${['core', ...bases].join(', ')} only.`,
      }),
    })),
  ),
  {
    files: ['cli/src/**'],
    rules: restrict(LIBRARY_DOOR, {
      regex: '/engine/(?!index\\.js$)',
      message: 'The way into the engine is its index.ts.',
    }),
  },
  { files: ['cli/src/engine/**'], rules: restrict(LIBRARY_DOOR, NO_HOST, NO_DISK) },
  ...Object.entries(KEEPS_OUT).map(([folder, others]) => ({
    files: [`cli/src/engine/${folder}/**`],
    rules: restrict(LIBRARY_DOOR, NO_HOST, NO_DISK, {
      regex: `\\.\\./(${others.join('|')})`,
      message: 'Data flows from files to languages, to the project, and to the rules.',
    }),
  })),
  // The disk itself, the door that hands it out, and the trial of a parser in a process of its own.
  {
    files: ['files/disk.ts', 'index.ts', 'languages/script/depth.ts'].map((file) => `cli/src/engine/${file}`),
    rules: restrict(LIBRARY_DOOR, NO_HOST),
  },
  ...Object.entries({ 'src/index.ts': '\\./', 'src/core/*': '\\.\\./', 'src/core/*/**': '\\.\\./\\.\\./' }).map(
    ([files, src]) => ({
      files: [files],
      rules: restrict(
        { regex: '^[^.]', message: 'The core imports no package and no Node module.' },
        { regex: `^${src}(?!core/|\\.\\./types/)`, message: 'Entries build on the core, never the reverse.' },
      ),
    }),
  ),
  { files: ['src/core/grammar/**'], rules: restrict({ regex: '^(?!\\./)', message: 'The grammar stands alone.' }) },
  {
    files: ['types/**'],
    rules: restrict({
      regex: '^(?!\\./|\\.\\./src/core/grammar/)',
      message: 'The compile-time reader sees only the grammar.',
    }),
  },
);

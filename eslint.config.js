import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['**/dist', '.scratch', 'api/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'types/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**', 'test-d/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src/*.ts', 'src/{api,contrast,format,lite,ops,parse,spaces}/**'],
    rules: restrict(
      { regex: '^[^.]', message: 'The core imports no package and no Node module.' },
      {
        regex: '/(shared|more-spaces|palette|effects|pixels|terminal|theme|stylesheet|postcss|lightningcss)/',
        message: 'Entries build on the core, never the reverse.',
      },
    ),
  },
  { files: ['src/grammar/**'], rules: restrict({ regex: '^(?!\\./)', message: 'The grammar stands alone.' }) },
  {
    files: ['types/**'],
    rules: restrict({
      regex: '^(?!\\./|\\.\\./src/core/grammar/)',
      message: 'The compile-time reader sees only the grammar.',
    }),
  },
);
